#!/bin/sh
# The manual cannot rot: its commands print what it shows, its excerpts are in their files, and its
# links lead somewhere. In what a page shows, a line "..." stands for any lines.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

# Usage: shows PATTERN TEXT. Says which line of PATTERN is the first that cannot be matched.
shows() {
  awk '
    function matches(i, j) {
      if (i > furthest) furthest = i
      for (; i <= n && pattern[i] != "..."; i++) {
        if (i > furthest) furthest = i
        if (j > m || pattern[i] != text[j++]) return 0
      }
      if (i > n) return j > m
      for (; j <= m + 1; j++) if (matches(i + 1, j)) return 1
      return 0
    }
    FILENAME == ARGV[1] { pattern[++n] = $0 ""; next }
    { text[++m] = $0 "" }
    END { if (!matches(1, 1)) { print "  at: " pattern[furthest]; exit 1 } }' "$1" "$2"
}

parts_of() {
  echo "$scratch/parts/$(echo "$1" | cksum | tr ' ' -)"
}

check_link() {
  path=${2%%#*}
  target=$(cd "$srcdir/$(dirname "$1")" && cd "$(dirname "${path:-.}")" && pwd)/$(basename "${path:-$1}")
  expect "a file for the link $2" test -e "$target"
  test "$path" = "$2" \
    || expect "a heading for the link $2" grep -qx -e "${2#*#}" "$(parts_of "${target#"$srcdir"/}").anchors"
}

mkdir parts bin top top/tests top/build
ln -s "$QUINTET" bin/quintet
cp -R "$srcdir/grammars" "$srcdir/examples" "$srcdir/docs" top
cp -R "$srcdir/tests/grammar-pairs" "$srcdir/tests/cases" top/tests
chmod -R u+w top
pages=$(cd "$srcdir" && echo README && find docs -name '*.md' | sort)
for page in $pages; do
  awk -f "$srcdir/tests/pages.awk" -v to="$(parts_of "$page")" "$srcdir/$page"
done

for page in $pages; do
  parts=$(parts_of "$page")

  begin "$page: its links and excerpts"
  test "$page" = README || expect "a link from another page" grep -qF "$(basename "$page")" parts/*.links
  while read -r link; do
    case $link in
      http*) ;;
      *) check_link "$page" "$link" ;;
    esac
  done <"$parts.links"
  for excerpt in "$parts".*.excerpt; do
    test -f "$excerpt" || continue
    path=$(head -n 1 "$excerpt")
    { echo ... && sed 1d "$excerpt" && echo ...; } >pattern
    expect "an excerpt of $path" shows pattern "$srcdir/$path"
  done

  test -s "$parts.shown" || continue
  begin "$page: its commands"
  if grep -q '^\$ .*\(bison\|\.y\)' "$parts.shown" && ! bison --version 2>/dev/null | grep -q ' 3\.8'; then
    skip "they were run with bison 3.8"
    continue
  fi
  locale=$(locale -a 2>/dev/null | grep -i '^C\.utf-*8$' | head -n 1)
  (cd top && PATH=$scratch/bin:$PATH LC_ALL=${locale:-en_US.UTF-8} printed=$scratch/printed \
    sh "$parts.sh") >transcript 2>&1
  expect "the output that it shows" shows "$parts.shown" transcript
done

for file in spec.ebnf scanner.l parser.y language.c; do
  begin "the tutorial has every line of calc's $file"
  for excerpt in "$(parts_of docs/tutorial.md)".*.excerpt; do
    test "$(head -n 1 "$excerpt")" != "grammars/calc/$file" || sed 1d "$excerpt"
  done | grep . | sort >taught
  grep . "$srcdir/grammars/calc/$file" | sort >real
  expect "the same lines" cmp -s taught real
done
finish

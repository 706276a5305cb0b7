#!/bin/sh
# The messages for typical mistakes, word for word. In tests/gallery/EXTENSION.txt an entry is a
# line "== TITLE", a program, a line "--" and what "quintet run" says. UPDATE=yes rewrites the latter.
# shellcheck source=tests/lib.sh
. "${srcdir:?}/tests/lib.sh"

for gallery in "$srcdir"/tests/gallery/*.txt; do
  extension=$(basename "$gallery" .txt)
  mkdir "$extension"
  awk -v folder="$extension" '
    function divert(part) { close(file); file = sprintf("%s/%03d.%s", folder, count, part); printf "" >file }
    /^== / { count++; divert("title"); print >file; divert("program"); next }
    /^--$/ { divert("said"); next }
    $0 != "" || file !~ /said$/ { print >file }' "$gallery"

  for title_file in "$extension"/*.title; do
    entry=${title_file%.title}
    begin "$extension $(cat "$title_file")"
    cp "$entry.program" "a.$extension"
    run quintet run --max-memory 16M "a.$extension"
    expect "a message" test -s stderr
    test "${UPDATE:-}" = yes || stderr_is "$(cat "$entry.said")"
    { cat "$title_file" "$entry.program" && echo -- && cat stderr && echo; } >>"$extension/new"
  done
  test "${UPDATE:-}" != yes || sed '$d' "$extension/new" >"$gallery"
done
finish

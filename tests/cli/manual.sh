#!/bin/sh
# The manual page and the completion are both made from --help. This holds them to the source's
# own table of commands, and to every option and language.
# shellcheck source=tests/build-lib.sh
. "${srcdir:?}/tests/build-lib.sh"

sed -n 's/^COMMAND (\(.*\))$/\1/p' "$srcdir/src/cli/commands.def" | tr _ ' ' >commands
sed -n 's/^LANGUAGE (\(.*\))$/\1/p' "$srcdir/grammars/languages.def" >languages
sed 's/\\-/-/g' "$builddir/quintet.1" >page

options_of() {
  # shellcheck disable=SC2086 # a command may have two words
  quintet $1 --help | sed -n '/^Options:/,$s/^  \(-., \)*\(--[a-z-]*\).*/\2/p'
}

while read -r command; do
  begin "the manual page has '$command' with its options"
  sed -n -e '/^\.SH OPTIONS/,/^\.SH/p' -e "/^\.SS \"quintet $command /,/^\.S[SH]/p" page >section
  expect "a section" grep -q "^\.SS \"quintet $command " section
  for option in $(options_of "$command"); do
    expect "$option" grep -Eq "^\.B \"(-., )?${option}[ \"]" section
  done
done <commands

begin "the manual page has every language, and no gap left to fill"
while read -r language; do
  expect "$language" grep -qx ".B $language" page
done <languages
expect "no @WORD@" not grep '@[A-Z]*@' page

begin "the manual page is clean"
if has_command mandoc; then
  run mandoc -Tlint "$builddir/quintet.1"
  stdout_is ""
  status_is 0
else
  skip "it needs mandoc"
fi

begin "the completion offers the commands"
if ! has_command bash; then
  skip "this and the rest need bash"
  finish
  exit
fi

# Usage: press_tab WORD...
# The cursor is at the end of the last word.
press_tab() {
  # shellcheck disable=SC2016 # for bash to expand
  run bash -c '. "$srcdir/src/cli/quintet.bash"
    COMP_WORDS=("$QUINTET" "$@") COMP_CWORD=$#
    _quintet "$QUINTET"
    echo "${COMPREPLY[@]}"' bash "$@"
}

press_tab ""
stdout_is "$(cut -d ' ' -f 1 commands | uniq | paste -s -d ' ' -)"
press_tab minila ""
stdout_is "compile vm"
press_tab --color never la
stdout_is "languages"

while read -r command; do
  begin "the completion offers the options of '$command'"
  # shellcheck disable=SC2086
  press_tab $command --
  stdout_is "$(options_of "$command" | paste -s -d ' ' -)"
done <commands

begin "the completion offers an option's values"
press_tab run --lang ""
stdout_is "$(paste -s -d ' ' languages)"
press_tab tree --format = d
stdout_is dot
press_tab check --color =
stdout_is "auto always never"
press_tab run --max-steps ""
stdout_is ""

begin "the completion offers what each operand takes"
mkdir zoo
: >"z one.spl"
press_tab run "z "
stdout_is "z one.spl"
press_tab "z "
stdout_is "z one.spl"
press_tab check --syntax-only first.spl "z "
stdout_is "z one.spl"
press_tab run first.spl z
stdout_is ""
press_tab grammar compare --token A = b a.y minis
stdout_is minisquare
press_tab test z
stdout_is zoo
press_tab minila compile -o zo
stdout_is zoo

finish

#!/bin/sh
# Usage: help-to-man.sh QUINTET
# Writes the manual page's sections on options, commands and languages from the program's own
# help, so that the two cannot differ.
set -eu
export LC_ALL=C

quintet=$1
overview=$("$quintet" --help)

# Usage: convert [OPTIONS-TO-LEAVE-OUT]
convert() {
  awk -v common=" ${1-} " '
    function escaped(text) {
      gsub(/\\/, "\\e", text)
      gsub(/-/, "\\-", text)
      return text
    }
    function emit(line) { print (line ~ /^[.\047]/ ? "\\&" : "") line }
    function prose(text,   words, count, i, line) {
      count = split(escaped(text), words, " ")
      for (i = 1; i <= count; i++)
        if (line != "" && length(line words[i]) > 74) {
          emit(line)
          line = words[i]
        } else
          line = line (line == "" ? "" : " ") words[i]
      emit(line)
    }
    function end_example() { if (in_example) print ".fi"; in_example = 0 }

    /^Usage: / { sub(/^Usage: /, ""); print ".SS \"" escaped($0) "\""; next }
    /^Options:/ { end_example(); in_options = 1; next }
    /^$/ { end_example(); is_new_paragraph = 1; next }
    in_options && /^  -/ {
      split($0, column, /  +/)
      match($0, /--[a-z-]+/)
      is_left_out = index(common, " " substr($0, RSTART, RLENGTH) " ")
      if (!is_left_out)
        print ".TP\n.B \"" escaped(column[2]) "\""
      $0 = column[3]
    }
    in_options { if (!is_left_out && NF) prose($0); next }
    is_new_paragraph { print ".PP"; is_new_paragraph = 0 }
    /^ / { if (!in_example) print ".nf"; in_example = 1; print escaped($0); next }
    { end_example(); prose($0) }'
}

common_options=$(echo "$overview" | sed -n '/^Options:/,/^$/p')
echo '.SH OPTIONS'
echo "$common_options" | convert

echo '.SH COMMANDS'
common_names=$(echo "$common_options" | sed -n 's/^[^a-z]*\(., \)*\(--[a-z-]*\).*/\2/p' | tr '\n' ' ')
echo "$overview" | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\( [a-z][a-z-]*\)*\).*/\1/p' \
  | while read -r command; do
    # shellcheck disable=SC2086 # a command may have two words
    "$quintet" $command --help | convert "$common_names"
  done

echo '.SH LANGUAGES'
"$quintet" languages | sed 's/^\([^ ]*\) *\([^.]*[^. ]\) *\(\..*\)/.TP\
.B \1\
\2, in files that end with \3/'

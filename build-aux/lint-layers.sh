#!/bin/sh
# Usage: lint-layers.sh SRCDIR
# Holds the source to its architecture, and prints each line that departs from it.
set -eu
cd "$1"

layers=$(sed -n 's|^include src/\(.*\)/local\.mk$|\1|p' src/local.mk | paste -s -d ' ' -)
names=$(sed -n 's/^LANGUAGE (\(.*\))$/\1/p' grammars/languages.def | paste -s -d '|' -)

# The order of src/local.mk is that of the layers. The grammars' own headers rank with "language".
check_includes() {
  awk -v layers="$layers" '
    BEGIN {
      for (i = split(layers, layer, " "); i > 0; i--)
        rank[layer[i]] = i
      rank["grammars"] = rank["language"]
    }
    FNR == 1 { split(FILENAME, path, "/") }
    FNR == 1 && !(path[2] in rank) { print FILENAME ":1: src/local.mk has no layer " path[2] }
    /^# *include ".*\// {
      split($0, part, "[\"/]")
      if (!(part[2] in rank) || rank[part[2]] > rank[path[2]])
        print FILENAME ":" FNR ": " path[2] " may not include from " part[2]
    }' src/*/*.[ch]
}

# Hyphens are dropped, so that a title such as Mini-PL counts too.
check_neutrality() {
  awk -v names="$names" '
    { line = " " tolower($0) " "; gsub(/-/, "", line) }
    line ~ "[^a-z](" names ")[^a-z]" { print FILENAME ":" FNR ": shared code names a language" }
  ' src/sema/*.[ch] src/vm/*.[ch] src/vm/*.def
}

check_headers() {
  awk 'FNR == 1 && !/^\/\* / { print FILENAME ":1: a header opens by saying what it is for" }' \
    src/*/*.h tests/*/*.h
}

findings=$(check_includes && check_neutrality && check_headers)
test -z "$findings" || echo "$findings"
test -z "$findings"

#!/bin/sh
# Usage: embed.sh SRCDIR FILE...
# Writes C source that holds each text FILE, taken from the build tree or else from SRCDIR.
set -eu
export LC_ALL=C

srcdir=$1
shift

echo '#include "base/embedded.h"'
echo 'const EmbeddedFile embedded_files[] = {'
for name; do
  name=${name#"$srcdir"/}
  path=$name
  test -f "$path" || path=$srcdir/$name
  # Indentation is a third of a bison report.
  case $name in
    *.xml) trim='s/^ *//' ;;
    *) trim='s/^//' ;;
  esac
  echo "{ \"$name\", \"\""
  # Question marks are escaped lest they form trigraphs.
  sed -e "$trim" -e 's/[\\"?]/\\&/g' -e 's/^/"/' -e 's/$/\\n"/' "$path"
  echo '},'
done
echo '{ 0, 0 } };'

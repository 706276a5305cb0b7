# shellcheck shell=sh
# Opens the pages in headless Chromium (tests/browser). CHROMIUM may name the browser to use.
. "${srcdir:?}/tests/lib.sh"

for candidate in ${CHROMIUM:+"$CHROMIUM"} chromium chromium-browser google-chrome; do
  CHROMIUM=$(command -v "$candidate") && break
done

begin "the pages work in a browser"
if test -z "$CHROMIUM"; then
  skip "there is no Chromium"
elif ! node -e 'process.exit(parseInt(process.versions.node) < 18 ? 1 : 0)' 2>/dev/null; then
  skip "there is no node 18 or later"
else
  CHROMIUM=$CHROMIUM node "$srcdir/tests/browser/all.mjs"
  exit
fi
finish

#!/bin/sh
# Checks the JavaScript with prettier, eslint and tsc, which it installs into node_modules if need be.
set -eu
cd "$(dirname "$0")/.."

if ! test -f node_modules/.package-lock.json \
  || test -n "$(find package-lock.json -newer node_modules/.package-lock.json)"; then
  npm ci --ignore-scripts --no-audit --no-fund
fi
node_modules/.bin/prettier --log-level warn --check src/view/page/*.js tests/browser ./*.mjs
node_modules/.bin/eslint src/view/page tests/browser ./*.mjs
node_modules/.bin/tsc

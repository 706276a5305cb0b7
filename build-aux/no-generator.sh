#!/bin/sh
# Usage: no-generator.sh bison|flex ARGUMENT... GRAMMAR
# Stands in for a tool that configure could not use, so that an edit is never silently ignored.
# shellcheck source=build-aux/packages.sh
. "$(dirname "$0")/packages.sh"

tool=$1
shift $(($# - 1))
cat >&2 <<END
error: $1 has changed, and that needs $tool, but configure found no usable one.
$(package_advice "$tool")
Then run configure again.
END
exit 1

# The layers, in the order of a program's way. None includes a header of a later one.
include src/base/local.mk
include src/source/local.mk
include src/syntax/local.mk
include src/sema/local.mk
include src/vm/local.mk
include src/language/local.mk
include src/minila/local.mk
include src/grammar/local.mk
include src/view/local.mk
include src/cli/local.mk

tests_unit_tests_SOURCES += %D%/shim.h
tests_unit_tests_SOURCES += %D%/source_shim.c %D%/source_shim.h %D%/source_test.cc
tests_unit_tests_SOURCES += %D%/history_shim.c %D%/history_shim.h %D%/history_test.cc
tests_unit_tests_SOURCES += %D%/track_shim.c %D%/track_shim.h %D%/track_test.cc
tests_unit_tests_SOURCES += %D%/compare_shim.c %D%/compare_shim.h %D%/compare_test.cc \
  tests/damage/brute.c tests/damage/brute.h tests/damage/sketch.c tests/damage/sketch.h
tests_unit_tests_SOURCES += %D%/base_shim.c %D%/base_shim.h %D%/base_test.cc
tests_unit_tests_SOURCES += %D%/program_shim.c %D%/program_shim.h
tests_unit_tests_SOURCES += %D%/syntax_test.cc %D%/sema_test.cc %D%/vm_test.cc %D%/minila_test.cc
tests_unit_tests_SOURCES += %D%/trial_shim.c %D%/trial_shim.h %D%/trial_test.cc

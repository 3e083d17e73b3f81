harness = tests/harness.c tests/harness.h
test_cppflags = $(AM_CPPFLAGS) -I$(srcdir)/tests $(CHECK_CFLAGS) \
	-DSOURCE_DIR='"$(abs_srcdir)"' -DBUILD_DIR='"$(abs_builddir)"'

check_PROGRAMS = tests/test-core
TESTS = tests/test-core
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh

core_tests =
tests_test_core_SOURCES = $(harness) $(core_tests)
tests_test_core_CPPFLAGS = $(test_cppflags)
tests_test_core_LDADD = $(LDADD) $(CHECK_LIBS)

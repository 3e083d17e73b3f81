harness = tests/harness.c tests/harness.h
test_cppflags = $(AM_CPPFLAGS) -I$(srcdir)/tests $(CHECK_CFLAGS) \
	-DSOURCE_DIR='"$(abs_srcdir)"' -DBUILD_DIR='"$(abs_builddir)"'

check_PROGRAMS = tests/test-core
if GUI
check_PROGRAMS += tests/test-window
endif
TESTS = $(check_PROGRAMS)
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh --comments

core_tests = \
	tests/core/audit.c \
	tests/core/audit.h \
	tests/core/cli.c \
	tests/core/converter.c \
	tests/core/cpu.c \
	tests/core/cpu.h \
	tests/core/disks.c \
	tests/core/displays.c \
	tests/core/formats.c \
	tests/core/hand.c \
	tests/core/hand.h \
	tests/core/images.c \
	tests/core/inks.c \
	tests/core/machine.c \
	tests/core/machine.h \
	tests/core/picture.c \
	tests/core/samples.c \
	tests/core/selection.c \
	tests/core/slideshow.c \
	tests/core/sprites.c \
	tests/core/storage.c \
	tests/core/tools.c
tests_test_core_SOURCES = $(harness) $(core_tests)
tests_test_core_CPPFLAGS = $(test_cppflags)
tests_test_core_LDADD = $(LDADD) $(CHECK_LIBS)

window_tests = \
	tests/window/desk.c \
	tests/window/desk.h \
	tests/window/files.c \
	tests/window/monkey.c \
	tests/window/painting.c
tests_test_window_SOURCES = $(harness) $(window_tests)
tests_test_window_CPPFLAGS = $(test_cppflags)
tests_test_window_LDADD = $(LDADD) $(CHECK_LIBS) -lX11

harness = tests/harness.c tests/harness.h
test_cppflags = $(AM_CPPFLAGS) -I$(srcdir)/tests $(CHECK_CFLAGS) \
	-DSOURCE_DIR='"$(abs_srcdir)"' -DBUILD_DIR='"$(abs_builddir)"'

TESTS = tests/test-core
check_PROGRAMS = tests/test-core
if GUI
TESTS += tests/test-window
check_PROGRAMS += tests/test-window tests/dragger tests/portal tests/probe.so
endif
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh --comments

core_tests = \
	tests/core/animate.c \
	tests/core/art.c \
	tests/core/audit.c \
	tests/core/audit.h \
	tests/core/awkward.c \
	tests/core/basic.c \
	tests/core/basic.h \
	tests/core/batches.c \
	tests/core/capture.c \
	tests/core/catalogs.c \
	tests/core/cels.c \
	tests/core/chat-mauve.c \
	tests/core/chat-mauve.h \
	tests/core/cli.c \
	tests/core/clips.c \
	tests/core/colors.c \
	tests/core/containers.c \
	tests/core/converter.c \
	tests/core/cpu.c \
	tests/core/cpu.h \
	tests/core/crops.c \
	tests/core/disk-kit.c \
	tests/core/disk-kit.h \
	tests/core/disks.c \
	tests/core/displays.c \
	tests/core/editor.c \
	tests/core/exports.c \
	tests/core/family.c \
	tests/core/faults.c \
	tests/core/film-kit.c \
	tests/core/film-kit.h \
	tests/core/floppy.c \
	tests/core/floppy.h \
	tests/core/fonts.c \
	tests/core/formats.c \
	tests/core/frames.c \
	tests/core/game.c \
	tests/core/ground.c \
	tests/core/groups.c \
	tests/core/guess.c \
	tests/core/guests.c \
	tests/core/hand.c \
	tests/core/hand.h \
	tests/core/history.c \
	tests/core/host.c \
	tests/core/image-colors.c \
	tests/core/image-frames.c \
	tests/core/image-kinds.c \
	tests/core/image-kit.c \
	tests/core/image-kit.h \
	tests/core/images.c \
	tests/core/inks.c \
	tests/core/kit.c \
	tests/core/layers.c \
	tests/core/live.c \
	tests/core/lo-res.c \
	tests/core/loaders.c \
	tests/core/machine.c \
	tests/core/machine.h \
	tests/core/manual.c \
	tests/core/operations.c \
	tests/core/options.c \
	tests/core/palettes.c \
	tests/core/photos.c \
	tests/core/picture.c \
	tests/core/player.c \
	tests/core/portrait.c \
	tests/core/portrait.h \
	tests/core/project-cli.c \
	tests/core/project-documents.c \
	tests/core/project-files.c \
	tests/core/project-kit.c \
	tests/core/project-kit.h \
	tests/core/reconvert.c \
	tests/core/routines.c \
	tests/core/samples.c \
	tests/core/saving.c \
	tests/core/screenshots.c \
	tests/core/selection.c \
	tests/core/slideshow.c \
	tests/core/sprites.c \
	tests/core/steady.c \
	tests/core/storage.c \
	tests/core/stream.c \
	tests/core/styles.c \
	tests/core/text.c \
	tests/core/tiles.c \
	tests/core/tools.c \
	tests/core/touchup.c \
	tests/core/writes.c \
	tests/core/zx02.c
tests_test_core_SOURCES = $(harness) $(core_tests)
tests_test_core_CPPFLAGS = $(test_cppflags)
tests_test_core_LDADD = $(LDADD) $(CHECK_LIBS)

window_tests = \
	tests/window/actions.c \
	tests/window/art.c \
	tests/window/colors.c \
	tests/window/controls.c \
	tests/window/desk.c \
	tests/window/desk.h \
	tests/window/exports.c \
	tests/window/files.c \
	tests/window/finding.c \
	tests/window/frames.c \
	tests/window/game.c \
	tests/window/images.c \
	tests/window/installed.c \
	tests/window/kit.c \
	tests/window/layers.c \
	tests/window/machine.c \
	tests/window/monkey.c \
	tests/window/painting.c \
	tests/window/palettes.c \
	tests/window/probe.h \
	tests/window/programs.c \
	tests/window/room.c \
	tests/window/scales.c \
	tests/window/small-screen.c \
	tests/window/stylus.c \
	tests/window/tablet.c \
	tests/window/tablet.h \
	tests/window/text.c \
	tests/window/touchup.c
canvas_parts = src/app/canvas/bands.c src/app/canvas/overlay.c src/app/widgets/raster.c src/app/widgets/texture.c src/app/canvas/view.c
tests_test_window_SOURCES = $(harness) $(window_tests) $(canvas_parts)
tests_test_window_CPPFLAGS = $(test_cppflags) $(gtk_cflags)
tests_test_window_LDADD = $(LDADD) $(GTK_LIBS) $(CHECK_LIBS) -lX11
EXTRA_tests_test_window_DEPENDENCIES = tests/dragger$(EXEEXT) tests/portal$(EXEEXT) \
	tests/probe.so$(EXEEXT)

# Automake makes no shared library without Libtool, so this passes for a program.
tests_probe_so_SOURCES = tests/window/excuse.c tests/window/lag.c \
	tests/window/probe.c tests/window/probe.h
tests_probe_so_CFLAGS = $(mauvepaint_CFLAGS) -fPIC
tests_probe_so_LDFLAGS = -shared
tests_probe_so_LDADD = $(GTK_LIBS) -lX11

tests_dragger_SOURCES = tests/window/dragger.c
tests_dragger_CFLAGS = $(mauvepaint_CFLAGS)
tests_dragger_LDADD = $(GTK_LIBS)

tests_portal_SOURCES = tests/window/portal.c
tests_portal_LDADD = $(CORE_LIBS)

EXTRA_PROGRAMS = tests/fuzz-targets tests/fuzz-seeds bench-core bench-window
EXTRA_DIST += tests/ports/bundle tests/ports/checks tests/ports/holder.c tests/ports/reporter.c tests/ports/keyboard.c \
	tests/ports/logged-cli tests/ports/macos tests/ports/windows tests/ports/wine
EXTRA_DIST += tests/fuzz/run tests/leaks.supp tests/released/actions \
	tests/released/loader-1.po.gz tests/released/show-1.po.gz
CLEANFILES += $(EXTRA_PROGRAMS)

tests_fuzz_targets_SOURCES = tests/fuzz/targets.c
tests_fuzz_targets_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_seeds_SOURCES = tests/fuzz/seeds.c tests/core/floppy.c

# These are built beside the editor, where bench-window finds the settings schema.
measure = tests/bench/measure.c tests/bench/measure.h
bench_core_SOURCES = tests/bench/core.c tests/bench/projects.c tests/bench/projects.h $(measure)
bench_window_SOURCES = tests/bench/window.c $(measure)
bench_window_CFLAGS = $(mauvepaint_CFLAGS)
bench_window_LDADD = $(filter-out %-main.$(OBJEXT),$(mauvepaint_OBJECTS)) $(mauvepaint_LDADD) -lX11
bench_window_DEPENDENCIES = mauvepaint$(EXEEXT)

.PHONY: bench
bench: all
	@$(MAKE) -s bench-core bench-window
	@folder=$$(mktemp -d) && trap 'rm -rf "$$folder"' EXIT && cd "$$folder" && \
	'$(abs_builddir)/bench-core' && \
	HOME="$$folder" GSK_RENDERER=cairo GDK_DEBUG=gl-disable GTK_A11Y=none GSETTINGS_BACKEND=memory \
	DBUS_SESSION_BUS_ADDRESS=disabled: xvfb-run -a -s '-screen 0 1600x1000x24' \
	'$(abs_builddir)/bench-window' '$(abs_builddir)/mauvepaint'

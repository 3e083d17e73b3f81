# One build for the whole tree: each folder adds its part in a local.mk.

app_id = io.github.mauvepaint.MauvePaint

AM_CPPFLAGS = -include config.h -Isrc -I$(srcdir)/src -DLOCALEDIR='"$(localedir)"' \
	-DPACKAGE_FOLDER='"$(pkgdatadir)"' -DBINDIR='"$(bindir)"'
# Without fused multiply-add, the converter gives the same bytes on every processor.
AM_CFLAGS = -std=c11 -ftree-vectorize -fno-math-errno -fno-trapping-math -ffp-contract=off \
	$(WARN_CFLAGS) $(CORE_CFLAGS:-I%=-isystem %)
gtk_cflags = $(GTK_CFLAGS:-I%=-isystem %)
LDADD = libmauve.a $(CORE_LIBS)

manual = \
	docs/animation.md \
	docs/architecture.md \
	docs/command-line.md \
	docs/converter.md \
	docs/displays.md \
	docs/formats.md \
	docs/guide.md \
	docs/machine.md \
	docs/performance.md \
	docs/programming.md \
	docs/project-format.md \
	docs/sprites.md \
	docs/systems.md \
	docs/touch-up.md \
	docs/tutorial.md

figures = \
	docs/animation.png \
	docs/art.png \
	docs/color-mono.png \
	docs/displays.png \
	docs/import.png \
	docs/instruments.png \
	docs/layers.png \
	docs/nearby-colors.png \
	docs/styles.png \
	docs/title.png \
	docs/tools.png \
	docs/touch-up.png \
	docs/tutorial-export.png \
	docs/tutorial-shapes.png \
	docs/tutorial-start.png \
	docs/tutorial-text.png \
	docs/tutorial-touch-up.png \
	docs/window.png

dist_doc_DATA = README.md
manualdir = $(docdir)/docs
dist_manual_DATA = $(manual) $(figures)

bin_PROGRAMS =
noinst_DATA =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = bootstrap docs/take-screenshots

include src/local.mk
include icons/local.mk
include ui/local.mk
include po/local.mk
include data/local.mk
include ports/local.mk
include tests/local.mk

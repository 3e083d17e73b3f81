noinst_LIBRARIES = libmauve.a
libmauve_a_SOURCES = \
	src/picture/error.c \
	src/picture/error.h \
	src/picture/history.c \
	src/picture/history.h \
	src/picture/names.c \
	src/picture/names.h \
	src/picture/picture.c \
	src/picture/picture.h \
	src/display/composite.c \
	src/display/display.c \
	src/display/display.h \
	src/display/fringe.c \
	src/display/mixed-iic.c \
	src/display/mixed.c \
	src/display/mono.c \
	src/display/palette.c \
	src/display/palette.h \
	src/display/quirks.c \
	src/display/quirks.h \
	src/display/rgb.c \
	src/display/rules.h \
	src/display/screen.c \
	src/display/screen.h \
	src/display/signal.c \
	src/display/tv.c \
	src/display/tv.h \
	src/paint/claim.c \
	src/paint/claim.h \
	src/paint/clip.c \
	src/paint/clip.h \
	src/paint/editor-lay.c \
	src/paint/editor-private.h \
	src/paint/editor-select.c \
	src/paint/editor-stroke.c \
	src/paint/editor-text.c \
	src/paint/editor.c \
	src/paint/editor.h \
	src/paint/fill.c \
	src/paint/fill.h \
	src/paint/floating.c \
	src/paint/floating.h \
	src/paint/font.c \
	src/paint/font.h \
	src/paint/ink.c \
	src/paint/ink.h \
	src/paint/kit.h \
	src/paint/layer.c \
	src/paint/layer.h \
	src/paint/pattern.c \
	src/paint/pattern.h \
	src/paint/pen.c \
	src/paint/pen.h \
	src/paint/seams.c \
	src/paint/seams.h \
	src/paint/shapes.c \
	src/paint/shapes.h \
	src/paint/text.c \
	src/paint/text.h \
	src/paint/tools.c \
	src/paint/tools.h \
	src/paint/traces.c \
	src/paint/traces.h \
	src/convert/exact.c \
	src/convert/exact.h \
	src/convert/eye.c \
	src/convert/eye.h \
	src/convert/image-pixbuf.c \
	src/convert/image-png.c \
	src/convert/image-readers.h \
	src/convert/image-reduce.c \
	src/convert/image.c \
	src/convert/image.h \
	src/convert/light.c \
	src/convert/light.h \
	src/convert/model.c \
	src/convert/model.h \
	src/convert/options.c \
	src/convert/options.h \
	src/convert/ordered.c \
	src/convert/ordered.h \
	src/convert/retouch.c \
	src/convert/retouch.h \
	src/convert/simd.c \
	src/convert/simd.h \
	src/convert/solver-private.h \
	src/convert/solver-refine.c \
	src/convert/solver-row.c \
	src/convert/solver.c \
	src/convert/solver.h \
	src/convert/source.c \
	src/convert/source.h \
	src/convert/target.c \
	src/convert/target.h \
	src/convert/trellis.c \
	src/convert/trellis.h \
	src/formats/816paint.c \
	src/formats/applesingle.c \
	src/formats/bytes.h \
	src/formats/codecs.h \
	src/formats/extasie.c \
	src/formats/file.c \
	src/formats/file.h \
	src/formats/format.c \
	src/formats/format.h \
	src/formats/gimp-palette.c \
	src/formats/gimp-palette.h \
	src/formats/guess.c \
	src/formats/lz4fh.c \
	src/formats/packbytes.c \
	src/formats/pair.c \
	src/formats/pair.h \
	src/formats/png.c \
	src/formats/png.h \
	src/formats/raw.c \
	src/formats/sprite-source.c \
	src/formats/sprite.c \
	src/formats/sprite.h \
	src/disk/container.c \
	src/disk/container.h \
	src/disk/disk.c \
	src/disk/disk.h \
	src/disk/dos33.c \
	src/disk/nibbles.c \
	src/disk/prodos-write.c \
	src/disk/prodos.c \
	src/disk/prodos.h \
	src/disk/slideshow.c \
	src/disk/slideshow.h \
	src/disk/volume.c \
	src/disk/volume.h \
	src/storage/host.c \
	src/storage/host.h \
	src/storage/locale.c \
	src/storage/locale.h \
	src/storage/open.c \
	src/storage/open.h \
	src/storage/place-private.h \
	src/storage/place-save.c \
	src/storage/place.c \
	src/storage/place.h \
	src/storage/recovery.c \
	src/storage/recovery.h

bin_PROGRAMS += mauvepaint-cli
mauvepaint_cli_SOURCES = \
	src/cli/call.c \
	src/cli/cli.h \
	src/cli/convert.c \
	src/cli/disk.c \
	src/cli/info.c \
	src/cli/main.c \
	src/cli/sprite.c

if GUI
bin_PROGRAMS += mauvepaint
endif
mauvepaint_SOURCES = \
	src/app/application.c \
	src/app/application.h \
	src/app/ask.c \
	src/app/ask.h \
	src/app/bands.c \
	src/app/bands.h \
	src/app/canvas-keys.c \
	src/app/canvas-pointer.c \
	src/app/canvas-private.h \
	src/app/canvas.c \
	src/app/canvas.h \
	src/app/control.c \
	src/app/control.h \
	src/app/crop-view.c \
	src/app/crop-view.h \
	src/app/dialog.c \
	src/app/dialog.h \
	src/app/disk-browser.c \
	src/app/disk-browser.h \
	src/app/disk-dialog.c \
	src/app/disk-dialog.h \
	src/app/document.c \
	src/app/document.h \
	src/app/fonts.c \
	src/app/fonts.h \
	src/app/form.c \
	src/app/form.h \
	src/app/heap.c \
	src/app/heap.h \
	src/app/help.c \
	src/app/help.h \
	src/app/import-dialog.c \
	src/app/import-dialog.h \
	src/app/ink-panel.c \
	src/app/ink-panel.h \
	src/app/inspector.c \
	src/app/inspector.h \
	src/app/layout.c \
	src/app/layout.h \
	src/app/main.c \
	src/app/monitor.c \
	src/app/monitor.h \
	src/app/overlay.c \
	src/app/overlay.h \
	src/app/pattern-editor.c \
	src/app/pattern-editor.h \
	src/app/pattern-panel.c \
	src/app/pattern-panel.h \
	src/app/preview.c \
	src/app/preview.h \
	src/app/raster.c \
	src/app/raster.h \
	src/app/scene.h \
	src/app/shortcuts-window.c \
	src/app/shortcuts.c \
	src/app/shortcuts.h \
	src/app/slideshow-dialog.c \
	src/app/slideshow-dialog.h \
	src/app/sprite-dialog.c \
	src/app/sprite-dialog.h \
	src/app/status-bar.c \
	src/app/status-bar.h \
	src/app/swatch.c \
	src/app/swatch.h \
	src/app/texture.c \
	src/app/texture.h \
	src/app/tooltips.c \
	src/app/tooltips.h \
	src/app/view.c \
	src/app/view.h \
	src/app/window-actions.c \
	src/app/window-choices.c \
	src/app/window-clipboard.c \
	src/app/window-export.c \
	src/app/window-open.c \
	src/app/window-panels.c \
	src/app/window-private.h \
	src/app/window-save.c \
	src/app/window.c \
	src/app/window.h
nodist_mauvepaint_SOURCES = ui/resources.c
mauvepaint_CFLAGS = $(AM_CFLAGS) $(gtk_cflags)
mauvepaint_LDADD = $(LDADD) $(GTK_LIBS)
mauvepaint_SHORTNAME = app

# The assembled viewer goes into the tarball, which then builds without cc65.
BUILT_SOURCES += src/disk/viewer.inc
EXTRA_DIST += src/disk/viewer.s src/disk/viewer.inc
MAINTAINERCLEANFILES = src/disk/viewer.inc
src/disk/viewer.inc: src/disk/viewer.s
	$(AM_V_GEN)$(MKDIR_P) src/disk && \
	$(CA65) --cpu 6502 -o $@.o $(srcdir)/src/disk/viewer.s && \
	$(LD65) --target none -o $@.bin $@.o && \
	od -An -v -tu1 $@.bin | $(SED) 's/[0-9][0-9]*/&,/g' > $@ && \
	rm $@.o $@.bin

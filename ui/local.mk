ui_files = \
	ui/adapt-dialog.ui \
	ui/adjust-dialog.ui \
	ui/area-dialog.ui \
	ui/brush-panel.ui \
	ui/canvas-dialog.ui \
	ui/cel-grid.ui \
	ui/command-finder.ui \
	ui/disk-browser.ui \
	ui/disk-dialog.ui \
	ui/duration-dialog.ui \
	ui/emulator-dialog.ui \
	ui/export-dialog.ui \
	ui/film-dialog.ui \
	ui/font-dialog.ui \
	ui/history-panel.ui \
	ui/import-dialog.ui \
	ui/ink-panel.ui \
	ui/instrument-panel.ui \
	ui/layer-panel.ui \
	ui/layer-row.ui \
	ui/letters-dialog.ui \
	ui/live-dialog.ui \
	ui/manual.ui \
	ui/menus.ui \
	ui/pattern-editor.ui \
	ui/png-dialog.ui \
	ui/preferences.ui \
	ui/preview.ui \
	ui/ramp-chooser.ui \
	ui/range-dialog.ui \
	ui/remap-dialog.ui \
	ui/rotation-dialog.ui \
	ui/sheet-dialog.ui \
	ui/slideshow-dialog.ui \
	ui/sprite-dialog.ui \
	ui/style.css \
	ui/timeline.ui \
	ui/tool-options.ui \
	ui/trial-dialog.ui \
	ui/video-dialog.ui \
	ui/welcome.ui \
	ui/window.ui

resource_files = $(ui_files) $(manual) $(figures) data/sample.mauve data/sample-animation.mauve
EXTRA_DIST += $(resource_files)
CLEANFILES += ui/resources.c ui/resources.xml

ui/resources.xml: Makefile icons/drawn
	$(AM_V_GEN)$(MKDIR_P) ui && { \
	echo '<gresources><gresource prefix="/io/github/mauvepaint/MauvePaint">'; \
	for f in $(ui_files) $(manual) $(figures); do echo "<file>$$f</file>"; done; \
	echo '<file alias="sample.mauve">data/sample.mauve</file>'; \
	echo '<file alias="sample-animation.mauve">data/sample-animation.mauve</file>'; \
	for f in icons/png/*/*/*.png; do \
		echo "<file alias='icons/$${f#icons/png/}'>$$f</file>"; done; \
	echo '</gresource></gresources>'; } > $@

ui/resources.c: ui/resources.xml $(resource_files)
	$(AM_V_GEN)$(GLIB_COMPILE_RESOURCES) --generate-source --sourcedir=$(srcdir) --sourcedir=. --target=$@ ui/resources.xml

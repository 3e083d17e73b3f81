symbolic_icons = \
	icons/mp-align-center-symbolic.svg \
	icons/mp-align-left-symbolic.svg \
	icons/mp-align-right-symbolic.svg \
	icons/mp-backing-symbolic.svg \
	icons/mp-cels-symbolic.svg \
	icons/mp-clone-symbolic.svg \
	icons/mp-constant-symbolic.svg \
	icons/mp-curve-symbolic.svg \
	icons/mp-duplicate-symbolic.svg \
	icons/mp-ellipse-symbolic.svg \
	icons/mp-eraser-symbolic.svg \
	icons/mp-fill-symbolic.svg \
	icons/mp-find-symbolic.svg \
	icons/mp-flip-horizontal-symbolic.svg \
	icons/mp-flip-vertical-symbolic.svg \
	icons/mp-folded-symbolic.svg \
	icons/mp-gradient-symbolic.svg \
	icons/mp-hidden-symbolic.svg \
	icons/mp-knobs-symbolic.svg \
	icons/mp-lasso-symbolic.svg \
	icons/mp-lighten-symbolic.svg \
	icons/mp-line-symbolic.svg \
	icons/mp-lock-symbolic.svg \
	icons/mp-menu-symbolic.svg \
	icons/mp-minus-symbolic.svg \
	icons/mp-mode-brush-symbolic.svg \
	icons/mp-move-symbolic.svg \
	icons/mp-next-symbolic.svg \
	icons/mp-onion-symbolic.svg \
	icons/mp-outline-symbolic.svg \
	icons/mp-pencil-symbolic.svg \
	icons/mp-picker-symbolic.svg \
	icons/mp-play-symbolic.svg \
	icons/mp-plus-symbolic.svg \
	icons/mp-polygon-symbolic.svg \
	icons/mp-previous-symbolic.svg \
	icons/mp-rectangle-symbolic.svg \
	icons/mp-redo-symbolic.svg \
	icons/mp-replace-symbolic.svg \
	icons/mp-restore-symbolic.svg \
	icons/mp-select-brush-symbolic.svg \
	icons/mp-select-symbolic.svg \
	icons/mp-shade-symbolic.svg \
	icons/mp-shadow-symbolic.svg \
	icons/mp-shown-symbolic.svg \
	icons/mp-spray-symbolic.svg \
	icons/mp-steady-symbolic.svg \
	icons/mp-stencil-symbolic.svg \
	icons/mp-swap-symbolic.svg \
	icons/mp-symmetry-horizontal-symbolic.svg \
	icons/mp-symmetry-vertical-symbolic.svg \
	icons/mp-text-symbolic.svg \
	icons/mp-turn-symbolic.svg \
	icons/mp-undo-symbolic.svg \
	icons/mp-unfolded-symbolic.svg \
	icons/mp-wand-symbolic.svg

app_icon = icons/$(app_id).svg
EXTRA_DIST += $(symbolic_icons) $(app_icon) icons/$(app_id)-symbolic.svg

# The editor holds its icons as PNG files, so that it needs no SVG loader to show them.
symbolic_sizes = 16 32 48
app_icon_sizes = 16 32 48 128 256
CLEANFILES += icons/drawn
icons/drawn: $(symbolic_icons) $(app_icon)
	$(AM_V_GEN)for size in $(symbolic_sizes); do \
		folder=icons/png/$${size}x$$size/actions && $(MKDIR_P) $$folder && \
		for icon in $(symbolic_icons); do \
			$(ENCODE_SYMBOLIC) -o $$folder $(srcdir)/$$icon $${size}x$$size || exit; done; \
	done && \
	for size in $(app_icon_sizes); do \
		folder=icons/png/$${size}x$$size/apps && $(MKDIR_P) $$folder && \
		$(RSVG_CONVERT) -w $$size -h $$size -o $$folder/$(app_id).png $(srcdir)/$(app_icon) || exit; \
	done && touch $@

clean-local:
	rm -rf icons/png

if GUI
scalableicondir = $(datadir)/icons/hicolor/scalable/apps
scalableicon_DATA = $(app_icon)
symbolicicondir = $(datadir)/icons/hicolor/symbolic/apps
symbolicicon_DATA = icons/$(app_id)-symbolic.svg
endif

symbolic_icons = \
	icons/mp-curve-symbolic.svg \
	icons/mp-ellipse-symbolic.svg \
	icons/mp-eraser-symbolic.svg \
	icons/mp-fill-symbolic.svg \
	icons/mp-flip-horizontal-symbolic.svg \
	icons/mp-flip-vertical-symbolic.svg \
	icons/mp-gradient-symbolic.svg \
	icons/mp-grid-symbolic.svg \
	icons/mp-knobs-symbolic.svg \
	icons/mp-lasso-symbolic.svg \
	icons/mp-lighten-symbolic.svg \
	icons/mp-line-symbolic.svg \
	icons/mp-menu-symbolic.svg \
	icons/mp-minus-symbolic.svg \
	icons/mp-mode-brush-symbolic.svg \
	icons/mp-pencil-symbolic.svg \
	icons/mp-picker-symbolic.svg \
	icons/mp-plus-symbolic.svg \
	icons/mp-polygon-symbolic.svg \
	icons/mp-rectangle-symbolic.svg \
	icons/mp-redo-symbolic.svg \
	icons/mp-replace-symbolic.svg \
	icons/mp-restore-symbolic.svg \
	icons/mp-select-symbolic.svg \
	icons/mp-spray-symbolic.svg \
	icons/mp-swap-symbolic.svg \
	icons/mp-text-symbolic.svg \
	icons/mp-turn-symbolic.svg \
	icons/mp-undo-symbolic.svg \
	icons/mp-wand-symbolic.svg

app_icon = icons/$(app_id).svg
EXTRA_DIST += $(symbolic_icons) $(app_icon) icons/$(app_id)-symbolic.svg

# The editor holds its icons as PNG, for scale factors 1 to 3: loading librsvg would take a quarter
# of its start. In a symbolic PNG, black stands for the color of the text.
drawn_icons = icons/128x128/apps/$(app_id).png \
	$(foreach size,16x16 32x32 48x48,$(symbolic_icons:icons/%.svg=icons/$(size)/actions/%.symbolic.png))
CLEANFILES += $(drawn_icons)

draw_symbolic = $(AM_V_at)$(MKDIR_P) $(@D) && $(SED) 's/fill="[^"]*"/fill="black"/' $< | $(RSVG_CONVERT) -o $@
icons/16x16/actions/%.symbolic.png: icons/%.svg
	$(draw_symbolic) --zoom 1
icons/32x32/actions/%.symbolic.png: icons/%.svg
	$(draw_symbolic) --zoom 2
icons/48x48/actions/%.symbolic.png: icons/%.svg
	$(draw_symbolic) --zoom 3
icons/128x128/apps/%.png: icons/%.svg
	$(AM_V_at)$(MKDIR_P) $(@D) && $(RSVG_CONVERT) --width 128 -o $@ $<

if GUI
scalableicondir = $(datadir)/icons/hicolor/scalable/apps
scalableicon_DATA = $(app_icon)
symbolicicondir = $(datadir)/icons/hicolor/symbolic/apps
symbolicicon_DATA = icons/$(app_id)-symbolic.svg
endif

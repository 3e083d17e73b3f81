schema = data/$(app_id).gschema.xml
translated_data = data/$(app_id).desktop data/$(app_id).metainfo.xml data/$(app_id).mime.xml
EXTRA_DIST += $(schema) $(translated_data:=.in) data/mauvepaint.thumbnailer.in \
	data/mauvepaint-cli.bash data/make-deb data/check-install
CLEANFILES += $(translated_data) data/gschemas.compiled data/mauvepaint.thumbnailer \
	data/mauvepaint-cli *.deb

dist_man_MANS = data/mauvepaint-cli.1
completiondir = $(datadir)/bash-completion/completions
completion_DATA = data/mauvepaint-cli
thumbnailerdir = $(datadir)/thumbnailers
thumbnailer_DATA = data/mauvepaint.thumbnailer
mimedir = $(datadir)/mime/packages
mime_DATA = data/$(app_id).mime.xml

if GUI
dist_man_MANS += data/mauvepaint.1
desktopdir = $(datadir)/applications
desktop_DATA = data/$(app_id).desktop
metainfodir = $(datadir)/metainfo
metainfo_DATA = data/$(app_id).metainfo.xml
schemadir = $(datadir)/glib-2.0/schemas
schema_DATA = $(schema)
# The editor reads this copy, so that it starts whatever the state of the shared cache.
pkgdata_DATA = data/gschemas.compiled
endif

# Automake sees a hook only in a rule of its own.
install-data-hook:
	@$(MAKE) $(AM_MAKEFLAGS) update-caches
uninstall-hook:
	@$(MAKE) $(AM_MAKEFLAGS) update-caches

# With a DESTDIR, the caches are the package manager's business. Icons are found without a cache,
# so none is made, but one that is stale would hide ours.
icon_theme = $(datadir)/icons/hicolor
.PHONY: update-caches
update-caches:
	test -n "$(DESTDIR)" || test ! -d "$(mimedir)" || \
	    (umask 022 && $(UPDATE_MIME_DATABASE) "$(datadir)/mime")
if GUI
	test -n "$(DESTDIR)" || test ! -d "$(schemadir)" || \
	    (umask 022 && $(GLIB_COMPILE_SCHEMAS) "$(schemadir)")
	test -n "$(DESTDIR)" || test ! -d "$(desktopdir)" || \
	    (umask 022 && $(UPDATE_DESKTOP_DATABASE) "$(desktopdir)")
	test -n "$(DESTDIR)" || test ! -f "$(icon_theme)/icon-theme.cache" || \
	    (umask 022 && $(UPDATE_ICON_CACHE) --force --ignore-theme-index "$(icon_theme)")
endif
distuninstallcheck_listfiles = find . -type f ! -path '*/share/mime/*' ! -name mimeinfo.cache

data/gschemas.compiled: $(schema)
	$(AM_V_GEN)$(MKDIR_P) data && $(GLIB_COMPILE_SCHEMAS) --strict --targetdir=data $(srcdir)/data

data/%.desktop: data/%.desktop.in $(po_files)
	$(AM_V_GEN)$(MKDIR_P) data && $(MSGFMT) --desktop -d $(srcdir)/po --template $< -o $@

data/%.xml: data/%.xml.in $(po_files)
	$(AM_V_GEN)$(MKDIR_P) data && $(MSGFMT) --xml -d $(srcdir)/po --template $< -o $@

data/mauvepaint.thumbnailer: data/mauvepaint.thumbnailer.in Makefile
	$(AM_V_GEN)$(MKDIR_P) data && $(SED) 's|@bindir[@]|$(bindir)|' $< > $@

data/mauvepaint-cli: data/mauvepaint-cli.bash
	$(AM_V_GEN)$(MKDIR_P) data && cat $< > $@

.PHONY: deb
deb: dist
	$(srcdir)/data/make-deb $(distdir).tar.xz $(VERSION)

schema = data/$(app_id).gschema.xml
EXTRA_DIST += $(schema)
CLEANFILES += data/gschemas.compiled

if GUI
schemadir = $(datadir)/glib-2.0/schemas
schema_DATA = $(schema)
noinst_DATA += data/gschemas.compiled

# A package's own scripts do this when there is a DESTDIR.
install-data-hook uninstall-hook:
	test -n "$(DESTDIR)" || $(GLIB_COMPILE_SCHEMAS) "$(schemadir)" || :
endif

data/gschemas.compiled: $(schema)
	$(AM_V_GEN)$(MKDIR_P) data && $(GLIB_COMPILE_SCHEMAS) --strict --targetdir=data $(srcdir)/data

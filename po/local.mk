# A new language is named here and in po/LINGUAS.
languages = fr
po_files = $(languages:%=po/%.po)
catalogs = $(languages:%=po/locale/%/LC_MESSAGES/$(PACKAGE).mo)

noinst_DATA += $(catalogs)
EXTRA_DIST += po/LINGUAS $(po_files)
CLEANFILES += $(catalogs) po/$(PACKAGE).pot

po/locale/%/LC_MESSAGES/$(PACKAGE).mo: po/%.po
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(MSGFMT) --check-format -o $@ $<

install-data-local: $(catalogs)
	for catalog in $(catalogs:po/locale/%=%); do \
	    $(MKDIR_P) "$(DESTDIR)$(localedir)/$${catalog%/*}" && \
	    $(INSTALL_DATA) po/locale/$$catalog "$(DESTDIR)$(localedir)/$$catalog" || exit; done

uninstall-local:
	for catalog in $(catalogs:po/locale/%=%); do rm -f "$(DESTDIR)$(localedir)/$$catalog"; done

.PHONY: po/$(PACKAGE).pot update-po check-po
po/$(PACKAGE).pot:
	$(AM_V_GEN)$(MKDIR_P) po && cd $(srcdir) && xgettext --from-code=UTF-8 -k_ -kN_ --no-location \
	    --add-comments=Translators --package-name='$(PACKAGE_NAME)' -o '$(abs_builddir)/$@' \
	    src/*/*.[ch] src/*/*/*.[ch] ui/*.ui $(translated_data:=.in)

# Brings the catalogs up to date with the source.
update-po: po/$(PACKAGE).pot
	for po in $(po_files); do msgmerge -q -U --backup=none $(srcdir)/$$po $< || exit; done

# Fails on a string that is untranslated or fuzzy.
check-po: po/$(PACKAGE).pot
	for po in $(po_files); do msgcmp $(srcdir)/$$po $< || exit; done

EXTRA_DIST += ports/bundle/fonts.conf ports/bundle/launcher ports/bundle/package ports/places \
	ports/windows/installer.nsi ports/windows/libraries ports/windows/package \
	ports/windows/program.manifest ports/windows/program.rc

if WINDOWS
CLEANFILES += ports/program.ico ports/program.o
ports/program.ico: icons/drawn
	$(AM_V_GEN)$(MKDIR_P) ports && $(ICOTOOL) --create -o $@ \
		icons/png/16x16/apps/* icons/png/32x32/apps/* icons/png/48x48/apps/* \
		--raw $$(echo icons/png/256x256/apps/*)

ports/program.o: ports/windows/program.rc ports/windows/program.manifest ports/program.ico
	$(AM_V_GEN)$(WINDRES) -I. -Iports -I$(srcdir)/ports/windows \
		-DNUMBERS=$$(echo $(VERSION) | tr . ,),0 $(srcdir)/ports/windows/program.rc $@

# Each thread gets the stack that it would on Linux.
AM_LDFLAGS = -Wl,--stack,8388608 -static-libgcc
mauvepaint_cli_LDADD += ports/program.o
mauvepaint_LDADD += ports/program.o
mauvepaint_LDFLAGS = $(AM_LDFLAGS) -mwindows
endif

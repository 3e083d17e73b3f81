AC_PREREQ([2.69])
AC_INIT([Mauve Paint], [1.0.0], [], [mauvepaint])
AC_CONFIG_SRCDIR([src/picture/picture.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
: "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects dist-xz no-dist-gzip tar-ustar -Wall -Wno-portability -Wno-override])
AM_SILENT_RULES([yes])

AC_CANONICAL_HOST
AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_AWK
AC_PROG_SED
AC_SEARCH_LIBS([cos], [m])
AC_SEARCH_LIBS([dlsym], [dl])
AC_SEARCH_LIBS([libintl_gettext], [intl])
PKG_PROG_PKG_CONFIG

dnl MP_NEED_PROGRAM(VARIABLE, NAME, PACKAGE)
AC_DEFUN([MP_NEED_PROGRAM],
  [AC_PATH_PROG([$1], [$2])
   AS_IF([test -z "$$1"], [AC_MSG_ERROR([$2 is missing: install $3])])])

AS_CASE([$host_os], [mingw*],
  [AC_CHECK_TOOL([WINDRES], [windres])
   MP_NEED_PROGRAM([ICOTOOL], [icotool], [icoutils])])
AM_CONDITIONAL([WINDOWS], [test -n "$WINDRES"])

AC_ARG_ENABLE([gui], [AS_HELP_STRING([--disable-gui], [build only mauvepaint-cli, without GTK])])
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])

WARN_CFLAGS="-Wall -Wextra -Wshadow -Wformat=2 -Wmissing-prototypes -Wstrict-prototypes -Wvla"
WARN_CFLAGS="$WARN_CFLAGS -Wno-missing-field-initializers -Wno-format-nonliteral"
AS_IF([test "$enable_werror" = yes], [WARN_CFLAGS="$WARN_CFLAGS -Werror"])
AC_SUBST([WARN_CFLAGS])

PKG_CHECK_MODULES([CORE],
  [gio-2.0 >= 2.74 libpng >= 1.6.32 libjpeg >= 2 libwebpdemux libwebp lcms2
   zlib libarchive gdk-pixbuf-2.0 pangocairo])
dnl giflib comes without a pkg-config file, except in some distributions.
AC_CHECK_HEADER([gif_lib.h], [], [AC_MSG_ERROR([gif_lib.h is missing: install giflib's headers])])
AC_CHECK_LIB([gif], [DGifExtensionToGCB], [CORE_LIBS="$CORE_LIBS -lgif"],
  [AC_MSG_ERROR([giflib 5 is missing: install it])])
MP_NEED_PROGRAM([MSGFMT], [msgfmt], [gettext])
AS_IF([test -f "$srcdir/src/machine/viewer.inc"], [CA65=ca65 LD65=ld65],
  [MP_NEED_PROGRAM([CA65], [ca65], [cc65])
   MP_NEED_PROGRAM([LD65], [ld65], [cc65])])
AS_IF([test "$enable_gui" != no],
  [PKG_CHECK_MODULES([GTK], [gtk4 >= 4.8 md4c])
   MP_NEED_PROGRAM([ENCODE_SYMBOLIC], [gtk4-encode-symbolic-svg], [GTK's development tools])
   MP_NEED_PROGRAM([RSVG_CONVERT], [rsvg-convert], [librsvg's tools])
   MP_NEED_PROGRAM([GLIB_COMPILE_RESOURCES], [glib-compile-resources], [GLib's development tools])
   MP_NEED_PROGRAM([GLIB_COMPILE_SCHEMAS], [glib-compile-schemas], [GLib's tools])])
AM_CONDITIONAL([GUI], [test "$enable_gui" != no])

dnl A system without one of these tools keeps no such cache.
AC_PATH_PROG([UPDATE_MIME_DATABASE], [update-mime-database], [:])
AC_PATH_PROG([UPDATE_DESKTOP_DATABASE], [update-desktop-database], [:])
AC_PATH_PROGS([UPDATE_ICON_CACHE], [gtk4-update-icon-cache gtk-update-icon-cache], [:])

PKG_CHECK_MODULES([CHECK], [check >= 0.13], [have_check=yes],
  [AC_MSG_WARN([the check library is missing, so "make check" will fail])])
AS_IF([test "$enable_gui" != no],
  [AC_CHECK_PROG([have_dbus_daemon], [dbus-daemon], [yes], [no])
   AS_IF([test "$have_dbus_daemon" = no],
     [AC_MSG_WARN([dbus-daemon is missing, so the window tests will fail])])
   AC_CHECK_HEADER([xorg/xf86-input-inputtest-protocol.h],
     [AC_DEFINE([HAVE_INPUTTEST], [1], [Whether the tests can feed X.Org's inputtest devices.])],
     [AC_MSG_WARN([X.Org's server headers are missing, so the stylus tests will be skipped])])])

AC_DEFINE([APP_ID], ["io.github.mauvepaint.MauvePaint"], [The application id.])
AC_DEFINE([APP_PATH], ["/io/github/mauvepaint/MauvePaint"], [Where the editor's resources are.])

dnl Pinned, so that newer libraries build without deprecation warnings.
AC_DEFINE([GLIB_VERSION_MIN_REQUIRED], [GLIB_VERSION_2_74], [The GLib API in use.])
AC_DEFINE([GLIB_VERSION_MAX_ALLOWED], [GLIB_VERSION_2_74], [The GLib API in use.])
AC_DEFINE([GDK_VERSION_MIN_REQUIRED], [GDK_VERSION_4_8], [The GTK API in use.])
AC_DEFINE([GDK_VERSION_MAX_ALLOWED], [GDK_VERSION_4_8], [The GTK API in use.])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

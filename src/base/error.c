#include "base/error.h"

#include <glib/gi18n.h>

#include "base/names.h"

GQuark mp_error_quark(void)
{
    return g_quark_from_static_string("mp-error");
}

gboolean mp_fail(GError **error, MpError code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(MP_ERROR, code, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean mp_blame(GError **error, const char *name)
{
    g_autofree char *shown = mp_printable(name);

    /* Translators: a file's name, before the cause of a failure. */
    g_prefix_error(error, _("%s: "), shown);
    return FALSE;
}

char *mp_as_sentence(const char *cause)
{
    char first[8] = "";

    g_unichar_to_utf8(g_unichar_totitle(g_utf8_get_char(cause)), first);
    return g_strconcat(first, g_utf8_next_char(cause), ".", NULL);
}

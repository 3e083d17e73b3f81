#include "base/progress.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

gboolean mp_progress_advance(MpProgress *progress, int done, int total, GError **error)
{
    if (!progress)
        return TRUE;
    g_atomic_int_set(&progress->total, total);
    g_atomic_int_set(&progress->done, done);
    if (progress->report)
        progress->report(progress);
    if (!g_atomic_int_get(&progress->canceled))
        return TRUE;
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("canceled"));
    return FALSE;
}

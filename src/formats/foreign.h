/* Files of other programs, which are known by their signatures but not read. */
#pragma once

#include <glib.h>

/* Fails, with what the file is and the way out, if it starts as one of them does. */
gboolean mp_check_not_foreign(const guint8 *data, gsize size, GError **error);

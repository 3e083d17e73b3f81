/* Zip files in memory, through libarchive. */
#pragma once

#include <glib.h>

typedef struct {
    char *path;   /* Any bytes. Never a host path. */
    GBytes *data; /* NULL if it is damaged or encrypted. */
} MpMember;

gboolean mp_zip_has_signature(const guint8 *start, gsize size);

/* Gives the files as MpMember. Refuses more than `limit` bytes in all, or 100,000 files. */
GPtrArray *mp_zip_read(GBytes *zip, gsize limit, GError **error);

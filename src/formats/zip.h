/* Zip files in memory, through libarchive. */
#pragma once

#include <glib.h>

typedef struct {
    char *path;        /* Any bytes. Never a host path. */
    GBytes *data;      /* NULL if it is damaged or encrypted. */
    gboolean deflated; /* Only for writing. */
} MpMember;

/* An empty list of MpMember, which frees them. */
GPtrArray *mp_members_new(void);

/* Takes `data` over. An `index` of -1 is the end. */
void mp_members_add(GPtrArray *members, int index, const char *path, GBytes *data,
                    gboolean deflated);

gboolean mp_zip_has_signature(const guint8 *start, gsize size);

/* Gives the files as MpMember. Refuses more than `limit` bytes in all, or 100,000 files. */
GPtrArray *mp_zip_read(GBytes *zip, gsize limit, GError **error);

/* No more than the first `count` files; or NULL. */
GPtrArray *mp_zip_read_start(GBytes *zip, gsize limit, guint count);

/* The files without their data; or NULL. */
GPtrArray *mp_zip_list(GBytes *zip);

/* The same members give the same bytes. Their paths are ASCII. Refuses more than `limit` bytes. */
GBytes *mp_zip_write(const GPtrArray *members, gsize limit, GError **error);

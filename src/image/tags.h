/* The tags of the first image in a TIFF file. An Exif block is such a file, without pixels. */
#pragma once

#include <glib.h>
#include <stdio.h>

/* What is absent is 0. */
typedef struct {
    guint32 width, height, orientation;
    gboolean cmyk;
    guint64 icc_offset, icc_size;
    guint64 last_offset, last_size; /* Of the last strip or tile of pixels. */
} MpTags;

/* Fails if the file ends before its tags do. */
gboolean mp_tags_read(FILE *stream, MpTags *tags);

/* From 1 to 8, or 0 if there is none. The block may start with JPEG's "Exif" mark. */
int mp_exif_get_orientation(const guint8 *exif, gsize size);

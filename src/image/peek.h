/* Looking at the headers of a file that may be too large to hold. These move the position. */
#pragma once

#include <glib.h>
#include <stdio.h>

guint64 mp_peek_size(FILE *stream);

/* Whether all `size` bytes were there. */
gboolean mp_peek(FILE *stream, guint64 offset, gpointer data, gsize size);

/* A number of up to eight bytes, or 0 past the end. */
guint64 mp_peek_number(FILE *stream, guint64 offset, int size, gboolean big_endian);

/* NULL if they are not all there, or are more than any profile or Exif block needs. */
GBytes *mp_peek_bytes(FILE *stream, guint64 offset, guint64 size);

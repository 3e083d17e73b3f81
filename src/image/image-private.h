/* What the image readers share. */
#pragma once

#include "base/error.h"
#include "image/image.h"

MpImage *mp_image_read_png(FILE *stream, GError **error);
MpImage *mp_image_read_pixbuf(FILE *stream, const char *kind, GError **error);

gboolean mp_image_check_size(gint64 width, gint64 height, GError **error);

/* The longest side that is kept: four screens wide, which leaves room to crop. */
enum {
    MP_IMAGE_KEPT_SIDE = 4 * MP_WIDTH
};

/* Takes an image's pixels in any order, and averages them in blocks if there are too many. */
typedef struct MpReducer MpReducer;

MpReducer *mp_reducer_new(int width, int height);
void mp_reducer_free(MpReducer *reducer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpReducer, mp_reducer_free)

/* Adds the pixels of row `y` at `left` and every `step` from there. `channels` is 3 or 4. */
void mp_reducer_add(MpReducer *reducer, int y, int left, int step, const guint8 *pixels,
                    int channels);

MpImage *mp_reducer_finish(MpReducer *reducer);

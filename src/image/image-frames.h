/* The frames of an animated GIF, one after another. */
#pragma once

#include "image/image.h"

/* From the start of any stream, without decoding: 0 if it is no GIF, and at most `limit`. */
int mp_gif_count_frames(FILE *stream, int limit);

typedef struct MpGif MpGif;

/* Reads from the start of `stream`, which must outlast it. */
MpGif *mp_gif_open(FILE *stream, GError **error);
void mp_gif_free(MpGif *gif);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpGif, mp_gif_free)

/* Moves on to the next frame, and gives its time on screen in milliseconds. */
gboolean mp_gif_advance(MpGif *gif, int *duration, GError **error);

/* The frame as a browser shows it, over those before. */
MpImage *mp_gif_get_image(const MpGif *gif);

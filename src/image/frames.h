/* The frames of an animated GIF, PNG or WebP, one after another. */
#pragma once

#include "image/image.h"

/* From the start of any stream, without decoding: at most `limit`, and 0 if it is none of those. A
 * frame that is cut short counts. */
int mp_count_frames(FILE *stream, int limit);

typedef struct MpFrames MpFrames;

/* Reads from the start of `stream`, which must outlast it. */
MpFrames *mp_frames_open(FILE *stream, GError **error);
void mp_frames_free(MpFrames *frames);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFrames, mp_frames_free)

/* As in MpFilm. */
int mp_frames_get_plays(const MpFrames *frames);

/* Moves on to the next frame, and gives its time on screen in milliseconds. After the last, it
 * fails without an error. */
gboolean mp_frames_advance(MpFrames *frames, int *duration, GError **error);

/* The frame as a browser shows it, over those before. */
MpImage *mp_frames_get_image(const MpFrames *frames);

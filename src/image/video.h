/* The frames of a video file, through the user's ffmpeg. Errors name the file. */
#pragma once

#include "image/image.h"
#include "picture/film.h"

#define MP_VIDEO_SUFFIXES ".mp4 .m4v .mov .mkv .webm .avi .mpg .mpeg .ogv .wmv .flv"

enum {
    MP_USUAL_VIDEO_RATE = 15
};

/* Whether a file that starts so seems to be one, if it is no image. */
gboolean mp_video_has_signature(const guint8 *start, gsize size);
gboolean mp_is_video_file(const char *path);

/* In milliseconds; 0 if the file does not say. */
gboolean mp_video_measure(const char *path, gint64 *length, GError **error);

typedef struct MpVideo MpVideo;

/* Takes `rate` frames from each second of the span. */
MpVideo *mp_video_open(const char *path, MpPeriod span, int rate, GError **error);
void mp_video_free(MpVideo *video);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpVideo, mp_video_free)

/* NULL without an error at the end. `damage` then gets what ffmpeg complained of, if anything. */
MpImage *mp_video_read(MpVideo *video, char **damage, GError **error);

/* The frame at that time. */
MpImage *mp_video_read_one(const char *path, gint64 time, GError **error);

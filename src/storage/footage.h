/* Files that make an animation, in order: images, animated or not, videos, pictures and
 * projects. Errors name the file. */
#pragma once

#include "base/progress.h"
#include "convert/options.h"
#include "picture/film.h"
#include "storage/open.h"

/* How much is taken of the files. All zeros is everything, for a project. */
typedef struct {
    MpPeriod span;
    int video_rate;     /* The frames of each second of a video, or 0 for the usual. */
    gboolean is_passed; /* The frames will not be kept, so there may be any number. */
} MpTaking;

/* Reference counted, and never changed once made, so threads may share it. */
typedef struct {
    char **paths;
    int count;       /* Of frames. With a span or a video, about so many. */
    MpOpened sample; /* The frame in the middle, since footage often starts in the dark. */
    int plays;       /* As in MpFilm. */
    char *notice;    /* What could not be read, a printable sentence a line; or NULL. */

    /* Private. */
    MpTaking taking;
    int *counts;
    MpImage *sheet; /* In the place of paths. */
    MpPoint piece;
} MpFootage;

/* Refuses more frames than a project holds, before it decodes any. Of a damaged animation it
 * takes the frames that are whole. */
MpFootage *mp_footage_open(const char *const *paths, const MpTaking *taking, GError **error);
/* The pieces of a sheet, row by row, but for those at the end that are transparent. Each is `size`
 * pixels of the image's file. */
MpFootage *mp_footage_cut(MpImage *sheet, MpPoint size, GError **error);
/* Those pieces as the frames of a sprite; or NULL if they are screens to convert. */
MpPixelArt *mp_footage_to_sprite(const MpFootage *footage, const char *name,
                                 const MpConvertOptions *options);
MpFootage *mp_footage_ref(MpFootage *footage);
void mp_footage_unref(MpFootage *footage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFootage, mp_footage_unref)

/* Whether the file is an image of several frames, or a video. */
gboolean mp_is_animated_image(const char *path);

/* Pictures keep their bytes, unless the mode of `options` is of the other kind. Damage that shows
 * only now is added to the lines of `*notice`. The first passes each frame on as it is made. */
gboolean mp_footage_pass(const MpFootage *footage, const MpConvertOptions *options,
                         const MpStillSink *sink, char **notice, MpProgress *progress,
                         GError **error);
MpFilm *mp_footage_convert(const MpFootage *footage, const MpConvertOptions *options, char **notice,
                           MpProgress *progress, GError **error);

/* For one animated image or video, or a sheet. It stops when `func` fails. */
typedef gboolean MpImageFunc(MpImage *image, int duration, gpointer data, GError **error);
gboolean mp_footage_for_each_image(const MpFootage *footage, MpImageFunc *func, gpointer data,
                                   GError **error);

gboolean mp_check_frame_count(gint64 count, int most, GError **error);

/* Files that make an animation, in order: images, animated or not, pictures and projects.
 * Errors name the file. */
#pragma once

#include "base/progress.h"
#include "convert/options.h"
#include "picture/film.h"
#include "storage/open.h"

/* Reference counted, and never changed once made, so threads may share it. */
typedef struct {
    char **paths;
    int count;       /* Of frames. */
    MpOpened sample; /* The frame in the middle, since footage often starts in the dark. */
    int plays;       /* As in MpFilm. */
    char *notice;    /* What could not be read, a printable sentence a line; or NULL. */

    /* Private. */
    int *counts;
    MpImage *sheet; /* In the place of paths. */
    MpPoint piece;
} MpFootage;

/* Refuses more frames than a project holds, before it decodes any. Of a damaged animation it
 * takes the frames that are whole. */
MpFootage *mp_footage_open(const char *const *paths, GError **error);
/* The pieces of a sheet, row by row, but for those at the end that are transparent. Each is `size`
 * pixels of the image's file. */
MpFootage *mp_footage_cut(MpImage *sheet, MpPoint size, GError **error);
MpFootage *mp_footage_ref(MpFootage *footage);
void mp_footage_unref(MpFootage *footage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFootage, mp_footage_unref)

/* Whether the file is an image of several frames. */
gboolean mp_is_animated_image(const char *path);

/* Pictures keep their bytes, unless the mode of `options` is of the other kind. */
MpFilm *mp_footage_convert(const MpFootage *footage, const MpConvertOptions *options,
                           MpProgress *progress, GError **error);

/* For one animated image, or a sheet. It stops when `func` fails. */
typedef gboolean MpImageFunc(MpImage *image, int duration, gpointer data, GError **error);
gboolean mp_footage_for_each_image(const MpFootage *footage, MpImageFunc *func, gpointer data,
                                   GError **error);

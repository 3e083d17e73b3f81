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
    int *counts;     /* Private. */
} MpFootage;

/* Refuses more frames than a project holds, before it decodes any. Of a damaged animation it
 * takes the frames that are whole. */
MpFootage *mp_footage_open(const char *const *paths, GError **error);
MpFootage *mp_footage_ref(MpFootage *footage);
void mp_footage_unref(MpFootage *footage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFootage, mp_footage_unref)

/* Whether the file is an image of several frames. */
gboolean mp_is_animated_image(const char *path);

/* Pictures keep their bytes, unless the mode of `options` is of the other kind. */
MpFilm *mp_footage_convert(const MpFootage *footage, const MpConvertOptions *options,
                           MpProgress *progress, GError **error);

/* The image that a layer was made from, and how. Reference counted, and never changed once made. */
#pragma once

#include "convert/source/source.h"

typedef struct {
    char *name;   /* Of its file, without a folder. */
    GBytes *file; /* As it came. */
    MpConvertOptions options;
    MpRect rect; /* What the fitted image spans. For the background, the screen. */

    /* Private. */
    MpSource *source;
} MpOriginal;

/* `source` is the file decoded, or NULL to decode it when it is first needed. */
MpOriginal *mp_original_new(const char *name, GBytes *file, MpSource *source,
                            const MpConvertOptions *options, MpRect rect);

/* The same image, spanning another rectangle. */
MpOriginal *mp_original_move(const MpOriginal *original, MpRect rect);

/* Both take NULL. */
MpOriginal *mp_original_ref(MpOriginal *original);
void mp_original_unref(MpOriginal *original);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpOriginal, mp_original_unref)

/* Not a new reference. NULL if the file does not decode. */
MpSource *mp_original_get_source(MpOriginal *original);

/* The options, with a display that `mode` can be solved for. */
MpConvertOptions mp_original_get_options(const MpOriginal *original, MpMode mode);

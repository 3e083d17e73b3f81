/* Converts the frames of footage so that what is still in the source keeps its dots.
 * docs/converter.md explains the method. */
#pragma once

#include "convert/source/source.h"

typedef struct MpSteady MpSteady;

/* `sample` is a frame by which the style of all is chosen. */
MpSteady *mp_steady_new(const MpConvertOptions *options, MpSource *sample);
void mp_steady_free(MpSteady *steady);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSteady, mp_steady_free)

/* For each frame in turn. */
void mp_steady_convert(MpSteady *steady, MpImage *image, MpPicture *picture);

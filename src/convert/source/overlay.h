/* Converts an image over a picture, which shows through where the image is transparent. */
#pragma once

#include "convert/source/source.h"

/* The image is fitted to `rect` as it would be to the screen, and `rect` may reach off the picture.
 * `scope` receives the dots that it covers, and no others change. `canceled` may be NULL. */
MpOutcome mp_source_overlay(MpSource *source, const MpConvertOptions *options, MpRect rect,
                            const int *canceled, MpPicture *picture, MpMask *scope);

/* What that aims at, with the same `scope`. */
MpTarget *mp_source_get_overlaid(MpSource *source, const MpConvertOptions *options, MpRect rect,
                                 const MpPicture *picture, MpMask *scope);

/* The part of the image, in fractions, that then spans the screen. */
MpCrop mp_source_get_view(MpSource *source, const MpConvertOptions *options, MpRect rect);

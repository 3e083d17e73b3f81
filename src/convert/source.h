/* An image on its way to becoming a picture. */
#pragma once

#include "convert/exact.h"
#include "convert/solver.h"

/* Reference counted. It keeps the image as last scaled, so that changing any other option is as
 * fast for a large image as for a small one. Threads may share it. */
typedef struct MpSource MpSource;

MpSource *mp_source_new(MpImage *image);
MpSource *mp_source_ref(MpSource *source);
void mp_source_unref(MpSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSource, mp_source_unref)

const MpImage *mp_source_get_image(const MpSource *source);

/* Whether the image is Apple II art, which comes in dot for dot unless it is adjusted or cropped.
 */
gboolean mp_source_is_art(const MpSource *source);

/* Sets the mode that suits the image, and for art the display and palette that show it. */
void mp_source_suggest(const MpSource *source, MpConvertOptions *options);

/* The image fitted and adjusted. `covered`, if given, receives the part that is not margin. */
MpTarget *mp_source_get_target(MpSource *source, const MpConvertOptions *options, MpRect *covered);

/* Makes a whole picture. `canceled` may be NULL. Returns whether it came in dot for dot. */
gboolean mp_source_convert(MpSource *source, const MpConvertOptions *options, const int *canceled,
                           MpPicture *picture);

/* Converts only `area`, to fit what is around it. */
void mp_source_reconvert(MpSource *source, const MpConvertOptions *options, const MpMask *area,
                         const int *canceled, MpPicture *picture);

/* Changes between hi-res and double hi-res; `options` are for the way down. */
void mp_picture_change_kind(MpPicture *picture, const MpConvertOptions *options);

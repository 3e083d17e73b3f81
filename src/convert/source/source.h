/* An image on its way to becoming a picture. */
#pragma once

#include "convert/drawing/sketch.h"
#include "convert/screenshot/screenshot.h"

/* Reference counted. It keeps the image as last scaled, so that changing any other option is as
 * fast for a large image as for a small one. Threads may share it. */
typedef struct MpSource MpSource;

MpSource *mp_source_new(MpImage *image);
MpSource *mp_source_ref(MpSource *source);
void mp_source_unref(MpSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSource, mp_source_unref)

const MpImage *mp_source_get_image(const MpSource *source);

/* Whether the image, framed as `options` say and perhaps in their palette, is a screenshot. That
 * comes in dot for dot unless it is adjusted. */
gboolean mp_source_is_screenshot(MpSource *source, const MpConvertOptions *options);

/* That as a whole screen, without its border and scan lines; or NULL. */
MpImage *mp_source_draw_screenshot(MpSource *source, const MpConvertOptions *options);

/* For a screenshot, sets the mode, the display and the palette that show it, and returns TRUE. */
gboolean mp_source_suggest(MpSource *source, MpConvertOptions *options);

/* How an image comes in. All after the second are dot for dot. */
typedef enum {
    MP_NOT_EXACT,
    MP_UNDITHERED,        /* One that breaks the mode's rules gets the nearest dots. */
    MP_EXACT_BUT_PALETTE, /* Each color of an unknown palette becomes one solid color. */
    MP_EXACT_BUT_STRAYS,
    MP_EXACT,
} MpExactness;

/* What converting it would give. */
MpExactness mp_source_get_exactness(MpSource *source, const MpConvertOptions *options);

/* Photo or Art: the one that `options` name or imply, or else the one that suits the image. */
MpStyle mp_source_choose_style(MpSource *source, const MpConvertOptions *options);

/* What a conversion did. */
typedef struct {
    MpExactness exactness;
    MpStyle style; /* MP_STYLE_AUTO for a screenshot, which needs neither style. */
    MpFlats flats; /* Of a drawing. */
} MpOutcome;

/* The image fitted and adjusted. `covered`, if given, receives the part that is not margin. */
MpTarget *mp_source_get_target(MpSource *source, const MpConvertOptions *options, MpRect *covered);

/* Makes a whole picture. `canceled` may be NULL. */
MpOutcome mp_source_convert(MpSource *source, const MpConvertOptions *options, const int *canceled,
                            MpPicture *picture);

/* Converts only `scope`, to fit what is around it. */
MpOutcome mp_source_reconvert(MpSource *source, const MpConvertOptions *options,
                              const MpMask *scope, const int *canceled, MpPicture *picture);

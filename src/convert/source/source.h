/* An image on its way to becoming a picture. */
#pragma once

#include "convert/drawing/sketch.h"
#include "convert/screenshot/screenshot.h"
#include "convert/source/pixel-grid.h"

/* Reference counted. It keeps the image as last scaled, so that changing any other option is as
 * fast for a large image as for a small one. Threads may share it. */
typedef struct MpSource MpSource;

MpSource *mp_source_new(MpImage *image);
/* For another frame of the same footage. It gets the style and the pixels that were last found in
 * `model`. */
MpSource *mp_source_new_like(MpImage *image, MpSource *model);
MpSource *mp_source_ref(MpSource *source);
void mp_source_unref(MpSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSource, mp_source_unref)

const MpImage *mp_source_get_image(const MpSource *source);

/* What holds of the whole image, whatever the options. */
typedef struct {
    gboolean has_transparency, is_graphic;
    int ground;     /* The color number on which its outlines show best. */
    MpCrop content; /* The box around what is not transparent. */
} MpSurvey;

const MpSurvey *mp_source_survey(MpSource *source);

/* Whether the image, framed as `options` say and perhaps in their palette, is a screenshot. That
 * comes in dot for dot unless it is adjusted. */
gboolean mp_source_is_screenshot(MpSource *source, const MpConvertOptions *options);

/* Whether it has a place of its own on the screen, as a screenshot and pixel art do, and is not
 * scaled to fit. */
gboolean mp_source_is_placed(MpSource *source, const MpConvertOptions *options);

/* Such an image as a whole screen, without any border and scan lines; or else NULL. */
MpImage *mp_source_draw_placed(MpSource *source, const MpConvertOptions *options);

/* The pixels of the image, and in `placing` where the Pixel style puts them. */
MpPixelGrid mp_source_get_pixels(MpSource *source, const MpConvertOptions *options,
                                 MpPixelPlacing *placing);

/* The options' fitting, as a crop if it trims. */
MpFitting mp_source_get_fitting(MpSource *source, const MpConvertOptions *options);

/* For a screenshot, sets the mode, the display and the palette that show it, and returns TRUE. */
gboolean mp_source_suggest(MpSource *source, MpConvertOptions *options);

/* How an image comes in. All after the second are dot for dot. */
typedef enum {
    MP_NOT_EXACT,
    MP_UNDITHERED,        /* One that breaks the mode's rules gets the nearest dots. */
    MP_EXACT_BUT_RULES,   /* In a hi-res source, the pair that has more of a byte takes it. */
    MP_EXACT_BUT_PALETTE, /* Each color of an unknown palette becomes one solid color. */
    MP_EXACT_BUT_STRAYS,
    MP_EXACT,
} MpExactness;

/* The style that `options` name or imply, or else the one that suits the image. A screenshot has
 * Exact. */
MpStyle mp_source_choose_style(MpSource *source, const MpConvertOptions *options);

/* What a conversion did. */
typedef struct {
    MpExactness exactness;
    MpStyle style;
    MpBreaches breaches; /* Of a screenshot. */
    MpPoint pixel;       /* Of pixel art. */
    gboolean is_cut;     /* Some of either is off the screen. */
    gboolean is_blank;   /* The picture is, and the image is not. */
    MpFlats flats;       /* Of a drawing. */
} MpOutcome;

/* What converting it would do, but for the last two. */
MpOutcome mp_source_foresee(MpSource *source, const MpConvertOptions *options);

/* Makes a whole picture in a style that is drawn. */
void mp_draw_in_style(const MpProblem *problem, MpStyle style, MpPicture *picture, MpFlats *flats);

/* The image fitted and adjusted. `covered`, if given, receives the part that is not margin. */
MpTarget *mp_source_get_target(MpSource *source, const MpConvertOptions *options, MpRect *covered);

/* Makes a whole picture. `canceled` may be NULL. */
MpOutcome mp_source_convert(MpSource *source, const MpConvertOptions *options, const int *canceled,
                            MpPicture *picture);

/* Converts only `scope`, to fit what is around it. */
MpOutcome mp_source_reconvert(MpSource *source, const MpConvertOptions *options,
                              const MpMask *scope, const int *canceled, MpPicture *picture);

/* How an image becomes a picture. */
#pragma once

#include "ink/claim.h"

typedef enum {
    MP_FIT_WHOLE,   /* All of the image, with margins. */
    MP_FIT_FILL,    /* All of the screen, cutting the image. */
    MP_FIT_STRETCH, /* All of both. */
    MP_FIT_CROP,    /* A chosen part of the image over all of the screen. */
} MpFit;

typedef enum {
    MP_DITHER_NONE,
    MP_DITHER_ORDERED,
    MP_DITHER_SEARCH,
} MpDither;

typedef enum {
    MP_QUALITY_DRAFT,
    MP_QUALITY_BEST,
} MpQuality;

typedef enum {
    MP_STYLE_AUTO,
    MP_STYLE_PHOTO,
    MP_STYLE_ART,
    MP_STYLE_INK,
    MP_STYLE_PIXEL,
    MP_STYLE_EXACT,
} MpStyle;

extern const MpName mp_row_choices[], mp_styles[], mp_fits[], mp_dithers[], mp_qualities[];

/* In fractions of the image. */
typedef struct {
    double x, y, width, height;
} MpCrop;

typedef struct {
    MpFit fit;
    int background; /* The color number under transparency and in the margins. */
    MpCrop crop;
    gboolean above_text; /* The screen counts as ending at the text window, which is margin. */
    gboolean
        trims; /* The image counts as ending where the rest is transparent. A crop overrides it. */
} MpFitting;

static inline int mp_fitting_count_rows(const MpFitting *fitting)
{
    return fitting->above_text ? MP_TEXT_TOP : MP_HEIGHT;
}

/* The width over the height of those rows. */
static inline double mp_fitting_get_aspect(const MpFitting *fitting)
{
    return MP_WIDTH / (2.0 * mp_fitting_count_rows(fitting));
}

/* After solving: takes away the dots that the image has spilled into a black text window. */
static inline void mp_fitting_trim(const MpFitting *fitting, MpPicture *picture)
{
    if (fitting->above_text && fitting->background == MP_BLACK)
        mp_picture_mask_text_window(picture);
}

/* Each from -100 to 100; 0 changes nothing. */
typedef struct {
    int brightness, contrast, saturation, gamma, sharpness;
} MpAdjustments;

enum {
    MP_MOST_FLATS = 32,
    MP_LARGEST_PIXEL = 64,
};

/* The artist's wish that one flat color of a drawing be filled as another. */
typedef struct {
    MpRgb flat, wanted; /* Zeros for none. */
} MpRefill;

/* A plain value. */
typedef struct {
    MpMode mode;
    MpLook look; /* What is solved for. */
    MpMixing mixing;
    MpQuality quality;
    MpDither dither;
    int strength;    /* Of the dither, from 0 to 100. */
    int color_noise; /* How freely other hues are mixed in, from 0 to 100. */
    MpFitting fitting;
    MpAdjustments adjustments;
    MpStyle style;
    MpRefill refills[MP_MOST_FLATS];
    gboolean has_second; /* A photo is also solved for `second`, with the same knobs. */
    MpDisplay second;
    MpPoint pixel; /* The dots and rows of a pixel of pixel art, or zeros for the default. */
    /* For a change of kind: one of the Eve's displays, if the picture was made for that. */
    MpDisplay made_for;
} MpConvertOptions;

void mp_convert_options_init(MpConvertOptions *options, MpMode mode);

/* For pixel art, whose inks are chosen for the display that the mode is painted on. */
void mp_pixel_options_init(MpConvertOptions *options, MpMode mode);

/* The display that a mode is solved for unless the user says otherwise. */
MpDisplay mp_solve_display_for_mode(MpMode mode);

gboolean mp_can_solve_for(MpDisplay display, MpMode mode);
/* `mode`, or else the one of its kind that can be solved for the display. */
MpMode mp_mode_for_display(MpDisplay display, MpMode mode);
/* `look`, on the mode's own display if it cannot be solved for the one that it has. */
MpLook mp_look_for_solving(MpLook look, MpMode mode);

/* Whether a photo in `mode` can also be solved for `second`. */
gboolean mp_can_also_solve_for(MpDisplay second, MpDisplay first, MpMode mode);

static inline gboolean mp_solves_for_two(const MpConvertOptions *options)
{
    return options->has_second &&
           mp_can_also_solve_for(options->second, options->look.display, options->mode);
}

/* Whether it lays inks and regular fills, where a photo is dithered. */
static inline gboolean mp_style_is_drawn(MpStyle style)
{
    return style == MP_STYLE_ART || style == MP_STYLE_INK || style == MP_STYLE_PIXEL;
}

/* The default. Lettering needs bytes, and a drawing is freed of seams in any case. */
static inline MpMixing mp_style_get_mixing(MpStyle style)
{
    return style == MP_STYLE_ART || style == MP_STYLE_INK ? MP_MIXING_BYTE : MP_MIXING_CELL;
}

/* The color that the artist wants for a flat one, or 0. Setting it to 0 forgets the wish. */
MpRgb mp_get_refill(const MpConvertOptions *options, MpRgb flat);
void mp_set_refill(MpConvertOptions *options, MpRgb flat, MpRgb wanted);

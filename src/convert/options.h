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

extern const MpName mp_fits[], mp_dithers[], mp_qualities[];

/* In fractions of the image. */
typedef struct {
    double x, y, width, height;
} MpCrop;

typedef struct {
    MpFit fit;
    int background; /* The color number under transparency and in the margins. */
    MpCrop crop;
} MpFitting;

/* Each from -100 to 100; 0 changes nothing. */
typedef struct {
    int brightness, contrast, saturation, gamma, sharpness;
} MpAdjustments;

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
} MpConvertOptions;

void mp_convert_options_init(MpConvertOptions *options, MpMode mode);

/* The display that a mode is solved for unless the user says otherwise. */
MpDisplay mp_solve_display_for_mode(MpMode mode);

gboolean mp_can_solve_for(MpDisplay display, MpMode mode);

/* A display as the search sees it: a table of what a few dots show, measured by drawing them. */
#pragma once

#include "convert/options.h"
#include "convert/solver/trellis.h"

typedef struct {
    MpRenderer *renderer;
    int state_dots;
    int delay;      /* A dot on screen is paid for when the dot this far to its right is chosen. */
    int kinds;      /* 2 if the search chooses bit 7. */
    int group_dots; /* How many dots share one choice of it. */
    gboolean has_pairs;
    gboolean shifts;       /* Bit 7 delays dots, rather than changing how they show. */
    gboolean undoes_shift; /* The search has the delayed dots, but this display shows no delay. */
    float levels[256];     /* By sRGB value: what the search averages. */
    MpWindows windows[2][MP_PIXEL_DOTS]; /* By bit 7, then by the dot's place in its pixel. */
} MpModel;

/* A `thorough` search is twice the size. Without `linear`, it works in sRGB values. With a
 * `partner`, it is for a second display in the search that that one shapes. */
MpModel *mp_model_new(const MpConvertOptions *options, gboolean thorough, gboolean linear,
                      const MpModel *partner);
void mp_model_free(MpModel *model);

/* The traits of dots `left` up to `right` of a row: as the display shows them; and as the table
 * has them, which for a composite display is only near. */
void mp_model_show(const MpModel *model, const MpRow *row, int left, int right,
                   float traits[MP_N_TRAITS][MP_WIDTH]);
void mp_model_estimate(const MpModel *model, const MpRow *row, int left, int right,
                       float traits[MP_N_TRAITS][MP_WIDTH]);

static inline float mp_lightness(float luma)
{
    return __builtin_sqrtf(MAX(luma, 0));
}

/* What a picture should look like: the light wanted at each dot. */
#pragma once

#include "convert/options.h"
#include "image/image.h"
#include "image/light.h"

/* Free with g_free(). */
typedef struct {
    float light[3][MP_HEIGHT][MP_WIDTH];
} MpTarget;

/* Scales the image to the screen. `covered`, if given, receives the part that is not margin. */
MpTarget *mp_target_from_image(const MpImage *image, const MpFitting *fitting, MpPalette palette,
                               MpRect *covered);

/* The part of the image, in fractions, that spans the fitting's rows. It can reach outside the
 * image. */
MpCrop mp_fitting_get_view(const MpFitting *fitting, double aspect);

/* The same for the part `box` of an image, as if there were no more of it. */
MpCrop mp_fitting_get_view_of(const MpFitting *fitting, double aspect, MpCrop box);

/* Sets rows `top` up to `bottom` to what `look` shows of the picture. */
void mp_target_set_from_picture(MpTarget *target, const MpPicture *picture, const MpLook *look,
                                int top, int bottom);

/* The light of a whole area of each color, as `look` shows it. */
void mp_look_get_solids(const MpLook *look, float light[MP_N_COLORS][3]);

void mp_target_adjust(MpTarget *target, const MpAdjustments *adjustments, MpRect part);

/* Row `y` of one channel, blurred over about a pixel each way. */
void mp_target_blur_row(const MpTarget *target, int channel, int y, float row[MP_WIDTH]);

MpRgb mp_target_get_rgb(const MpTarget *target, int x, int y);

/* A palette of the colors as `look` shows whole areas of them. */
MpPalette mp_look_get_palette(const MpLook *look);

/* The palette from which the ground gets its color, so that it comes out as one ink. */
MpPalette mp_get_ground_palette(const MpConvertOptions *options);

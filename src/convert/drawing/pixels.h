/* The Pixel style: each color of the target becomes one ink or one regular fill, wherever it is. */
#pragma once

#include "convert/drawing/sketch.h"

/* As mp_draw_as_art(). */
void mp_draw_as_pixels(const MpProblem *problem, MpPicture *picture, MpFlats *flats);

/* The dots and rows of a pixel of art that is taken pixel for pixel. */
MpPoint mp_get_art_pixel(const MpConvertOptions *options);

/* The same style for images of any size, which share their inks. It studies all of them first. */
typedef struct MpInker MpInker;

MpInker *mp_inker_new(const MpConvertOptions *options);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpInker, g_free)

void mp_inker_study(MpInker *inker, const MpImage *image);
MpPoint mp_inker_get_pixel(const MpInker *inker);

/* MP_INK_NONE for a pixel that is mostly transparent. */
MpInk mp_inker_get_ink(MpInker *inker, const guint8 *rgba, MpPoint dot);

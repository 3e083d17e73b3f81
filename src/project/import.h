/* Images and pictures as layers. The functions that take a project are for one that is not shared.
 */
#pragma once

#include "project/project.h"

/* Solves the active layer's original anew, against what is beneath it, and makes that its cel.
 * Of the background, it can solve only a `part`. That and `canceled` may be NULL. Fails if the
 * image does not decode. */
gboolean mp_project_solve_layer(MpProject *project, const MpMask *part, const int *canceled,
                                MpOutcome *outcome);

/* What that would show for the active layer and those beneath it. */
gboolean mp_project_solve_picture(const MpProject *project, MpPicture *picture);

/* Makes the active layer, which is not the background, hold `part` of `picture`, scaled to `rect`.
 */
void mp_project_place_picture(MpProject *project, const MpPicture *picture, MpRect part,
                              MpRect rect);

/* The part of the screen that an image of this shape takes when all of it is fitted in. */
MpRect mp_fit_to_screen(MpSource *source, const MpConvertOptions *options);

/* Images and pictures as layers. The functions that take a project are for one that is not shared.
 */
#pragma once

#include "project/project.h"

/* Makes the active layer, which is not the background, hold `part` of `picture`, scaled to `rect`.
 */
void mp_project_place_picture(MpProject *project, const MpPicture *picture, MpRect part,
                              MpRect rect);

/* The part of the screen that an image of this shape takes when all of it is fitted in. */
MpRect mp_fit_to_screen(MpSource *source, const MpConvertOptions *options);

/* The two Chat Mauve rules, worked out from the bytes without any of the product's code. */
#pragma once

#include "picture/picture.h"

/* The color number of a dot: as the article deduces it, and as measured on the IIc adapter. */
int color_by_article(const MpPicture *picture, int x, int y);
int color_on_iic(const MpPicture *picture, int x, int y);

/* The number of dots on which the two differ. */
int count_seams(const MpPicture *picture);

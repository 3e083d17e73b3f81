/* Changing a crop, by its handles or by its numbers. Every result lies within the image. */
#pragma once

#include "convert/options.h"

#include "image/image.h"

/* The part of `crop` that is on the image. */
MpCrop mp_crop_cut(MpCrop crop);

MpCrop mp_crop_move(MpCrop crop, double across, double down);

/* Moves the top left corner. A crop that has room to move stops at the edge; one that spans the
 * image gives way instead. `shape` is as below. */
MpCrop mp_crop_place(MpCrop crop, double x, double y, double shape);

/* `handle` is -1, 0 or 1 each way, for the side that follows the size; the opposite side or the
 * middle stays. `shape` is the height over the width to keep, both as fractions; or 0. */
MpCrop mp_crop_resize(MpCrop crop, MpPoint handle, double width, double height, double shape);

/* The `shape` of the fitting's rows on an image of this aspect. */
static inline double mp_crop_get_screen_shape(const MpFitting *fitting, double aspect)
{
    return aspect / mp_fitting_get_aspect(fitting);
}

/* The pixels of the image that `fitting` crops it to, or else all of them. */
MpRect mp_crop_find_part(const MpImage *image, const MpFitting *fitting);

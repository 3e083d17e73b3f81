/* What to do about an image's transparency. */
#pragma once

#include "convert/options.h"
#include "image/image.h"

gboolean mp_image_has_transparency(const MpImage *image);

/* The color number on which its outlines show best. That is black unless there is a reason. */
int mp_image_choose_ground(const MpImage *image);

/* The box around what is not transparent, with a little room. */
MpCrop mp_image_find_content(const MpImage *image);

/* Whether all its pixels are alike. */
gboolean mp_image_is_blank(const MpImage *image);

/* Whether it is black wherever it is not transparent. */
gboolean mp_image_is_silhouette(const MpImage *image);

/* Whether it is such a silhouette, and in lines so thin that hardly a pixel is covered. */
gboolean mp_image_is_hairlines(const MpImage *image);

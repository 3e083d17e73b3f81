/* Tells an image that was made on a computer from one that was photographed or painted. */
#pragma once

#include "image/image.h"

/* Whether many of its sharp edges rise straight out of an even color, as those of lettering and
 * outlines do. Grain and blur leave a photo almost none such. */
gboolean mp_image_is_graphic(const MpImage *image);

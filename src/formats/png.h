/* The picture that a PNG of ours carries in a private chunk. */
#pragma once

#include "formats/format.h"
#include "image/image.h"

/* Returns FALSE if there is no such chunk, or if the pixels were edited since it was written. */
gboolean mp_png_recover(const MpImage *image, MpDecoded *decoded);

/* Images that are Apple II art already, and come in dot for dot. */
#pragma once

#include "image/image.h"

/* The color number of each dot. Free with g_free(). */
typedef struct {
    guint8 colors[MP_HEIGHT][MP_WIDTH];
    MpPalette palette;
    int columns; /* 140, 280 or 560. */
} MpArt;

/* Returns NULL unless the image is a screen, or a whole multiple of one, in the colors of a known
 * palette. `preferred` is tried first, and `background` is the color under transparency. */
MpArt *mp_art_from_image(const MpImage *image, MpPalette preferred, int background);

/* Makes the picture that shows just these colors in `mode`; FALSE if there is none. */
gboolean mp_art_to_picture(const MpArt *art, MpMode mode, MpPicture *picture);

/* Whether `mode` has every color of the art, though perhaps not side by side. */
gboolean mp_art_suits(const MpArt *art, MpMode mode);
/* The mode that suits the art best, even if it is not exact in any. */
MpMode mp_art_choose_mode(const MpArt *art);

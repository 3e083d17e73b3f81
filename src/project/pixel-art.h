/* Makes a project of pixel art, pixel for pixel from the top left of the screen. */
#pragma once

#include "image/pixel-art.h"
#include "project/project.h"

/* Each layer lies over a black background, and is empty where it is transparent. Art that is
 * smaller than the screen becomes the canvas. What had to be left out is added to `*notice`. */
MpProject *mp_project_from_pixel_art(const MpPixelArt *art, const MpConvertOptions *options,
                                     char **notice);

/* The options for art that the user has said nothing of: color, or mono if it is too wide for that
 * and has no hue. */
void mp_pixel_art_suggest(const MpPixelArt *art, MpConvertOptions *options);

/* One layer, whose frames are the pieces of `size` pixels, row by row, but for transparent ones at
 * the end. At least one piece must fit. */
MpPixelArt *mp_pixel_art_from_sheet(const MpImage *sheet, MpPoint size, const char *name);

/* Whether pieces of that size are sprites, rather than whole screens to convert. */
gboolean mp_sheet_holds_sprites(const MpImage *sheet, MpPoint size,
                                const MpConvertOptions *options);

/* A black background under one empty layer. `size` is in dots and rows. */
MpProject *mp_project_new_sprite(MpMode mode, MpPoint size);

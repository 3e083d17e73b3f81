/* From our pixels to GTK's and cairo's. */
#pragma once

#include <gtk/gtk.h>

#include "display/screen.h"
#include "image/image.h"

/* Takes `pixels` over. */
GdkTexture *mp_texture_take(MpRgb *pixels, int width, int height);

/* Scales `part` of a screen by averaging what each new pixel covers: fine dots blend as they do
 * on a monitor, and large ones stay sharp. Returns the pixels. */
MpRgb *mp_scale_screen(const MpScreen *screen, MpRect part, int width, int height);

GdkTexture *mp_texture_from_picture(const MpPicture *picture, const MpLook *look, int width,
                                    int height);

/* A surface on which the image is fitted into `box`. */
cairo_surface_t *mp_surface_from_image(const MpImage *image, int width, int height, MpRect box);

GdkRGBA mp_rgba_from_rgb(MpRgb rgb);

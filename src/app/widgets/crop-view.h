/* Shows an image with the part that will be used, which has handles. */
#pragma once

#include <gtk/gtk.h>

#include "convert/options.h"
#include "image/image.h"

#define MP_TYPE_CROP_VIEW (mp_crop_view_get_type())
G_DECLARE_FINAL_TYPE(MpCropView, mp_crop_view, MP, CROP_VIEW, GtkWidget)

/* A drag emits "cropped". The crop may reach off the image until then. `shape` is as for
 * mp_crop_resize(). */
void mp_crop_view_set_image(MpCropView *self, const MpImage *image);
void mp_crop_view_set_crop(MpCropView *self, MpCrop crop, double shape);
MpCrop mp_crop_view_get_crop(MpCropView *self);

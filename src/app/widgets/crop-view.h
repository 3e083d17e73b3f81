/* Shows an image with the part that will be used, and lets one drag another. */
#pragma once

#include <gtk/gtk.h>

#include "convert/options.h"
#include "image/image.h"

#define MP_TYPE_CROP_VIEW (mp_crop_view_get_type())
G_DECLARE_FINAL_TYPE(MpCropView, mp_crop_view, MP, CROP_VIEW, GtkWidget)

/* A drag emits "cropped". */
void mp_crop_view_set_image(MpCropView *self, const MpImage *image);
void mp_crop_view_set_crop(MpCropView *self, MpCrop crop);
MpCrop mp_crop_view_get_crop(MpCropView *self);

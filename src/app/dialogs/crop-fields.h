/* The import dialog's numbers for the crop, and its wish to keep the screen's shape. */
#pragma once

#include "app/widgets/crop-view.h"

typedef struct {
    MpRect rect; /* What is used of the image, in its pixels. */
    gboolean keeps_shape;
} MpCropFields;

/* Takes up a change of the member at `offset`. */
void mp_crop_fields_take(const MpCropFields *fields, gsize offset, const MpImage *image,
                         MpFitting *fitting);

/* Brings the numbers and the view up to date with the fitting. */
void mp_crop_fields_show(MpCropFields *fields, const MpImage *image, const MpFitting *fitting,
                         MpCropView *view);

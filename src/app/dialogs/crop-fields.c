#include "app/dialogs/crop-fields.h"

#include <math.h>

#include "convert/crop.h"
#include "convert/target.h"

#define AT(member) offsetof(MpCropFields, rect.member)

static MpCrop get_crop(const MpImage *image, const MpFitting *fitting)
{
    return mp_crop_cut(mp_fitting_get_view(fitting, image->aspect));
}

/* As for mp_crop_resize(). */
static double get_shape(const MpCropFields *fields, const MpImage *image, const MpFitting *fitting)
{
    return fields->keeps_shape ? mp_crop_get_screen_shape(fitting, image->aspect) : 0;
}

void mp_crop_fields_take(const MpCropFields *fields, gsize offset, const MpImage *image,
                         MpFitting *fitting)
{
    MpCrop crop = get_crop(image, fitting);
    MpRect typed = fields->rect;
    double width = image->full_width, height = image->full_height,
           shape = get_shape(fields, image, fitting);

    if (offset == AT(x) || offset == AT(y)) {
        fitting->crop = mp_crop_place(crop, typed.x / width, typed.y / height, shape);
    } else if (offset == AT(width) || offset == AT(height) ||
               (shape && fitting->fit == MP_FIT_CROP)) {
        /* The corner stays, and with the shape kept, the side that was not typed follows. */
        fitting->crop = mp_crop_resize(
            crop, (MpPoint){1, 1}, shape && offset == AT(height) ? 0 : typed.width / width,
            shape && offset != AT(height) ? 0 : typed.height / height, shape);
    } else {
        return;
    }
    fitting->fit = MP_FIT_CROP;
}

void mp_crop_fields_show(MpCropFields *fields, const MpImage *image, const MpFitting *fitting,
                         MpCropView *view)
{
    MpCrop crop = get_crop(image, fitting);

    fields->rect = (MpRect){lround(crop.x * image->full_width), lround(crop.y * image->full_height),
                            MAX(lround(crop.width * image->full_width), 1),
                            MAX(lround(crop.height * image->full_height), 1)};
    mp_crop_view_set_crop(view, crop, get_shape(fields, image, fitting));
}

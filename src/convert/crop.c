#include "convert/crop.h"

#include <math.h>

#define SMALLEST 1e-6

MpCrop mp_crop_cut(MpCrop crop)
{
    double x = CLAMP(crop.x, 0, 1 - SMALLEST), y = CLAMP(crop.y, 0, 1 - SMALLEST);

    return (MpCrop){x, y, CLAMP(crop.x + crop.width - x, SMALLEST, 1 - x),
                    CLAMP(crop.y + crop.height - y, SMALLEST, 1 - y)};
}

MpCrop mp_crop_move(MpCrop crop, double across, double down)
{
    crop.x = MAX(MIN(crop.x + across, 1 - crop.width), 0);
    crop.y = MAX(MIN(crop.y + down, 1 - crop.height), 0);
    return crop;
}

/* How long a side can become when this end of it is pulled. */
static double find_room(double start, double length, int end)
{
    return end < 0 ? start + length : end > 0 ? 1 - start : 1;
}

MpCrop mp_crop_resize(MpCrop crop, MpPoint handle, double width, double height, double shape)
{
    double across = find_room(crop.x, crop.width, handle.x),
           down = find_room(crop.y, crop.height, handle.y);

    if (shape > 0) {
        width = MAX(handle.x ? width : 0, handle.y ? height / shape : 0);
        width = MIN(width, MIN(across, down / shape));
        height = width * shape;
    }
    width = CLAMP(width, SMALLEST, MAX(across, SMALLEST));
    height = CLAMP(height, SMALLEST, MAX(down, SMALLEST));
    return mp_crop_move((MpCrop){crop.x, crop.y, width, height},
                        (crop.width - width) * (1 - handle.x) / 2,
                        (crop.height - height) * (1 - handle.y) / 2);
}

MpCrop mp_crop_place(MpCrop crop, double x, double y, double shape)
{
    crop.x = crop.width < 1 - SMALLEST ? MIN(x, 1 - crop.width) : x;
    crop.y = crop.height < 1 - SMALLEST ? MIN(y, 1 - crop.height) : y;
    crop = mp_crop_cut(crop);
    return mp_crop_resize(crop, (MpPoint){1, 1},
                          shape > 0 ? MIN(crop.width, crop.height / shape) : crop.width,
                          shape > 0 ? 0 : crop.height, shape);
}

MpRect mp_crop_find_part(const MpImage *image, const MpFitting *fitting)
{
    MpCrop crop = fitting->fit == MP_FIT_CROP ? fitting->crop : (MpCrop){0, 0, 1, 1};
    int x = CLAMP(lround(crop.x * image->width), 0, image->width - 1),
        y = CLAMP(lround(crop.y * image->height), 0, image->height - 1);

    return (MpRect){x, y, CLAMP(lround(crop.width * image->width), 1, image->width - x),
                    CLAMP(lround(crop.height * image->height), 1, image->height - y)};
}

#include "image/image-private.h"

static void swap(int *a, int *b)
{
    int kept = *a;

    *a = *b;
    *b = kept;
}

void mp_image_turn(MpImage *image, int orientation)
{
    if (orientation < 2 || orientation > 8)
        return;
    /* The stored rows are mirrored, then perhaps become the columns. */
    gboolean mirror_x = orientation == 2 || orientation == 3 || orientation >= 7,
             mirror_y =
                 orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7,
             transpose = orientation >= 5;
    int width = image->width, height = image->height;
    guint8 *turned = g_malloc_n((gsize)width * height, 4);

    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            memcpy(turned + 4 * (transpose ? x * height + y : y * width + x),
                   mp_image_at(image, mirror_x ? width - 1 - x : x, mirror_y ? height - 1 - y : y),
                   4);
    g_free(image->rgba);
    image->rgba = turned;
    if (transpose) {
        swap(&image->width, &image->height);
        swap(&image->full_width, &image->full_height);
        image->aspect = 1 / image->aspect;
    }
}

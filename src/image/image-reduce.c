#include "image/image-private.h"

#include <math.h>

#include "image/light.h"

struct MpReducer {
    int width, height;
    int across, down; /* The size of a block. */
    MpImage *image;
    float (*sums)[4]; /* Light times opacity, and opacity. NULL if nothing is reduced. */
};

/* In what could be an enlarged screenshot, blocks must not straddle the enlarged dots. `screen` is
 * the most dots or rows that one has on this side. */
static int choose_block(int side, int screen, int least)
{
    int dots = screen;

    while (side % dots != 0 && dots > screen / 4)
        dots /= 2;
    for (int block = least; side % dots == 0 && block <= side / dots; block++)
        if (side / dots % block == 0)
            return block;
    return least;
}

MpReducer *mp_reducer_new(int width, int height)
{
    MpReducer *reducer = g_new0(MpReducer, 1);
    int across = (width - 1) / MP_IMAGE_KEPT_SIDE + 1, down = (height - 1) / MP_IMAGE_KEPT_SIDE + 1;

    if (width % (MP_WIDTH / MP_PIXEL_DOTS) == 0 && height % MP_HEIGHT == 0) {
        across = choose_block(width, MP_WIDTH, across);
        down = choose_block(height, 2 * MP_HEIGHT, down);
    }
    *reducer = (MpReducer){width, height, across, down,
                           mp_image_new((width - 1) / across + 1, (height - 1) / down + 1)};
    reducer->image->full_width = width;
    reducer->image->full_height = height;
    /* These two sizes are whole screens, whose pixels are not square. */
    if (height == MP_HEIGHT && (width == MP_WIDTH || width == MP_WIDTH / MP_PIXEL_DOTS))
        reducer->image->aspect = MP_WIDTH / (2.0 * MP_HEIGHT);
    else
        reducer->image->aspect = (double)width / height;
    if (across * down > 1)
        reducer->sums = g_malloc0_n((gsize)reducer->image->width * reducer->image->height,
                                    sizeof *reducer->sums);
    return reducer;
}

MpReducer *mp_reducer_new_whole(int width, int height)
{
    return g_memdup2(&(MpReducer){width, height, 1, 1, mp_image_new(width, height)},
                     sizeof(MpReducer));
}

void mp_reducer_free(MpReducer *reducer)
{
    mp_image_unref(reducer->image);
    g_free(reducer->sums);
    g_free(reducer);
}

void mp_reducer_add(MpReducer *reducer, int y, int left, int step, const guint8 *pixels)
{
    const float *light = mp_light_table();

    for (int x = left; x < reducer->width; x += step, pixels += 4) {
        guint8 alpha = pixels[3];

        if (!reducer->sums) {
            memcpy(mp_image_at(reducer->image, x, y), pixels, 4);
            continue;
        }
        float *sum = reducer->sums[y / reducer->down * reducer->image->width + x / reducer->across];

        for (int c = 0; c < 3; c++)
            sum[c] += light[pixels[c]] * alpha;
        sum[3] += alpha;
    }
}

MpImage *mp_reducer_finish(MpReducer *reducer)
{
    MpImage *image = reducer->image;

    for (int y = 0; reducer->sums && y < image->height; y++) {
        int rows = MIN(reducer->down, reducer->height - y * reducer->down);

        for (int x = 0; x < image->width; x++) {
            const float *sum = reducer->sums[y * image->width + x];
            float count = (float)rows * MIN(reducer->across, reducer->width - x * reducer->across);
            guint8 *pixel = mp_image_at(image, x, y);

            for (int c = 0; c < 3 && sum[3] > 0; c++)
                pixel[c] = lrintf(mp_light_encode(sum[c] / sum[3]) * 255);
            pixel[3] = MIN(sum[3] / count + .5F, 255);
        }
    }
    return mp_image_ref(image);
}

MpImage *mp_reduce_pixels(const guint8 *rgba, int width, int height)
{
    g_autoptr(MpReducer) reducer = mp_reducer_new(width, height);

    for (int y = 0; y < height; y++)
        mp_reducer_add(reducer, y, 0, 1, rgba + (gsize)4 * width * y);
    return mp_reducer_finish(reducer);
}

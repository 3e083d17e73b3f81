#include "convert/source/graphic.h"

enum {
    SHARP = 48,       /* A step in some channel, over two pixels. */
    EVEN_PIXELS = 4,  /* Before the edge. */
    SAMPLED = 400,    /* Rows. */
    LEAST_EDGES = 50, /* With fewer there is nothing to judge by. */
    /* Photos have up to 6, and posters, logos and game screens 15 to 45. */
    LEAST_PERCENT = 10,
};

static int measure_step(const guint8 *a, const guint8 *b)
{
    return MAX(MAX(ABS(a[0] - b[0]), ABS(a[1] - b[1])), ABS(a[2] - b[2]));
}

gboolean mp_image_is_graphic(const MpImage *image)
{
    gsize edges = 0, clean = 0;

    for (int y = 0; y < image->height; y += image->height / SAMPLED + 1) {
        for (int x = 1, even = 1; x + 2 < image->width; x++) {
            const guint8 *here = mp_image_at(image, x, y), *beyond = mp_image_at(image, x + 2, y);

            even = measure_step(mp_image_at(image, x - 1, y), here) <= 1 ? even + 1 : 1;
            if (here[3] == 255 && beyond[3] == 255 && measure_step(here, beyond) > SHARP) {
                edges++;
                clean += even >= EVEN_PIXELS;
            }
        }
    }
    return edges >= LEAST_EDGES && 100 * clean >= LEAST_PERCENT * edges;
}

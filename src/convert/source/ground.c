#include "convert/source/ground.h"

#include "convert/drawing/fill.h"

enum {
    FAINT = 24,    /* A pixel with less alpha is transparent. */
    SOLID = 224,   /* With less, it lets the ground show. */
    BINS = 16,     /* For each channel. */
    SAMPLED = 600, /* Pixels along the longer side. */
    ROOM = 60,     /* The content's size, over the room that is left around it. */
};

/* In about the units of CIEDE2000: a color this near the ground is lost on it. */
static const float lost_within = 15;

/* The grounds, each with the share of the outline that it must save to be preferred to black. */
static const struct {
    int color;
    float price;
} grounds[] = {{MP_BLACK, 0}, {MP_WHITE, 0.06F}, {MP_GRAY_2, 0.11F}, {7, 0.12F}};

/* It is lost on black. Oklab would make too much of the first steps away from that. */
static gboolean is_dark(MpRgb rgb)
{
    return mp_rgb_luma(rgb) < 72 && mp_rgb_channel(rgb, 2) < 128 && mp_rgb_channel(rgb, 0) < 128;
}

gboolean mp_image_has_transparency(const MpImage *image)
{
    for (gsize i = 0; i < (gsize)image->width * image->height; i++)
        if (image->rgba[4 * i + 3] < SOLID)
            return TRUE;
    return FALSE;
}

static gboolean meets_ground(const MpImage *image, int x, int y, int reach)
{
    static const MpPoint ways[] = {{0, 0}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    for (guint i = 0; i < G_N_ELEMENTS(ways); i++)
        if (mp_image_at(image, CLAMP(x + reach * ways[i].x, 0, image->width - 1),
                        CLAMP(y + reach * ways[i].y, 0, image->height - 1))[3] < SOLID)
            return TRUE;
    return FALSE;
}

/* Adds up the alpha of the pixels that meet the ground, by their color. Returns the total. */
static float weigh_outline(const MpImage *image, float weights[BINS * BINS * BINS])
{
    int step = MAX(image->width, image->height) / SAMPLED + 1;
    float total = 0;

    for (int y = 0; y < image->height; y += step) {
        for (int x = 0; x < image->width; x += step) {
            const guint8 *pixel = mp_image_at(image, x, y);

            if (pixel[3] >= FAINT && meets_ground(image, x, y, 2 * step)) {
                weights[(pixel[0] / BINS * BINS + pixel[1] / BINS) * BINS + pixel[2] / BINS] +=
                    pixel[3];
                total += pixel[3];
            }
        }
    }
    return total;
}

int mp_image_choose_ground(const MpImage *image)
{
    float weights[BINS * BINS * BINS] = {0}, least = G_MAXFLOAT;
    float total = weigh_outline(image, weights);
    int best = MP_BLACK;

    for (guint i = 0; total > 0 && i < G_N_ELEMENTS(grounds); i++) {
        MpRgb ground = mp_palette_color(MP_PALETTE_APPLEWIN, grounds[i].color);
        float cost = grounds[i].price;

        for (int bin = 0; bin < BINS * BINS * BINS; bin++) {
            MpRgb rgb = mp_rgb(bin / BINS / BINS * 17, bin / BINS % BINS * 17, bin % BINS * 17);
            gboolean is_lost =
                weights[bin] > 0 && (grounds[i].color == MP_BLACK
                                         ? is_dark(rgb)
                                         : mp_lab_distance(mp_lab_from_rgb(rgb),
                                                           mp_lab_from_rgb(ground)) < lost_within);

            cost += is_lost ? weights[bin] / total : 0;
        }
        if (cost < least) {
            least = cost;
            best = grounds[i].color;
        }
    }
    return best;
}

MpCrop mp_image_find_content(const MpImage *image)
{
    MpRect box = {0}, all = {0, 0, image->width, image->height};

    for (int y = 0; y < image->height; y++) {
        int left = 0, right = image->width;

        while (left < right && mp_image_at(image, left, y)[3] < FAINT)
            left++;
        while (left < right && mp_image_at(image, right - 1, y)[3] < FAINT)
            right--;
        if (left < right)
            box = mp_rect_union(box, (MpRect){left, y, right - left, 1});
    }
    box = box.width > 0
              ? mp_rect_intersect(mp_rect_grow(box, box.width / ROOM, box.height / ROOM), all)
              : all;
    return (MpCrop){(double)box.x / all.width, (double)box.y / all.height,
                    (double)box.width / all.width, (double)box.height / all.height};
}

gboolean mp_image_is_blank(const MpImage *image)
{
    for (gsize i = 4; i < (gsize)4 * image->width * image->height; i += 4)
        if ((image->rgba[3] || image->rgba[i + 3]) && memcmp(image->rgba, image->rgba + i, 4) != 0)
            return FALSE;
    return TRUE;
}

gboolean mp_image_is_silhouette(const MpImage *image)
{
    for (gsize i = 0; i < (gsize)4 * image->width * image->height; i += 4)
        if (image->rgba[i + 3] >= FAINT &&
            !is_dark(mp_rgb(image->rgba[i], image->rgba[i + 1], image->rgba[i + 2])))
            return FALSE;
    return mp_image_has_transparency(image);
}

gboolean mp_image_is_hairlines(const MpImage *image)
{
    gsize seen = 0, solid = 0;

    if (!mp_image_is_silhouette(image))
        return FALSE;
    for (gsize i = 3; i < (gsize)4 * image->width * image->height; i += 4) {
        seen += image->rgba[i] >= FAINT;
        solid += image->rgba[i] >= SOLID;
    }
    return 10 * solid < seen;
}

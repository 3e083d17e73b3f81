/* Splits the box of colors that has the most error, again and again. giflib's own quantizer is no
 * longer part of its library, and keeps five bits of a channel. */
#include "formats/quantize.h"

#include <math.h>

typedef struct {
    MpRgb rgb;
    double weight;
} Color;

typedef struct {
    Color *colors;
    int count;
    int widest; /* The channel with the most error. */
    double means[3], error;
} Box;

struct MpQuantizer {
    GHashTable *numbers; /* From each color: its count, and later its index. */
};

MpQuantizer *mp_quantizer_new(void)
{
    MpQuantizer *quantizer = g_new(MpQuantizer, 1);

    quantizer->numbers = g_hash_table_new(NULL, NULL);
    return quantizer;
}

void mp_quantizer_free(MpQuantizer *quantizer)
{
    g_hash_table_unref(quantizer->numbers);
    g_free(quantizer);
}

int mp_quantizer_find(const MpQuantizer *quantizer, MpRgb rgb)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(quantizer->numbers, GUINT_TO_POINTER(rgb)));
}

static void set_number(MpQuantizer *quantizer, MpRgb rgb, int number)
{
    g_hash_table_insert(quantizer->numbers, GUINT_TO_POINTER(rgb), GINT_TO_POINTER(number));
}

void mp_quantizer_add(MpQuantizer *quantizer, MpRgb rgb)
{
    int count = mp_quantizer_find(quantizer, rgb);

    set_number(quantizer, rgb, count + (count < G_MAXINT));
}

static Box make_box(Color *colors, int count)
{
    Box box = {colors, count};
    double weight = 0, errors[3] = {0};

    for (int i = 0; i < count; i++)
        weight += colors[i].weight;
    for (int c = 0; c < 3; c++) {
        for (int i = 0; i < count; i++)
            box.means[c] += colors[i].weight * mp_rgb_channel(colors[i].rgb, c) / weight;
        for (int i = 0; i < count; i++)
            errors[c] += colors[i].weight * pow(mp_rgb_channel(colors[i].rgb, c) - box.means[c], 2);
        box.error += count > 1 ? errors[c] : 0;
        box.widest = errors[c] > errors[box.widest] ? c : box.widest;
    }
    return box;
}

/* Parts it at its mean. Returns the upper part. */
static Box split(Box *box)
{
    Color *colors = box->colors;
    int count = box->count, lower = 0;

    for (int i = 0; i < count; i++) {
        Color color = colors[i];

        if (mp_rgb_channel(color.rgb, box->widest) < box->means[box->widest]) {
            colors[i] = colors[lower];
            colors[lower++] = color;
        }
    }
    *box = make_box(colors, lower);
    return make_box(colors + lower, count - lower);
}

int mp_quantizer_choose(MpQuantizer *quantizer, int most, MpRgb *colors)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Color));
    GHashTableIter iter;
    Box boxes[256];
    int count = 1;

    g_hash_table_iter_init(&iter, quantizer->numbers);
    for (gpointer rgb, number; g_hash_table_iter_next(&iter, &rgb, &number);)
        g_array_append_vals(all, &(Color){GPOINTER_TO_UINT(rgb), GPOINTER_TO_INT(number)}, 1);
    for (boxes[0] = make_box((Color *)all->data, all->len); count < most; count++) {
        Box *worst = boxes;

        for (int i = 1; i < count; i++)
            worst = boxes[i].error > worst->error ? boxes + i : worst;
        if (worst->error == 0)
            break;
        boxes[count] = split(worst);
    }
    for (int i = 0; i < count; i++) {
        const double *means = boxes[i].means;

        colors[i] = mp_rgb(lround(means[0]), lround(means[1]), lround(means[2]));
        for (int j = 0; j < boxes[i].count; j++)
            set_number(quantizer, boxes[i].colors[j].rgb, i);
    }
    return count;
}

#include "convert/drawing/pixels.h"

#include "convert/drawing/fill.h"

enum {
    MOST_COLORS = 256, /* Any more count as the nearest of these. */
    EMPHASIS = 3,
    FARTHEST_APART = 14, /* That the fills of neighbors need be. */
    /* Colors are neighbors if they meet at so many of the rarer one's edges. */
    NEIGHBOR_PERCENT = 8,
};

typedef struct {
    MpRgb rgb;
    int dots, edges;
    int stacked; /* Dots whose row and its twin in a fill both have the color. */
    MpFill fill;
} Color;

typedef struct {
    Color colors[MOST_COLORS];
    int count;
    guint8 labels[MP_HEIGHT][MP_WIDTH];
    int meetings[MOST_COLORS][MOST_COLORS];
} Table;

static int find_label(Table *table, MpRgb rgb)
{
    int nearest = 0;

    for (int i = 0; i < table->count; i++)
        if (table->colors[i].rgb == rgb)
            return i;
    if (table->count < MOST_COLORS) {
        table->colors[table->count].rgb = rgb;
        return table->count++;
    }
    for (int i = 1; i < MOST_COLORS; i++)
        if (mp_rgb_distance(table->colors[i].rgb, rgb) <
            mp_rgb_distance(table->colors[nearest].rgb, rgb))
            nearest = i;
    return nearest;
}

static void meet(Table *table, int one, int other)
{
    if (one == other)
        return;
    table->meetings[one][other]++;
    table->meetings[other][one]++;
    table->colors[one].edges++;
    table->colors[other].edges++;
}

static Table *read_table(const MpTarget *target)
{
    Table *table = g_new0(Table, 1);
    MpRgb last = 0;

    for (int y = 0, label = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            MpRgb rgb = mp_target_get_rgb(target, x, y);

            label = rgb == last ? label : find_label(table, rgb);
            last = rgb;
            table->labels[y][x] = label;
            table->colors[label].dots++;
            table->colors[label].stacked += y % 2 && table->labels[y - 1][x] == label ? 2 : 0;
            meet(table, label, table->labels[y][MAX(x - 1, 0)]);
            meet(table, label, table->labels[MAX(y - 1, 0)][x]);
        }
    }
    return table;
}

/* `earlier` are the labels of the `count` colors that have their fills. Two inks in alternate rows
 * are only for a color that is mostly two rows tall, or its details would be now of one and now of
 * the other. */
static void choose_fill(Table *table, const MpFiller *filler, const MpConvertOptions *options,
                        const int *earlier, int count)
{
    Color *own = table->colors + earlier[count];
    MpRgb refill = mp_get_refill(options, own->rgb);
    MpRival rivals[MOST_COLORS];
    int n_rivals = 0;

    for (int i = 0; i < count; i++) {
        const Color *other = table->colors + earlier[i];

        if (100 * table->meetings[earlier[count]][earlier[i]] >
            NEIGHBOR_PERCENT * MIN(own->edges, other->edges))
            rivals[n_rivals++] = mp_make_rival(own->rgb, other->rgb, &other->fill, FARTHEST_APART);
    }
    /* Pixel art has few colors, and each is there to be told from the others. */
    for (int i = 0; i < n_rivals; i++)
        rivals[i].distance = MIN(rivals[i].distance * EMPHASIS, FARTHEST_APART);
    if (refill)
        mp_filler_find(filler, refill, NULL, 0, &own->fill);
    else
        mp_filler_find_striped(
            filler, own->rgb, rivals, n_rivals,
            mp_mode_has_blocks(options->mode) || 4 * own->stacked < 3 * own->dots, &own->fill);
}

static int compare_sizes(gconstpointer first, gconstpointer second, gpointer table)
{
    const Color *colors = ((const Table *)table)->colors;

    return colors[*(const int *)second].dots - colors[*(const int *)first].dots;
}

static void lay_row(const Table *table, int y, MpPicture *picture)
{
    MpRow row = {.mode = picture->mode};
    MpInk inks[MP_WIDTH];

    for (int x = 0; x < MP_WIDTH; x++)
        inks[x] = mp_fill_get_ink(&table->colors[table->labels[y][x]].fill, picture->mode,
                                  (MpPoint){x, y});
    mp_lay_inks(&row, inks, &(MpLaying){picture->mode, {.ground = MP_GROUND_BITS}});
    if (picture->mode == MP_MODE_MIXED)
        memset(row.bit7, TRUE, MP_WIDTH);
    mp_picture_set_row(picture, y, &row);
}

/* The commonest color comes first. */
static void sort_colors(Table *table, int order[MOST_COLORS])
{
    for (int i = 0; i < table->count; i++)
        order[i] = i;
    g_qsort_with_data(order, table->count, sizeof *order, compare_sizes, table);
}

void mp_draw_as_pixels(const MpProblem *problem, MpPicture *picture, MpFlats *flats)
{
    const MpConvertOptions *options = problem->options;
    g_autofree Table *table = read_table(problem->target);
    g_autoptr(MpFiller) own = problem->filler ? NULL : mp_filler_new(options->mode, &options->look);
    MpFiller *filler = own ? own : problem->filler;
    int order[MOST_COLORS];

    sort_colors(table, order);
    flats->count = MIN(table->count, MP_MOST_FLATS);
    for (int i = 0; i < table->count; i++) {
        Color *color = table->colors + order[i];

        if (own || !mp_filler_recall(filler, color->rgb, &color->fill)) {
            choose_fill(table, filler, options, order, i);
            mp_filler_remember(filler, color->rgb, &color->fill);
        }
        if (i < flats->count)
            flats->flats[i] = (MpFlat){color->rgb, color->fill.rgb};
    }
    *picture = (MpPicture){.mode = options->mode};
    for (int y = 0; y < MP_HEIGHT; y++)
        lay_row(table, y, picture);
}

struct MpInker {
    MpConvertOptions options;
    Table table;
    gboolean has_fills;
    int last; /* The label that was found last. */
};

MpInker *mp_inker_new(const MpConvertOptions *options)
{
    MpInker *inker = g_new0(MpInker, 1);

    inker->options = *options;
    return inker;
}

/* -1 for a pixel that is transparent. */
static int label_pixel(MpInker *inker, const guint8 *rgba)
{
    MpRgb rgb = mp_rgb(rgba[0], rgba[1], rgba[2]);

    if (rgba[3] < 128)
        return -1;
    if (inker->table.count == 0 || inker->table.colors[inker->last].rgb != rgb)
        inker->last = find_label(&inker->table, rgb);
    return inker->last;
}

void mp_inker_study(MpInker *inker, const MpImage *image)
{
    g_autofree int *labels = g_new0(int, image->width);
    Table *table = &inker->table;
    gboolean is_tall = mp_inker_get_pixel(inker).y > 1;

    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            int above = y ? labels[x] : -1, label = label_pixel(inker, mp_image_at(image, x, y));

            labels[x] = label;
            if (label < 0)
                continue;
            table->colors[label].dots++;
            table->colors[label].stacked += is_tall ? 1 : y % 2 && above == label ? 2 : 0;
            meet(table, label, above < 0 ? label : above);
            meet(table, label, x == 0 || labels[x - 1] < 0 ? label : labels[x - 1]);
        }
    }
}

static void choose_fills(MpInker *inker)
{
    g_autoptr(MpFiller) filler = mp_filler_new(inker->options.mode, &inker->options.look);
    int order[MOST_COLORS];

    sort_colors(&inker->table, order);
    for (int i = 0; i < inker->table.count; i++)
        choose_fill(&inker->table, filler, &inker->options, order, i);
    inker->has_fills = TRUE;
}

MpInk mp_inker_get_ink(MpInker *inker, const guint8 *rgba, MpPoint dot)
{
    int label = label_pixel(inker, rgba);

    if (label < 0)
        return MP_INK_NONE;
    if (!inker->has_fills)
        choose_fills(inker);
    return mp_fill_get_ink(&inker->table.colors[label].fill, inker->options.mode, dot);
}

MpPoint mp_inker_get_pixel(const MpInker *inker)
{
    return mp_get_art_pixel(&inker->options);
}

MpPoint mp_get_art_pixel(const MpConvertOptions *options)
{
    return options->pixel.x ? options->pixel : mp_mode_get_pixel(options->mode);
}

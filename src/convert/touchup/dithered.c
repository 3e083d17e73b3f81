/* A dither is full of lonely pixels, which are like none of their neighbors. Drawings have few, but
 * in patterns, which repeat, and in small lettering, whose strokes run on between empty rows. */
#include "convert/touchup/dithered.h"

enum {
    COLUMNS = MP_WIDTH / MP_PIXEL_DOTS,
    PERIOD = 8, /* Pixels and rows. Every pattern repeats after so many. */
    /* What repeats or is flat counts from blocks of so many pixels and rows, to each side of one.
     */
    BLOCK_ACROSS = 2,
    BLOCK_DOWN = 2,
    /* The surroundings of a pixel, likewise. */
    NEAR_ACROSS = 5,
    NEAR_DOWN = 8,
    SURROUNDINGS = (2 * NEAR_ACROSS + 1) * (2 * NEAR_DOWN + 1),
    LONELY_PERCENT = 9, /* Of those, in a dither. */
    SPARSE_PERCENT = 3, /* That is enough in a picture that is plainly converted. */
    GAP_PIXELS = 3,     /* To each side: a row that is flat for so long parts two lines of text. */
    TALLEST_LINE = 9,
    EDGE_PERCENT = 58,   /* Edges for each pixel of lettering, at least. A night sky has fewer. */
    STROKE_PERCENT = 54, /* Of the edges in lettering go on in the next row. */
    /* A patch of dither is at least a block of so many, which a label is not. */
    PATCH_ACROSS = 4,
    PATCH_DOWN = 7,
    CONVERTED_PERCENT = 33,
};

typedef struct {
    int at[MP_HEIGHT][COLUMNS];
} Grid;

typedef struct {
    Grid colors, regular, lonely, edges, strokes, gaps;
} Study;

static int get(const Grid *grid, int column, int y)
{
    return grid->at[CLAMP(y, 0, MP_HEIGHT - 1)][CLAMP(column, 0, COLUMNS - 1)];
}

/* Replaces each value by the sum of those within so many pixels and rows. */
static void sum_near(Grid *grid, int across, int down)
{
    g_autofree Grid *rows = g_new0(Grid, 1);

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = -across; i <= across; i++)
            for (int column = 0; column < COLUMNS; column++)
                rows->at[y][column] += grid->at[y][CLAMP(column + i, 0, COLUMNS - 1)];
    *grid = (Grid){0};
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = -down; i <= down; i++)
            for (int column = 0; column < COLUMNS; column++)
                grid->at[y][column] += rows->at[CLAMP(y + i, 0, MP_HEIGHT - 1)][column];
}

/* Leaves nonzero only what is part of a whole block of ones. */
static void keep_blocks(Grid *grid, int across, int down)
{
    sum_near(grid, across, down);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < COLUMNS; column++)
            grid->at[y][column] = grid->at[y][column] == (2 * across + 1) * (2 * down + 1);
    sum_near(grid, across, down);
}

static gboolean is_like(const Grid *colors, int column, int y, int across, int down)
{
    int own = colors->at[y][column];

    return get(colors, column - across, y - down) == own ||
           get(colors, column + across, y + down) == own;
}

/* A bit for each dot of a pixel that differs from the dot before it. */
static int find_edges(const Grid *colors, int column, int y)
{
    int dots = get(colors, column, y);

    return (dots ^ (dots << 1 | get(colors, column - 1, y) >> 3)) & 15;
}

static void study_pixel(Study *study, int column, int y)
{
    const Grid *colors = &study->colors;
    int own = colors->at[y][column], edges = find_edges(colors, column, y);

    study->regular.at[y][column] =
        (is_like(colors, column, y, PERIOD, 0) || is_like(colors, column, y, 2, 0)) &&
        (is_like(colors, column, y, 0, PERIOD) || is_like(colors, column, y, 0, 2));
    study->lonely.at[y][column] =
        !is_like(colors, column, y, 1, 0) && !is_like(colors, column, y, 0, 1);
    study->edges.at[y][column] = __builtin_popcount(edges);
    study->strokes.at[y][column] = __builtin_popcount(
        edges & (find_edges(colors, column, y - 1) | find_edges(colors, column, y + 1)));
    study->gaps.at[y][column] = (own == 0 || own == 15) && own == get(colors, column + 1, y);
}

static gboolean is_lettering(const Study *study, int column, int y)
{
    gboolean above = FALSE, below = FALSE;

    for (int i = 0; i <= TALLEST_LINE; i++) {
        above |= get(&study->gaps, column, y - i) > 0;
        below |= get(&study->gaps, column, y + i) > 0;
    }
    return above && below && 100 * study->edges.at[y][column] >= EDGE_PERCENT * SURROUNDINGS &&
           100 * study->strokes.at[y][column] >= STROKE_PERCENT * study->edges.at[y][column];
}

static Study *study_picture(const MpPicture *picture)
{
    Study *study = g_new0(Study, 1);

    /* Each block is seen as itself, so those are studied as if there were nothing. */
    for (int y = 0; y < MP_HEIGHT && !mp_mode_has_blocks(picture->mode); y++) {
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        for (int x = 0; x < MP_WIDTH; x++)
            study->colors.at[y][x / MP_PIXEL_DOTS] |= row.dots[x] << x % MP_PIXEL_DOTS;
    }
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < COLUMNS; column++)
            study_pixel(study, column, y);
    keep_blocks(&study->regular, BLOCK_ACROSS, BLOCK_DOWN);
    keep_blocks(&study->gaps, GAP_PIXELS, 0);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < COLUMNS; column++)
            study->lonely.at[y][column] &= !study->regular.at[y][column];
    sum_near(&study->lonely, NEAR_ACROSS, NEAR_DOWN);
    sum_near(&study->edges, NEAR_ACROSS, NEAR_DOWN);
    sum_near(&study->strokes, NEAR_ACROSS, NEAR_DOWN);
    return study;
}

static void set_mask(MpMask *mask, const Grid *grid)
{
    mp_mask_clear(mask);
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = grid->at[y][x / MP_PIXEL_DOTS] != 0;
        mp_mask_set_row(mask, y, dots);
    }
}

/* Returns whether so much is found that the picture must have been converted. */
static gboolean find_lonely(const Study *study, int percent, Grid *found)
{
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < COLUMNS; column++)
            found->at[y][column] = 100 * study->lonely.at[y][column] >= percent * SURROUNDINGS &&
                                   !is_lettering(study, column, y);
    keep_blocks(found, PATCH_ACROSS, PATCH_DOWN);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < COLUMNS; column++)
            count += found->at[y][column] != 0;
    return 100 * count > CONVERTED_PERCENT * COLUMNS * MP_HEIGHT;
}

void mp_find_dithered(const MpPicture *picture, MpMask *mask)
{
    g_autofree Study *study = study_picture(picture);
    g_autofree Grid *found = g_new(Grid, 1);

    if (find_lonely(study, LONELY_PERCENT, found))
        find_lonely(study, SPARSE_PERCENT, found);
    set_mask(mask, found);
}

/* Where dots are not seen as colors, four that differ are a pattern by themselves. */
void mp_find_patterned(const MpPicture *picture, MpMask *mask)
{
    g_autofree Study *study = study_picture(picture);

    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        for (int column = 0; column < COLUMNS; column++) {
            int own = study->colors.at[y][column];
            gboolean is_mono =
                mp_mode_is_mono(picture->mode) ||
                (picture->mode == MP_MODE_MIXED && !row.bit7[column * MP_PIXEL_DOTS]);

            if (is_like(&study->colors, column, y, 1, 0) &&
                is_like(&study->colors, column, y, 0, 1) && (!is_mono || own == 0 || own == 15))
                study->regular.at[y][column] = FALSE;
        }
    }
    set_mask(mask, &study->regular);
}

gboolean mp_picture_looks_converted(const MpPicture *picture)
{
    g_autofree Study *study = study_picture(picture);
    g_autofree Grid *found = g_new(Grid, 1);

    return find_lonely(study, LONELY_PERCENT, found);
}

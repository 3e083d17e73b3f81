#include "convert/screenshot/recognize.h"

#include "convert/crop.h"
#include "convert/screenshot/screen-colors.h"
#include "convert/screenshot/screen-grid.h"

enum {
    /* A few plain shapes lie on some grid by chance, and have some color near one of ours. */
    LEAST_DETAIL = 8,
    /* Any small image is on the grid, so only its colors speak for it. */
    FARTHEST_FOR_A_PIECE = 16,
};

typedef struct {
    MpScreenGrid grid;
    MpCensus census;
    gint16 blocks[MP_HEIGHT][MP_WIDTH]; /* Indexes of the census, or -1 for transparent. */
    int few;
    gboolean is_rough; /* Its colors are rounded, so that they are never too many. */
} Reading;

static gboolean is_whole_screen(const MpScreenGrid *grid)
{
    return grid->kind == MP_FRAMING_SCREEN || grid->kind == MP_FRAMING_BORDERED;
}

/* Every fit but the first asks for the screen to be covered. A crop may still leave out the text
 * under a picture. */
static gboolean obeys(const MpScreenGrid *grid, MpFit fit)
{
    return is_whole_screen(grid) || fit == MP_FIT_WHOLE ||
           (fit == MP_FIT_CROP && grid->kind == MP_FRAMING_SHORT &&
            grid->rows == MP_ROWS_ABOVE_TEXT);
}

/* To six levels of each channel. */
static guint32 roughen(guint32 argb)
{
    return argb >> 24 < 128 ? 0
                            : mp_rgb((mp_rgb_channel(argb, 0) + 25) / 51 * 51,
                                     (mp_rgb_channel(argb, 1) + 25) / 51 * 51,
                                     (mp_rgb_channel(argb, 2) + 25) / 51 * 51);
}

static gboolean read_blocks(const MpImage *image, Reading *reading)
{
    const MpScreenGrid *grid = &reading->grid;
    int edges = 0;

    reading->census = (MpCensus){0};
    for (int y = 0; y < grid->rows; y++) {
        gint16 *blocks = reading->blocks[y];

        for (int x = 0; x < grid->columns; x++) {
            guint32 argb = mp_screen_grid_read(grid, image, x, y);

            if (reading->is_rough)
                argb = roughen(argb);
            blocks[x] = argb ? mp_census_add(&reading->census, argb) : -1;
            if (argb && blocks[x] < 0)
                return FALSE;
            edges += x > 0 && blocks[x] != blocks[x - 1];
        }
    }
    reading->few = mp_count_few(grid->columns * grid->rows, edges);
    return TRUE;
}

static MpScreenshot *make_screenshot(const Reading *reading)
{
    const MpScreenGrid *grid = &reading->grid;
    const MpCensus *census = &reading->census;
    MpScreenshot *shot = g_new0(MpScreenshot, 1);

    for (int y = 0; y < grid->rows; y++) {
        for (int x = 0; x < grid->columns * grid->dots; x++) {
            int index = reading->blocks[y][x / grid->dots];

            shot->covered[y][x] = index >= 0;
            shot->colors[y][x] = index >= 0 ? census->seen[index].color : MP_BLACK;
            shot->twins[y][x] = index >= 0 && census->seen[index].is_twin;
        }
    }
    shot->palette = census->palette;
    memcpy(shot->rgb, census->rgb, sizeof shot->rgb);
    shot->is_guessed = census->farthest > 0;
    shot->has_strays = grid->strays > 0 || census->strays > 0;
    shot->few = reading->few * grid->dots;
    shot->names_inks = census->names_inks && grid->dots <= 2;
    shot->mode = shot->names_inks && census->is_hgr ? MP_MODE_HGR : mp_screenshot_choose_mode(shot);
    return shot;
}

static gboolean keeps_the_rules(const MpScreenshot *shot)
{
    MpPicture picture;

    return mp_screenshot_to_picture(shot, shot->mode, &picture).count <= shot->few;
}

static gboolean has_hue(const MpCensus *census)
{
    for (int i = 0; i < census->n_seen; i++)
        if (!mp_color_is_neutral(census->seen[i].color))
            return TRUE;
    return FALSE;
}

/* Whether it has the size of another machine's screen, at any whole scale. */
static gboolean is_foreign(MpRect part)
{
    static const MpPoint sizes[] = {{256, 192}, {256, 212}, {256, 224}, {256, 240}, {256, 256},
                                    {320, 200}, {320, 224}, {320, 240}, {320, 256}};

    for (guint i = 0; i < G_N_ELEMENTS(sizes); i++)
        if (part.width % sizes[i].x == 0 && part.height == part.width / sizes[i].x * sizes[i].y)
            return TRUE;
    return FALSE;
}

/* Pixel for pixel, each so many dots wide. */
static MpScreenGrid make_plain_grid(MpRect part, int dots)
{
    int down = dots == 1 && part.height > MP_HEIGHT ? 2 : 1;

    return (MpScreenGrid){MP_FRAMING_PIECE,
                          {part.x, part.y},
                          MIN(part.width, MP_WIDTH / dots),
                          MIN(part.height / down, MP_HEIGHT),
                          1,
                          down,
                          down,
                          dots,
                          .detail = LEAST_DETAIL};
}

/* A hi-res source has a pixel for each bit, so one that is wider than 280 has several screens. */
static MpScreenshot *read_wide_source(const MpImage *image, MpRect part)
{
    g_autofree Reading *reading = g_new0(Reading, 1);
    gboolean is_doubled = part.width % 2 == 0;

    reading->grid = make_plain_grid(part, 2);
    if (part.width <= MP_WIDTH / 2 || part.height != MP_HEIGHT || !read_blocks(image, reading) ||
        !mp_census_name_as_source(&reading->census, 0) || !reading->census.is_hgr)
        return NULL;
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < reading->grid.columns; x += 2)
            is_doubled &= reading->blocks[y][x] == reading->blocks[y][x + 1];

    MpScreenshot *shot = is_doubled ? NULL : make_screenshot(reading);

    if (shot)
        shot->is_cut = TRUE;
    return shot;
}

static gboolean name_colors(Reading *reading, MpPalette preferred)
{
    return mp_census_name_as_source(&reading->census, reading->few) ||
           mp_census_name(&reading->census, preferred, reading->few);
}

/* The less an image's size and palette prove, the more its content has to. */
static gboolean is_convincing(const Reading *reading, const MpScreenshot *shot)
{
    const MpScreenGrid *grid = &reading->grid;
    gboolean is_small = grid->kind == MP_FRAMING_PIECE ||
                        (grid->kind == MP_FRAMING_SHORT && grid->dots == MP_PIXEL_DOTS &&
                         grid->rows < MP_ROWS_ABOVE_TEXT);

    if ((grid->kind == MP_FRAMING_SCREEN && !shot->is_guessed) ||
        (reading->census.is_hgr && has_hue(&reading->census)))
        return TRUE;
    if (grid->detail < LEAST_DETAIL ||
        (is_small && reading->census.farthest > FARTHEST_FOR_A_PIECE))
        return FALSE;
    return (grid->kind == MP_FRAMING_SHORT && !shot->is_guessed) || keeps_the_rules(shot);
}

MpScreenshot *mp_recognize_screenshot(const MpImage *image, const MpFitting *fitting,
                                      MpPalette preferred)
{
    MpRect part = mp_crop_find_part(image, fitting);
    g_autofree MpScreenshot *shot =
        fitting->fit == MP_FIT_WHOLE ? read_wide_source(image, part) : NULL;
    MpScreenGrid grid;

    if (shot || !mp_screen_grid_find(image, part, &grid) || !obeys(&grid, fitting->fit))
        return g_steal_pointer(&shot);
    g_autofree Reading *reading = g_new0(Reading, 1);

    reading->grid = grid;
    if (!read_blocks(image, reading))
        return NULL;
    shot = name_colors(reading, preferred) ? make_screenshot(reading) : NULL;
    /* Only an emulator's own colors speak for such a size. */
    if (grid.kind != MP_FRAMING_SCREEN && is_foreign(part) &&
        (!shot || shot->is_guessed || !has_hue(&reading->census) ||
         (mp_palette_is_custom(shot->palette) && shot->palette != preferred)))
        return NULL;
    if (shot && is_convincing(reading, shot))
        return g_steal_pointer(&shot);
    if (grid.kind != MP_FRAMING_PIECE && grid.dots < MP_PIXEL_DOTS && grid.detail >= LEAST_DETAIL &&
        mp_census_name_phosphor(&reading->census, reading->few))
        return make_screenshot(reading);
    return NULL;
}

MpScreenshot *mp_force_screenshot(const MpImage *image, const MpFitting *fitting,
                                  MpPalette preferred)
{
    MpScreenshot *shot = mp_recognize_screenshot(image, fitting, preferred);
    MpRect part = mp_crop_find_part(image, fitting);
    g_autofree Reading *reading = g_new0(Reading, 1);

    if (shot)
        return shot;

    gboolean has_grid = mp_screen_grid_find(image, part, &reading->grid);

    if (!has_grid)
        reading->grid = make_plain_grid(part, part.width <= MP_WIDTH / MP_PIXEL_DOTS ? MP_PIXEL_DOTS
                                              : part.width <= MP_WIDTH * 2 / 3       ? 2
                                                                                     : 1);
    while (!read_blocks(image, reading))
        reading->is_rough = TRUE;
    if (reading->is_rough || !name_colors(reading, preferred))
        mp_census_name_anyway(&reading->census, preferred);
    shot = make_screenshot(reading);
    shot->is_cut = !has_grid && (reading->grid.columns < part.width ||
                                 reading->grid.rows < part.height / reading->grid.down);
    return shot;
}

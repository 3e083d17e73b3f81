#include "convert/source/pixel-grid.h"

enum {
    MOST_COLORS = 256,
    MOST_PLAIN_COLORS = 48, /* In art that was not enlarged, where smoothed edges would add more. */
    MOST_SOFT_COLORS = 9,
    LARGEST_SCALE = 32,
    /* A few plain shapes lie on some grid by chance. These count the columns and the rows at which
     * it changes. */
    LEAST_LINES = 4,
    LEAST_DETAIL = 10,
    /* An image this small, with this few colors, needs no detail to be pixel art. */
    LARGEST_SPRITE = 64,
    MOST_SPRITE_COLORS = 16,
    STRAYS = 200, /* Edges, for each that may be off the grid. */
    /* No screen of such a machine is larger, but a map can be wider. */
    WIDEST = 512,
    TALLEST = 256,
    COLUMNS = MP_WIDTH / MP_PIXEL_DOTS,
    SCENE_PERCENT = 70, /* Of the screen, each way. */
};

/* Smoothed edges have many such. */
static gboolean is_soft(guint32 pixel)
{
    return pixel >> 24 < 255 || (mp_rgb_channel(pixel, 0) == mp_rgb_channel(pixel, 1) &&
                                 mp_rgb_channel(pixel, 1) == mp_rgb_channel(pixel, 2));
}

/* Counts the edges before each column and row, and the colors. A photo ends it after a few lines.
 */
static void survey(const MpImage *image, MpPixelGrid *grid, int *across, int *down)
{
    g_autoptr(GHashTable) colors = g_hash_table_new(NULL, NULL);
    MpRect part = grid->part;

    for (int y = 0; y < part.height && g_hash_table_size(colors) <= 4 * MOST_COLORS; y++) {
        for (int x = 0; x < part.width; x++) {
            guint32 pixel = mp_image_get_argb(image, part.x + x, part.y + y);
            gboolean is_new =
                x == 0 || pixel != mp_image_get_argb(image, part.x + x - 1, part.y + y);

            across[x] += x > 0 && is_new;
            down[y] += y > 0 && pixel != mp_image_get_argb(image, part.x + x, part.y + y - 1);
            grid->has_transparency |= pixel == 0;
            if (is_new && g_hash_table_add(colors, GUINT_TO_POINTER(pixel)))
                grid->soft_colors += is_soft(pixel);
        }
    }
    grid->colors =
        g_hash_table_size(colors) > 4 * MOST_COLORS ? G_MAXINT : (int)g_hash_table_size(colors);
}

static int count_lines(const int *edges, int count)
{
    int lines = 0;

    for (int i = 0; i < count; i++)
        lines += edges[i] > 0;
    return lines;
}

/* The phase at which nearly all the edges lie `scale` apart, or -1. */
static int find_phase(const int *edges, int count, int scale)
{
    gint64 sums[LARGEST_SCALE] = {0}, total = 0;

    for (int i = 0; i < count; i++) {
        sums[i % scale] += edges[i];
        total += edges[i];
    }
    for (int at = 0; at < scale; at++)
        if ((total - sums[at]) * STRAYS <= total)
            return (scale - at) % scale;
    return -1;
}

MpPixelGrid mp_pixel_grid_find(const MpImage *image, MpRect part)
{
    g_autofree int *across = g_new0(int, part.width), *down = g_new0(int, part.height);
    MpPixelGrid grid = {part, 1};

    survey(image, &grid, across, down);

    int columns = count_lines(across, part.width), rows = count_lines(down, part.height);

    grid.detail = MIN(columns, rows) < LEAST_LINES ? 0 : columns + rows;
    for (int scale = 2; grid.colors < G_MAXINT && grid.detail > 0 && scale <= LARGEST_SCALE;
         scale++) {
        MpPoint phase = {find_phase(across, part.width, scale),
                         find_phase(down, part.height, scale)};

        if (phase.x >= 0 && phase.y >= 0) {
            grid.scale = scale;
            grid.phase = phase;
        }
    }
    grid.columns = (part.width + grid.phase.x + grid.scale - 1) / grid.scale;
    grid.rows = (part.height + grid.phase.y + grid.scale - 1) / grid.scale;
    return grid;
}

gboolean mp_pixel_grid_is_art(const MpPixelGrid *grid)
{
    gboolean is_tiny = grid->colors > 1 && grid->colors <= MOST_SPRITE_COLORS &&
                       MIN(grid->part.width, grid->part.height) >= LEAST_LINES &&
                       MAX(grid->part.width, grid->part.height) <= LARGEST_SPRITE;

    return (grid->detail >= LEAST_DETAIL || is_tiny) &&
           (grid->scale > 1 || grid->soft_colors <= MOST_SOFT_COLORS) &&
           grid->colors <= (grid->scale > 1 ? MOST_COLORS : MOST_PLAIN_COLORS) &&
           grid->rows <= TALLEST && (grid->columns <= WIDEST || grid->rows == MP_HEIGHT);
}

MpPixelPlacing mp_pixel_grid_place(const MpPixelGrid *grid, MpPoint pixel, int rows)
{
    return (MpPixelPlacing){
        pixel, {0, 0}, MIN(grid->columns, MP_WIDTH / pixel.x), MIN(grid->rows, rows / pixel.y)};
}

/* A pixel is a block. A lo-res screen takes two of double lo-res for each. */
static MpPixelPlacing place_on_blocks(const MpPixelGrid *grid, MpMode mode, int rows)
{
    MpPixelPlacing placing = mp_pixel_grid_place(
        grid, mp_mode_get_pixel(grid->columns == MP_BANK_COLUMNS ? MP_MODE_GR : mode), rows);

    return placing.columns == grid->columns && placing.rows == grid->rows ? placing
                                                                          : (MpPixelPlacing){0};
}

MpPixelPlacing mp_pixel_grid_place_freely(const MpPixelGrid *grid, MpMode mode, int rows)
{
    if (mp_mode_has_blocks(mode))
        return place_on_blocks(grid, mode, rows);

    MpPixelPlacing placing = mp_pixel_grid_place(grid, (MpPoint){MP_PIXEL_DOTS, 2}, rows);
    gboolean is_map =
        grid->rows == MP_HEIGHT && grid->columns % COLUMNS == 0 && grid->columns != 2 * COLUMNS;

    if (!grid->has_transparency && placing.columns == grid->columns && placing.rows == grid->rows &&
        100 * grid->columns >= SCENE_PERCENT * COLUMNS &&
        200 * grid->rows >= SCENE_PERCENT * rows) {
        placing.corner = (MpPoint){(COLUMNS - grid->columns) / 2 * MP_PIXEL_DOTS,
                                   (rows / 2 - grid->rows) / 2 * 2};
        return placing;
    }
    if (is_map || (grid->columns <= COLUMNS && grid->rows <= rows))
        return mp_pixel_grid_place(grid, (MpPoint){MP_PIXEL_DOTS, 1}, rows);
    return (MpPixelPlacing){0};
}

/* The middle of a block, as far as the image has it. */
static int find_middle(int index, int scale, int phase, int length)
{
    return CLAMP(index * scale - phase + scale / 2, 0, length - 1);
}

MpImage *mp_pixel_grid_spread(const MpPixelGrid *grid, const MpPixelPlacing *placing,
                              const MpImage *image)
{
    MpImage *screen = mp_image_new(MP_WIDTH, MP_HEIGHT);
    MpRect part = grid->part;

    screen->aspect = MP_WIDTH / (2.0 * MP_HEIGHT);
    for (int y = 0; y < placing->rows * placing->pixel.y; y++) {
        for (int x = 0; x < placing->columns * placing->pixel.x; x++) {
            int column = part.x +
                         find_middle(x / placing->pixel.x, grid->scale, grid->phase.x, part.width),
                row = part.y +
                      find_middle(y / placing->pixel.y, grid->scale, grid->phase.y, part.height);

            if (column < image->width && row < image->height)
                memcpy(mp_image_at(screen, placing->corner.x + x, placing->corner.y + y),
                       mp_image_at(image, column, row), 4);
        }
    }
    return screen;
}

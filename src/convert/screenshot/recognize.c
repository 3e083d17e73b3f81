#include "convert/screenshot/recognize.h"

#include <math.h>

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
} Reading;

static MpRect find_part(const MpImage *image, const MpFitting *fitting)
{
    MpCrop crop = fitting->fit == MP_FIT_CROP ? fitting->crop : (MpCrop){0, 0, 1, 1};
    int x = CLAMP(lround(crop.x * image->width), 0, image->width - 1),
        y = CLAMP(lround(crop.y * image->height), 0, image->height - 1);

    return (MpRect){x, y, CLAMP(lround(crop.width * image->width), 1, image->width - x),
                    CLAMP(lround(crop.height * image->height), 1, image->height - y)};
}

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

static gboolean read_blocks(const MpImage *image, Reading *reading)
{
    const MpScreenGrid *grid = &reading->grid;
    int edges = 0;

    for (int y = 0; y < grid->rows; y++) {
        gint16 *blocks = reading->blocks[y];

        for (int x = 0; x < grid->columns; x++) {
            guint32 argb = mp_screen_grid_read(grid, image, x, y);

            blocks[x] = argb ? mp_census_add(&reading->census, argb) : -1;
            if (argb && blocks[x] < 0)
                return FALSE;
            edges += x > 0 && blocks[x] != blocks[x - 1];
        }
    }
    reading->few = mp_count_few(grid->columns * grid->rows, edges);
    return TRUE;
}

static MpArt *make_art(const Reading *reading)
{
    const MpScreenGrid *grid = &reading->grid;
    const MpCensus *census = &reading->census;
    MpArt *art = g_new0(MpArt, 1);

    for (int y = 0; y < grid->rows; y++) {
        for (int x = 0; x < grid->columns * grid->dots; x++) {
            int index = reading->blocks[y][x / grid->dots];

            art->covered[y][x] = index >= 0;
            art->colors[y][x] = index >= 0 ? census->seen[index].color : MP_BLACK;
        }
    }
    art->palette = census->palette;
    memcpy(art->rgb, census->rgb, sizeof art->rgb);
    art->is_guessed = census->farthest > 0;
    art->has_strays = grid->strays > 0 || census->strays > 0;
    art->few = reading->few * grid->dots;
    art->mode = mp_art_choose_mode(art);
    return art;
}

static gboolean keeps_the_rules(const MpArt *art)
{
    MpPicture picture;

    return mp_art_to_picture(art, art->mode, &picture) <= art->few;
}

/* The less an image's size and palette prove, the more its content has to. */
static gboolean is_convincing(const Reading *reading, const MpArt *art)
{
    const MpScreenGrid *grid = &reading->grid;

    if (grid->kind == MP_FRAMING_SCREEN && !art->is_guessed)
        return TRUE;
    if (grid->detail < LEAST_DETAIL ||
        (grid->kind == MP_FRAMING_PIECE && reading->census.farthest > FARTHEST_FOR_A_PIECE))
        return FALSE;
    return (grid->kind == MP_FRAMING_SHORT && !art->is_guessed) || keeps_the_rules(art);
}

MpArt *mp_recognize_art(const MpImage *image, const MpFitting *fitting, MpPalette preferred)
{
    MpScreenGrid grid;

    if (!mp_screen_grid_find(image, find_part(image, fitting), &grid) ||
        !obeys(&grid, fitting->fit))
        return NULL;
    g_autofree Reading *reading = g_new0(Reading, 1);

    reading->grid = grid;
    if (!read_blocks(image, reading))
        return NULL;
    g_autofree MpArt *art =
        mp_census_name(&reading->census, preferred, reading->few) ? make_art(reading) : NULL;

    if (art && is_convincing(reading, art))
        return g_steal_pointer(&art);
    if (grid.kind != MP_FRAMING_PIECE && grid.dots < MP_PIXEL_DOTS && grid.detail >= LEAST_DETAIL &&
        mp_census_name_phosphor(&reading->census, reading->few))
        return make_art(reading);
    return NULL;
}

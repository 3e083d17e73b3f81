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
        }
    }
    shot->palette = census->palette;
    memcpy(shot->rgb, census->rgb, sizeof shot->rgb);
    shot->is_guessed = census->farthest > 0;
    shot->has_strays = grid->strays > 0 || census->strays > 0;
    shot->few = reading->few * grid->dots;
    shot->mode = mp_screenshot_choose_mode(shot);
    return shot;
}

static gboolean keeps_the_rules(const MpScreenshot *shot)
{
    MpPicture picture;

    return mp_screenshot_to_picture(shot, shot->mode, &picture) <= shot->few;
}

/* The less an image's size and palette prove, the more its content has to. */
static gboolean is_convincing(const Reading *reading, const MpScreenshot *shot)
{
    const MpScreenGrid *grid = &reading->grid;

    if (grid->kind == MP_FRAMING_SCREEN && !shot->is_guessed)
        return TRUE;
    if (grid->detail < LEAST_DETAIL ||
        (grid->kind == MP_FRAMING_PIECE && reading->census.farthest > FARTHEST_FOR_A_PIECE))
        return FALSE;
    return (grid->kind == MP_FRAMING_SHORT && !shot->is_guessed) || keeps_the_rules(shot);
}

MpScreenshot *mp_recognize_screenshot(const MpImage *image, const MpFitting *fitting,
                                      MpPalette preferred)
{
    MpScreenGrid grid;

    if (!mp_screen_grid_find(image, find_part(image, fitting), &grid) ||
        !obeys(&grid, fitting->fit))
        return NULL;
    g_autofree Reading *reading = g_new0(Reading, 1);

    reading->grid = grid;
    if (!read_blocks(image, reading))
        return NULL;
    g_autofree MpScreenshot *shot =
        mp_census_name(&reading->census, preferred, reading->few) ? make_screenshot(reading) : NULL;

    if (shot && is_convincing(reading, shot))
        return g_steal_pointer(&shot);
    if (grid.kind != MP_FRAMING_PIECE && grid.dots < MP_PIXEL_DOTS && grid.detail >= LEAST_DETAIL &&
        mp_census_name_phosphor(&reading->census, reading->few))
        return make_screenshot(reading);
    return NULL;
}

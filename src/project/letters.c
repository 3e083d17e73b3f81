#include "project/letters.h"

#include "image/pixel-art.h"

enum {
    CLEAR = 256 /* After the grays. */
};

typedef struct {
    const MpImage *image;
    gboolean is_ink[CLEAR + 1];
} Grid;

static int get_gray(const MpImage *image, int x, int y)
{
    const guint8 *rgba = mp_image_at(image, x, y);

    return rgba[3] < 128 ? CLEAR : (3 * rgba[0] + 6 * rgba[1] + rgba[2]) / 10;
}

static gboolean is_lit(gconstpointer data, MpPoint at)
{
    const Grid *grid = data;

    return grid->is_ink[get_gray(grid->image, at.x, at.y)];
}

/* The paper is the commonest gray. If that is nothing, it counts as black, so that a shadow is left
 * out; but as white under letters that are all dark. */
static void find_inks(Grid *grid)
{
    int counts[CLEAR + 1] = {0}, paper = 0, darkest = CLEAR, lightest = 0;

    for (int y = 0; y < grid->image->height; y++)
        for (int x = 0; x < grid->image->width; x++)
            counts[get_gray(grid->image, x, y)]++;
    for (int gray = 0; gray <= CLEAR; gray++) {
        paper = counts[gray] > counts[paper] ? gray : paper;
        darkest = counts[gray] ? MIN(darkest, gray) : darkest;
        lightest = counts[gray] && gray < CLEAR ? gray : lightest;
    }
    if (paper == CLEAR)
        paper = lightest < 128 ? 255 : 0;
    for (int gray = 0; gray < CLEAR; gray++)
        grid->is_ink[gray] = 2 * ABS(gray - paper) > MAX(lightest - paper, paper - darkest);
}

gboolean mp_letters_from_image(MpLetters *letters, const MpImage *image, MpPoint size, int first,
                               GError **error)
{
    Grid grid = {image};

    find_inks(&grid);
    return mp_check_unreduced(image, error) &&
           mp_letters_cut(letters, is_lit, &grid, (MpPoint){image->width, image->height}, size,
                          first, error);
}

MpProject *mp_project_from_letters(const MpLetters *letters)
{
    MpPicture picture;
    MpRect box = mp_letters_draw(letters, &picture);
    MpProject *project = mp_project_new(&picture);

    mp_project_set_canvas(project, (MpPoint){box.width, box.height});
    return project;
}

#include "convert/screenshot/screen-grid.h"

enum {
    PIXELS = MP_WIDTH / MP_PIXEL_DOTS,
    SAMPLED_LINES = 24,
    MOST_LINE_COLORS = MP_N_COLORS + 8,
    MOST_RICH_LINES = 2,
    NEGLIGIBLE = 8, /* So few edges in a border are strays, and do not move the screen. */
};

/* Counts of pixels in one line. */
typedef struct {
    int edges;    /* Unlike the one to their left. */
    int changed;  /* Unlike the one above. */
    int undimmed; /* That could not be in a scan line. */
} Line;

typedef struct {
    const MpImage *image;
    MpRect part;
    Line *lines;
    int *edges; /* For each column, and one more. */
    int all_edges, few;
} Profile;

static gboolean is_rich(const MpImage *image, MpRect part, int y)
{
    guint32 seen[MOST_LINE_COLORS];
    int count = 0;

    for (int x = 0; x < part.width; x++) {
        guint32 pixel = mp_image_get_argb(image, part.x + x, part.y + MIN(y, part.height - 1));
        int i = 0;

        while (i < count && seen[i] != pixel)
            i++;
        if (i == MOST_LINE_COLORS)
            return TRUE;
        seen[i] = pixel;
        count += i == count;
    }
    return FALSE;
}

/* Lines are tried in pairs, as a scan line may blend the colors of two rows. */
static gboolean has_many_colors(const MpImage *image, MpRect part)
{
    int count = 0;

    for (int i = 0; i < SAMPLED_LINES && count <= MOST_RICH_LINES; i++) {
        int y = (2 * i + 1) * part.height / (2 * SAMPLED_LINES);

        count += is_rich(image, part, y) && is_rich(image, part, y + 1);
    }
    return count > MOST_RICH_LINES;
}

static guint32 get_at(const Profile *profile, int x, int y)
{
    return mp_image_get_argb(profile->image, profile->part.x + x,
                             profile->part.y + CLAMP(y, 0, profile->part.height - 1));
}

static int get_brightness(guint32 pixel)
{
    return mp_rgb_channel(pixel, 0) + mp_rgb_channel(pixel, 1) + mp_rgb_channel(pixel, 2);
}

static gboolean is_undimmed(const Profile *profile, int x, int y)
{
    int here = get_brightness(get_at(profile, x, y));

    return here > 0 && here >= get_brightness(get_at(profile, x, y - 1)) &&
           here >= get_brightness(get_at(profile, x, y + 1));
}

static void measure(Profile *profile)
{
    for (int y = 0; y < profile->part.height; y++) {
        Line *line = profile->lines + y;
        guint32 left = get_at(profile, 0, y);

        for (int x = 0; x < profile->part.width; x++) {
            guint32 pixel = get_at(profile, x, y);

            profile->edges[x] += pixel != left;
            line->edges += pixel != left;
            line->changed += pixel != get_at(profile, x, y - 1);
            line->undimmed += is_undimmed(profile, x, y);
            left = pixel;
        }
        profile->all_edges += line->edges;
    }
    profile->few = mp_count_few(profile->part.width * profile->part.height, profile->all_edges);
}

static int count_detail(const Profile *profile)
{
    int detail = 0;

    for (int x = 0; x < profile->part.width; x++)
        detail += profile->edges[x] > 0;
    for (int y = 0; y < profile->part.height; y++)
        detail += profile->lines[y].changed > 0;
    return detail;
}

static int count_strays_across(const Profile *profile, int left, int width, int step)
{
    int strays = profile->all_edges;

    for (int x = left; x <= left + width; x += step)
        strays -= profile->edges[x];
    return strays;
}

/* After the first, each line of a row either repeats the one above or is a scan line, and does the
 * same in every row. A border need not have the scan lines. Sets `lit`. */
static int count_strays_down(const Profile *profile, MpScreenGrid *grid)
{
    int bottom = MIN(grid->origin.y + grid->rows * grid->down, profile->part.height),
        border = profile->part.width - grid->columns * grid->across, strays = 0;

    grid->lit = grid->down;
    for (int line = grid->down - 1; line > 0; line--) {
        int changed = 0, undimmed = 0;

        for (int y = grid->origin.y + line; y < bottom; y += grid->down) {
            changed += profile->lines[y].changed;
            undimmed += MAX(profile->lines[y].undimmed - border * is_undimmed(profile, 0, y), 0);
        }
        strays += MIN(changed, undimmed);
        if (undimmed < changed)
            grid->lit = line;
    }
    return strays;
}

static gboolean fits(const Profile *profile, MpScreenGrid *grid)
{
    grid->strays +=
        count_strays_across(profile, grid->origin.x, grid->columns * grid->across, grid->across) +
        count_strays_down(profile, grid);
    return grid->strays <= profile->few;
}

/* The finest grid on a screen so many pixels wide, which must be a multiple of 140. */
static MpScreenGrid make_grid(MpFraming kind, int width, int rows, int down)
{
    int columns = MP_WIDTH;

    while (width % columns != 0)
        columns /= 2;
    return (MpScreenGrid){kind, {0, 0}, columns,           rows, width / columns,
                          down, down,   MP_WIDTH / columns};
}

static gboolean find_screen(const Profile *profile, MpScreenGrid *grid)
{
    int width = profile->part.width, down = profile->part.height / MP_HEIGHT;

    if (width % PIXELS != 0 || profile->part.height % MP_HEIGHT != 0)
        return FALSE;
    /* Some emulators put the scan line above its row. */
    for (int top = 0; top <= down / 2; top++) {
        *grid = make_grid(MP_FRAMING_SCREEN, width, MP_HEIGHT, down);
        grid->origin.y = top;
        if (fits(profile, grid) && top + grid->lit <= down)
            return TRUE;
    }
    return FALSE;
}

/* The height of a row follows from the width, in each of the shapes that screens are saved in. */
static gboolean find_short_screen(const Profile *profile, MpScreenGrid *grid)
{
    int width = profile->part.width, height = profile->part.height;
    const int downs[] = {height % MP_ROWS_ABOVE_TEXT ? 0 : height / MP_ROWS_ABOVE_TEXT,
                         width % (2 * PIXELS) ? 0 : width / (2 * PIXELS), width / PIXELS,
                         width % MP_WIDTH ? 0 : width / MP_WIDTH};

    for (guint i = 0; width % PIXELS == 0 && i < G_N_ELEMENTS(downs); i++) {
        if (!downs[i] || downs[i] > width / PIXELS || height % downs[i] != 0 ||
            height / downs[i] > MP_HEIGHT)
            continue;
        *grid = make_grid(MP_FRAMING_SHORT, width, height / downs[i], downs[i]);
        if (fits(profile, grid))
            return TRUE;
    }
    return FALSE;
}

/* The best place so far for the screen, along one axis. */
typedef struct {
    int at, strays;
} Place;

/* Where the picture's own edge has the color of the border, only the middle can be guessed. */
static void consider(Place *best, Place place, int room)
{
    int gain = MAX(best->strays, NEGLIGIBLE) - MAX(place.strays, NEGLIGIBLE);

    if (gain > 0 || (gain == 0 && ABS(2 * place.at - room) < ABS(2 * best->at - room)))
        *best = place;
}

/* Colors must keep their phase, so whole pixels are tried before bits and dots. */
static int place_across(const Profile *profile, const MpScreenGrid *grid)
{
    int width = grid->columns * grid->across, room = profile->part.width - width;
    Place best = {0, G_MAXINT};

    for (int dots = MP_PIXEL_DOTS; dots >= grid->dots && best.strays > profile->few; dots /= 2) {
        int step = grid->across * dots / grid->dots;

        for (int x = 0; x <= room; x++)
            consider(&best, (Place){x, count_strays_across(profile, x, width, step)}, room);
    }
    return best.at;
}

/* Each line is compared with that of the next row outward, since a border may have scan lines. */
static int count_strays_outside(const Profile *profile, const MpScreenGrid *grid)
{
    int top = grid->origin.y, height = profile->part.height, strays = 0;

    for (int y = 0; y < height; y++) {
        int outer = y < top ? y - grid->down : y + grid->down;

        if (y >= top && y < top + grid->rows * grid->down)
            continue;
        strays += profile->lines[y].edges;
        if (outer >= 0 && outer < height && get_at(profile, 0, y) != get_at(profile, 0, outer))
            strays += profile->part.width;
    }
    return strays;
}

static int place_down(const Profile *profile, MpScreenGrid grid)
{
    int room = profile->part.height - grid.rows * grid.down;
    Place best = {0, G_MAXINT};

    for (int y = 0; y <= room; y++) {
        grid.origin.y = y;
        consider(
            &best,
            (Place){y, count_strays_outside(profile, &grid) + count_strays_down(profile, &grid)},
            room);
    }
    return best.at;
}

static gboolean fits_in_border(const Profile *profile, int width, int down, MpScreenGrid *grid)
{
    if (width % MP_WIDTH != 0 && width != PIXELS * down && width != 2 * PIXELS * down)
        return FALSE;
    *grid = make_grid(MP_FRAMING_BORDERED, width, MP_HEIGHT, down);
    grid->origin.x = place_across(profile, grid);
    if (count_strays_across(profile, grid->origin.x, width, grid->across) > profile->few)
        return FALSE;
    grid->origin.y = place_down(profile, *grid);
    grid->strays = count_strays_outside(profile, grid);
    return fits(profile, grid);
}

/* The screen takes more than half of the image each way. */
static gboolean find_bordered_screen(const Profile *profile, MpScreenGrid *grid)
{
    MpRect part = profile->part;

    for (int down = part.height / MP_HEIGHT; 2 * down * MP_HEIGHT > part.height; down--)
        for (int width = part.width - part.width % PIXELS; 2 * width > part.width; width -= PIXELS)
            if (fits_in_border(profile, width, down, grid))
                return TRUE;
    return FALSE;
}

/* It is taken as cut from the smallest of 140x192, 280x192, 560x384 and 560x192 that holds it. */
static gboolean find_piece(const Profile *profile, MpScreenGrid *grid)
{
    static const struct {
        int dots, down;
    } shapes[] = {{MP_PIXEL_DOTS, 1}, {2, 1}, {1, 2}, {1, 1}};
    MpRect part = profile->part;

    for (guint i = 0; i < G_N_ELEMENTS(shapes); i++) {
        int dots = shapes[i].dots, down = shapes[i].down;

        *grid = (MpScreenGrid){
            MP_FRAMING_PIECE, {0, 0}, part.width, part.height / down, 1, down, down, dots};
        if (part.width * dots <= MP_WIDTH && part.height % down == 0 && grid->rows <= MP_HEIGHT &&
            fits(profile, grid))
            return TRUE;
    }
    return FALSE;
}

gboolean mp_screen_grid_find(const MpImage *image, MpRect part, MpScreenGrid *grid)
{
    if (has_many_colors(image, part))
        return FALSE;
    g_autofree Line *lines = g_new0(Line, part.height);
    g_autofree int *edges = g_new0(int, part.width + 1);
    Profile profile = {image, part, lines, edges};

    measure(&profile);
    if (!find_screen(&profile, grid) && !find_short_screen(&profile, grid) &&
        !find_bordered_screen(&profile, grid) && !find_piece(&profile, grid))
        return FALSE;
    grid->origin.x += part.x;
    grid->origin.y += part.y;
    grid->detail = count_detail(&profile);
    return TRUE;
}

/* Boyer and Moore's vote. A tie goes to the color of the block beside it in the same pixel. */
guint32 mp_screen_grid_read(const MpScreenGrid *grid, const MpImage *image, int column, int row)
{
    int left = grid->origin.x + column * grid->across, top = grid->origin.y + row * grid->down,
        lead = 0;
    guint32 leader = 0, pixel = 0;

    for (int y = top; y < top + grid->lit; y++) {
        for (int x = left; x < left + grid->across; x++) {
            pixel = mp_image_get_argb(image, x, y);
            leader = lead ? leader : pixel;
            lead += pixel == leader ? 1 : -1;
        }
    }
    int beside = grid->origin.x + MIN(column ^ 1, grid->columns - 1) * grid->across;

    return lead == 0 && mp_image_get_argb(image, beside, top) == pixel ? pixel : leader;
}

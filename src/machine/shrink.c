#include "machine/shrink.h"

#include <glib/gi18n.h>
#include <math.h>

#include "display/screen.h"
#include "machine/reel.h"

const MpName mp_shrinks[] = {
    [MP_SHRINK_NOTHING] = {"none", N_("Drop Nothing")},
    [MP_SHRINK_FRAMES] = {"frames", N_("Drop Frames")},
    [MP_SHRINK_CHANGES] = {"changes", N_("Drop the Least Visible Changes")},
    {0},
};

enum {
    PIXELS = MP_WIDTH / MP_PIXEL_DOTS,
    CELL_PIXELS = MP_CELL_DOTS / MP_PIXEL_DOTS,
    CELLS = MP_WIDTH / MP_CELL_DOTS,
    ROUNDS = 11, /* Of halving, which is enough for any count of frames. */
    HARSHEST = 1 << ROUNDS,
};

/* A picture as it is seen from a distance, where one dither looks like another. */
typedef guint8 Glance[MP_HEIGHT][PIXELS][3];

static void take_glance(const MpScreen *screen, Glance glance)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            int top = CLAMP(y - 1, 0, MP_HEIGHT - 3),
                left = CLAMP(pixel * MP_PIXEL_DOTS - 2, 0, MP_WIDTH - 8);

            for (int c = 0; c < 3; c++) {
                int sum = 0;

                for (int i = 0; i < 3 * 8; i++)
                    sum += mp_rgb_channel(screen->rgb[top + i / 8][left + i % 8], c);
                glance[y][pixel][c] = sum / (3 * 8);
            }
        }
    }
}

/* In levels, from 0 to 255. */
static float measure_change(Glance a, Glance b, int cell, int y)
{
    static const float weights[] = {0.3F, 0.55F, 0.15F};
    float sum = 0;

    for (int pixel = cell * CELL_PIXELS; pixel < (cell + 1) * CELL_PIXELS; pixel++)
        for (int c = 0; c < 3; c++)
            sum +=
                weights[c] * (a[y][pixel][c] - b[y][pixel][c]) * (a[y][pixel][c] - b[y][pixel][c]);
    return sqrtf(sum / CELL_PIXELS);
}

/* Whole cells are taken or left, so that no pixel is part of one frame and part of another. */
static MpFilm *drop_changes(const MpFilm *film, Glance *glances, float least)
{
    MpFilm *shrunk = mp_film_copy(film);
    int size = MP_CELL_DOTS / mp_mode_byte_dots(film->stills->picture.mode);

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int cell = 0; cell < CELLS; cell++) {
            for (int i = 1, held = 0; i < film->count; i++) {
                const guint8 *bytes = film->stills[i].picture.bytes[y] + cell * size,
                             *old = film->stills[held].picture.bytes[y] + cell * size;

                if (memcmp(bytes, old, size) == 0)
                    continue;
                if (measure_change(glances[i], glances[held], cell, y) > least)
                    held = i;
                else
                    memcpy(shrunk->stills[i].picture.bytes[y] + cell * size, old, size);
            }
        }
    }
    return shrunk;
}

static MpFilm *drop_frames(const MpFilm *film, int count)
{
    MpFilm *shrunk = mp_film_new(count);

    shrunk->plays = film->plays;

    for (int i = 0; i < film->count; i++) {
        MpStill *still = shrunk->stills + i * count / film->count;

        if (still->duration == 0)
            still->picture = film->stills[i].picture;
        still->duration = MIN((gint64)still->duration + film->stills[i].duration, G_MAXINT / 2);
    }
    return shrunk;
}

/* `harshness` runs from 0, which drops nothing, to HARSHEST, which leaves nothing that moves. */
static MpFilm *drop(const MpFilm *film, Glance *glances, int harshness)
{
    if (glances)
        return drop_changes(film, glances, 256 * powf((float)harshness / HARSHEST, 2));
    return drop_frames(film, film->count - (film->count - 1) * harshness / HARSHEST);
}

static gboolean fits(const MpFilm *film)
{
    g_autoptr(MpReel) reel = mp_reel_new(film);

    return mp_reel_fits(reel);
}

static int count_changes(const MpFilm *film)
{
    int count = 0;

    for (int i = 1; i < film->count; i++)
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_ROW_BYTES; x++)
                count +=
                    film->stills[i].picture.bytes[y][x] != film->stills[i - 1].picture.bytes[y][x];
    return count;
}

static char *describe_loss(const MpFilm *film, const MpFilm *shrunk, MpShrink how)
{
    if (how == MP_SHRINK_FRAMES)
        return g_strdup_printf(_("Frames dropped to make it fit: %d of %d."),
                               film->count - shrunk->count, film->count);
    return g_strdup_printf(_("The least visible changes dropped to make it fit: %d%%."),
                           (int)ceil(100 - 100.0 * count_changes(shrunk) / count_changes(film)));
}

MpFilm *mp_film_shrink(const MpFilm *film, MpShrink how, char **loss, MpProgress *progress,
                       GError **error)
{
    *loss = NULL;
    if (how == MP_SHRINK_NOTHING || fits(film))
        return mp_film_copy(film);

    g_autofree Glance *glances = how == MP_SHRINK_CHANGES ? g_new(Glance, film->count) : NULL;
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpLook look = {mp_display_for_mode(film->stills->picture.mode)};
    int enough = HARSHEST;

    for (int i = 0; glances && i < film->count; i++) {
        mp_screen_update(screen, &film->stills[i].picture, &look);
        take_glance(screen, glances[i]);
        if (!mp_progress_advance(progress, 0, ROUNDS, error))
            return NULL;
    }
    for (int round = 1; round <= ROUNDS; round++) {
        g_autoptr(MpFilm) tried = drop(film, glances, enough - (HARSHEST >> round));

        enough -= fits(tried) ? HARSHEST >> round : 0;
        if (!mp_progress_advance(progress, round, ROUNDS, error))
            return NULL;
    }
    MpFilm *shrunk = drop(film, glances, enough);

    *loss = describe_loss(film, shrunk, how);
    return shrunk;
}

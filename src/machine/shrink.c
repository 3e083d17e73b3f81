#include "machine/shrink.h"

#include <glib/gi18n.h>
#include <math.h>

#include "machine/glance.h"
#include "machine/reel.h"

const MpName mp_shrinks[] = {
    [MP_SHRINK_NOTHING] = {"none", N_("Drop Nothing")},
    [MP_SHRINK_FRAMES] = {"frames", N_("Drop Frames")},
    [MP_SHRINK_CHANGES] = {"changes", N_("Drop the Least Visible Changes")},
    {0},
};

enum {
    ROUNDS = 11, /* Of halving, which is enough for any count of frames. */
    HARSHEST = 1 << ROUNDS,
};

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

/* Each frame is measured against what is on the screen, so that what was left out cannot add up. */
static MpFilm *drop_changes(const MpFilm *film, int most_left)
{
    MpFilm *shrunk = mp_film_copy(film);
    g_autoptr(MpScreen) screen = mp_screen_new();
    g_autofree MpGlance *glances = g_new(MpGlance, 2);
    MpChanges changes;

    for (int i = 1; i < film->count; i++) {
        MpPicture *picture = &shrunk->stills[i].picture;

        *picture = shrunk->stills[i - 1].picture;
        mp_glance_take(glances, picture, screen);
        mp_glance_take(glances + 1, &film->stills[i].picture, screen);
        mp_glance_compare(glances, glances + 1, changes);
        mp_make_changes(picture, &film->stills[i].picture, changes, most_left);
    }
    return shrunk;
}

/* `harshness` runs from 0, which drops nothing, to HARSHEST. */
static MpFilm *drop(const MpFilm *film, MpShrink how, int harshness)
{
    if (how == MP_SHRINK_CHANGES)
        return drop_changes(film, harshness * (MP_PLAIN_CHANGE - 1) / HARSHEST);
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

/* The harshest, if nothing less fits. */
static MpFilm *drop_least(const MpFilm *film, MpShrink how, MpProgress *progress, GError **error)
{
    int enough = HARSHEST, rounds = how == MP_SHRINK_CHANGES ? 4 : ROUNDS;

    for (int round = 1; round <= rounds; round++) {
        g_autoptr(MpFilm) tried = drop(film, how, enough - (HARSHEST >> round));

        enough -= fits(tried) ? HARSHEST >> round : 0;
        if (!mp_progress_advance(progress, round, rounds, error))
            return NULL;
    }
    return drop(film, how, enough);
}

MpFilm *mp_film_shrink(const MpFilm *film, MpShrink how, char **loss, MpProgress *progress,
                       GError **error)
{
    *loss = NULL;
    if (how == MP_SHRINK_NOTHING || fits(film))
        return mp_film_copy(film);

    g_autoptr(MpFilm) thinned =
        how == MP_SHRINK_CHANGES ? drop_least(film, how, progress, error) : mp_film_copy(film);
    MpFilm *shrunk = !thinned        ? NULL
                     : fits(thinned) ? mp_film_copy(thinned)
                                     : drop_least(thinned, MP_SHRINK_FRAMES, progress, error);
    g_autoptr(GString) told = g_string_new(NULL);

    if (!shrunk)
        return NULL;
    if (count_changes(thinned) < count_changes(film))
        g_string_printf(told, _("The least visible changes dropped to make it fit: %d%%."),
                        (int)ceil(100 - 100.0 * count_changes(thinned) / count_changes(film)));
    if (shrunk->count < film->count)
        g_string_append_printf(g_string_append(told, told->len ? " " : ""),
                               _("Frames dropped to make it fit: %d of %d."),
                               film->count - shrunk->count, film->count);
    *loss = g_strdup(told->str);
    return shrunk;
}

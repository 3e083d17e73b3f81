#include "storage/film-store.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/gif.h"
#include "formats/png.h"
#include "machine/player.h"
#include "storage/place.h"
#include "storage/project-store.h"
#include "storage/replace.h"

const MpName mp_film_kinds[] = {
    [MP_FILM_DISK] = {"disk", N_("Disk That Plays It")},
    [MP_FILM_GIF] = {"gif", N_("Animated GIF")},
    [MP_FILM_SHEET] = {"sheet", N_("PNG Sheet")},
    [MP_FILM_NUMBERED] = {"numbered", N_("Numbered Pictures")},
    {0},
};

static gboolean save_disk(const MpFilm *film, MpMedium medium, const char *path, GError **error)
{
    g_autoptr(MpReel) reel = mp_reel_new(film);
    g_autoptr(MpDisk) disk = mp_player_disk_new(film, reel, medium, path, error);

    return disk ? mp_disk_save(disk, path, error) : mp_blame(error, path);
}

char *mp_number_path(const char *path, int index, int count)
{
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    g_autofree char *stem = mp_format_stem(name);
    /* A format's suffix can have two dots. */
    const char *end = name + strlen(stem);

    if (*end != '.')
        end = strrchr(name, '.') ? strrchr(name, '.') : name + strcspn(name, "#");

    return g_strdup_printf("%.*s-%0*d%s", (int)(end - path), path, count > 999 ? 4 : 3, index + 1,
                           end);
}

/* The files wait in the place's `known`. */
static gboolean encode(MpPlace *place, const MpPicture *picture, GError **error)
{
    for (int i = 0; i < 2 && place->names[i]; i++) {
        if (!mp_check_not_project(place->names[i], error))
            return FALSE;
        mp_file_name_from_path(place->known + i, place->names[i]);
    }
    return mp_encode(picture, &place->encoding, place->known, error) ||
           mp_blame(error, place->names[0]);
}

static gboolean save_numbered(const MpFilm *film, const MpFilmGoal *goal, const char *path,
                              MpProgress *progress, GError **error)
{
    g_autoptr(GPtrArray) places = g_ptr_array_new_with_free_func((GDestroyNotify)mp_place_free);

    for (int i = 0; i < film->count; i++) {
        g_autofree char *name = mp_number_path(path, i, film->count);
        MpPlace *place = mp_place_new(NULL, name, goal->format);

        g_ptr_array_add(places, place);
        place->encoding.look = goal->look;
        place->encoding.png = goal->style;
        if (!encode(place, &film->stills[i].picture, error) ||
            !mp_progress_advance(progress, i + 1, film->count, error))
            return FALSE;
    }
    for (int i = 0; i < film->count; i++) {
        MpPlace *place = places->pdata[i];

        if (!mp_host_write_both(place->names,
                                (GBytes *[]){place->known[0].data, place->known[1].data}, error))
            return FALSE;
    }
    return TRUE;
}

gboolean mp_film_save(const MpFilm *film, const MpFilmGoal *goal, const char *path,
                      MpProgress *progress, GError **error)
{
    if (goal->kind == MP_FILM_NUMBERED)
        return save_numbered(film, goal, path, progress, error);
    if (!mp_check_not_project(path, error))
        return FALSE;
    if (goal->kind == MP_FILM_DISK)
        return save_disk(film, goal->medium, path, error);

    g_autoptr(GBytes) bytes = (goal->kind == MP_FILM_GIF ? mp_film_to_gif : mp_film_to_sheet)(
        film, &goal->look, &goal->style, progress, error);

    return bytes && mp_host_write(path, bytes, error);
}

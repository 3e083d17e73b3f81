#include "storage/film-store.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/gif.h"
#include "formats/png.h"
#include "host/path.h"
#include "machine/player.h"
#include "storage/place.h"

gboolean mp_recording_stage(const MpRecording *recording, const char *path, MpOutput *output,
                            GError **error)
{
    g_autoptr(MpDisk) disk = mp_player_disk_new(recording, path, error);

    if (!disk)
        return mp_blame(error, path);

    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);

    mp_output_add(output, path, image, MP_FILE_PLAYER);
    return TRUE;
}

static gboolean stage_disk(const MpFilm *film, const MpFilmGoal *goal, const char *path,
                           MpOutput *output, MpProgress *progress, GError **error)
{
    g_autoptr(MpRecording) recording = mp_film_record(film, &goal->disk, FALSE, progress, error);

    if (!recording)
        return mp_blame(error, path);
    if (recording->stream && mp_recording_is_flawed(recording)) {
        g_autofree char *text = mp_recording_describe(recording);

        mp_output_note(output, path, "%s", strchr(text, '\n') + 1);
    }
    if (recording->loss)
        mp_output_note(output, path, "%s", recording->loss);
    return mp_recording_stage(recording, path, output, error);
}

char *mp_number_path(const char *path, int index, int count)
{
    const char *name = mp_path_get_name(path);
    g_autofree char *stem = mp_format_stem(name);
    /* A format's suffix can have two dots. */
    const char *end = name + strlen(stem);

    if (*end != '.')
        end = strrchr(name, '.') ? strrchr(name, '.') : name + strcspn(name, "#");

    return g_strdup_printf("%.*s-%0*d%s", (int)(end - path), path, count > 999 ? 4 : 3, index + 1,
                           end);
}

/* The first name of the picture with that number, if it is there. */
static char *find_numbered(const char *path, MpFormat format, int index, int count)
{
    g_autofree char *name = mp_number_path(path, index, count);
    g_autoptr(MpPlace) place = mp_place_new(NULL, name, format);

    return g_file_test(place->names[0], G_FILE_TEST_EXISTS) ? g_steal_pointer(place->names) : NULL;
}

/* Tells of a run of pictures from `first` on, as an export of `count` would have numbered them. */
static void note_stale(const char *path, MpFormat format, int first, int count, MpOutput *output)
{
    g_autofree char *start = find_numbered(path, format, first, count), *end = NULL;

    for (char *next; start && (next = find_numbered(path, format, ++first, count)); end = next)
        g_free(end);

    g_autofree char *shown = end ? mp_printable(end) : NULL;

    if (shown)
        mp_output_note(output, start,
                       _("this and the files up to %s are left from a longer export"), shown);
    else if (start)
        mp_output_note(output, start, _("this is left from a longer export"));
}

static gboolean stage_numbered(const MpFilm *film, const MpFilmGoal *goal, const char *path,
                               MpOutput *output, MpProgress *progress, GError **error)
{
    for (int i = 0; i < film->count; i++) {
        g_autofree char *name = mp_number_path(path, i, film->count);
        g_autoptr(MpPlace) place = mp_place_new(NULL, name, goal->format);

        place->encoding.look = goal->look;
        place->encoding.png = goal->style;
        if (!mp_place_stage(place, &film->stills[i].picture, output, error) ||
            !mp_progress_advance(progress, i + 1, film->count, error))
            return FALSE;
    }
    note_stale(path, goal->format, film->count, film->count, output);
    if (film->count < MP_MOST_PROJECT_FRAMES)
        note_stale(path, goal->format, 0, MP_MOST_PROJECT_FRAMES, output);
    return TRUE;
}

gboolean mp_film_stage(const MpFilm *film, const MpFilmGoal *goal, const char *path,
                       MpOutput *output, MpProgress *progress, GError **error)
{
    MpFilm played = {film->count, film->stills, goal->plays, film->covers};

    if (goal->kind == MP_FILM_NUMBERED)
        return stage_numbered(film, goal, path, output, progress, error);
    if (goal->kind == MP_FILM_DISK)
        return stage_disk(film, goal, path, output, progress, error);

    g_autoptr(GBytes) bytes =
        goal->kind == MP_FILM_GIF
            ? mp_film_to_gif(&played, &goal->look, &goal->style, goal->part, progress, error)
            : mp_film_to_sheet(film, &goal->look, &goal->style, goal->part, goal->columns, progress,
                               error);

    if (!bytes)
        return FALSE;
    mp_output_add(output, path, bytes, goal->kind == MP_FILM_GIF ? MP_FILE_OWN_GIF : MP_FILE_IMAGE);
    if (goal->kind == MP_FILM_GIF && mp_gif_slows_down(film))
        mp_output_note(output, path,
                       _("a GIF shows at most %d frames a second, so the quicker ones are slowed"),
                       MP_GIF_HIGHEST_RATE);
    return TRUE;
}

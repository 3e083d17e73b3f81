#include "cli/films.h"

#include "cli/pictures.h"
#include "cli/projects.h"
#include "host/host.h"
#include "machine/player.h"
#include "machine/shrink.h"
#include "operations/run.h"
#include "project/films.h"
#include "storage/footage.h"

const MpFlag mp_fps_flag = {"fps",
                            N_("Frames a second; by default their own times, or 10"),
                            NULL,
                            "1..60",
                            1,
                            1,
                            MP_HIGHEST_RATE,
                            .only_for = N_("a project, a GIF or a disk")};
const MpFlag mp_shrink_flag = {"shrink",
                               N_("What may be dropped to fit the machine; by default none"),
                               mp_shrinks, .only_for = MP_FOR_DISKS};

const MpFlag mp_cut_flag = {"cut",
                            N_("Cut one image into frames of so many pixels"),
                            NULL,
                            "W,H",
                            2,
                            1,
                            MP_IMAGE_WIDTH_LIMIT,
                            .only_for = N_("an image")};

/* One line on a terminal. Nothing is written until the work is done, so Ctrl+C changes nothing. */
typedef struct {
    MpProgress progress;
    const char *label;
    int percent;
} Meter;

static void report(MpProgress *progress)
{
    Meter *meter = (Meter *)progress;
    int percent = 100 * progress->done / progress->total;

    if (percent != meter->percent)
        fprintf(stderr, "\r%s %d%%", meter->label, percent);
    meter->percent = percent;
}

static Meter start_meter(const char *label)
{
    return (Meter){{.report = mp_host_has_terminal() ? report : NULL}, label, -1};
}

static void clear_meter(Meter *meter)
{
    if (meter->percent >= 0)
        fprintf(stderr, "\r%*s\r", (int)g_utf8_strlen(meter->label, -1) + 5, "");
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Meter, clear_meter)

MpFilm *mp_cli_get_film(const MpCall *call, const MpProject *project, GError **error)
{
    const char *name = mp_call_get_text(call, &mp_range_flag);
    int index = name ? mp_project_find_range(project, name) : -1;

    if (index >= 0)
        return mp_project_get_film(project, mp_project_get_range(project, index));
    if (!name)
        return mp_project_get_film(project, mp_call_has(call, &mp_frame_flag)
                                                ? &(MpRange){"", project->frame, project->frame}
                                                : NULL);
    g_autoptr(GString) known = g_string_new(project->ranges->len ? "" : _("none"));

    for (guint i = 0; i < project->ranges->len; i++)
        g_string_append_printf(known, "%s%s", i ? ", " : "",
                               mp_project_get_range(project, i)->name);
    mp_fail(error, MP_ERROR_FOREIGN, _("there is no range “%s”; it has: %s"), name, known->str);
    return NULL;
}

static MpFilm *read_project(const MpCall *call, const char *path, MpLook *look, GError **error)
{
    g_auto(MpOpened) opened = {0};

    if (!mp_open(path, &opened, error) || !mp_cli_shape_project(call, path, &opened, look, error))
        return NULL;
    MpFilm *film = mp_cli_get_film(call, opened.project->project, error);

    if (!film)
        mp_blame(error, path);
    return film;
}

MpFootage *mp_cli_open_footage(const MpCall *call, const char *const *paths, GError **error)
{
    const int *size = mp_call_get_numbers(call, &mp_cut_flag);
    g_auto(MpOpened) opened = {0};

    if (!mp_call_has(call, &mp_cut_flag))
        return mp_footage_open(paths, error);
    if (!mp_open(*paths, &opened, error))
        return NULL;
    if (paths[1] || !opened.image || opened.is_animated) {
        mp_misuse(error, _("--cut needs one still image to read"));
        return NULL;
    }
    mp_call_heed(call, &mp_cut_flag);

    MpFootage *footage = mp_footage_cut(opened.image, (MpPoint){size[0], size[1]}, error);

    if (!footage)
        mp_blame(error, *paths);
    return footage;
}

static MpFilm *read_footage(const MpCall *call, const char *const *paths, MpFormat format,
                            int named_mode, MpLook *look, GError **error)
{
    if (mp_call_has(call, &mp_range_flag) || mp_call_has(call, &mp_frame_flag) ||
        mp_call_has(call, &mp_hide_flag) || mp_call_has(call, &mp_show_flag)) {
        mp_misuse(error, _("--range, --frame, --hide and --show need one project to read"));
        return NULL;
    }
    g_autoptr(MpFootage) footage = mp_cli_open_footage(call, paths, error);
    g_auto(Meter) meter = start_meter(_("Converting…"));
    MpConvertOptions options;

    if (!footage ||
        !mp_cli_plan(call, paths[0], &footage->sample, format, named_mode, &options, look, error))
        return NULL;
    if (footage->notice)
        mp_warn(NULL, footage->notice);
    mp_cli_give_notice(paths[0], &footage->sample);
    return mp_footage_convert(footage, &options, &meter.progress, error);
}

void mp_cli_shape_film(const MpCall *call, MpFilm *film)
{
    for (int i = 0; i < film->count; i++) {
        MpStill *still = film->stills + i;

        if (mp_call_has(call, &mp_fps_flag))
            still->duration = mp_rate_get_duration(mp_call_get(call, &mp_fps_flag, 1), i);
        if (mp_call_has(call, &mp_swap_banks_flag) && !mp_mode_is_hgr(still->picture.mode)) {
            mp_picture_swap_banks(&still->picture);
            mp_call_heed(call, &mp_swap_banks_flag);
        }
        if (mp_call_has(call, &mp_invert_flag))
            mp_picture_invert_bit7(&still->picture);
        if (mp_call_has(call, &mp_mark_color_flag))
            mp_picture_mark_color(&still->picture);
    }
}

static gboolean write_project(const MpCall *call, const MpFilm *film, const MpLook *look,
                              const char *out, GError **error)
{
    if (film->count > MP_MOST_PROJECT_FRAMES) {
        mp_fail(error, MP_ERROR_LIMIT, _("an animation has at most %s frames"),
                mp_spell_count(MP_MOST_PROJECT_FRAMES).text);
        return mp_blame(error, out);
    }
    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);

    file->project = mp_project_from_film(film);
    file->look = *look;
    return mp_cli_save_project(call, file, out, error);
}

static MpFilm *shrink(const MpCall *call, const MpFilm *film, char **loss)
{
    g_auto(Meter) meter = start_meter(_("Making it fit…"));

    return mp_film_shrink(film, mp_call_get(call, &mp_shrink_flag, MP_SHRINK_NOTHING), loss,
                          &meter.progress, NULL);
}

static gboolean write_disk(const MpCall *call, const MpFilm *whole, const MpFilmGoal *goal,
                           const char *out, GError **error)
{
    g_autofree char *loss = NULL;
    g_autoptr(MpFilm) film = shrink(call, whole, &loss);
    g_autoptr(MpReel) reel = mp_reel_new(film);
    g_autoptr(GError) cause = NULL;

    if (!mp_player_check(reel, &cause)) {
        mp_fail(error, MP_ERROR_LIMIT, _("%s; --shrink frames or --shrink changes makes it fit"),
                cause->message);
        return mp_blame(error, out);
    }
    mp_call_heed(call, &mp_size_flag, &mp_shrink_flag);
    if (!mp_film_stage(film, goal, out, call->output, NULL, error) ||
        !mp_output_commit(call->output, error))
        return FALSE;
    g_autofree char *text = mp_player_describe(film, reel);
    g_auto(GStrv) lines = g_strsplit(text, "\n", 2);

    if (loss)
        mp_warn(out, loss);
    mp_note(out, lines[0]);
    (reel->n_late ? mp_warn : mp_note)(out, lines[1]);
    return TRUE;
}

/* A project keeps its layers and its ranges. */
static gboolean copy_project(const MpCall *call, const char *path, const char *out, GError **error)
{
    g_auto(MpOpened) opened = {0};

    if (!mp_open(path, &opened, error))
        return FALSE;
    if (mp_call_has(call, &mp_fps_flag))
        mp_operate("frame-rate", opened.project->project,
                   &(MpRequest){g_variant_new_int32(mp_call_get(call, &mp_fps_flag, 1))}, NULL);
    return mp_cli_write(call, path, &opened, out, MP_CLI_PROJECT, error);
}

gboolean mp_cli_animate(const MpCall *call, const char *const *paths, const char *out,
                        const MpFilmGoal *goal, GError **error)
{
    gboolean is_project = !paths[1] && mp_is_project_file(paths[0]);
    MpFilmGoal full = goal ? *goal : (MpFilmGoal){.format = MP_FORMAT_RAW};

    if (!mp_cli_read_style(call, full.format == MP_FORMAT_PNG, &full.style, error))
        return FALSE;
    if (!goal || goal->kind == MP_FILM_DISK || goal->kind == MP_FILM_GIF)
        mp_call_heed(call, &mp_fps_flag);
    if (is_project && !goal && !mp_call_has(call, &mp_range_flag))
        return copy_project(call, paths[0], out, error);
    for (const char *const *path = paths; *path; path++)
        if (mp_host_is_same_file(*path, out) && !call->output->replaces &&
            !(goal && goal->kind == MP_FILM_NUMBERED))
            return mp_misuse(error, _("%s: the animation would replace what it is made from"), out);

    g_autoptr(MpFilm) film = is_project ? read_project(call, paths[0], &full.look, error)
                                        : read_footage(call, paths, full.format,
                                                       mp_mode_from_name(out), &full.look, error);

    if (!film)
        return FALSE;
    mp_cli_shape_film(call, film);
    if (!goal)
        return write_project(call, film, &full.look, out, error);
    full.plays = film->plays;
    if (goal->kind == MP_FILM_DISK)
        return write_disk(call, film, &full, out, error);

    if (!mp_cli_read_rect(call, film->stills->picture.mode, &full.part, error))
        return mp_blame(error, paths[0]);
    if (full.format == MP_FORMAT_PNG)
        mp_cli_heed_look(call, &full.look);

    g_auto(Meter) meter = start_meter(_("Exporting…"));

    return mp_film_stage(film, &full, out, call->output, &meter.progress, error) &&
           mp_output_commit(call->output, error);
}

#include "cli/films.h"

#include <math.h>

#include "cli/pictures.h"
#include "cli/projects.h"
#include "host/host.h"
#include "host/path.h"
#include "image/video.h"
#include "machine/player.h"
#include "operations/run.h"
#include "project/films.h"
#include "project/pixel-art.h"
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

const MpFlag mp_device_flag = {"device", N_("How fast a drive to count on, if it plays from there"),
                               mp_devices,
                               .only_for = N_("a disk larger than 140K, and not with --shrink")};
const MpFlag mp_from_flag = {"from", N_("Start so many seconds in"), .value = N_("SECONDS")};
const MpFlag mp_to_flag = {"to", N_("End so many seconds in"), .value = N_("SECONDS")};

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

MpFilm *mp_cli_get_film(const MpCall *call, const MpProject *project, gboolean covered,
                        GError **error)
{
    const char *name = mp_call_get_text(call, &mp_range_flag);
    int index = name ? mp_project_find_range(project, name) : -1;

    if (!name || index >= 0) {
        MpRange range = name ? *mp_project_get_range(project, index)
                        : mp_call_has(call, &mp_frame_flag)
                            ? (MpRange){"", project->frame, project->frame}
                            : mp_project_get_whole_range(project);
        MpFilm *film = mp_project_get_film(project, &range);

        if (covered)
            mp_project_cover_film(project, &range, film);
        return film;
    }
    g_autoptr(GString) known = g_string_new(project->ranges->len ? "" : _("none"));

    for (guint i = 0; i < project->ranges->len; i++)
        g_string_append_printf(known, "%s%s", i ? ", " : "",
                               mp_project_get_range(project, i)->name);
    mp_fail(error, MP_ERROR_FOREIGN, _("there is no range “%s”; it has: %s"), name, known->str);
    return NULL;
}

/* Such as 90, 90.5 or 1:30.5. */
static gboolean read_time(const MpCall *call, const MpFlag *flag, gint64 *time, GError **error)
{
    const char *text = mp_call_get_text(call, flag);

    if (!text)
        return TRUE;
    if (!g_regex_match_simple("^(\\d{1,3}:){0,2}\\d{1,6}(\\.\\d+)?$", text, G_REGEX_RAW, 0))
        return mp_misuse(error, _("--%s takes seconds, such as 12.5 or 1:30"), flag->name);

    g_auto(GStrv) parts = g_strsplit(text, ":", -1);

    for (char **part = parts; *part; part++)
        *time = *time * 60 + llround(1000 * g_ascii_strtod(*part, NULL));
    return TRUE;
}

static gboolean read_span(const MpCall *call, MpPeriod *span, GError **error)
{
    *span = (MpPeriod){0};
    return read_time(call, &mp_from_flag, &span->from, error) &&
           read_time(call, &mp_to_flag, &span->to, error) &&
           (!mp_call_has(call, &mp_to_flag) || span->to > span->from ||
            mp_misuse(error, _("--to must come after --from")));
}

static gboolean cut_film(const MpCall *call, MpFilm *film, GError **error)
{
    MpPeriod span;
    gint64 clock = 0;
    int kept = 0;

    if (!read_span(call, &span, error))
        return FALSE;
    for (int i = 0; i < film->count; i++) {
        film->stills[kept] = film->stills[i];
        if (film->covers)
            film->covers[kept] = film->covers[i];
        film->stills[kept].duration = mp_period_take(span, &clock, film->stills[i].duration);
        kept += film->stills[kept].duration > 0;
    }
    film->count = kept;
    return kept > 0 || mp_fail(error, MP_ERROR_LIMIT, _("the animation has no frame in that part"));
}

/* `goal` gets the look, and the canvas as its part. */
static MpFilm *read_project(const MpCall *call, const char *path, MpFilmGoal *goal, GError **error)
{
    g_auto(MpOpened) opened = {0};

    if (!mp_open(path, &opened, error) ||
        !mp_cli_shape_project(call, path, &opened, &goal->look, error))
        return NULL;
    g_autoptr(MpFilm) film = mp_cli_get_film(call, opened.project->project, goal->alpha, error);

    goal->part = mp_project_get_canvas(opened.project->project);
    if (film && cut_film(call, film, error))
        return g_steal_pointer(&film);
    mp_blame(error, path);
    return NULL;
}

MpFootage *mp_cli_open_footage(const MpCall *call, const char *const *paths, gboolean is_passed,
                               GError **error)
{
    MpTaking taking = {.video_rate = mp_call_get(call, &mp_fps_flag, 0), .is_passed = is_passed};
    const int *size = mp_call_get_numbers(call, &mp_cut_flag);
    g_auto(MpOpened) opened = {0};

    if (!read_span(call, &taking.span, error))
        return NULL;
    if (!mp_call_has(call, &mp_cut_flag))
        return mp_footage_open(paths, &taking, error);
    if (!mp_open(*paths, &opened, error))
        return NULL;
    if (paths[1] || !opened.image || opened.is_animated) {
        mp_misuse(error, _("--cut needs one still image to read"));
        return NULL;
    }
    mp_call_heed(call, &mp_cut_flag);

    MpFootage *footage = mp_footage_cut(opened.image, (MpPoint){size[0], size[1]}, error);

    if (footage)
        footage->taking = taking;
    else
        mp_blame(error, *paths);
    return footage;
}

/* `full` gets the look. */
static MpFootage *plan_footage(const MpCall *call, const char *const *paths, const char *out,
                               MpFilmGoal *full, gboolean is_passed, MpConvertOptions *options,
                               GError **error)
{
    if (mp_call_has(call, &mp_range_flag) || mp_call_has(call, &mp_frame_flag) ||
        mp_call_has(call, &mp_hide_flag) || mp_call_has(call, &mp_show_flag)) {
        mp_misuse(error, _("--range, --frame, --hide and --show need one project to read"));
        return NULL;
    }
    g_autoptr(MpFootage) footage = mp_cli_open_footage(call, paths, is_passed, error);

    if (!footage || !mp_cli_plan(call, paths[0], &footage->sample, full->format,
                                 mp_mode_from_name(out), options, &full->look, error))
        return NULL;
    if (footage->notice)
        mp_warn(NULL, footage->notice);
    mp_cli_give_notice(paths[0], &footage->sample);
    return g_steal_pointer(&footage);
}

static MpFilm *read_footage(const MpCall *call, const char *const *paths, const char *out,
                            MpFilmGoal *full, GError **error)
{
    MpConvertOptions options;
    g_autoptr(MpFootage) footage = plan_footage(call, paths, out, full, FALSE, &options, error);
    g_auto(Meter) meter = start_meter(_("Converting…"));

    return footage
               ? mp_footage_convert(footage, &options, &call->output->notes, &meter.progress, error)
               : NULL;
}

static void shape_still(const MpCall *call, MpStill *still, int index)
{
    if (mp_call_has(call, &mp_fps_flag))
        still->duration = mp_rate_get_duration(mp_call_get(call, &mp_fps_flag, 1), index);
    if (mp_call_has(call, &mp_swap_banks_flag) && mp_mode_has_aux(still->picture.mode)) {
        mp_picture_swap_banks(&still->picture);
        mp_call_heed(call, &mp_swap_banks_flag);
    }
    if (mp_call_has(call, &mp_invert_flag) && !mp_mode_has_blocks(still->picture.mode))
        mp_picture_invert_bit7(&still->picture);
    if (mp_call_has(call, &mp_mark_color_flag))
        mp_picture_mark_color(&still->picture);
}

void mp_cli_shape_film(const MpCall *call, MpFilm *film)
{
    for (int i = 0; i < film->count; i++)
        shape_still(call, film->stills + i, i);
}

static gboolean write_project(const MpCall *call, const MpFilm *film, const MpFilmGoal *goal,
                              const char *out, GError **error)
{
    if (!mp_check_frame_count(film->count, MP_MOST_PROJECT_FRAMES, error))
        return mp_blame(error, out);

    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);

    file->project = mp_project_from_film(film);
    file->look = goal->look;
    if (goal->part.width)
        mp_project_set_canvas(file->project, (MpPoint){goal->part.width, goal->part.height});
    return mp_cli_save_project(call, file, out, error);
}

typedef struct {
    const MpCall *call;
    const char *out;
    MpRecording *recording;
    int count, plays;
} Recorder;

static gboolean record_still(const MpStill *still, gpointer data, GError **error)
{
    Recorder *recorder = data;
    MpStill shaped = *still;

    shape_still(recorder->call, &shaped, recorder->count++);
    return mp_recording_add(&shaped, recorder->recording, error) || mp_blame(error, recorder->out);
}

static gboolean skips_still(int duration, gpointer data)
{
    Recorder *recorder = data;
    int rate = mp_call_get(recorder->call, &mp_fps_flag, 0);
    gboolean skips = mp_recording_skips(
        rate ? mp_rate_get_duration(rate, recorder->count) : duration, recorder->recording);

    recorder->count += skips;
    return skips;
}

/* Frames from files are not kept, so that a video can have any length. */
static gboolean record_footage(Recorder *recorder, const char *const *paths, MpFilmGoal *goal,
                               GError **error)
{
    MpConvertOptions options;
    g_autoptr(MpFootage) footage =
        plan_footage(recorder->call, paths, recorder->out, goal, mp_playing_may_stream(&goal->disk),
                     &options, error);
    g_auto(Meter) meter = start_meter(_("Converting…"));

    recorder->plays = footage ? footage->plays : 0;
    return footage &&
           mp_footage_pass(footage, &options, &(MpStillSink){record_still, skips_still, recorder},
                           &recorder->call->output->notes, &meter.progress, error);
}

static gboolean record_project(Recorder *recorder, const char *path, MpFilmGoal *goal,
                               GError **error)
{
    g_autoptr(MpFilm) film = read_project(recorder->call, path, goal, error);

    recorder->plays = film ? film->plays : 0;
    for (int i = 0; film && i < film->count; i++)
        if (!record_still(film->stills + i, recorder, error))
            return FALSE;
    return film != NULL;
}

static gboolean finish_recording(MpRecording *recording, GError **error)
{
    g_auto(Meter) meter = start_meter(_("Making it fit…"));
    g_autoptr(GError) cause = NULL;

    return mp_recording_finish(recording, &meter.progress, error) &&
           (mp_recording_check(recording, &cause) ||
            mp_fail(error, MP_ERROR_LIMIT,
                    _("%s; --shrink frames or --shrink changes makes it fit, and a hard disk "
                      "(.hdv) plays it from the drive"),
                    cause->message));
}

static gboolean write_disk(const MpCall *call, const char *const *paths, gboolean is_project,
                           MpFilmGoal *goal, const char *out, GError **error)
{
    g_autoptr(MpRecording) recording = mp_recording_new(&goal->disk, FALSE);
    Recorder recorder = {call, out, recording};

    if (!(is_project ? record_project(&recorder, *paths, goal, error)
                     : record_footage(&recorder, paths, goal, error)))
        return FALSE;
    if (!finish_recording(recording, error))
        return mp_blame(error, out);
    mp_call_heed(call, &mp_size_flag, &mp_shrink_flag);
    if (mp_playing_may_stream(&goal->disk))
        mp_call_heed(call, &mp_device_flag);
    if (recorder.plays)
        mp_output_note(call->output, out, _("a disk plays its animation again and again"));
    if (!mp_recording_stage(recording, out, call->output, error) ||
        !mp_output_commit(call->output, error))
        return FALSE;
    g_autofree char *text = mp_recording_describe(recording);
    g_auto(GStrv) lines = g_strsplit(text, "\n", 2);

    if (recording->loss)
        mp_warn(out, recording->loss);
    mp_note(out, lines[0]);
    (mp_recording_is_flawed(recording) ? mp_warn : mp_note)(out, lines[1]);
    return TRUE;
}

/* Writes a project, or pixel art, as a project. */
static gboolean pass_on(const MpCall *call, const char *path, MpOpened *opened, const char *out,
                        GError **error)
{
    int rate = mp_call_get(call, &mp_fps_flag, 0);

    for (guint i = 0; rate && opened->art && i < opened->art->durations->len; i++)
        g_array_index(opened->art->durations, int, i) = mp_rate_get_duration(rate, (int)i);
    if (rate && opened->project)
        mp_operate("frame-rate", opened->project->project, &(MpRequest){g_variant_new_int32(rate)},
                   NULL);
    return mp_cli_write(call, path, opened, out, MP_CLI_PROJECT, error);
}

/* A project keeps its layers and its ranges. */
static gboolean copy_project(const MpCall *call, const char *path, const char *out, GError **error)
{
    g_auto(MpOpened) opened = {0};

    return mp_open(path, &opened, error) && pass_on(call, path, &opened, out, error);
}

/* The pieces of a sheet of pixel art are the frames of a sprite, unless the flags say how to fit
 * them to the screen. `*done` tells whether they were. */
static gboolean cut_sprite(const MpCall *call, const char *const *paths, const char *out,
                           gboolean *done, GError **error)
{
    g_autoptr(MpFootage) footage = mp_cli_open_footage(call, paths, FALSE, error);
    g_autofree char *name = mp_format_stem(mp_path_get_name(*paths));
    g_auto(MpOpened) opened = {0};
    MpConvertOptions options;

    if (!footage)
        return FALSE;
    mp_cli_read_pixel_options(call, mp_call_get(call, &mp_mode_flag, MP_MODE_COLOR), &options);
    opened.art = mp_call_has(call, &mp_style_flag) || mp_call_has(call, &mp_fit_flag)
                     ? NULL
                     : mp_footage_to_sprite(footage, name, &options);
    *done = opened.art != NULL;
    return !*done || pass_on(call, *paths, &opened, out, error);
}

gboolean mp_cli_animate(const MpCall *call, const char *const *paths, const char *out,
                        const MpFilmGoal *goal, GError **error)
{
    gboolean is_project = !paths[1] && mp_opens_as_project(paths[0]);
    MpFilmGoal full = goal ? *goal : (MpFilmGoal){.format = MP_FORMAT_RAW};

    if (!mp_cli_read_style(call, full.format == MP_FORMAT_PNG, &full.style, error))
        return FALSE;
    if (!goal || goal->kind == MP_FILM_DISK || goal->kind == MP_FILM_GIF ||
        mp_is_video_file(*paths))
        mp_call_heed(call, &mp_fps_flag);
    if (is_project && !goal && !mp_call_has(call, &mp_range_flag) &&
        !mp_call_has(call, &mp_from_flag) && !mp_call_has(call, &mp_to_flag))
        return copy_project(call, paths[0], out, error);
    for (const char *const *path = paths; *path; path++)
        if (mp_host_is_same_file(*path, out) && !call->output->replaces &&
            !(goal && goal->kind == MP_FILM_NUMBERED))
            return mp_misuse(error, _("%s: the animation would replace what it is made from"), out);

    if (goal && goal->kind == MP_FILM_DISK)
        return write_disk(call, paths, is_project, &full, out, error);
    if (!goal && mp_call_has(call, &mp_cut_flag) && !mp_call_has(call, &mp_from_flag) &&
        !mp_call_has(call, &mp_to_flag)) {
        gboolean done = TRUE, sound = cut_sprite(call, paths, out, &done, error);

        if (done)
            return sound;
    }

    g_autoptr(MpFilm) film = is_project ? read_project(call, paths[0], &full, error)
                                        : read_footage(call, paths, out, &full, error);

    if (!film)
        return FALSE;
    mp_cli_shape_film(call, film);
    if (!goal)
        return write_project(call, film, &full, out, error);
    full.plays = film->plays;

    if (full.alpha && !film->covers)
        film->covers = g_new0(MpPicture, film->count);
    if (mp_call_has(call, &mp_rect_flag) &&
        !mp_cli_read_rect(call, film->stills->picture.mode, &full.part, error))
        return mp_blame(error, paths[0]);
    if (full.format == MP_FORMAT_PNG)
        mp_cli_heed_look(call, &full.look);

    g_auto(Meter) meter = start_meter(_("Exporting…"));

    return mp_film_stage(film, &full, out, call->output, &meter.progress, error) &&
           mp_output_commit(call->output, error);
}

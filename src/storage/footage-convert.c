#include "storage/footage-private.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "convert/motion/steady.h"
#include "convert/source/kind.h"
#include "project/films.h"

typedef struct {
    const MpFootage *footage;
    const MpConvertOptions *options;
    const MpStillSink *sink;
    MpProgress *progress;
    MpPeriod span;
    MpSteady *steady; /* From the first image on. */
    gint64 clock;
    int seen, passed;
} Converting;

static gboolean advance(Converting *converting, GError **error)
{
    int count = converting->footage->count;

    converting->seen++;
    return mp_progress_advance(converting->progress, MIN(converting->seen, count), count, error);
}

static gboolean pass_on(Converting *converting, MpStill *still, GError **error)
{
    MpMode mode = converting->options->mode;

    if (!mp_same_kind(still->picture.mode, mode))
        mp_picture_change_kind(&still->picture, converting->options);
    still->picture.mode = mode;
    converting->passed++;
    return converting->sink->add(still, converting->sink->data, error) &&
           advance(converting, error);
}

static gboolean add_picture(Converting *converting, MpStill *still, GError **error)
{
    still->duration = mp_period_take(converting->span, &converting->clock, still->duration);
    return still->duration ? pass_on(converting, still, error) : advance(converting, error);
}

static gboolean add_image(MpImage *image, int duration, gpointer data, GError **error)
{
    Converting *converting = data;
    MpStill still = {.duration = mp_period_take(converting->span, &converting->clock, duration)};

    const MpStillSink *sink = converting->sink;

    if (!still.duration || (sink->skips && sink->skips(still.duration, sink->data)))
        return advance(converting, error);
    if (!converting->steady) {
        MpImage *sample = converting->footage->sample.image;
        g_autoptr(MpSource) source = mp_source_new(sample ? sample : image);

        converting->steady = mp_steady_new(converting->options, source);
    }
    mp_steady_convert(converting->steady, image, &still.picture);
    return pass_on(converting, &still, error);
}

static gboolean add_file(Converting *converting, int file, char **notice, GError **error)
{
    const char *path = converting->footage->paths[file];
    g_auto(MpOpened) opened = {0};

    if (mp_is_animated_image(path))
        return mp_footage_read_images(converting->footage, file, add_image, converting, notice,
                                      error);
    if (!mp_footage_open_one(path, &opened, error))
        return FALSE;
    if (opened.image)
        return add_image(opened.image, MP_USUAL_DURATION, converting, error);
    if (!opened.project)
        return add_picture(converting, &(MpStill){opened.picture, MP_USUAL_DURATION}, error);

    g_autoptr(MpFilm) film = mp_project_get_film(opened.project->project, NULL);

    for (int i = 0; i < film->count; i++)
        if (!add_picture(converting, film->stills + i, error))
            return FALSE;
    return TRUE;
}

gboolean mp_footage_pass(const MpFootage *footage, const MpConvertOptions *options,
                         const MpStillSink *sink, char **notice, MpProgress *progress,
                         GError **error)
{
    Converting converting = {footage, options, sink, progress,
                             mp_footage_seeks(footage) ? (MpPeriod){0} : footage->taking.span};
    gboolean sound =
        !footage->sheet || mp_footage_for_each_image(footage, add_image, &converting, error);

    for (int i = 0; sound && footage->paths && footage->paths[i]; i++)
        sound = add_file(&converting, i, notice, error);
    g_clear_pointer(&converting.steady, mp_steady_free);
    return sound && (converting.passed > 0 ||
                     mp_fail(error, MP_ERROR_LIMIT, _("the animation has no frame in that part")));
}

static gboolean keep_still(const MpStill *still, gpointer stills, GError **error)
{
    return mp_check_frame_count(g_array_append_vals(stills, still, 1)->len, MP_MOST_PROJECT_FRAMES,
                                error);
}

MpFilm *mp_footage_convert(const MpFootage *footage, const MpConvertOptions *options, char **notice,
                           MpProgress *progress, GError **error)
{
    g_autoptr(GArray) stills = g_array_new(FALSE, FALSE, sizeof(MpStill));

    if (!mp_footage_pass(footage, options, &(MpStillSink){keep_still, .data = stills}, notice,
                         progress, error))
        return NULL;
    return mp_film_copy(&(MpFilm){(int)stills->len, (MpStill *)stills->data, footage->plays});
}

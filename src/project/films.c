#include "project/films.h"

#include "base/parallel.h"
#include "project/stack.h"

typedef struct {
    const MpProject *project;
    const MpRange *range;
    int *models; /* For each step, the first that shows the same cels. */
    MpFilm *film;
} Work;

/* A hidden background still gives its screen holes. */
static gboolean differs(const MpProject *project, int layer, int a, int b)
{
    return (layer == MP_BACKGROUND || project->layers[layer].visible) &&
           mp_project_get_cel(project, layer, a) != mp_project_get_cel(project, layer, b);
}

static int find_model(const MpProject *project, const MpRange *range, int step)
{
    for (int model = 0;; model++) {
        int layer = 0;

        while (layer < project->n_layers &&
               !differs(project, layer, mp_range_get_frame(range, model),
                        mp_range_get_frame(range, step)))
            layer++;
        if (layer == project->n_layers)
            return model;
    }
}

static void flatten_step(gpointer data, int step)
{
    const Work *work = data;

    if (work->models[step] == step)
        mp_project_flatten(work->project, mp_range_get_frame(work->range, step),
                           &work->film->stills[step].picture);
}

MpFilm *mp_project_get_film(const MpProject *project, const MpRange *range)
{
    MpRange played = range ? *range : mp_project_get_whole_range(project);
    int count = mp_range_count_steps(&played);
    g_autofree int *models = g_new(int, count);
    Work work = {project, &played, models, mp_film_new(count)};
    MpStill *stills = work.film->stills;

    for (int step = 0; step < count; step++) {
        stills[step].duration = mp_project_get_duration(project, mp_range_get_frame(&played, step));
        models[step] = find_model(project, &played, step);
    }
    work.film->plays = project->plays;
    mp_run_in_parallel(flatten_step, &work, count);
    for (int step = 0; step < count; step++)
        if (models[step] != step)
            stills[step].picture = stills[models[step]].picture;
    return work.film;
}

void mp_project_cover_film(const MpProject *project, const MpRange *range, MpFilm *film)
{
    film->covers = g_new0(MpPicture, film->count);
    for (int step = 0; project->n_layers > 1 && step < film->count; step++) {
        g_auto(MpStack) stack = {0};
        MpRow row = {0};

        mp_stack_init(&stack, project, range ? mp_range_get_frame(range, step) : step);
        for (int y = 0; y < MP_HEIGHT; y++) {
            mp_stack_mark_covered(&stack, y, row.dots);
            mp_picture_set_row(film->covers + step, y, &row);
        }
    }
}

MpProject *mp_project_from_film(const MpFilm *film)
{
    MpProject *project = mp_project_new(&film->stills[0].picture);

    mp_project_lengthen(project, film->count);
    project->plays = film->plays;
    /* Nothing shares the arrays yet. Setting frames one by one would take the square of the time.
     */
    for (int i = 0; i < film->count; i++) {
        gpointer *cel = project->layers[MP_BACKGROUND].cels->pdata + i;

        g_array_index(project->frames, MpFrame, i).duration = film->stills[i].duration;
        mp_cel_unref(*cel);
        *cel = mp_cel_from_picture(&film->stills[i].picture);
    }
    return project;
}

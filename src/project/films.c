#include "project/films.h"

#include "project/stack.h"

enum {
    MOST_THREADS = 8
};

typedef struct {
    const MpProject *project;
    const MpRange *range;
    int *models; /* For each step, the first that shows the same cels. */
    MpFilm *film;
    int next; /* Atomic. */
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

static gpointer flatten_some(gpointer data)
{
    Work *work = data;
    int step;

    while ((step = g_atomic_int_add(&work->next, 1)) < work->film->count)
        if (work->models[step] == step)
            mp_project_flatten(work->project, mp_range_get_frame(work->range, step),
                               &work->film->stills[step].picture);
    return NULL;
}

MpFilm *mp_project_get_film(const MpProject *project, const MpRange *range)
{
    MpRange played = range ? *range : mp_project_get_whole_range(project);
    int count = mp_range_count_steps(&played), distinct = 0;
    g_autofree int *models = g_new(int, count);
    Work work = {project, &played, models, mp_film_new(count)};
    MpStill *stills = work.film->stills;
    GThread *helpers[MOST_THREADS];

    for (int step = 0; step < count; step++) {
        stills[step].duration = mp_project_get_duration(project, mp_range_get_frame(&played, step));
        models[step] = find_model(project, &played, step);
        distinct += models[step] == step;
    }
    int n_helpers = MIN(MIN((int)g_get_num_processors(), MOST_THREADS), distinct) - 1;

    for (int i = 0; i < n_helpers; i++)
        helpers[i] = g_thread_new("flatten", flatten_some, &work);
    flatten_some(&work);
    for (int i = 0; i < n_helpers; i++)
        g_thread_join(helpers[i]);
    for (int step = 0; step < count; step++)
        if (models[step] != step)
            stills[step].picture = stills[models[step]].picture;
    return work.film;
}

MpProject *mp_project_from_film(const MpFilm *film)
{
    MpProject *project = mp_project_new(&film->stills[0].picture);

    /* Nothing shares the arrays yet. Adding frames one by one would take the square of the time. */
    g_array_set_size(project->durations, 0);
    for (int i = 0; i < film->count; i++) {
        g_array_append_val(project->durations, film->stills[i].duration);
        if (i > 0)
            g_ptr_array_add(project->layers[MP_BACKGROUND].cels,
                            mp_cel_from_picture(&film->stills[i].picture));
    }
    return project;
}

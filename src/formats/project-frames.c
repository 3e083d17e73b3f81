#include "formats/project-frames.h"

#include "project/stack.h"

enum {
    MOST_THREADS = 8
};

typedef struct {
    const MpProject *project;
    int models[MP_MOST_PROJECT_FRAMES]; /* For each frame, the first that shows the same cels. */
    GPtrArray *frames;
    int next; /* Atomic. */
} Work;

GBytes *mp_picture_to_bytes(const MpPicture *picture)
{
    gsize size = mp_picture_memory_size(picture);
    guint8 *memory = g_malloc(size);

    mp_picture_to_memory(picture, memory);
    return g_bytes_new_take(memory, size);
}

/* A hidden background still gives its screen holes. */
static gboolean differs(const MpProject *project, int layer, int a, int b)
{
    return (layer == MP_BACKGROUND || project->layers[layer].visible) &&
           mp_project_get_cel(project, layer, a) != mp_project_get_cel(project, layer, b);
}

static int find_model(const MpProject *project, int frame)
{
    for (int model = 0;; model++) {
        int layer = 0;

        while (layer < project->n_layers && !differs(project, layer, model, frame))
            layer++;
        if (layer == project->n_layers)
            return model;
    }
}

static gpointer flatten_some(gpointer data)
{
    Work *work = data;
    int frame;

    while ((frame = g_atomic_int_add(&work->next, 1)) < (int)work->frames->len) {
        MpPicture picture;

        if (work->models[frame] != frame)
            continue;
        mp_project_flatten(work->project, frame, &picture);
        work->frames->pdata[frame] = mp_picture_to_bytes(&picture);
    }
    return NULL;
}

GPtrArray *mp_project_flatten_frames(const MpProject *project)
{
    int count = mp_project_count_frames(project), distinct = 0;
    Work work = {project, .frames = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref)};
    GThread *helpers[MOST_THREADS];

    g_ptr_array_set_size(work.frames, count);
    for (int frame = 0; frame < count; frame++) {
        work.models[frame] = find_model(project, frame);
        distinct += work.models[frame] == frame;
    }
    int n_helpers = MIN(MIN((int)g_get_num_processors(), MOST_THREADS), distinct) - 1;

    for (int i = 0; i < n_helpers; i++)
        helpers[i] = g_thread_new("flatten", flatten_some, &work);
    flatten_some(&work);
    for (int i = 0; i < n_helpers; i++)
        g_thread_join(helpers[i]);
    for (int frame = 0; frame < count; frame++)
        if (work.models[frame] != frame)
            work.frames->pdata[frame] = g_bytes_ref(work.frames->pdata[work.models[frame]]);
    return work.frames;
}

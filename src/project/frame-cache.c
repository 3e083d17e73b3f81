#include "project/frame-cache.h"

#include "project/stack.h"

typedef struct {
    MpCel *cels[MP_MOST_LAYERS]; /* NULL for a layer that is hidden or absent. */
    gboolean hides_background;   /* Its cel still counts, for the screen holes. */
    MpPicture picture;
} Entry;

struct MpFrameCache {
    Entry *entries[MP_MOST_PROJECT_FRAMES];
};

MpFrameCache *mp_frame_cache_new(void)
{
    return g_new0(MpFrameCache, 1);
}

void mp_frame_cache_free(MpFrameCache *cache)
{
    for (int frame = 0; frame < MP_MOST_PROJECT_FRAMES; frame++) {
        for (int i = 0; cache->entries[frame] && i < MP_MOST_LAYERS; i++)
            mp_cel_unref(cache->entries[frame]->cels[i]);
        g_free(cache->entries[frame]);
    }
    g_free(cache);
}

const MpPicture *mp_frame_cache_get(MpFrameCache *cache, const MpProject *project, int frame)
{
    gboolean stale = !cache->entries[frame] || cache->entries[frame]->picture.mode != project->mode;

    if (!cache->entries[frame])
        cache->entries[frame] = g_new0(Entry, 1);
    Entry *entry = cache->entries[frame];

    for (int i = 0; i < MP_MOST_LAYERS; i++) {
        MpCel *cel = i < project->n_layers && (i == MP_BACKGROUND || project->layers[i].visible)
                         ? mp_project_get_cel(project, i, frame)
                         : NULL;

        if (cel != entry->cels[i]) {
            mp_cel_unref(entry->cels[i]);
            entry->cels[i] = mp_cel_ref(cel);
            stale = TRUE;
        }
    }
    stale |= entry->hides_background == project->layers[MP_BACKGROUND].visible;
    entry->hides_background = !project->layers[MP_BACKGROUND].visible;
    if (stale)
        mp_project_flatten(project, frame, &entry->picture);
    return &entry->picture;
}

MpFilm *mp_frame_cache_get_film(MpFrameCache *cache, const MpProject *project, const MpRange *range)
{
    MpFilm *film = mp_film_new(mp_range_count_steps(range));

    for (int step = 0; step < film->count; step++) {
        int frame = mp_range_get_frame(range, step);

        film->stills[step] = (MpStill){*mp_frame_cache_get(cache, project, frame),
                                       mp_project_get_duration(project, frame)};
    }
    return film;
}

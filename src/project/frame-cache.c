#include "project/frame-cache.h"

#include "project/stack.h"

typedef struct {
    MpCel *cels[MP_MOST_LAYERS]; /* NULL for a layer that is hidden or absent. */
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
        MpCel *cel = i < project->n_layers && project->layers[i].visible
                         ? mp_project_get_cel(project, i, frame)
                         : NULL;

        if (cel != entry->cels[i]) {
            mp_cel_unref(entry->cels[i]);
            entry->cels[i] = mp_cel_ref(cel);
            stale = TRUE;
        }
    }
    if (stale)
        mp_project_flatten(project, frame, &entry->picture);
    return &entry->picture;
}

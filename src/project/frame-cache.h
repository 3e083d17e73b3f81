/* Flattened frames, kept until their cels change: for playback, thumbnails and the onion skin. */
#pragma once

#include "picture/film.h"
#include "project/project.h"

typedef struct MpFrameCache MpFrameCache;

MpFrameCache *mp_frame_cache_new(void);
void mp_frame_cache_free(MpFrameCache *cache);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFrameCache, mp_frame_cache_free)

/* The picture lasts as long as the cache, and changes when that frame is next asked for. */
const MpPicture *mp_frame_cache_get(MpFrameCache *cache, const MpProject *project, int frame);

/* One round of `range` as it plays. */
MpFilm *mp_frame_cache_get_film(MpFrameCache *cache, const MpProject *project,
                                const MpRange *range);

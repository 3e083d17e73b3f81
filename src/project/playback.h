/* Which frame of a range is due. Times are in microseconds. */
#pragma once

#include "project/project.h"

/* A plain value. */
typedef struct {
    MpRange range;
    int cuts; /* Each frame takes so many steps, as for the parts of a sheet; 0 is the same as 1. */
    int duration; /* Of a step in milliseconds, or 0 for that of its frame. */
    int step;
    gint64 due; /* When the next step is. */
} MpPlayback;

/* From the active frame, which is in `range`. */
MpPlayback mp_playback_start(const MpProject *project, const MpRange *range, gint64 now);

/* Frames are skipped if need be, so that it keeps its speed. The range must still exist. */
void mp_playback_advance(MpPlayback *playback, const MpProject *project, gint64 now);

static inline int mp_playback_get_frame(const MpPlayback *playback)
{
    return mp_range_get_frame(&playback->range, playback->step / MAX(playback->cuts, 1));
}

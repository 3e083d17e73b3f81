#include "project/playback.h"

static gint64 get_time(const MpPlayback *playback, const MpProject *project)
{
    return (playback->duration
                ? playback->duration
                : mp_project_get_duration(project, mp_playback_get_frame(playback))) *
           G_TIME_SPAN_MILLISECOND;
}

MpPlayback mp_playback_start(const MpProject *project, const MpRange *range, gint64 now)
{
    MpPlayback playback = {*range, .step = project->frame - range->first};

    playback.due = now + get_time(&playback, project);
    return playback;
}

void mp_playback_advance(MpPlayback *playback, const MpProject *project, gint64 now)
{
    /* After the computer has slept, there is nothing to catch up with. */
    if (now - playback->due > 10 * G_TIME_SPAN_SECOND)
        playback->due = now;
    while (playback->due <= now) {
        playback->step = (playback->step + 1) %
                         (mp_range_count_steps(&playback->range) * MAX(playback->cuts, 1));
        playback->due += get_time(playback, project);
    }
}

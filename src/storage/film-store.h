/* Films as files of the host. Errors name the file. */
#pragma once

#include "project-file/export.h"
#include "storage/output.h"

/* Adds the files to `output`, with notes on what they cannot hold. */
gboolean mp_film_stage(const MpFilm *film, const MpFilmGoal *goal, const char *path,
                       MpOutput *output, MpProgress *progress, GError **error);

/* Adds the disk that plays a finished recording. */
gboolean mp_recording_stage(const MpRecording *recording, const char *path, MpOutput *output,
                            GError **error);

/* Where picture `index` of `count` goes: "walk.dhgr" gives "walk-001.dhgr" for the first. */
char *mp_number_path(const char *path, int index, int count);

/* A disk that boots and plays a film. */
#pragma once

#include "machine/recording.h"

/* `recording` is finished. `file_name` is as for mp_disk_new(). */
MpDisk *mp_player_disk_new(const MpRecording *recording, const char *file_name, GError **error);

/* Whether it is such a disk, and holds nothing else. */
gboolean mp_disk_only_plays(const MpDisk *disk);

/* A disk that boots and plays a film. */
#pragma once

#include "machine/boot.h"
#include "machine/reel.h"

/* Fails if the reel does not fit in the machine, and says by how much. */
gboolean mp_player_check(const MpReel *reel, GError **error);

/* Sentences, one a line: the memory that it takes, and the frames that come late. */
char *mp_player_describe(const MpFilm *film, const MpReel *reel);

/* `reel` is that of `film`. `file_name` is as for mp_disk_new(). */
MpDisk *mp_player_disk_new(const MpFilm *film, const MpReel *reel, MpMedium medium,
                           const char *file_name, GError **error);

/* Whether it is such a disk, and holds nothing else. */
gboolean mp_disk_only_plays(const MpDisk *disk);

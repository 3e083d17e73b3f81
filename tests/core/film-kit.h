/* Films for the tests of what plays them. */
#pragma once

#include "machine.h"

#include "machine/player.h"

/* Each still differs from the one before in `runs` runs of up to `longest` bytes. With `returns`,
 * the second half undoes the first, so that the loop closes with such a change too. */
MpFilm *make_film(MpMode mode, int count, int runs, int longest, gboolean returns);
void set_rate(MpFilm *film, int rate);

/* It lasts until the test ends. */
GBytes *record_disk(const MpFilm *film, MpPlaying playing);

/* Screen memory as it is in a file of its own, or in half of a pair. */
#pragma once

#include "formats/codec.h"

/* Copies screen memory out of a raw file. Returns how many banks it holds: 0, 1 or 2. */
int mp_raw_unspell(const MpFile *file, guint8 *memory, MpSpelling *spelling);
void mp_raw_spell(const guint8 *memory, gsize size, const MpSpelling *spelling, MpFile *file);

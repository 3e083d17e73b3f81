/* Screen memory as it is in a file of its own, or in half of a pair. */
#pragma once

#include "formats/codec.h"

/* Copies screen memory out of a raw file. Returns the first mode of the kind that has its size, or
 * -1. */
int mp_raw_unspell(const MpFile *file, guint8 *memory, MpSpelling *spelling);

/* `memory` is all of a screen, or one bank of it. */
void mp_raw_spell(const guint8 *memory, gsize size, const MpSpelling *spelling, MpFile *file);

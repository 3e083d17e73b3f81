/* Which names go together as the two halves of a picture with two banks. */
#pragma once

#include "formats/codec.h"

/* Whether `aux` names the aux half that goes with `main`. Both may have folders and #TTAAAA. */
gboolean mp_pair_matches(const char *main, const char *aux);

/* Gives the main and the aux name of a new pair, from the name of either. */
void mp_pair_name(const char *name, char *names[2]);

typedef enum {
    MP_NO_HALF,
    MP_HALF_RAW,
    MP_HALF_BLOCKS,
    MP_HALF_PACKED,
} MpHalf;

/* How the file holds one bank, if it does. Only halves of one kind go together. */
MpHalf mp_pair_get_half(const MpFile *file);

gboolean mp_pair_is_purplesoft(const char *aux);

/* For the formats that are pairs. `memory` has the aux bank first. */
gboolean mp_pair_read(const MpFile files[2], guint8 memory[MP_SCREEN_SIZE], MpDecoded *decoded);
void mp_pair_write(const guint8 *memory, gsize bank_size, const MpEncoding *encoding,
                   MpFile files[2]);

/* ZX02, Daniel Serpell's packing for the 6502. docs/formats.md gives its grammar. */
#pragma once

#include <glib.h>

enum {
    MP_ZX02_LONGEST = 256,   /* The largest number, which also ends the stream. */
    MP_ZX02_LARGEST = 16384, /* That we pack. */
    MP_ZX02_STEP = 128,      /* Of a distance, for each step of the number before its byte. */
};

/* Returns how many bytes it gave, or 0 unless the stream is sound, ends with its last byte, and
 * gives no more than `room`. */
gsize mp_zx02_unpack(GBytes *stream, guint8 *out, gsize room);

/* `size` is from 1 to MP_ZX02_LARGEST. The time grows with its square. */
GBytes *mp_zx02_pack(const guint8 *data, int size);

/* What hi-res and double hi-res share: bytes of seven bits and a bit 7. */
#pragma once

#include "mode/type.h"

/* Stores the seven low bits of `bits` in a byte each, and a zero after them. The product holds
 * seven copies that do not overlap, each shifted to bring another bit to the foot of a byte. */
static inline void mp_spread_bits(guint8 *to, guint bits)
{
    guint64 spread = GUINT64_TO_LE((bits & 0x7F) * 0x40810204081ULL & 0x01010101010101ULL);

    memcpy(to, &spread, sizeof spread);
}

/* Makes the bytes of a row in which a bit is `step` dots wide. */
static inline void mp_gather_bits(guint8 *bytes, const MpRow *row, int step)
{
    for (int x = 0; x < MP_WIDTH;) {
        guint byte = row->bit7[x] << 7;

        for (int bit = 0; bit < MP_BYTE_DOTS; bit++, x += step)
            byte |= row->dots[x] << bit;
        *bytes++ = byte;
    }
}

/* The packing alone, which our PNG chunk uses too. */
#pragma once

#include "formats/codec.h"

extern const MpCodec mp_packbytes_codec;

void mp_packbytes_pack(const guint8 *data, int size, GByteArray *out);

/* Returns the size unpacked, or -1 if the data is cut short or gives more than `room`. */
int mp_packbytes_unpack(const guint8 *data, gsize size, guint8 *out, int room);

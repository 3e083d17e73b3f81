/* What the files of this folder share: a reader and a writer a format. */
#pragma once

#include "base/bytes.h"
#include "base/error.h"
#include "formats/format.h"

/* A reader that fails without an error lets the next one try. */
typedef gboolean MpReader(const MpFile files[2], MpDecoded *decoded, GError **error);
typedef void MpWriter(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2]);

MpReader mp_read_raw, mp_read_pair, mp_read_extasie, mp_read_packbytes, mp_read_lz4fh,
    mp_read_816paint, mp_read_applesingle;
MpWriter mp_write_raw, mp_write_pair, mp_write_extasie, mp_write_packbytes, mp_write_lz4fh,
    mp_write_applesingle, mp_write_png;

/* Copies screen memory out of a raw file. Returns how many banks it holds: 0, 1 or 2. */
int mp_raw_unspell(const MpFile *file, guint8 *memory, MpSpelling *spelling);
void mp_raw_spell(const guint8 *memory, gsize size, const MpSpelling *spelling, MpFile *file);

/* How many banks `size` bytes of screen memory are, with or without the last hole: 0, 1 or 2. */
int mp_count_banks(gsize size);

/* Sets the picture, in a mode of the right kind that mp_decode() then refines. */
void mp_decoded_set_memory(MpDecoded *decoded, const guint8 *memory, int banks);

void mp_packbytes_pack(const guint8 *data, int size, GByteArray *out);

/* Returns the size unpacked, or -1 if the data is cut short or gives more than `room`. */
int mp_packbytes_unpack(const guint8 *data, gsize size, guint8 *out, int room);

/* Tells color, mono and Chat Mauve apart by the dots of a double hi-res picture. */
MpMode mp_guess_mode(const MpPicture *picture);

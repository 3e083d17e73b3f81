/* Apple's PackBytes, as type $08 uses it: each record is a kind, a count from 1 to 64, and data. */
#include "formats/packbytes.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"

enum {
    MOST = 64
};

/* By kind: how many bytes each count gives, and how many are stored; 0 for all of them. */
static const struct {
    int step, stored;
} kinds[] = {{1, 0}, {1, 1}, {4, 4}, {4, 1}};

int mp_packbytes_unpack(const guint8 *data, gsize size, guint8 *out, int room)
{
    int done = 0;

    for (gsize at = 0; at < size;) {
        int kind = data[at] / MOST, length = (data[at] % MOST + 1) * kinds[kind].step;
        gsize stored = kinds[kind].stored ? kinds[kind].stored : length;

        if (size - ++at < stored || done + length > room)
            return -1;
        for (int i = 0; i < length; i++)
            out[done++] = data[at + i % stored];
        at += stored;
    }
    return done;
}

/* Finds the smallest packing, from the end backward. */
void mp_packbytes_pack(const guint8 *data, int size, GByteArray *out)
{
    g_autofree int *costs = g_new0(int, size + 1);
    g_autofree guint8 *flags = g_malloc0(size);
    int periodic[5] = {0}; /* By period: how many bytes from here equal the one a period on. */

    for (int at = size - 1; at >= 0; at--) {
        costs[at] = G_MAXINT;
        for (int period = 1; period <= 4; period += 3)
            periodic[period] =
                at + period < size && data[at] == data[at + period] ? periodic[period] + 1 : 0;
        for (guint kind = 0; kind < G_N_ELEMENTS(kinds); kind++) {
            int step = kinds[kind].step, stored = kinds[kind].stored;
            int reach = MIN(size - at, stored ? periodic[stored] + stored : MOST);

            for (int count = 1; count <= MOST && count * step <= reach; count++) {
                int cost = 1 + (stored ? stored : count) + costs[at + count * step];

                if (cost <= costs[at]) {
                    costs[at] = cost;
                    flags[at] = kind * MOST + count - 1;
                }
            }
        }
    }
    for (int at = 0; at < size;) {
        int kind = flags[at] / MOST, length = (flags[at] % MOST + 1) * kinds[kind].step;

        mp_append8(out, flags[at]);
        g_byte_array_append(out, data + at, kinds[kind].stored ? kinds[kind].stored : length);
        at += length;
    }
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    guint8 memory[MP_SCREEN_SIZE] = {0};
    gsize size;
    const guint8 *data = g_bytes_get_data(files->data, &size);
    int typed = mp_file_count_packed_banks(files);
    int banks = mp_count_banks(mp_packbytes_unpack(data, size, memory, sizeof memory));

    if (typed && banks != typed)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("the PackBytes data does not unpack to a whole screen"));
    /* DOS 3.3 has no type for it but B. */
    if (banks == 0 || (!typed && files->type != MP_TYPE_UNKNOWN && files->type != MP_TYPE_BINARY))
        return FALSE;
    mp_decoded_set_memory(decoded, memory, banks);
    return TRUE;
}

static void write_picture(const MpPicture *picture, G_GNUC_UNUSED const MpEncoding *encoding,
                          MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];
    GByteArray *out = g_byte_array_new();

    mp_picture_to_memory(picture, memory);
    mp_packbytes_pack(memory, mp_picture_memory_size(picture), out);
    files->data = g_byte_array_free_to_bytes(out);
    files->type = MP_TYPE_PHOTO;
    files->aux = mp_mode_has_aux(picture->mode) ? MP_AUX_PACKED_DHGR : MP_AUX_PACKED_HGR;
}

static gboolean has_types(const MpFile *file)
{
    return mp_file_count_packed_banks(file) > 0;
}

const MpCodec mp_packbytes_codec = {
    .read = read_picture,
    .write = write_picture,
    .has_types = has_types,
    .known_by = MP_KNOWN_BY_UNPACKING,
    .kinds = MP_HI_RES_KINDS,
    .suffixes = ".pak",
    .new_suffix = ".pak",
    .suits_disks = TRUE,
    .purpose = N_("Packed in Apple’s own way, as IIgs programs expect"),
};

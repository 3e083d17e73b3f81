/* LZ4FH, for hi-res: chunks of literals and then a match, whose offset is from the start. */
#include "formats/format.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"

enum {
    MAGIC = 0x66,
    MORE = 15, /* A nibble that says "add the next byte". */
    SHORTEST = 4,
    LONGEST = 255,
    NO_MATCH = 253,
    END = 254,
};

static gboolean has_types(const MpFile *file)
{
    return file->type == MP_TYPE_PHOTO && file->aux == MP_AUX_LZ4FH;
}

/* Returns the size unpacked, or -1. */
static int unpack(const guint8 *at, const guint8 *end, guint8 *out)
{
    int done = 0;

    while (end - at >= 2) {
        int literals = *at >> 4, match = *at & MORE;

        at++;
        if (literals == MORE)
            literals += *at++;
        if (end - at <= literals || done + literals > MP_BANK_SIZE)
            return -1;
        memcpy(out + done, at, literals);
        at += literals;
        done += literals;
        if (match == MORE) {
            int more = *at++;

            if (more == END)
                return done;
            if (more == NO_MATCH)
                continue;
            match += more;
        }
        match += SHORTEST;
        if (end - at < 2 || (int)mp_get16(at) >= done || done + match > MP_BANK_SIZE)
            return -1;
        for (int from = mp_get16(at); match > 0; match--)
            out[done++] = out[from++];
        at += 2;
    }
    return -1;
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    guint8 memory[MP_BANK_SIZE] = {0};
    gsize size;
    const guint8 *data = g_bytes_get_data(files->data, &size);

    if (data[0] == MAGIC && mp_count_banks(unpack(data + 1, data + size, memory))) {
        mp_decoded_set_memory(decoded, memory, 1);
        return TRUE;
    }
    if (has_types(files) || mp_format_from_name(files->name) == MP_FORMAT_LZ4FH)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("the LZ4FH data does not unpack to a whole screen"));
    return FALSE;
}

/* The cheapest way on from a position: as a new chunk, and as the match part of one. */
typedef struct {
    int chunk_cost, literals;
    int match_cost, length, from;
} Plan;

/* `shared[j]` is how many bytes agree from `j` and from `at`. It is made from the row for the
 * position after. Returns the most, and where that is. */
static int find_match(const guint8 *restrict data, int at, const guint8 *restrict after,
                      guint8 *restrict shared, int *from)
{
    guint8 longest = 0, byte = data[at];

    for (int j = 0; j < at; j++) {
        guint8 grown = MIN(after[j + 1], LONGEST - 1) + 1;

        shared[j] = data[j] == byte ? grown : 0;
        longest = MAX(longest, shared[j]);
    }
    *from = longest ? (const guint8 *)memchr(shared, longest, at) - shared : 0;
    return longest;
}

static void plan_packing(const guint8 *data, int size, Plan *plans)
{
    guint8 shared[2][MP_BANK_SIZE + 1] = {{0}};

    plans[size] = (Plan){.chunk_cost = 2, .match_cost = 1};
    for (int at = size - 1; at >= 0; at--) {
        Plan *plan = plans + at;
        int longest = find_match(data, at, shared[!(at & 1)], shared[at & 1], &plan->from);

        plan->match_cost = plan->chunk_cost = G_MAXINT / 2;
        for (int length = SHORTEST; length <= longest; length++) {
            int cost = 2 + (length - SHORTEST >= MORE) + plan[length].chunk_cost;

            if (cost <= plan->match_cost) {
                plan->match_cost = cost;
                plan->length = length;
            }
        }
        for (int literals = 0; literals <= MIN(LONGEST, size - at); literals++) {
            int cost = 1 + (literals >= MORE) + literals + plan[literals].match_cost;

            if (cost <= plan->chunk_cost) {
                plan->chunk_cost = cost;
                plan->literals = literals;
            }
        }
        if (plan->chunk_cost + 1 < plan->match_cost) {
            plan->match_cost = plan->chunk_cost + 1;
            plan->length = 0;
        }
    }
}

static void write_picture(const MpPicture *picture, G_GNUC_UNUSED const MpEncoding *encoding,
                          MpFile files[2])
{
    static const guint8 empty_hole[8];
    guint8 data[MP_BANK_SIZE];
    g_autofree Plan *plans = g_new0(Plan, MP_BANK_SIZE + 1);
    GByteArray *out = g_byte_array_new();
    int size = MP_BANK_SIZE;

    mp_picture_to_memory(picture, data);
    if (memcmp(data + size - sizeof empty_hole, empty_hole, sizeof empty_hole) == 0)
        size -= sizeof empty_hole;
    plan_packing(data, size, plans);
    mp_append8(out, MAGIC);
    for (int at = 0, ended = FALSE; !ended;) {
        int literals = plans[at].literals;
        const Plan *match = plans + at + literals;
        int extra = match->length - SHORTEST;

        mp_append8(out, MIN(literals, MORE) << 4 | (match->length ? MIN(extra, MORE) : MORE));
        if (literals >= MORE)
            mp_append8(out, literals - MORE);
        g_byte_array_append(out, data + at, literals);
        ended = at + literals == size;
        at += literals + match->length;
        if (!match->length) {
            mp_append8(out, ended ? END : NO_MATCH);
            continue;
        }
        if (extra >= MORE)
            mp_append8(out, extra - MORE);
        mp_append16(out, match->from);
    }
    files->data = g_byte_array_free_to_bytes(out);
    files->type = MP_TYPE_PHOTO;
    files->aux = MP_AUX_LZ4FH;
}

const MpCodec mp_lz4fh_codec = {
    .read = read_picture,
    .write = write_picture,
    .has_types = has_types,
    .known_by = MP_KNOWN_BY_STRUCTURE,
    .kinds = MP_KIND(MP_MODE_HGR),
    .suffixes = ".lz4fh .lz4",
    .new_suffix = ".lz4fh",
    .suits_disks = TRUE,
    .purpose = N_("Packed, and quick to unpack in a game"),
};

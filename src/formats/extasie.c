/* Extasie's type $F2: the file's length, then each bank run-length packed, column by column. */
#include "formats/codec.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "display/quirks.h"

enum {
    HEADER = 2,
    PAGE_SIZE = MP_BANK_COLUMNS * MP_HEIGHT,
    REPEAT = 0x80,
    LONGEST = 0x7F,
    LARGEST_FILE = 15616, /* Extasie's editor shows a longer one with stripes. */
};

/* Returns the first byte after the page, or NULL if the records do not fill it exactly. */
static const guint8 *unpack_page(const guint8 *at, const guint8 *end, MpPicture *picture, int bank)
{
    for (int done = 0; done < PAGE_SIZE;) {
        if (at == end)
            return NULL;
        gboolean repeats = (*at & REPEAT) != 0;
        int count = *at & LONGEST ? *at & LONGEST : 256; /* As the 6502's loop counts. */
        int stored = repeats ? 1 : count;

        if (end - ++at < stored || done + count > PAGE_SIZE)
            return NULL;
        for (int i = 0; i < count; i++, done++)
            picture->bytes[done % MP_HEIGHT][done / MP_HEIGHT * 2 + bank] = at[repeats ? 0 : i];
        at += stored;
    }
    return at;
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(files->data, &size), *end = data + size;
    gboolean named = files->type == MP_TYPE_EXTASIE || mp_name_has_suffix(files->name, ".f2");
    gsize stated = size > HEADER ? mp_get16(data) : G_MAXSIZE;
    MpPicture picture = {.mode = MP_MODE_MIXED};
    const guint8 *at = size > HEADER ? data + HEADER : NULL;

    for (int bank = 0; at && bank < 2; bank++)
        at = unpack_page(at, end, &picture, bank);
    /* Other tools leave the length zero, or pad the file. Much other data could pass for that. */
    if (at && (stated == 0 ? named : stated == (gsize)(at - data))) {
        decoded->picture = picture;
        decoded->mode_stated = TRUE;
        return TRUE;
    }
    if (!named || size == MP_SCREEN_SIZE)
        return FALSE;
    if (size > HEADER && stated > size)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("cut short: this Extasie picture should be %zu bytes long, not %zu"),
                       stated, size);
    return mp_fail(
        error, MP_ERROR_DAMAGED,
        _("not an Extasie picture, despite its type: the data does not unpack to a whole screen"));
}

static void flush_literals(GByteArray *out, const guint8 *end, int *count)
{
    if (*count > 0) {
        mp_append8(out, *count);
        g_byte_array_append(out, end - *count, *count);
    }
    *count = 0;
}

/* Not the smallest packing, but Extasie's own: its files come back byte for byte. */
static void pack_as_extasie(const guint8 *page, GByteArray *out)
{
    int literals = 0;

    for (int at = 0, run; at < PAGE_SIZE; at += run) {
        for (run = 1; run < LONGEST && at + run < PAGE_SIZE && page[at + run] == page[at];)
            run++;
        if (run > 1) {
            flush_literals(out, page + at, &literals);
            mp_append8(out, REPEAT | run);
            mp_append8(out, page[at]);
        } else if (++literals == LONGEST) {
            flush_literals(out, page + at + 1, &literals);
        }
    }
    flush_literals(out, page + PAGE_SIZE, &literals);
}

/* The shortest path, found from the end backward. It is never longer than literals alone, which
 * take 15,484 bytes for a screen. */
static void pack_smallest(const guint8 *page, GByteArray *out)
{
    g_autofree int *costs = g_new0(int, PAGE_SIZE + 1);
    guint8 tags[PAGE_SIZE] = {0};

    for (int at = PAGE_SIZE - 1, run = 0; at >= 0; at--) {
        run = at + 1 < PAGE_SIZE && page[at + 1] == page[at] ? run + 1 : 1;
        costs[at] = G_MAXINT;
        for (int count = 1; count <= MIN(LONGEST, PAGE_SIZE - at); count++) {
            gboolean repeats = count > 1 && count <= run;
            int cost = 1 + (repeats ? 1 : count) + costs[at + count];

            if (cost <= costs[at]) {
                costs[at] = cost;
                tags[at] = repeats ? REPEAT | count : count;
            }
        }
    }
    for (int at = 0; at < PAGE_SIZE; at += tags[at] & LONGEST) {
        mp_append8(out, tags[at]);
        g_byte_array_append(out, page + at, tags[at] & REPEAT ? 1 : tags[at]);
    }
}

static void pack(const MpPicture *picture, void (*pack_page)(const guint8 *, GByteArray *),
                 GByteArray *out)
{
    g_byte_array_set_size(out, HEADER);
    for (int bank = 0; bank < 2; bank++) {
        guint8 page[PAGE_SIZE];

        for (int i = 0; i < PAGE_SIZE; i++)
            page[i] = picture->bytes[i % MP_HEIGHT][i / MP_HEIGHT * 2 + bank];
        pack_page(page, out);
    }
    mp_put16(out->data, out->len);
}

static void write_picture(const MpPicture *picture, G_GNUC_UNUSED const MpEncoding *encoding,
                          MpFile files[2])
{
    GByteArray *out = g_byte_array_new();

    pack(picture, pack_as_extasie, out);
    if (out->len > LARGEST_FILE)
        pack(picture, pack_smallest, out);
    files->data = g_byte_array_free_to_bytes(out);
    files->type = MP_TYPE_EXTASIE;
    files->aux = MP_PAGE_ADDRESS;
}

static char *warn(const MpPicture *picture, G_GNUC_UNUSED const MpEncoding *encoding)
{
    if (mp_looks_the_same_in_chat_mauve(picture, mp_display_for_mode(picture->mode)))
        return NULL;
    return g_strdup(_("Extasie files show in Chat Mauve mode, where this picture looks "
                      "different: bit 7 of each byte chooses color or mono there."));
}

static gboolean has_types(const MpFile *file)
{
    return file->type == MP_TYPE_EXTASIE;
}

const MpCodec mp_extasie_codec = {
    .read = read_picture,
    .write = write_picture,
    .warn = warn,
    .has_types = has_types,
    .known_by = MP_KNOWN_BY_STRUCTURE,
    .kinds = MP_KIND(MP_MODE_COLOR),
    .suffixes = ".f2",
    .new_suffix = ".f2",
    .suits_disks = TRUE,
    .purpose = N_("Packed, for the Extasie paint program and the Chat Mauve card"),
};

/* 816/Paint's packed pictures: literals and short repeated patterns, column by column from the
 * right. */
#include "formats/codec.h"

#include <glib/gi18n.h>

#include "base/error.h"

enum {
    PAGE_MARK = 0xFF,
    PAGE_SIZE = MP_BANK_COLUMNS * MP_HEIGHT,
    DHGR_PREFIX = 8,
    PATTERN = 0x80,
};

static const char trailer[] = "\007816PATT";

static gboolean has_types(const MpFile *file)
{
    return file->type == MP_TYPE_BINARY &&
           (file->aux == MP_AUX_816_HGR || file->aux == MP_AUX_816_DHGR);
}

/* Returns the first byte after the page, or NULL. */
static const guint8 *unpack_page(const guint8 *at, const guint8 *end, guint8 *bank)
{
    if (at >= end || *at++ != PAGE_MARK)
        return NULL;
    for (int done = 0; done < PAGE_SIZE;) {
        if (end - at < 2)
            return NULL;
        int tag = *at++, count = tag & PATTERN ? tag >> 2 & 31 : tag;

        if (count == 0)
            count = *at++;
        int stored = tag & PATTERN ? 1 << (tag & 3) : count;

        if (end - at < stored || done + count > PAGE_SIZE)
            return NULL;
        for (int i = 0; i < count; i++, done++)
            bank[mp_row_offset(done % MP_HEIGHT) + MP_BANK_COLUMNS - 1 - done / MP_HEIGHT] =
                at[i % stored];
        at += stored;
    }
    return at;
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(files->data, &size), *end = data + size;
    int typed = !has_types(files) ? 0 : files->aux == MP_AUX_816_HGR ? 1 : 2;

    for (int banks = 2; banks > 0 && size > DHGR_PREFIX; banks--) {
        guint8 memory[MP_SCREEN_SIZE] = {0};
        const guint8 *at = data + (banks == 2 ? DHGR_PREFIX : 0);

        for (int bank = 0; at && bank < banks; bank++)
            at = unpack_page(at, end, memory + bank * MP_BANK_SIZE);
        if (at && (typed ? typed == banks
                         : (gsize)(end - at) >= strlen(trailer) &&
                               memcmp(at, trailer, strlen(trailer)) == 0)) {
            mp_decoded_set_memory(decoded, memory, banks);
            return TRUE;
        }
    }
    if (typed)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("the 816/Paint data does not unpack to a whole screen"));
    return FALSE;
}

const MpCodec mp_816paint_codec = {
    .read = read_picture,
    .has_types = has_types,
    .known_by = MP_KNOWN_BY_STRUCTURE,
    .suffixes = "",
};

/* AppleSingle: one host file that holds a picture file with its name and ProDOS types. */
#include "formats/applesingle.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "formats/format.h"

enum {
    MAGIC = 0x00051600,
    MAGIC_DOUBLE = 0x00051607,
    VERSION_2 = 0x00020000,
    HEADER = 26,
    COUNT = 24,
    DESCRIPTOR = 12,
    MOST_ENTRIES = 64,

    ENTRY_DATA = 1,
    ENTRY_NAME = 3,
    ENTRY_OLD_INFO = 7, /* Version 1: two dates, then as below. */
    ENTRY_INFO = 11,    /* Access, type and aux type. */
    INFO_SIZE = 8,
    ACCESS_ALL = 0xC3,
};

typedef struct {
    guint32 id, size;
    const guint8 *data;
} Entry;

/* Returns how many entries there are, or -1 if they do not fit in the file. */
static int read_entries(GBytes *bytes, Entry entries[MOST_ENTRIES])
{
    gsize size, total = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    gsize count = size >= HEADER ? mp_get16_be(data + COUNT) : G_MAXUINT16;

    if (count > MOST_ENTRIES || size < HEADER + count * DESCRIPTOR)
        return -1;
    for (gsize i = 0; i < count; i++) {
        const guint8 *descriptor = data + HEADER + i * DESCRIPTOR;
        gsize offset = mp_get32_be(descriptor + 4), length = mp_get32_be(descriptor + 8);

        if (offset > size || length > size - offset || length > size - total)
            return -1;
        total += length;
        entries[i] = (Entry){mp_get32_be(descriptor), length, data + offset};
    }
    return count;
}

static void unwrap(const Entry *entry, const guint8 *header, MpFile *file)
{
    const guint8 *info = NULL;

    if (entry->id == ENTRY_DATA && !file->data)
        file->data = g_bytes_new(entry->data, entry->size);
    else if (entry->id == ENTRY_NAME && !file->name)
        file->name = g_strndup((const char *)entry->data, entry->size);
    else if (entry->id == ENTRY_INFO && entry->size >= INFO_SIZE)
        info = entry->data;
    else if (entry->id == ENTRY_OLD_INFO && entry->size >= 2 * INFO_SIZE &&
             memcmp(header + 8, "ProDOS", 6) == 0)
        info = entry->data + INFO_SIZE;
    if (info) {
        file->type = info[3];
        file->aux = mp_get16_be(info + 6);
    }
}

static gboolean starts_with(GBytes *bytes, guint32 magic)
{
    return g_bytes_get_size(bytes) >= 4 && mp_get32_be(g_bytes_get_data(bytes, NULL)) == magic;
}

gboolean mp_applesingle_unwrap(const MpFile *file, MpFile *inner, GError **error)
{
    gsize size;
    const guint8 *header = g_bytes_get_data(file->data, &size);
    Entry entries[MOST_ENTRIES];
    int count = read_entries(file->data, entries);

    *inner = (MpFile){.type = MP_TYPE_UNKNOWN};
    if (size >= HEADER && mp_get16_be(header + COUNT) > MOST_ENTRIES)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("this AppleSingle file has more entries than the limit of %d"),
                       MOST_ENTRIES);
    for (int i = 0; i < count; i++)
        unwrap(entries + i, header, inner);
    if (!inner->data || starts_with(inner->data, MAGIC))
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("this AppleSingle file is cut short or holds no data"));
    if (!inner->name)
        inner->name = mp_format_stem(file->name);
    return TRUE;
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    g_auto(MpFile) inner = {0};

    if (starts_with(files->data, MAGIC_DOUBLE))
        return mp_fail(error, MP_ERROR_FOREIGN,
                       _("this is an AppleDouble header, which holds no picture; open the file "
                         "that it goes with"));
    if (!starts_with(files->data, MAGIC) || !mp_applesingle_unwrap(files, &inner, error) ||
        !mp_decode((MpFile[2]){inner}, decoded, error))
        return FALSE;
    decoded->encoding.wrapped = decoded->encoding.format;
    decoded->encoding.format = MP_FORMAT_APPLESINGLE;
    decoded->encoding.wrapper = g_bytes_ref(files->data);
    return TRUE;
}

static GBytes *assemble(const guint8 *header, const Entry *entries, int count)
{
    GByteArray *out = g_byte_array_append(g_byte_array_new(), header, COUNT);
    guint32 offset = HEADER + count * DESCRIPTOR;

    mp_append8(out, 0);
    mp_append8(out, count);
    for (int i = 0; i < count; offset += entries[i++].size) {
        mp_append32_be(out, entries[i].id);
        mp_append32_be(out, offset);
        mp_append32_be(out, entries[i].size);
    }
    for (int i = 0; i < count; i++)
        g_byte_array_append(out, entries[i].data, entries[i].size);
    return g_byte_array_free_to_bytes(out);
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    static const guint8 new_header[COUNT] = {0, MAGIC >> 16, MAGIC >> 8 & 0xFF,
                                             0, 0,           VERSION_2 >> 16};
    MpEncoding unwrapped = *encoding;
    MpFile inner[2] = {0};
    g_autofree char *stem = mp_format_stem(files->name);
    g_autofree char *name = g_ascii_strup(stem, -1);

    unwrapped.format = encoding->wrapped;
    mp_encode(picture, &unwrapped, inner, NULL);

    guint8 info[INFO_SIZE] = {
        0, ACCESS_ALL, 0, inner->type, 0, 0, inner->aux >> 8, inner->aux & 0xFF};
    Entry entries[MOST_ENTRIES] = {
        {ENTRY_NAME, strlen(name), (guint8 *)name}, {ENTRY_INFO, INFO_SIZE, info}, {ENTRY_DATA}};
    int count = encoding->wrapper ? read_entries(encoding->wrapper, entries) : 3;

    for (int i = 0; i < count; i++)
        if (entries[i].id == ENTRY_DATA)
            entries[i] = (Entry){ENTRY_DATA, g_bytes_get_size(inner->data),
                                 g_bytes_get_data(inner->data, NULL)};
    files->data = assemble(
        encoding->wrapper ? g_bytes_get_data(encoding->wrapper, NULL) : new_header, entries, count);
    files->type = MP_TYPE_UNKNOWN;
    mp_file_clear(inner);
}

const MpCodec mp_applesingle_codec = {
    .read = read_picture,
    .write = write_picture,
    .known_by = MP_KNOWN_BY_MARK,
    .kinds = MP_ALL_KINDS,
    .suffixes = ".as",
    .new_suffix = ".as",
    .purpose = N_("The screen’s bytes with their ProDOS file type, for disk tools"),
};

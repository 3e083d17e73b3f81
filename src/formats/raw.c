/* Screen memory as it is: that of any kind, perhaps without the last hole or with a byte too
 * many, perhaps behind a DOS header and padded to whole sectors. */
#include "formats/raw.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "formats/format.h"
#include "formats/likeness.h"
#include "formats/packbytes.h"

enum {
    DOS_HEADER = 4,
    SECTOR = 256,
    MODE_BYTE = 0x78, /* In files of type $08. */
    MODE_PAGE_2 = 4,
};

/* By the value of the mode byte. There is none for Chat Mauve. */
static const MpMode photo_modes[] = {MP_MODE_HGR_MONO, MP_MODE_HGR, MP_MODE_MONO, MP_MODE_COLOR};

/* As mp_kind_of_size(), but hi-res may have been saved up to and including the next address. */
static int find_saved_kind(gsize length)
{
    return mp_kind_of_size(length > MP_BANK_SIZE && length % MP_BANK_SIZE == 1 ? length - 1
                                                                               : length);
}

static gsize round_to_sectors(gsize size)
{
    return (size + SECTOR - 1) / SECTOR * SECTOR;
}

/* Dots can spell a length too, so a file of whole sectors also needs a screen's address. */
static gboolean has_dos_header(const guint8 *data, gsize size)
{
    int kind = size > DOS_HEADER ? find_saved_kind(mp_get16(data + 2)) : -1;

    if (kind < 0)
        return FALSE;

    gsize end = DOS_HEADER + mp_get16(data + 2);

    if (size % SECTOR != 0)
        return size == end;
    return size == round_to_sectors(end) && mp_is_page(mp_get16(data), kind);
}

int mp_raw_unspell(const MpFile *file, guint8 *memory, MpSpelling *spelling)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(file->data, &size);

    *spelling = (MpSpelling){.type = file->type, .aux = file->aux};
    if (file->type == MP_TYPE_UNKNOWN)
        *spelling = (MpSpelling){.type = MP_TYPE_BINARY, .aux = MP_PAGE_ADDRESS};
    gsize length = size;

    if (has_dos_header(data, size)) {
        spelling->dos_header = TRUE;
        spelling->address = mp_get16(data);
        length = mp_get16(data + 2);
        data += DOS_HEADER;
        size -= DOS_HEADER;
    }
    int kind = find_saved_kind(length);

    if (kind < 0)
        return -1;

    gsize stored = MIN(length, mp_mode_memory_size(kind));

    spelling->cut = mp_mode_memory_size(kind) - stored;
    spelling->surplus = length - stored;
    spelling->padded = size > length;
    memcpy(spelling->tail, data + stored, size - stored);
    memcpy(memory, data, stored);
    memset(memory + stored, 0, spelling->cut);
    return kind;
}

/* Whether it has the size of a lo-res screen, and a name or an address that says that it is one. */
static gboolean is_marked_as_blocks(const MpFile *file)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpSpelling spelling;
    int kind = mp_raw_unspell(file, memory, &spelling);

    if (kind < 0 || !mp_mode_has_blocks(kind))
        return FALSE;

    int format = mp_format_from_name(file->name), named = mp_mode_from_name(file->name);

    return (format < 0 || format == MP_FORMAT_RAW) &&
           ((named >= 0 && mp_mode_has_blocks(named)) ||
            (spelling.type == MP_TYPE_BINARY && mp_is_page(spelling.aux, kind)) ||
            (spelling.dos_header && mp_is_page(spelling.address, kind)));
}

void mp_raw_spell(const guint8 *memory, gsize size, const MpSpelling *spelling, MpFile *file)
{
    const MpKind *kind = mp_kind(mp_kind_of_size(size));
    GByteArray *out = g_byte_array_new();

    for (int i = 0; i < spelling->cut && memory[size - 1] == 0; i++)
        size--;
    if (spelling->dos_header) {
        mp_append16(out, spelling->address);
        mp_append16(out, size + spelling->surplus);
    }
    g_byte_array_append(out, memory, size);
    g_byte_array_append(out, spelling->tail,
                        spelling->padded ? round_to_sectors(out->len + spelling->surplus) - out->len
                                         : (gsize)spelling->surplus);
    file->data = g_byte_array_free_to_bytes(out);
    file->type = spelling->type;
    /* A spelling that says nothing else has the address of hi-res. */
    file->aux = spelling->aux == MP_PAGE_ADDRESS ? kind->address : spelling->aux;
}

static gboolean has_mode_byte(const MpSpelling *spelling, MpMode mode)
{
    return spelling->type == MP_TYPE_PHOTO && spelling->aux < MP_AUX_PACKED_HGR &&
           !mp_mode_has_blocks(mode);
}

/* A font has the size of a lo-res screen too. */
static gboolean is_blocks(const MpFile files[2], const MpPicture *picture)
{
    g_auto(MpDecoded) packed = {0};

    return is_marked_as_blocks(files) ||
           ((files->type == MP_TYPE_UNKNOWN || files->type == MP_TYPE_BINARY) &&
            mp_blocks_look_like_a_picture(picture) &&
            !mp_packbytes_codec.read(files, &packed, NULL));
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpSpelling spelling;
    int kind = mp_raw_unspell(files, memory, &spelling);

    if (kind < 0 ||
        (mp_format_from_name(files->name) == MP_FORMAT_PACKBYTES &&
         files->type == MP_TYPE_UNKNOWN) ||
        mp_file_count_packed_banks(files))
        return FALSE;
    /* A byte too many is a weaker sign than data that unpacks to a screen. */
    if (spelling.surplus && mp_packbytes_codec.read(files, decoded, NULL))
        return FALSE;
    if (!mp_mode_has_aux(kind) &&
        mp_name_has_suffix(files->name, MP_HALF_SUFFIXES " .foto1 .foto2"))
        return mp_fail(
            error, MP_ERROR_DAMAGED,
            _("this is half of a pair, and the other half is missing or is not %s bytes long"),
            mp_spell_count(mp_kind(kind)->bank_size).text);
    if (kind == MP_MODE_HGR && mp_name_says_double_hi_res(files->name))
        return mp_fail(
            error, MP_ERROR_DAMAGED,
            _("cut short: the name says double hi-res, but the file holds one bank of the two"));
    if (kind == MP_MODE_GR && mp_mode_from_name(files->name) == MP_MODE_DGR)
        return mp_fail(
            error, MP_ERROR_DAMAGED,
            _("cut short: the name says double lo-res, but the file holds one bank of the two"));
    mp_picture_from_memory(&decoded->picture, kind, memory);
    if (mp_mode_has_blocks(kind) && !is_blocks(files, &decoded->picture))
        return FALSE;
    decoded->encoding.spellings[0] = spelling;

    MpMode stated = photo_modes[memory[MODE_BYTE] % MODE_PAGE_2];

    if (has_mode_byte(&spelling, kind) && memory[MODE_BYTE] < 2 * MODE_PAGE_2 &&
        mp_same_kind(stated, kind)) {
        decoded->picture.mode = stated;
        decoded->mode_stated = TRUE;
    }
    return TRUE;
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    if (has_mode_byte(encoding->spellings, picture->mode)) {
        int page = memory[MODE_BYTE] / MODE_PAGE_2 == 1 ? MODE_PAGE_2 : 0;

        memory[MODE_BYTE] =
            page + 2 * mp_mode_has_aux(picture->mode) + !mp_mode_is_mono(picture->mode);
    }
    mp_raw_spell(memory, mp_picture_memory_size(picture), encoding->spellings, files);
}

const MpCodec mp_raw_codec = {
    .read = read_picture,
    .write = write_picture,
    .known_by = MP_KNOWN_BY_SIZE,
    .is_marked = is_marked_as_blocks,
    .kinds = MP_ALL_KINDS,
    .suffixes = ".dhgr .dhr .a2fc .a2fm .a2hr .hgr .gr .dgr .sl2 .bin",
    .new_suffix = ".dhgr",
    .kind_suffixes = {[MP_MODE_HGR] = ".hgr", [MP_MODE_GR] = ".gr", [MP_MODE_DGR] = ".dgr"},
    .suits_disks = TRUE,
    .purpose = N_("The screen’s own bytes, which BASIC, emulators and most tools can load"),
};

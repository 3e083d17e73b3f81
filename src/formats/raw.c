/* Screen memory as it is: 16,384 or 8,192 bytes, perhaps without the last hole or with a byte too
 * many, perhaps behind a DOS header and padded to whole sectors. */
#include "formats/raw.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "formats/format.h"
#include "formats/packbytes.h"

enum {
    DOS_HEADER = 4,
    SECTOR = 256,
    MODE_BYTE = 0x78, /* In files of type $08. */
    MODE_PAGE_2 = 4,
};

/* By the value of the mode byte. There is none for Chat Mauve. */
static const MpMode photo_modes[] = {MP_MODE_HGR_MONO, MP_MODE_HGR, MP_MODE_MONO, MP_MODE_COLOR};

/* As mp_count_banks(), but a screen may have been saved up to and including the next address. */
static int count_saved_banks(gsize length)
{
    return mp_count_banks(length % MP_BANK_SIZE == 1 ? length - 1 : length);
}

static gsize round_to_sectors(gsize size)
{
    return (size + SECTOR - 1) / SECTOR * SECTOR;
}

/* Dots can spell a length too, so a file of whole sectors also needs a screen's address. */
static gboolean has_dos_header(const guint8 *data, gsize size)
{
    if (size <= DOS_HEADER || !count_saved_banks(mp_get16(data + 2)))
        return FALSE;
    gsize address = mp_get16(data), end = DOS_HEADER + mp_get16(data + 2);

    if (size % SECTOR != 0)
        return size == end;
    return size == round_to_sectors(end) &&
           (address == MP_PAGE_ADDRESS || address == 2 * MP_PAGE_ADDRESS);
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
    int banks = count_saved_banks(length);
    gsize stored = MIN(length, (gsize)banks * MP_BANK_SIZE);

    if (banks) {
        spelling->cut = banks * MP_BANK_SIZE - stored;
        spelling->surplus = length - stored;
        spelling->padded = size > length;
        memcpy(spelling->tail, data + stored, size - stored);
        memcpy(memory, data, stored);
        memset(memory + stored, 0, spelling->cut);
    }
    return banks;
}

void mp_raw_spell(const guint8 *memory, gsize size, const MpSpelling *spelling, MpFile *file)
{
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
    file->aux = spelling->aux;
}

static gboolean has_mode_byte(const MpSpelling *spelling)
{
    return spelling->type == MP_TYPE_PHOTO && spelling->aux < MP_AUX_PACKED_HGR;
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpSpelling spelling;
    int banks = mp_raw_unspell(files, memory, &spelling);

    if (banks == 0 ||
        (mp_format_from_name(files->name) == MP_FORMAT_PACKBYTES &&
         files->type == MP_TYPE_UNKNOWN) ||
        mp_file_count_packed_banks(files))
        return FALSE;
    /* A byte too many is a weaker sign than data that unpacks to a screen. */
    if (spelling.surplus && mp_packbytes_codec.read(files, decoded, NULL))
        return FALSE;
    if (banks == 1 && mp_name_has_suffix(files->name, ".aux .main .foto1 .foto2"))
        return mp_fail(
            error, MP_ERROR_DAMAGED,
            _("this is half of a pair, and the other half is missing or is not 8,192 bytes long"));
    if (banks == 1 && mp_name_contradicts(files->name, MP_MODE_HGR))
        return mp_fail(
            error, MP_ERROR_DAMAGED,
            _("cut short: the name says double hi-res, but the file holds one bank of the two"));
    mp_decoded_set_memory(decoded, memory, banks);
    decoded->encoding.spellings[0] = spelling;

    MpMode stated = photo_modes[memory[MODE_BYTE] % MODE_PAGE_2];

    if (has_mode_byte(&spelling) && memory[MODE_BYTE] < 2 * MODE_PAGE_2 &&
        mp_mode_is_hgr(stated) == (banks == 1)) {
        decoded->picture.mode = stated;
        decoded->mode_stated = TRUE;
    }
    return TRUE;
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    if (has_mode_byte(encoding->spellings)) {
        int page = memory[MODE_BYTE] / MODE_PAGE_2 == 1 ? MODE_PAGE_2 : 0;

        memory[MODE_BYTE] =
            page + 2 * !mp_mode_is_hgr(picture->mode) + !mp_mode_is_mono(picture->mode);
    }
    mp_raw_spell(memory, mp_picture_memory_size(picture), encoding->spellings, files);
}

const MpCodec mp_raw_codec = {
    .read = read_picture,
    .write = write_picture,
    .known_by = MP_KNOWN_BY_SIZE,
    .writes_hgr = TRUE,
    .writes_dhgr = TRUE,
    .suffixes = ".dhgr .dhr .a2fc .a2fm .a2hr .hgr .bin",
    .new_suffix = ".dhgr",
    .hgr_suffix = ".hgr",
    .suits_disks = TRUE,
    .purpose = N_("The screen’s own bytes, which BASIC, emulators and most tools can load"),
};

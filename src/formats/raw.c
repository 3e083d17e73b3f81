/* Screen memory as it is: 16,384 or 8,192 bytes, perhaps without the last hole, perhaps behind a
 * DOS header. */
#include "formats/codecs.h"

#include <glib/gi18n.h>

enum {
    DOS_HEADER = 4,
    LAST_HOLE = 8,
    MODE_BYTE = 0x78, /* In files of type $08. */
    MODE_PAGE_2 = 4,
};

/* By the value of the mode byte. There is none for Chat Mauve. */
static const MpMode photo_modes[] = {MP_MODE_HGR_MONO, MP_MODE_HGR, MP_MODE_MONO, MP_MODE_COLOR};

int mp_count_banks(gsize size)
{
    for (gsize banks = 1; banks <= 2; banks++)
        if (size <= banks * MP_BANK_SIZE && size >= banks * MP_BANK_SIZE - LAST_HOLE)
            return banks;
    return 0;
}

/* Dots can spell a length too, so a file of a screen's full size also needs a screen's address. */
static gboolean has_dos_header(const guint8 *data, gsize size)
{
    return size > DOS_HEADER && mp_get16(data + 2) == size - DOS_HEADER &&
           mp_count_banks(size - DOS_HEADER) &&
           (size % MP_BANK_SIZE != 0 || mp_get16(data) == MP_PAGE_ADDRESS ||
            mp_get16(data) == 2 * MP_PAGE_ADDRESS);
}

int mp_raw_unspell(const MpFile *file, guint8 *memory, MpSpelling *spelling)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(file->data, &size);

    *spelling = (MpSpelling){.type = file->type, .aux = file->aux};
    if (file->type == MP_TYPE_UNKNOWN)
        *spelling = (MpSpelling){.type = MP_TYPE_BINARY, .aux = MP_PAGE_ADDRESS};
    if (has_dos_header(data, size)) {
        spelling->dos_header = TRUE;
        spelling->address = mp_get16(data);
        data += DOS_HEADER;
        size -= DOS_HEADER;
    }
    int banks = mp_count_banks(size);

    if (banks) {
        spelling->cut = banks * MP_BANK_SIZE - size;
        memcpy(memory, data, size);
        memset(memory + size, 0, spelling->cut);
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
        mp_append16(out, size);
    }
    file->data = g_byte_array_free_to_bytes(g_byte_array_append(out, memory, size));
    file->type = spelling->type;
    file->aux = spelling->aux;
}

static gboolean has_mode_byte(const MpSpelling *spelling)
{
    return spelling->type == MP_TYPE_PHOTO && spelling->aux < MP_AUX_PACKED_HGR;
}

gboolean mp_read_raw(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpSpelling spelling;
    int banks = mp_raw_unspell(files, memory, &spelling);

    if (banks == 0 ||
        (mp_format_from_name(files->name) == MP_FORMAT_PACKBYTES &&
         files->type == MP_TYPE_UNKNOWN) ||
        mp_file_count_packed_banks(files))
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
    decoded->encoding = (MpEncoding){.format = MP_FORMAT_RAW, .spellings = {spelling}};

    MpMode stated = photo_modes[memory[MODE_BYTE] % MODE_PAGE_2];

    if (has_mode_byte(&spelling) && memory[MODE_BYTE] < 2 * MODE_PAGE_2 &&
        mp_mode_is_hgr(stated) == (banks == 1)) {
        decoded->picture.mode = stated;
        decoded->mode_stated = TRUE;
    }
    return TRUE;
}

void mp_write_raw(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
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

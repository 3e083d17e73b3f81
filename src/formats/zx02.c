/* Screen memory in ZX02: as one stream, or as a pair with a stream for each bank. */
#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/format.h"
#include "formats/zx02-stream.h"

static gboolean read_whole(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    guint8 memory[MP_SCREEN_SIZE] = {0};
    gsize size = mp_zx02_unpack(files->data, memory, sizeof memory);
    int banks = mp_count_banks(size), named = mp_mode_from_name(files->name);

    /* A font would unpack to the size of a lo-res screen too. */
    if (named >= 0 && mp_mode_has_blocks(named) && mp_kind_of_size(size) == named) {
        mp_picture_from_memory(&decoded->picture, named, memory);
        return TRUE;
    }
    if (banks == 1 && mp_name_has_suffix(files->name, ".aux.zx02 .main.zx02 .aux .main"))
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("this is half of a pair, and the other half is missing or damaged"));
    if (banks) {
        mp_decoded_set_memory(decoded, memory, banks);
        return TRUE;
    }
    if (!mp_name_has_suffix(files->name, ".zx02"))
        return FALSE;
    if (size == 0)
        return mp_fail(
            error, MP_ERROR_DAMAGED,
            _("not a ZX02 picture: the data is damaged, cut short, or more than a screen"));
    return mp_fail(
        error, MP_ERROR_FOREIGN,
        _("not a picture: it unpacks to %zu bytes, and a screen takes 16,384 (8,192 in hi-res)"),
        size);
}

static gboolean read_apart(const MpFile files[2], MpDecoded *decoded, G_GNUC_UNUSED GError **error)
{
    guint8 memory[MP_SCREEN_SIZE] = {0};

    for (int half = 0; half < 2; half++)
        if (!mp_count_banks(
                mp_zx02_unpack(files[half].data, memory + !half * MP_BANK_SIZE, MP_BANK_SIZE)))
            return FALSE;
    mp_decoded_set_memory(decoded, memory, 2);
    return TRUE;
}

static void pack(const guint8 *memory, gsize size, MpFile *file)
{
    file->data = mp_zx02_pack(memory, size);
    file->type = MP_TYPE_BINARY;
    file->aux = MP_PACKED_ADDRESS;
}

static void write_whole(const MpPicture *picture, G_GNUC_UNUSED const MpEncoding *encoding,
                        MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    pack(memory, mp_picture_memory_size(picture), files);
}

static void write_apart(const MpPicture *picture, G_GNUC_UNUSED const MpEncoding *encoding,
                        MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    pack(memory + MP_BANK_SIZE, MP_BANK_SIZE, files);
    pack(memory, MP_BANK_SIZE, files + 1);
}

const MpCodec mp_zx02_codec = {
    .read = read_whole,
    .write = write_whole,
    .known_by = MP_KNOWN_BY_STRUCTURE,
    .kinds = MP_ALL_KINDS,
    .suffixes = ".gr.zx02 .dgr.zx02 .zx02",
    .new_suffix = ".zx02",
    .kind_suffixes = {[MP_MODE_GR] = ".gr.zx02", [MP_MODE_DGR] = ".dgr.zx02"},
    .suits_disks = TRUE,
    .purpose = N_("Packed tightly, for a program of your own"),
};

const MpCodec mp_zx02_pair_codec = {
    .read = read_apart,
    .write = write_apart,
    .known_by = MP_KNOWN_BY_MARK,
    .kinds = MP_KIND(MP_MODE_COLOR),
    .suffixes = ".main.zx02 .aux.zx02",
    .new_suffix = ".main.zx02",
    .is_pair = TRUE,
    .suits_disks = TRUE,
    .purpose = N_("Packed tightly, each bank by itself"),
};

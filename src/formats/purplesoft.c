/* Purplesoft's NAME.FOTO2 with NAME.FOTO1: a pair that keeps its mode in a screen hole. */
#include "formats/pair.h"

enum {
    PURPLE_MODE = 0x79, /* Offsets in the aux half. */
    PURPLE_MARK = 0x7A,
    PURPLE_LAST_HGR = 4,
    PURPLE_COLOR = 5,
    PURPLE_MONO = 9,
};

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded,
                             G_GNUC_UNUSED GError **error)
{
    guint8 memory[MP_SCREEN_SIZE];

    if (!mp_pair_is_purplesoft(files[1].name) || !mp_pair_read(files, memory, decoded))
        return FALSE;
    if (memory[PURPLE_MARK] != 'S')
        return TRUE;
    int mode = memory[PURPLE_MODE];

    /* The hi-res modes keep their dots in the main half. The Eve card's own have no display. */
    if (mode <= PURPLE_LAST_HGR)
        mp_decoded_set_memory(decoded, memory + MP_BANK_SIZE, 1);
    else if (mode == PURPLE_MONO)
        decoded->picture.mode = MP_MODE_MONO;
    decoded->mode_stated = mode == PURPLE_MONO || mode == PURPLE_COLOR;
    return TRUE;
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);

    gboolean eve = memory[PURPLE_MARK] == 'S' && memory[PURPLE_MODE] > PURPLE_COLOR &&
                   memory[PURPLE_MODE] < PURPLE_MONO;

    if (!eve)
        memory[PURPLE_MODE] = picture->mode == MP_MODE_MONO ? PURPLE_MONO : PURPLE_COLOR;
    memory[PURPLE_MARK] = 'S';
    mp_pair_write(memory, encoding, files);
}

const MpCodec mp_purplesoft_codec = {
    .read = read_picture,
    .write = write_picture,
    .known_by = MP_KNOWN_BY_MARK,
    .writes_dhgr = TRUE,
    .suffixes = ".foto2 .foto1",
    .new_suffix = ".foto2",
    .is_pair = TRUE,
    .suits_disks = TRUE,
};

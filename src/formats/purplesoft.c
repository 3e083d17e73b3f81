/* Purplesoft's NAME.FOTO2 with NAME.FOTO1: a pair that keeps its mode in a screen hole. */
#include "formats/pair.h"

#include <glib/gi18n.h>

enum {
    AT_MODE = 0x79, /* Offsets in the aux half. */
    AT_MARK = 0x7A,
    PURPLE_HGR_MONO = 4, /* The modes before it are hi-res in color. */
    PURPLE_COLOR = 5,
    PURPLE_MONO = 9, /* Those between these two are the Eve card's own. */
};

static const MpDisplay eve_modes[] = {MP_DISPLAY_COL280A, MP_DISPLAY_COL280B, MP_DISPLAY_CP280};

static gboolean is_eve(int mode)
{
    return mode > PURPLE_COLOR && mode < PURPLE_MONO;
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded,
                             G_GNUC_UNUSED GError **error)
{
    guint8 memory[MP_SCREEN_SIZE];

    if (!mp_pair_is_purplesoft(files[1].name) || mp_pair_get_half(files) != MP_HALF_RAW ||
        !mp_pair_read(files, memory, decoded))
        return FALSE;
    int mode = memory[AT_MODE];

    if (memory[AT_MARK] != 'S' || mode > PURPLE_MONO)
        return TRUE;
    if (mode <= PURPLE_HGR_MONO) {
        mp_picture_from_memory(&decoded->picture,
                               mode == PURPLE_HGR_MONO ? MP_MODE_HGR_MONO : MP_MODE_HGR,
                               memory + MP_BANK_SIZE);
        decoded->encoding.wrapper = g_bytes_new(memory, MP_BANK_SIZE);
    } else if (mode != PURPLE_COLOR) {
        decoded->picture.mode = MP_MODE_MONO;
    }
    if (is_eve(mode))
        decoded->encoding.made_for = eve_modes[mode - PURPLE_COLOR - 1];
    decoded->mode_stated = TRUE;
    return TRUE;
}

/* A mode that we cannot choose stays as it was, while the picture is in the one that it opens in.
 */
static int choose_mode(const guint8 *aux, MpMode mode)
{
    int old = aux[AT_MARK] == 'S' ? aux[AT_MODE] : 0;

    if (mode == MP_MODE_HGR_MONO)
        return PURPLE_HGR_MONO;
    if (mode == MP_MODE_HGR)
        return old < PURPLE_HGR_MONO ? old : 0;
    if (is_eve(old) && mode == MP_MODE_MONO)
        return old;
    return mode == MP_MODE_MONO ? PURPLE_MONO : PURPLE_COLOR;
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE] = {0};

    if (encoding->wrapper)
        memcpy(memory, g_bytes_get_data(encoding->wrapper, NULL), MP_BANK_SIZE);
    mp_picture_to_memory(picture, memory + MP_SCREEN_SIZE - mp_picture_memory_size(picture));
    memory[AT_MODE] = choose_mode(memory, picture->mode);
    memory[AT_MARK] = 'S';
    mp_pair_write(memory, MP_BANK_SIZE, encoding, files);
}

const MpCodec mp_purplesoft_codec = {
    .read = read_picture,
    .write = write_picture,
    .known_by = MP_KNOWN_BY_MARK,
    .kinds = MP_HI_RES_KINDS,
    .suffixes = ".foto2 .foto1",
    .new_suffix = ".foto2",
    .is_pair = TRUE,
    .suits_disks = TRUE,
    .purpose = N_("Two files, for Purplesoft and the Eve card"),
};

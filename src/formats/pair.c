/* A bank a file: NAME with NAME.AUX, or Purplesoft's NAME.FOTO2 with NAME.FOTO1. */
#include "formats/pair.h"

#include "formats/codecs.h"

enum {
    PURPLE_MODE = 0x79, /* Offsets in the aux half. */
    PURPLE_MARK = 0x7A,
    PURPLE_LAST_HGR = 4,
    PURPLE_COLOR = 5,
    PURPLE_MONO = 9,
};

static const struct {
    const char *suffixes[2];
} spellings[] = {{{".BIN", ".AUX"}}, {{".MAIN", ".AUX"}}, {{".FOTO2", ".FOTO1"}}, {{"", ".AUX"}}};

/* The length of `name` before `suffix`, or -1 if it has another. */
static int stem_length(const char *name, const char *suffix)
{
    if (*suffix && !mp_name_has_suffix(name, suffix))
        return -1;
    return mp_name_length(name) - strlen(suffix);
}

gboolean mp_pair_matches(const char *main, const char *aux)
{
    for (guint i = 0; i < G_N_ELEMENTS(spellings); i++) {
        int length = stem_length(main, spellings[i].suffixes[0]);

        if (length >= 0 && length == stem_length(aux, spellings[i].suffixes[1]) &&
            g_ascii_strncasecmp(main, aux, length) == 0)
            return TRUE;
    }
    return FALSE;
}

void mp_pair_name(const char *name, char *names[2])
{
    gsize end = mp_name_length(name);

    for (guint i = 0; i < 2 * G_N_ELEMENTS(spellings); i++) {
        int half = i % 2, length = stem_length(name, spellings[i / 2].suffixes[half]);

        if (length < 0)
            continue;
        /* The new suffix takes the letter case of the one it replaces. */
        const char *other = spellings[i / 2].suffixes[!half];
        g_autofree char *suffix = (gsize)length < end && g_ascii_islower(name[length + 1])
                                      ? g_ascii_strdown(other, -1)
                                      : g_strdup(other);

        names[half] = g_strdup(name);
        names[!half] = g_strdup_printf("%.*s%s%s", length, name, suffix, name + end);
        return;
    }
}

gboolean mp_pair_is_half(const MpFile *file)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpSpelling spelling;

    return mp_raw_unspell(file, memory, &spelling) == 1;
}

gboolean mp_read_pair(const MpFile files[2], MpDecoded *decoded, G_GNUC_UNUSED GError **error)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpEncoding *encoding = &decoded->encoding;

    if (!files[1].data || !mp_pair_is_half(files) || !mp_pair_is_half(files + 1))
        return FALSE;
    *encoding =
        (MpEncoding){.format = mp_name_has_suffix(files[1].name, ".foto1") ? MP_FORMAT_PURPLESOFT
                                                                           : MP_FORMAT_PAIR};
    mp_raw_unspell(files + 1, memory, encoding->spellings + 1);
    mp_raw_unspell(files, memory + MP_BANK_SIZE, encoding->spellings);
    mp_decoded_set_memory(decoded, memory, 2);
    if (encoding->format != MP_FORMAT_PURPLESOFT || memory[PURPLE_MARK] != 'S')
        return TRUE;
    /* The hi-res modes keep their dots in the main half. The Eve card's own have no display here.
     */
    if (memory[PURPLE_MODE] <= PURPLE_LAST_HGR)
        mp_decoded_set_memory(decoded, memory + MP_BANK_SIZE, 1);
    else if (memory[PURPLE_MODE] == PURPLE_MONO)
        decoded->picture.mode = MP_MODE_MONO;
    decoded->mode_stated =
        memory[PURPLE_MODE] == PURPLE_MONO || memory[PURPLE_MODE] == PURPLE_COLOR;
    return TRUE;
}

void mp_write_pair(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    if (encoding->format == MP_FORMAT_PURPLESOFT) {
        gboolean eve = memory[PURPLE_MARK] == 'S' && memory[PURPLE_MODE] > PURPLE_COLOR &&
                       memory[PURPLE_MODE] < PURPLE_MONO;

        if (!eve)
            memory[PURPLE_MODE] = picture->mode == MP_MODE_MONO ? PURPLE_MONO : PURPLE_COLOR;
        memory[PURPLE_MARK] = 'S';
    }
    mp_raw_spell(memory + MP_BANK_SIZE, MP_BANK_SIZE, encoding->spellings, files);
    mp_raw_spell(memory, MP_BANK_SIZE, encoding->spellings + 1, files + 1);
}

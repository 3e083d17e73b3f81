/* A bank a file: NAME with NAME.AUX, or Purplesoft's NAME.FOTO2 with NAME.FOTO1. */
#include "formats/pair.h"

#include <glib/gi18n.h>

#include "formats/raw.h"
#include "formats/zx02-stream.h"

static const struct {
    const char *suffixes[2];
} spellings[] = {{{".BIN", ".AUX"}},           {{".MAIN", ".AUX"}},
                 {{".MAI", ".AUX"}},           {{".DL2", ".DL1"}},
                 {{".FOTO2", ".FOTO1"}},       {{".MAIN.ZX02", ".AUX.ZX02"}},
                 {{".BIN.ZX02", ".AUX.ZX02"}}, {{"", ".AUX"}}};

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

MpHalf mp_pair_get_half(const MpFile *file)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpSpelling spelling;

    if (mp_count_banks(mp_zx02_unpack(file->data, memory, MP_BANK_SIZE)))
        return MP_HALF_PACKED;

    int kind = mp_raw_unspell(file, memory, &spelling);

    return kind == MP_MODE_HGR ? MP_HALF_RAW : kind == MP_MODE_GR ? MP_HALF_BLOCKS : MP_NO_HALF;
}

gboolean mp_pair_is_purplesoft(const char *aux)
{
    return mp_name_has_suffix(aux, ".foto1");
}

gboolean mp_pair_read(const MpFile files[2], guint8 memory[MP_SCREEN_SIZE], MpDecoded *decoded)
{
    MpHalf half = mp_pair_get_half(files);
    MpMode mode = half == MP_HALF_BLOCKS ? MP_MODE_DGR : MP_MODE_COLOR;

    if ((half != MP_HALF_RAW && half != MP_HALF_BLOCKS) || mp_pair_get_half(files + 1) != half)
        return FALSE;
    mp_raw_unspell(files + 1, memory, decoded->encoding.spellings + 1);
    mp_raw_unspell(files, memory + mp_kind(mode)->bank_size, decoded->encoding.spellings);
    mp_picture_from_memory(&decoded->picture, mode, memory);
    return TRUE;
}

void mp_pair_write(const guint8 *memory, gsize bank_size, const MpEncoding *encoding,
                   MpFile files[2])
{
    mp_raw_spell(memory + bank_size, bank_size, encoding->spellings, files);
    mp_raw_spell(memory, bank_size, encoding->spellings + 1, files + 1);
}

static gboolean read_picture(const MpFile files[2], MpDecoded *decoded,
                             G_GNUC_UNUSED GError **error)
{
    guint8 memory[MP_SCREEN_SIZE];

    return !mp_pair_is_purplesoft(files[1].name) && mp_pair_read(files, memory, decoded);
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    mp_pair_write(memory, mp_kind(picture->mode)->bank_size, encoding, files);
}

const MpCodec mp_pair_codec = {
    .read = read_picture,
    .write = write_picture,
    .known_by = MP_KNOWN_BY_MARK,
    .kinds = MP_KIND(MP_MODE_COLOR) | MP_KIND(MP_MODE_DGR),
    .suffixes = MP_HALF_SUFFIXES,
    .new_suffix = ".bin",
    .kind_suffixes = {[MP_MODE_DGR] = ".main"},
    .is_pair = TRUE,
    .suits_disks = TRUE,
    .purpose = N_("Two files, one for each bank of memory, which are the easiest to BLOAD"),
};

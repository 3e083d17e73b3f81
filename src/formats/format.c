#include "formats/codecs.h"

#include <glib/gi18n.h>

#include "formats/foreign.h"

const MpName mp_formats[] = {
    [MP_FORMAT_RAW] = {"raw", N_("Raw Screen")},
    [MP_FORMAT_EXTASIE] = {"extasie", N_("Extasie")},
    [MP_FORMAT_PAIR] = {"pair", N_("Main and Aux Pair")},
    [MP_FORMAT_PACKBYTES] = {"packbytes", N_("PackBytes")},
    [MP_FORMAT_LZ4FH] = {"lz4fh", N_("LZ4FH")},
    [MP_FORMAT_APPLESINGLE] = {"applesingle", N_("AppleSingle")},
    [MP_FORMAT_PNG] = {"png", N_("PNG")},
    [MP_FORMAT_816PAINT] = {"816paint", N_("816/Paint Packed")},
    [MP_FORMAT_PURPLESOFT] = {"purplesoft", N_("Purplesoft Pair")},
    {0},
};

enum {
    HGR = 1,
    DHGR = 2,
};

static const struct {
    MpWriter *write;
    int kinds;            /* Those that can be written. */
    const char *suffixes; /* The first is the one for new files. */
} formats[MP_N_FORMATS] = {
    [MP_FORMAT_RAW] = {mp_write_raw, HGR | DHGR, ".dhgr .dhr .a2fc .a2fm .a2hr .hgr .bin"},
    [MP_FORMAT_EXTASIE] = {mp_write_extasie, DHGR, ".f2"},
    [MP_FORMAT_PAIR] = {mp_write_pair, DHGR, ".aux .main"},
    [MP_FORMAT_PACKBYTES] = {mp_write_packbytes, HGR | DHGR, ".pak"},
    [MP_FORMAT_LZ4FH] = {mp_write_lz4fh, HGR, ".lz4fh .lz4"},
    [MP_FORMAT_APPLESINGLE] = {mp_write_applesingle, HGR | DHGR, ".as"},
    [MP_FORMAT_PNG] = {mp_write_png, HGR | DHGR, ".png"},
    [MP_FORMAT_816PAINT] = {NULL, 0, ""},
    [MP_FORMAT_PURPLESOFT] = {mp_write_pair, DHGR, ".foto2 .foto1"},
};

/* Those that can tell their own data come before raw, which goes by size. PackBytes is last:
 * nearly anything unpacks to something. */
static MpReader *const readers[] = {
    mp_read_pair,     mp_read_applesingle, mp_read_extasie,   mp_read_lz4fh,
    mp_read_816paint, mp_read_raw,         mp_read_packbytes,
};

void mp_encoding_init(MpEncoding *encoding, MpFormat format, const char *path)
{
    g_auto(MpFile) file = {.type = MP_TYPE_UNKNOWN};
    MpSpelling spelling = {.type = MP_TYPE_BINARY, .aux = MP_PAGE_ADDRESS};

    if (path)
        mp_file_name_from_path(&file, path);
    if (file.type != MP_TYPE_UNKNOWN && mp_format_from_name(path) == MP_FORMAT_RAW)
        spelling = (MpSpelling){.type = file.type, .aux = file.aux};
    *encoding = (MpEncoding){.format = format, .spellings = {spelling, spelling}};
}

void mp_encoding_clear(MpEncoding *encoding)
{
    g_clear_pointer(&encoding->wrapper, g_bytes_unref);
}

void mp_decoded_clear(MpDecoded *decoded)
{
    mp_encoding_clear(&decoded->encoding);
}

void mp_decoded_set_memory(MpDecoded *decoded, const guint8 *memory, int banks)
{
    mp_picture_from_memory(&decoded->picture, banks == 1 ? MP_MODE_HGR : MP_MODE_COLOR, memory);
}

int mp_mode_from_name(const char *path)
{
    static const char *const suffixes[MP_N_MODES] = {".dhgr .dhr .a2fc", ".a2fm", "", ".hgr",
                                                     ".a2hr"};
    g_auto(MpFile) file = {0};

    mp_file_name_from_path(&file, path);
    for (int mode = 0; mode < MP_N_MODES; mode++)
        if (mp_name_has_suffix(file.name, suffixes[mode]))
            return mode;
    return (int[]){-1, MP_MODE_HGR, MP_MODE_COLOR}[mp_file_count_packed_banks(&file)];
}

gboolean mp_name_contradicts(const char *path, MpMode mode)
{
    int named = mp_mode_from_name(path);

    return named >= 0 && mp_mode_is_hgr(named) != mp_mode_is_hgr(mode);
}

static void settle_mode(const char *name, MpDecoded *decoded)
{
    MpPicture *picture = &decoded->picture;

    if (decoded->mode_stated)
        return;
    /* The other suffixes are used for every mode of their kind. */
    decoded->mode_stated =
        mp_name_has_suffix(name, ".a2fc .a2fm .a2hr") && !mp_name_contradicts(name, picture->mode);
    if (decoded->mode_stated)
        picture->mode = mp_mode_from_name(name);
    else if (!mp_mode_is_hgr(picture->mode))
        picture->mode = mp_guess_mode(picture);
}

/* Some other files have a screen's size, or happen to unpack to one. */
static gboolean check_not_foreign(const MpFile *file, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(file->data, &size);
    /* The first dots of a screen can spell any signature. */
    gboolean named_screen =
        (size == MP_BANK_SIZE || size == MP_SCREEN_SIZE) && mp_mode_from_name(file->name) >= 0;

    if (size == 0)
        return mp_fail(error, MP_ERROR_FOREIGN, _("the file is empty"));
    if (data[0] == 0 && mp_is_uniform(data, size) && !mp_count_banks(size) &&
        !mp_count_banks(size - 1))
        return mp_fail(error, MP_ERROR_FOREIGN, _("not a picture: it holds nothing but zeros"));
    return named_screen || mp_check_not_foreign(data, size, error);
}

gboolean mp_decode(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    gsize size = g_bytes_get_size(files->data);

    if (!files[1].data && !check_not_foreign(files, error))
        return FALSE;
    for (guint i = 0; i < G_N_ELEMENTS(readers); i++) {
        GError *cause = NULL;

        if (readers[i](files, decoded, &cause)) {
            settle_mode(files->name, decoded);
            return TRUE;
        }
        if (cause) {
            g_propagate_error(error, cause);
            return FALSE;
        }
    }
    return mp_fail(error, MP_ERROR_FOREIGN,
                   _("not a picture, or cut short: its size is %zu, a screen takes 16,384 bytes "
                     "(8,192 in hi-res), and no packed format fits"),
                   size);
}

gboolean mp_encode(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2],
                   GError **error)
{
    const char *label = _(mp_formats[encoding->format].label);

    if (!formats[encoding->format].write ||
        (encoding->format == MP_FORMAT_APPLESINGLE && !formats[encoding->wrapped].write))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("this format can be read but not written; choose another"));
    if (!mp_format_can_write(encoding->format, picture->mode))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       mp_mode_is_hgr(picture->mode)
                           ? _("the format %s holds only double hi-res pictures")
                           : _("the format %s holds only hi-res pictures"),
                       label);
    /* It would be refused when it is opened again. */
    if (mp_mode_is_hgr(picture->mode) && encoding->format == MP_FORMAT_RAW && files->name &&
        mp_name_contradicts(files->name, picture->mode))
        return mp_fail(
            error, MP_ERROR_UNSUPPORTED,
            _("the name says double hi-res, but the picture is hi-res; end the name in .hgr"));
    formats[encoding->format].write(picture, encoding, files);
    return TRUE;
}

gboolean mp_format_can_write(MpFormat format, MpMode mode)
{
    return (formats[format].kinds & (mp_mode_is_hgr(mode) ? HGR : DHGR)) != 0;
}

gboolean mp_format_is_pair(MpFormat format)
{
    return formats[format].write == mp_write_pair;
}

static int format_from_suffix(const char *name)
{
    for (int format = 0; format < MP_N_FORMATS; format++)
        if (mp_name_has_suffix(name, formats[format].suffixes))
            return format;
    return -1;
}

int mp_format_from_name(const char *path)
{
    g_auto(MpFile) file = {0};

    mp_file_name_from_path(&file, path);
    int format = format_from_suffix(file.name);

    if (file.type == MP_TYPE_EXTASIE)
        return MP_FORMAT_EXTASIE;
    if (file.type == MP_TYPE_PHOTO && file.aux == MP_AUX_LZ4FH)
        return MP_FORMAT_LZ4FH;
    if (mp_file_count_packed_banks(&file))
        return MP_FORMAT_PACKBYTES;
    if (file.type == MP_TYPE_BINARY && (file.aux == MP_AUX_816_HGR || file.aux == MP_AUX_816_DHGR))
        return MP_FORMAT_816PAINT;
    if (file.type != MP_TYPE_UNKNOWN && (format < 0 || !mp_format_is_pair(format)))
        return MP_FORMAT_RAW;
    return format;
}

char *mp_format_stem(const char *name)
{
    char *stem = g_strndup(name, mp_name_length(name));

    if (format_from_suffix(stem) >= 0 || mp_name_has_suffix(stem, ".jpg .jpeg .gif .bmp"))
        *strrchr(stem, '.') = '\0';
    return stem;
}

char *mp_format_rename(const char *name, MpFormat format, MpMode mode)
{
    g_autofree char *stem = mp_format_stem(name);
    const char *suffix = format == MP_FORMAT_RAW && mp_mode_is_hgr(mode) ? ".hgr"
                         : format == MP_FORMAT_PAIR                      ? ".bin"
                                                                         : formats[format].suffixes;

    if (mp_format_from_name(name) == (int)format && !mp_name_contradicts(name, mode))
        return g_strdup(name);
    return g_strdup_printf("%s%.*s", stem, (int)strcspn(suffix, " "), suffix);
}

static gboolean looks_the_same_in_chat_mauve(const MpPicture *picture, MpDisplay display)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 meant[MP_WIDTH], shown[MP_WIDTH];
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(display, &row, meant);
        mp_display_get_colors(MP_DISPLAY_MIXED, &row, shown);
        if (memcmp(meant, shown, MP_WIDTH) != 0)
            return FALSE;
    }
    return TRUE;
}

gboolean mp_picture_is_unmarked(const MpPicture *picture)
{
    int marked = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            marked += picture->bytes[y][i] >> 7;
    return marked < MP_HEIGHT * MP_ROW_BYTES / 4 &&
           !looks_the_same_in_chat_mauve(picture, MP_DISPLAY_RGB);
}

char *mp_format_warning(MpFormat format, const MpPicture *picture)
{
    if (format != MP_FORMAT_EXTASIE || mp_mode_is_hgr(picture->mode))
        return NULL;
    if (!looks_the_same_in_chat_mauve(picture, mp_display_for_mode(picture->mode)))
        return g_strdup(_("Extasie files show in Chat Mauve mode, where this picture looks "
                          "different: bit 7 of each byte chooses color or mono there."));
    return NULL;
}

#include "formats/format.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "formats/foreign.h"
#include "formats/guess.h"
#include "image/image.h"

enum {
    SUPER_HI_RES_SIZE = 32768,
    TYPE_PACKED_SUPER = 0xC0,
    TYPE_SUPER = 0xC1,
};

#define DECLARE(id, name, label, descriptor) extern const MpCodec descriptor;
MP_FORMATS(DECLARE)

const MpName mp_formats[MP_N_FORMATS + 1] = {MP_FORMATS(MP_ROW_NAME)};
const MpCodec *const mp_codecs[] = {MP_FORMATS(MP_ROW_POINTER)};

void mp_encoding_init(MpEncoding *encoding, MpFormat format, const char *path)
{
    g_auto(MpFile) file = {.type = MP_TYPE_UNKNOWN};
    MpSpelling spelling = {.type = MP_TYPE_BINARY, .aux = MP_PAGE_ADDRESS};

    if (path)
        mp_file_name_from_path(&file, path);
    if (file.type != MP_TYPE_UNKNOWN && mp_format_from_name(path) == MP_FORMAT_RAW)
        spelling = (MpSpelling){.type = file.type, .aux = file.aux};
    if (path && mp_name_has_suffix(path, ".sl2 .dl1 .dl2"))
        spelling.cut = MP_HOLE_SIZE;
    *encoding = (MpEncoding){.format = format,
                             .spellings = {spelling, spelling},
                             .is_top = path && mp_name_has_suffix(path, MP_B2D_TOP_SUFFIXES)};
}

void mp_encoding_inherit(MpEncoding *encoding, const MpEncoding *origin)
{
    encoding->part = origin->part;
    if (encoding->format != origin->format)
        return;
    encoding->phase = origin->phase;
    encoding->is_bare = origin->is_bare;
    if (origin->format == MP_FORMAT_PURPLESOFT && origin->wrapper)
        encoding->wrapper = g_bytes_ref(origin->wrapper);
}

void mp_encoding_clear(MpEncoding *encoding)
{
    g_clear_pointer(&encoding->wrapper, g_bytes_unref);
}

void mp_decoded_clear(MpDecoded *decoded)
{
    mp_encoding_clear(&decoded->encoding);
}

int mp_mode_from_name(const char *path)
{
    g_auto(MpFile) file = {0};

    mp_file_name_from_path(&file, path);
    for (int mode = 0; mode < MP_N_MODES; mode++)
        if (mp_name_has_suffix(file.name, mp_mode_types[mode]->suffixes))
            return mode;
    return (int[]){-1, MP_MODE_HGR, MP_MODE_COLOR}[mp_file_count_packed_banks(&file)];
}

gboolean mp_name_contradicts(const char *path, MpMode mode)
{
    int named = mp_mode_from_name(path);

    return named >= 0 && !mp_same_kind(named, mode);
}

gboolean mp_name_says_double_hi_res(const char *path)
{
    int named = mp_mode_from_name(path);

    return named >= 0 && mp_same_kind(named, MP_MODE_COLOR);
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
    else if (mp_same_kind(picture->mode, MP_MODE_COLOR))
        picture->mode = mp_guess_mode(picture);
}

static gboolean fail_as_super_hi_res(GError **error)
{
    return mp_fail(error, MP_ERROR_UNSUPPORTED,
                   _("this is a IIgs super hi-res picture, by its type or its size; CiderPress II "
                     "can save it as a PNG, which can be converted"));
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
    if (file->type == TYPE_PACKED_SUPER || file->type == TYPE_SUPER ||
        mp_name_has_suffix(file->name, ".shr"))
        return mp_count_banks(size) || fail_as_super_hi_res(error);
    if (data[0] == 0 && mp_is_uniform(data, size) && !mp_count_banks(size) &&
        !mp_count_banks(size - 1))
        return mp_fail(error, MP_ERROR_FOREIGN, _("not a picture: it holds nothing but zeros"));
    return named_screen || mp_check_not_foreign(data, size, error);
}

static gboolean explain_failure(const MpFile *file, GError **error)
{
    gsize size = g_bytes_get_size(file->data);
    int kind = mp_kind_of_size(size), named = mp_mode_from_name(file->name);

    if (size == SUPER_HI_RES_SIZE)
        return fail_as_super_hi_res(error);
    if (named >= 0 && mp_mode_has_blocks(named) && mp_format_from_name(file->name) == MP_FORMAT_RAW)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("not a picture, or cut short: its size is %zu, and a lo-res screen takes "
                         "1,024 bytes (2,048 in double lo-res)"),
                       size);
    if (kind >= 0 && mp_mode_has_blocks(kind))
        return mp_fail(
            error, MP_ERROR_FOREIGN,
            _("not a picture: it has the size of a lo-res screen, but does not look like "
              "one; if it is one, end its name in .%s"),
            mp_kind(kind)->stem);
    return mp_fail(error, MP_ERROR_FOREIGN,
                   _("not a picture, or cut short: its size is %zu, a screen takes 16,384 bytes "
                     "(8,192 in hi-res), and no packed format fits"),
                   size);
}

gboolean mp_decode(const MpFile files[2], MpDecoded *decoded, GError **error)
{
    /* The first blocks of a screen can spell any signature or header. */
    gboolean is_plain = !files[1].data && mp_codecs[MP_FORMAT_RAW]->is_marked(files);

    if (!files[1].data && !is_plain && !check_not_foreign(files, error))
        return FALSE;
    for (MpKnownBy known_by = is_plain ? MP_KNOWN_BY_SIZE : 0; known_by < MP_N_KNOWN_BY;
         known_by++) {
        for (int format = 0; format < MP_N_FORMATS; format++) {
            const MpCodec *codec = mp_codecs[format];
            GError *cause = NULL;

            if (!codec->read || codec->known_by != known_by ||
                codec->is_pair != (files[1].data != NULL))
                continue;
            mp_encoding_init(&decoded->encoding, format, NULL);
            if (codec->read(files, decoded, &cause)) {
                settle_mode(files->name, decoded);
                return TRUE;
            }
            if (cause) {
                g_propagate_error(error, cause);
                return FALSE;
            }
        }
    }
    return explain_failure(files, error);
}

gboolean mp_encode(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2],
                   GError **error)
{
    const char *label = _(mp_formats[encoding->format].label);

    if (!mp_codecs[encoding->format]->write ||
        (encoding->format == MP_FORMAT_APPLESINGLE && !mp_codecs[encoding->wrapped]->write))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("this format can be read but not written; choose another"));
    if (!mp_format_can_write(encoding->format, picture->mode))
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("the format %s cannot hold a picture in %s"),
                       label, _(mp_kind(picture->mode)->label));
    /* It would be refused when it is opened again. */
    if (mp_mode_has_pairs(picture->mode) && encoding->format == MP_FORMAT_RAW && files->name &&
        mp_name_says_double_hi_res(files->name))
        return mp_fail(
            error, MP_ERROR_UNSUPPORTED,
            _("the name says double hi-res, but the picture is hi-res; end the name in .hgr"));
    mp_codecs[encoding->format]->write(picture, encoding, files);
    return TRUE;
}

gboolean mp_format_can_write(MpFormat format, MpMode mode)
{
    return (mp_codecs[format]->kinds & MP_KIND(mp_kind(mode)->first)) != 0;
}

/* Of two suffixes that fit, the longer counts. */
static int format_from_suffix(const char *name)
{
    gsize longest = 0;
    int found = -1;

    for (int format = 0; format < MP_N_FORMATS; format++) {
        const char *suffixes = mp_codecs[format]->suffixes;
        gsize length = suffixes ? mp_name_measure_suffix(name, suffixes) : 0;

        found = length > longest ? format : found;
        longest = MAX(longest, length);
    }
    return found;
}

int mp_format_from_name(const char *path)
{
    g_auto(MpFile) file = {0};

    mp_file_name_from_path(&file, path);
    int format = format_from_suffix(file.name);

    for (int typed = 0; typed < MP_N_FORMATS; typed++)
        if (mp_codecs[typed]->has_types && mp_codecs[typed]->has_types(&file))
            return typed;
    if (file.type != MP_TYPE_UNKNOWN && (format < 0 || !mp_codecs[format]->is_pair))
        return MP_FORMAT_RAW;
    return format;
}

char *mp_format_stem(const char *name)
{
    int format = format_from_suffix(name);
    const char *suffixes = format >= 0 ? mp_codecs[format]->suffixes : MP_IMAGE_SUFFIXES " .mauve";

    return g_strndup(name, mp_name_length(name) - mp_name_measure_suffix(name, suffixes));
}

char *mp_format_rename(const char *name, MpFormat format, MpMode mode)
{
    g_autofree char *stem = mp_format_stem(name);
    const MpCodec *codec = mp_codecs[format];
    const char *own = codec->kind_suffixes[mp_kind(mode)->first],
               *suffix = own ? own : codec->new_suffix;

    /* Only its name tells a file of blocks from any other of its size. */
    if (mp_format_from_name(name) == (int)format && !mp_name_contradicts(name, mode) &&
        (!own || !mp_mode_has_blocks(mode) || mp_mode_from_name(name) >= 0))
        return g_strdup(name);
    return g_strconcat(stem, suffix, NULL);
}

const char *mp_format_label(MpFormat format, MpMode mode)
{
    if (format != MP_FORMAT_RAW)
        return _(mp_formats[format].label);
    return _(mp_kind(mode)->label);
}

gsize mp_format_measure(MpFormat format, const MpPicture *picture)
{
    g_auto(MpEncoding) encoding = {0};
    MpFile files[2] = {{g_strdup("A")}, {g_strdup("A")}};
    gsize size = 0;

    mp_encoding_init(&encoding, format, NULL);
    if (mp_format_can_write(format, picture->mode))
        mp_codecs[format]->write(picture, &encoding, files);
    for (int i = 0; i < 2; i++) {
        size += files[i].data ? g_bytes_get_size(files[i].data) : 0;
        mp_file_clear(files + i);
    }
    return size;
}

char *mp_format_warning(const MpEncoding *encoding, const MpPicture *picture)
{
    const MpCodec *codec = mp_codecs[encoding->format];

    return codec->warn && mp_format_can_write(encoding->format, picture->mode)
               ? codec->warn(picture, encoding)
               : NULL;
}

char *mp_format_notice(const MpEncoding *encoding)
{
    return mp_display_types[encoding->made_for]->is_eves
               ? g_strdup_printf(_("This picture is in a mode that only the Eve card has, and "
                                   "shows as on the display “%s”. "
                                   "Adapt it to another display to paint on it in color."),
                                 _(mp_displays[encoding->made_for].label))
               : NULL;
}

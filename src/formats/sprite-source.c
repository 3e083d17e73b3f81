/* Spells the bytes of a sprite in each language. Nothing of the user's name for it gets in but
 * letters, digits and underscores, and every label has a suffix, so none is a reserved word. */
#include "formats/sprite.h"

#include <glib/gi18n.h>

#include "formats/file.h"

const MpName mp_syntaxes[] = {
    [MP_SYNTAX_CA65] = {"ca65", N_("ca65 Source")},
    [MP_SYNTAX_MERLIN] = {"merlin", N_("Merlin Source")},
    [MP_SYNTAX_C] = {"c", N_("C Array")},
    [MP_SYNTAX_BIN] = {"bin", N_("Plain Bytes")},
    {0},
};

enum {
    BYTES_PER_LINE = 16
};

typedef struct {
    const char *comment, *constant;
    const char *block_start, *block_end;
    const char *line_start, *byte, *separator, *line_end;
    const char *table_start, *address;
    gboolean terse; /* Merlin 8 allows 13 characters in a label. */
} Language;

static const Language languages[] = {
    [MP_SYNTAX_CA65] = {"; %s\n", "%s = %d\n", "\n%s:\n", "", "        .byte ", "$%02X", ",", "",
                        "\n%s:\n", "        .addr %s\n"},
    [MP_SYNTAX_MERLIN] = {"* %s\n", "%s EQU %d\n", "\n%s\n", "", " HEX ", "%02X", "", "", "\n%s\n",
                          " DA %s\n", TRUE},
    [MP_SYNTAX_C] = {"/* %s */\n", "#define %s %d\n", "\nconst unsigned char %s[] = {\n", "};\n",
                     "    ", "0x%02X", ", ", ",", "\nconst unsigned char *const %s[] = {\n",
                     "    %s,\n"},
};

typedef struct {
    const Language *language; /* NULL for plain bytes. */
    GString *out;
    char *stem;
    int width, height, planes, frames, shifts;
} Writing;

static char *make_stem(const char *name, gboolean terse)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1), *ascii = g_str_to_ascii(valid, "C");
    GString *stem = g_string_new(g_ascii_isalpha(*ascii) ? "" : *ascii ? "s" : "sprite");

    for (const char *at = ascii; *at && stem->len < (terse ? 7U : 40U); at++)
        g_string_append_c(stem, g_ascii_isalnum(*at) ? *at : '_');
    return g_string_free(terse ? g_string_ascii_up(stem) : stem, FALSE);
}

/* A negative `frame` gives the label of the table of all copies. */
static char *make_label(const Writing *writing, gboolean mask, int frame, int shift, int plane)
{
    gboolean terse = writing->language->terse;
    GString *label = g_string_new(writing->stem);

    g_string_append(label, terse ? (mask ? "_M" : "_D") : (mask ? "_mask" : "_data"));
    if (frame >= 0 && writing->frames > 1)
        g_string_append_printf(label, terse ? "%02d" : "_f%d", frame);
    if (frame >= 0 && writing->shifts > 1)
        g_string_append_printf(label, terse ? "%d" : "_s%d", shift);
    if (writing->planes > 1)
        g_string_append(label, terse ? (plane ? "M" : "A") : (plane ? "_main" : "_aux"));
    if (frame < 0)
        g_string_append(label, terse ? "T" : "_table");
    return g_string_free(label, FALSE);
}

static void write_constant(const Writing *writing, const char *suffix, int value)
{
    g_autofree char *name =
        g_strdup_printf("%s_%.*s", writing->stem, writing->language->terse ? 1 : 9, suffix);
    g_autofree char *capitals = g_ascii_strup(name, -1);

    g_string_append_printf(writing->out, writing->language->constant, capitals, value);
}

static void write_header(const Writing *writing, MpMode mode)
{
    gboolean hgr = mp_mode_is_hgr(mode);

    /* Two lines, because Merlin 8 takes no comment over 64 characters. */
    g_string_append_printf(writing->out, writing->language->comment,
                           hgr ? "Hi-res sprite from Mauve Paint."
                               : "Double hi-res sprite from Mauve Paint.");
    g_string_append_printf(writing->out, writing->language->comment,
                           hgr ? "The width is in bytes."
                               : "The width is in bytes, aux and main together.");
    write_constant(writing, "width", writing->width);
    write_constant(writing, "height", writing->height);
    if (writing->frames > 1)
        write_constant(writing, "frames", writing->frames);
    if (writing->shifts > 1)
        write_constant(writing, "shifts", writing->shifts);
}

static void write_block(const Writing *writing, const guint8 *bytes, gboolean mask, int frame,
                        int shift, int plane)
{
    const Language *language = writing->language;
    g_autofree char *label = language ? make_label(writing, mask, frame, shift, plane) : NULL;
    int count = writing->width / writing->planes;

    if (language)
        g_string_append_printf(writing->out, language->block_start, label);
    for (int i = 0; i < count * writing->height; i++) {
        guint8 byte = bytes[i * writing->planes + plane];
        int column = i % count;

        if (!language) {
            g_string_append_c(writing->out, byte);
            continue;
        }
        g_string_append(writing->out,
                        column % BYTES_PER_LINE ? language->separator : language->line_start);
        g_string_append_printf(writing->out, language->byte, byte);
        if ((column + 1) % BYTES_PER_LINE == 0 || column + 1 == count)
            g_string_append_printf(writing->out, "%s\n", language->line_end);
    }
    if (language)
        g_string_append(writing->out, language->block_end);
}

static void write_table(const Writing *writing, gboolean mask, int plane)
{
    g_autofree char *name = make_label(writing, mask, -1, 0, plane);

    g_string_append_printf(writing->out, writing->language->table_start, name);
    for (int copy = 0; copy < writing->frames * writing->shifts; copy++) {
        g_autofree char *label =
            make_label(writing, mask, copy / writing->shifts, copy % writing->shifts, plane);

        g_string_append_printf(writing->out, writing->language->address, label);
    }
    g_string_append(writing->out, writing->language->block_end);
}

GBytes *mp_sprite_export(const MpSprite *sprite, const MpPicture *picture, GError **error)
{
    if (!mp_sprite_check(sprite, picture->mode, error))
        return NULL;
    const Language *language = sprite->syntax == MP_SYNTAX_BIN ? NULL : languages + sprite->syntax;
    g_autofree char *stem = make_stem(sprite->name, language && language->terse);
    Writing writing = {
        .language = language,
        .out = g_string_new(NULL),
        .stem = stem,
        .width = mp_sprite_get_width(sprite, picture->mode),
        .height = sprite->rect.height / sprite->down,
        .planes = sprite->apart && !mp_mode_is_hgr(picture->mode) ? 2 : 1,
        .frames = mp_sprite_count_frames(sprite),
        .shifts = sprite->shifts ? MP_SPRITE_SHIFTS : 1,
    };
    int size = writing.width * writing.height, copies = writing.frames * writing.shifts,
        blocks = (sprite->mask ? 2 : 1) * writing.planes;
    g_autofree guint8 *bytes = g_malloc(2 * size);

    if (language)
        write_header(&writing, picture->mode);
    for (int copy = 0; copy < copies; copy++) {
        int frame = copy / writing.shifts, shift = copy % writing.shifts;

        mp_sprite_cut(sprite, picture, frame, shift, bytes, bytes + size);
        for (int i = 0; i < blocks; i++)
            write_block(&writing, bytes + i / writing.planes * size, i / writing.planes, frame,
                        shift, i % writing.planes);
    }
    for (int i = 0; language && copies > 1 && i < blocks; i++)
        write_table(&writing, i / writing.planes, i % writing.planes);
    return g_string_free_to_bytes(writing.out);
}

MpSyntax mp_syntax_from_name(const char *path)
{
    if (mp_name_has_suffix(path, ".c .h"))
        return MP_SYNTAX_C;
    return mp_name_has_suffix(path, ".bin") ? MP_SYNTAX_BIN : MP_SYNTAX_CA65;
}

#include "code/listing.h"

#include <glib/gi18n.h>

#include "formats/file.h"
#include "host/path.h"

const MpName mp_syntaxes[] = {
    [MP_SYNTAX_CA65] = {"ca65", N_("ca65 Source")},
    [MP_SYNTAX_MERLIN] = {"merlin", N_("Merlin Source")},
    [MP_SYNTAX_C] = {"c", N_("C Array")},
    [MP_SYNTAX_BIN] = {"bin", N_("Plain Bytes")},
    {0},
};

enum {
    BYTES_PER_LINE = 16,
    LONGEST_STEM = 40,
    TERSE_STEM = 7,
    TERSE_SUFFIX = 5,
};

typedef struct {
    const char *comment, *constant;
    const char *block_start, *block_end;
    const char *line_start, *byte, *separator, *line_end;
    const char *table_start, *address;
} Language;

static const Language languages[] = {
    [MP_SYNTAX_CA65] = {"; %s\n", "%s = %d\n", "\n%s:\n", "", "        .byte ", "$%02X", ",", "",
                        "\n%s:\n", "        .addr %s\n"},
    [MP_SYNTAX_MERLIN] = {"* %s\n", "%s EQU %d\n", "\n%s\n", "", " HEX ", "%02X", "", "", "\n%s\n",
                          " DA %s\n"},
    [MP_SYNTAX_C] = {"/* %s */\n", "#define %s %d\n", "\nconst unsigned char %s[] = {\n", "};\n",
                     "    ", "0x%02X", ", ", ",", "\nconst unsigned char *const %s[] = {\n",
                     "    %s,\n"},
    [MP_SYNTAX_BIN] = {"", "", "", "", "", "", "", "", "", ""},
};

int mp_syntax_from_name(const char *path, int fallback)
{
    if (mp_name_has_suffix(path, ".c .h"))
        return MP_SYNTAX_C;
    if (mp_name_has_suffix(path, ".s .asm .inc"))
        return MP_SYNTAX_CA65;
    return mp_name_has_suffix(path, ".bin") ? MP_SYNTAX_BIN : fallback;
}

/* A `number` above 1 ends the stem. */
static void set_stem(MpListing *listing, const char *name, int number)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1), *ascii = g_str_to_ascii(valid, "C"),
                    *ending = number > 1 ? g_strdup_printf("%d", number) : g_strdup("");
    g_autoptr(GString) stem = g_string_new(g_ascii_isalpha(*ascii) ? "" : *ascii ? "s" : "sprite");

    for (const char *at = ascii; *at; at++)
        g_string_append_c(stem, g_ascii_isalnum(*at) ? *at : '_');
    g_string_truncate(stem,
                      (mp_listing_is_terse(listing) ? TERSE_STEM : LONGEST_STEM) - strlen(ending));
    g_string_append(mp_listing_is_terse(listing) ? g_string_ascii_up(stem) : stem, ending);
    g_strlcpy(listing->stem, stem->str, sizeof listing->stem);
}

char *mp_name_labels_after(const char *path)
{
    const char *name = mp_path_get_name(path);

    return g_strndup(name, strcspn(name, "."));
}

MpListing mp_listing_start(MpSyntax syntax, const char *name)
{
    MpListing listing = {syntax, g_string_new(NULL)};

    set_stem(&listing, name, 1);
    return listing;
}

GBytes *mp_listing_finish(MpListing *listing)
{
    return g_string_free_to_bytes(g_steal_pointer(&listing->out));
}

/* Constants are in capitals, so stems must differ in more than case. */
MpListing mp_listing_branch(const MpListing *listing, const char *name, GHashTable *taken)
{
    MpListing branch = *listing;
    int number = 0;

    do
        set_stem(&branch, name, ++number);
    while (!g_hash_table_add(taken, g_ascii_strup(branch.stem, -1)));
    return branch;
}

char *mp_listing_make_label(const MpListing *listing, const char *suffix)
{
    g_autofree char *terse = g_ascii_strup(suffix, MIN(strlen(suffix), TERSE_SUFFIX));

    return g_strconcat(listing->stem, "_", mp_listing_is_terse(listing) ? terse : suffix, NULL);
}

void mp_listing_add_comment(const MpListing *listing, const char *text)
{
    g_string_append_printf(listing->out, languages[listing->syntax].comment, text);
}

void mp_listing_add_constant(const MpListing *listing, const char *suffix, int value)
{
    g_autofree char *name =
        g_strdup_printf("%s_%.*s", listing->stem, mp_listing_is_terse(listing) ? 1 : -1, suffix);
    g_autofree char *capitals = g_ascii_strup(name, -1);

    g_string_append_printf(listing->out, languages[listing->syntax].constant, capitals, value);
}

void mp_listing_add_block(const MpListing *listing, const char *label, MpBlock block)
{
    const Language *language = languages + listing->syntax;

    g_string_append_printf(listing->out, language->block_start, label);
    for (int i = 0; i < block.columns * block.rows; i++) {
        guint8 byte = block.bytes[i * block.stride];
        int column = i % block.columns;

        if (listing->syntax == MP_SYNTAX_BIN) {
            g_string_append_c(listing->out, byte);
            continue;
        }
        g_string_append(listing->out,
                        column % BYTES_PER_LINE ? language->separator : language->line_start);
        g_string_append_printf(listing->out, language->byte, byte);
        if ((column + 1) % BYTES_PER_LINE == 0 || column + 1 == block.columns)
            g_string_append_printf(listing->out, "%s\n", language->line_end);
    }
    g_string_append(listing->out, language->block_end);
}

void mp_listing_add_table(const MpListing *listing, const char *suffix, const guint8 *bytes,
                          int count)
{
    g_autofree char *label = mp_listing_make_label(listing, suffix);

    mp_listing_add_block(listing, label, (MpBlock){bytes, count, 1, 1});
}

void mp_listing_add_addresses(const MpListing *listing, const char *label, const GPtrArray *labels)
{
    const Language *language = languages + listing->syntax;

    g_string_append_printf(listing->out, language->table_start, label);
    for (guint i = 0; i < labels->len; i++)
        g_string_append_printf(listing->out, language->address, (char *)labels->pdata[i]);
    g_string_append(listing->out, language->block_end);
}

/* Merlin wants capitals, one space between fields, and its own directives. */
static void spell_for_merlin(GString *line)
{
    static const char *const words[][2] = {
        {":", ""}, {" = ", " EQU "}, {".BYTE", "DFB"}, {"; ", ";"}};

    if (line->str[0] == ';') {
        line->str[0] = '*';
        return;
    }
    while (g_string_replace(line, "  ", " ", 0) > 0)
        continue;
    g_string_ascii_up(line);
    for (guint i = 0; i < G_N_ELEMENTS(words); i++)
        g_string_replace(line, words[i][0], words[i][1], 1);
}

void mp_listing_add_code(const MpListing *listing, const char *code, const char *const *facts)
{
    g_auto(GStrv) lines = g_strsplit(code, "\n", -1);
    g_autofree char *prefix = mp_listing_make_label(listing, "");
    guint untrue = 0; /* A bit for each open %if, the innermost lowest. */

    for (char **text = lines; *text && text[1]; text++) {
        g_autoptr(GString) line = g_string_new(*text);

        if (g_str_has_prefix(*text, "%if ")) {
            untrue = untrue << 1 | !g_strv_contains(facts, *text + strlen("%if "));
        } else if (**text == '%') {
            untrue = g_str_equal(*text, "%else") ? untrue ^ 1 : untrue >> 1;
        } else if (!untrue) {
            g_string_replace(line, "@", prefix, 0);
            if (mp_listing_is_terse(listing))
                spell_for_merlin(line);
            g_string_append_printf(listing->out, "%s\n", line->str);
        }
    }
}

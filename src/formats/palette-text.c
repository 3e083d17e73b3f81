/* Lists are copied from web pages, source code and spreadsheets, so a line may hold names, numbers
 * and punctuation beside its colors. That there must be just sixteen guards against misreading. */
#include "formats/palette-text.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define SEPARATORS " \t\f\v\x1A,;:=|\"'`()[]{}<>"
#define DIGITS "0123456789"
#define HEX_DIGITS DIGITS "abcdefABCDEF"

enum {
    LONGEST_QUOTE = 40
};

typedef struct {
    MpRgb rgb[MP_N_COLORS];
    int count;
    int line, last_line; /* The one being read, and the last that had a color. */
    int odd_line;        /* The first among the colors that had none... */
    char *odd_word;      /* ...and how it starts. */
} Reader;

static char *decode(GBytes *file)
{
    gsize size;
    const char *data = g_bytes_get_data(file, &size);

    if (size >= 2 && (memcmp(data, "\xFF\xFE", 2) == 0 || memcmp(data, "\xFE\xFF", 2) == 0))
        return g_convert(data, size, "UTF-8", "UTF-16", NULL, NULL, NULL);
    if (size == 0)
        return g_strdup("");
    if (memchr(data, 0, size))
        return NULL;
    return g_utf8_validate(data, size, NULL)
               ? g_strndup(data, size)
               : g_convert(data, size, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}

/* Byte order marks, no-break spaces and curly quotes all become spaces. */
static char **split_lines(const char *text)
{
    g_autoptr(GString) plain = g_string_new(NULL);

    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);

        if (letter == '\r')
            g_string_append(plain, at[1] == '\n' ? "" : "\n");
        else
            g_string_append_unichar(plain,
                                    letter < 128 || g_unichar_isalpha(letter) ? letter : ' ');
    }
    for (char *at = strstr(plain->str, "/*"), *end; at && (end = strstr(at + 2, "*/"));
         at = strstr(at, "/*"))
        for (; at < end + 2; at++)
            *at = *at == '\n' ? '\n' : ' ';
    return g_strsplit(plain->str, "\n", -1);
}

static gboolean consists_of(const char *word, const char *letters)
{
    return *word && !word[strspn(word, letters)];
}

static const char *skip_prefix(const char *word)
{
    if (*word == '#' || *word == '$')
        return word + 1;
    if (g_ascii_strncasecmp(word, "0x", 2) == 0 || g_ascii_strncasecmp(word, "&h", 2) == 0)
        return word + 2;
    return word;
}

static MpRgb widen(guint32 digits)
{
    return mp_rgb((digits >> 8 & 15) * 17, (digits >> 4 & 15) * 17, (digits & 15) * 17);
}

/* Returns 0 if it is no color. With eight digits, CSS has the opacity last and others have it
 * first. Four are the IIgs's $0RGB. */
static MpRgb read_hex(const char *word)
{
    const char *digits = skip_prefix(word);
    gsize length = consists_of(digits, HEX_DIGITS) ? strlen(digits) : 0;
    guint32 value = g_ascii_strtoull(digits, NULL, 16);
    gboolean opaque_first = value >> 24 == 0xFF, opaque_last = (value & 0xFF) == 0xFF;

    if (length == 3 || (length == 4 && *digits == '0' && digits != word && *word != '#'))
        return widen(value);
    if (length == 8 && opaque_last && (*word == '#' || (!opaque_first && value >> 24)))
        return 0xFF000000 | value >> 8;
    if (length == 6 || (length == 8 && (opaque_first || value >> 24 == 0)))
        return 0xFF000000 | value;
    return 0;
}

/* Three bare digits could as well be a number or a word. */
static gboolean is_surely_hex(const char *word)
{
    return read_hex(word) && strlen(word) > 3;
}

static gboolean is_botched_hex(const char *word)
{
    const char *digits = skip_prefix(word);

    if (read_hex(word) || !strpbrk(digits, DIGITS))
        return FALSE;
    return digits != word ? strlen(digits) >= 3
                          : strlen(word) >= 5 && consists_of(word, HEX_DIGITS);
}

/* A number sign also starts a color, and a semicolon also parts the fields of a table. */
static gboolean starts_comment(const char *gap, const char *word, gboolean after_color)
{
    if (g_str_has_prefix(word, "//") || g_str_equal(word, "--"))
        return TRUE;
    if (*word == '#')
        return !read_hex(word) && !is_botched_hex(word);
    return after_color && strchr(gap, ';') && !read_hex(word) && !is_botched_hex(word);
}

static char **split_words(const char *line)
{
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    gboolean after_color = FALSE;

    for (const char *at = *line == ';' ? "" : line; at[strspn(at, SEPARATORS)];) {
        g_autofree char *gap = g_strndup(at, strspn(at, SEPARATORS));
        const char *start = at + strlen(gap);
        gsize length = 1 + strcspn(start + 1, *start == '/' ? SEPARATORS : SEPARATORS "#/");
        g_autofree char *word = g_strndup(start, length);

        if (starts_comment(gap, word, after_color))
            break;
        after_color |= is_surely_hex(word);
        g_strv_builder_add(words, word);
        at = start + length;
    }
    return g_strv_builder_end(words);
}

static gboolean refuse_word(int line, const char *word, GError **error)
{
    g_autofree char *start = g_utf8_substring(word, 0, MIN(g_utf8_strlen(word, -1), LONGEST_QUOTE)),
                    *shown = mp_printable(start);

    return mp_fail(error, MP_ERROR_DAMAGED,
                   _("line %d: “%s” is not a color; write #RRGGBB, or three numbers from 0 to 255"),
                   line, shown);
}

static gboolean add_color(Reader *reader, MpRgb rgb, GError **error)
{
    if (reader->count == MP_N_COLORS)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("line %d: this is a 17th color, and a palette has 16"), reader->line);
    reader->rgb[reader->count++] = rgb;
    reader->last_line = reader->line;
    return TRUE;
}

/* Returns 0 unless the first three words are numbers from 0 to 255. */
static MpRgb read_decimal(char **words)
{
    guint64 levels[3];

    for (int i = 0; i < 3; i++)
        if (!words[i] || !g_ascii_string_to_unsigned(words[i], 10, 0, 255, levels + i, NULL))
            return 0;
    return mp_rgb(levels[0], levels[1], levels[2]);
}

static gboolean read_gimp_line(Reader *reader, const char *line, GError **error)
{
    g_auto(GStrv) words = split_words(line);
    MpRgb rgb = read_decimal(words);

    if (rgb)
        return add_color(reader, rgb, error);
    /* Name, Columns, and the like. */
    if (!*words || *line == '#' || (g_ascii_isalpha(*line) && strchr(line, ':')))
        return TRUE;
    return refuse_word(reader->line, line, error);
}

/* The color of a line that has just three numbers, and those side by side; or 0. */
static MpRgb find_decimal(char **words)
{
    char **first = NULL;
    int count = 0;

    for (; *words; words++)
        if (consists_of(*words, DIGITS) && count++ == 0)
            first = words;
    return count == 3 ? read_decimal(first) : 0;
}

static gboolean read_list_line(Reader *reader, const char *line, GError **error)
{
    g_auto(GStrv) words = split_words(line);
    gboolean has_sure = FALSE, all_hex = TRUE;

    for (char **word = words; *word; word++) {
        if (is_botched_hex(*word))
            return refuse_word(reader->line, *word, error);
        has_sure |= is_surely_hex(*word);
        all_hex &= read_hex(*word) != 0;
    }
    if (!has_sure && find_decimal(words))
        return add_color(reader, find_decimal(words), error);
    for (char **word = words; *word; word++)
        if ((all_hex || is_surely_hex(*word)) && !add_color(reader, read_hex(*word), error))
            return FALSE;
    if (*words && reader->last_line != reader->line && reader->count > 0 && !reader->odd_word) {
        reader->odd_line = reader->line;
        reader->odd_word = g_strdup(line);
    }
    return TRUE;
}

static gboolean check_count(const Reader *reader, GError **error)
{
    if (reader->count == MP_N_COLORS)
        return TRUE;
    if (reader->count == 0)
        return mp_fail(error, MP_ERROR_FOREIGN, _("not a GIMP palette or a list of 16 hex colors"));
    if (reader->odd_word)
        return refuse_word(reader->odd_line, reader->odd_word, error);
    return mp_fail(error, MP_ERROR_DAMAGED, _("line %d: the colors end here, after %d of 16"),
                   reader->last_line, reader->count);
}

static gboolean read_lines(Reader *reader, char **lines, GError **error)
{
    gboolean is_gimp = FALSE;

    for (; *lines; lines++) {
        const char *line = g_strstrip(*lines);

        reader->line++;
        if (g_ascii_strcasecmp(line, "GIMP Palette") == 0 && reader->count == 0)
            is_gimp = TRUE;
        else if (!(is_gimp ? read_gimp_line : read_list_line)(reader, line, error))
            return FALSE;
    }
    return check_count(reader, error);
}

int mp_palette_from_text(GBytes *file, GError **error)
{
    g_autofree char *text = decode(file);
    g_auto(GStrv) lines = split_lines(text ? text : "");
    Reader reader = {0};
    gboolean whole = read_lines(&reader, lines, error);

    g_free(reader.odd_word);
    return whole ? (int)mp_palette_from_colors(reader.rgb) : -1;
}

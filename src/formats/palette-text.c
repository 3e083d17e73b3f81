/* Lists are copied from web pages, source code and spreadsheets, so a line may hold names, numbers
 * and punctuation beside its colors. That there must be just sixteen guards against misreading. */
#include "formats/palette-private.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define SEPARATORS " \t\f\v\x1A,;:=|\"'`()[]{}<>"
#define DIGITS "0123456789"
#define HEX_DIGITS DIGITS "abcdefABCDEF"

enum {
    LONGEST_QUOTE = 40
};

/* What the lines that have four numbers mean by the one that is no level. */
typedef enum {
    INDEX_FIRST,
    OPACITY_FIRST,
    OPACITY_LAST,
} FourNumbers;

typedef struct {
    GArray *swatches;
    gboolean is_gimp, is_jasc;
    MpColumns columns; /* Without separators until a header is met. */
    int index;         /* That this line gives its color, or -1. */
    FourNumbers fours;
    int line, last_line; /* The one being read, and the last that had a color. */
    int odd_line;        /* The first among the colors that had none... */
    char *odd_word;      /* ...and how it starts. */
} Reader;

/* No-break spaces and curly quotes all become spaces. */
static char **split_lines(const char *text)
{
    g_autoptr(GString) plain = g_string_new(NULL);

    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);

        g_string_append_unichar(plain, letter < 128 || g_unichar_isalpha(letter) ? letter : ' ');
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

/* Four digits are the IIgs's $0RGB. */
static gboolean parse_hex(const char *word, MpSwatch *swatch)
{
    const char *digits = skip_prefix(word);
    gsize length = consists_of(digits, HEX_DIGITS) ? strlen(digits) : 0;
    gboolean is_short =
        length == 3 || (length == 4 && *digits == '0' && digits != word && *word != '#');
    guint32 value = g_ascii_strtoull(digits, NULL, 16);

    *swatch = (MpSwatch){is_short ? widen(value) : value, length == 8};
    return is_short || length == 6 || length == 8;
}

static gboolean is_hex(const char *word)
{
    return parse_hex(word, &(MpSwatch){0});
}

/* Three bare digits could as well be a number or a word. */
static gboolean is_surely_hex(const char *word)
{
    return is_hex(word) && strlen(word) > 3;
}

static gboolean is_botched_hex(const char *word)
{
    const char *digits = skip_prefix(word);

    if (is_hex(word) || !strpbrk(digits, DIGITS))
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
        return !is_hex(word) && !is_botched_hex(word);
    return after_color && strchr(gap, ';') && !is_hex(word) && !is_botched_hex(word);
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

static void add_color(Reader *reader, MpSwatch swatch)
{
    swatch.index = reader->index;
    swatch.line = reader->last_line = reader->line;
    if (reader->swatches->len < MP_MOST_SWATCHES)
        g_array_append_val(reader->swatches, swatch);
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
        add_color(reader, (MpSwatch){rgb});
    /* Name, Columns, and the like. */
    if (rgb || !*words || *line == '#' || (g_ascii_isalpha(*line) && strchr(line, ':')))
        return TRUE;
    return refuse_word(reader->line, line, error);
}

/* The last run of at least three numbers, and its length; or NULL. A name can end in a number. */
static char **find_numbers(char **words, int *count)
{
    char **found = NULL;

    for (int length; *words; words += MAX(length, 1)) {
        for (length = 0; words[length] && consists_of(words[length], DIGITS);)
            length++;
        if (length >= 3) {
            found = words;
            *count = length;
        }
    }
    return found;
}

/* One line cannot tell, so all of them are looked at. */
static FourNumbers judge_four_numbers(char **lines)
{
    gboolean first = TRUE, last = TRUE;
    int count, seen = 0;

    for (; *lines; lines++) {
        g_auto(GStrv) words = split_words(*lines);
        char **numbers = find_numbers(words, &count);

        if (!numbers || count != 4)
            continue;
        seen++;

        /* Black is often transparent. */
        gboolean is_zero = read_decimal(numbers) == mp_rgb(0, 0, 0) && g_str_equal(numbers[3], "0");

        first &= is_zero || g_str_equal(numbers[0], "255");
        last &= is_zero || g_str_equal(numbers[3], "255") || g_str_equal(numbers[3], "1");
    }
    return seen < MP_N_COLORS ? INDEX_FIRST
           : last             ? OPACITY_LAST
           : first            ? OPACITY_FIRST
                              : INDEX_FIRST;
}

static void take_index(Reader *reader, const char *word)
{
    guint64 index;

    if (reader->index < 0 && strlen(word) <= 3 &&
        g_ascii_string_to_unsigned(word, 10, 0, G_MAXUINT8 + 1, &index, NULL))
        reader->index = index;
}

static void read_levels(Reader *reader, char **words)
{
    int count = 0;
    char **numbers = find_numbers(words, &count);
    gboolean ends_in_opacity = count > 3 && (reader->fours == OPACITY_LAST || reader->is_jasc);

    if (!numbers || count > 5)
        return;

    char **levels = numbers + count - 3 - ends_in_opacity;

    if (levels != words && !(levels == words + 1 && reader->fours == OPACITY_FIRST))
        take_index(reader, *words);
    if (read_decimal(levels))
        add_color(reader, (MpSwatch){read_decimal(levels)});
}

static gboolean read_list_line(Reader *reader, const char *line, GError **error)
{
    g_auto(GStrv) words = split_words(line);
    int sure = 0, count;
    gboolean all_hex = TRUE;
    MpSwatch swatch;

    for (char **word = words; *word; word++) {
        if (is_botched_hex(*word))
            return refuse_word(reader->line, *word, error);
        sure += is_surely_hex(*word);
        all_hex &= is_hex(*word);
    }
    if (!sure && find_numbers(words, &count) && count <= 5) {
        read_levels(reader, words);
    } else {
        /* Before three numbers and their hex, the first number is no index. */
        if (sure == 1 && !all_hex && !(find_numbers(words, &count) == words && count == 3))
            take_index(reader, *words);
        for (char **word = words; *word; word++)
            if ((all_hex || is_surely_hex(*word)) && parse_hex(*word, &swatch))
                add_color(reader, swatch);
    }
    if (*words && reader->last_line != reader->line && reader->swatches->len > 0 &&
        !reader->odd_word) {
        reader->odd_line = reader->line;
        reader->odd_word = g_strdup(line);
    }
    return TRUE;
}

static gboolean check_count(const Reader *reader, GError **error)
{
    if ((int)reader->swatches->len >= MP_N_COLORS)
        return TRUE;
    if ((int)reader->swatches->len == 0)
        return mp_fail(error, MP_ERROR_FOREIGN, _("not a GIMP palette or a list of 16 hex colors"));
    if (reader->odd_word)
        return refuse_word(reader->odd_line, reader->odd_word, error);
    return mp_fail(error, MP_ERROR_DAMAGED, _("line %d: the colors end here, after %d of 16"),
                   reader->last_line, (int)reader->swatches->len);
}

static gboolean read_line(Reader *reader, char *whole, GError **error)
{
    gboolean is_first = reader->swatches->len == 0;
    g_autofree char *line = g_strstrip(g_strdup(whole));

    reader->index = -1;
    if (reader->is_gimp)
        return read_gimp_line(reader, line, error);
    reader->is_gimp = is_first && g_ascii_strcasecmp(line, "GIMP Palette") == 0;
    reader->is_jasc |= is_first && g_ascii_strcasecmp(line, "JASC-PAL") == 0;
    /* Its version and its count could pass for colors. */
    if (reader->is_jasc && is_first && consists_of(line, DIGITS))
        return TRUE;
    if (reader->is_gimp || (is_first && mp_palette_read_header(whole, &reader->columns)))
        return TRUE;

    g_autofree char *row = reader->columns.separators
                               ? mp_palette_read_row(whole, &reader->columns, &reader->index)
                               : NULL;

    return read_list_line(reader, row ? row : line, error);
}

gboolean mp_palette_read_text(const char *text, GArray *swatches, GError **error)
{
    g_auto(GStrv) lines = split_lines(text);
    Reader reader = {swatches, .fours = judge_four_numbers(lines)};
    gboolean whole = TRUE;

    for (char **line = lines; whole && *line; line++) {
        reader.line++;
        whole = read_line(&reader, *line, error);
    }
    whole = whole && check_count(&reader, error);
    g_free(reader.odd_word);
    return whole;
}

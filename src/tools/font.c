#include "tools/font.h"

enum {
    CAPITAL = 3, /* The top row of a capital; the three above are for accents. */
    SMALL = 5,   /* The top row of an x. */
    BELOW = 10,  /* The first row under the baseline. */
    CEDILLA = 0x327,
    DOTLESS_I = 0x131,
};

typedef struct {
    gunichar letter;
    int top;
    const char *rows; /* With a space after each but the last. */
} Glyph;

static const Glyph glyphs[] = {
    {'?', CAPITAL, "##. ..# ..# .#. .#. ... .#."},
    {' ', CAPITAL, ".."},
    {'A', CAPITAL, ".#. #.# #.# ### #.# #.# #.#"},
    {'B', CAPITAL, "##. #.# #.# ##. #.# #.# ##."},
    {'C', CAPITAL, ".## #.. #.. #.. #.. #.. .##"},
    {'D', CAPITAL, "##. #.# #.# #.# #.# #.# ##."},
    {'E', CAPITAL, "### #.. #.. ##. #.. #.. ###"},
    {'F', CAPITAL, "### #.. #.. ##. #.. #.. #.."},
    {'G', CAPITAL, ".## #.. #.. #.# #.# #.# .##"},
    {'H', CAPITAL, "#.# #.# #.# ### #.# #.# #.#"},
    {'I', CAPITAL, "### .#. .#. .#. .#. .#. ###"},
    {'J', CAPITAL, "..# ..# ..# ..# ..# #.# .#."},
    {'K', CAPITAL, "#.# #.# ##. ##. #.# #.# #.#"},
    {'L', CAPITAL, "#.. #.. #.. #.. #.. #.. ###"},
    {'M', CAPITAL, "#...# ##.## ##.## #.#.# #.#.# #...# #...#"},
    {'N', CAPITAL, "#..# ##.# ##.# #.## #.## #..# #..#"},
    {'O', CAPITAL, ".#. #.# #.# #.# #.# #.# .#."},
    {'P', CAPITAL, "##. #.# #.# ##. #.. #.. #.."},
    {'Q', CAPITAL, ".#. #.# #.# #.# #.# #.# .#. ..#"},
    {'R', CAPITAL, "##. #.# #.# ##. #.# #.# #.#"},
    {'S', CAPITAL, ".## #.. #.. .#. ..# ..# ##."},
    {'T', CAPITAL, "### .#. .#. .#. .#. .#. .#."},
    {'U', CAPITAL, "#.# #.# #.# #.# #.# #.# ###"},
    {'V', CAPITAL, "#.# #.# #.# #.# #.# .#. .#."},
    {'W', CAPITAL, "#...# #...# #.#.# #.#.# #.#.# .#.#. .#.#."},
    {'X', CAPITAL, "#.# #.# .#. .#. .#. #.# #.#"},
    {'Y', CAPITAL, "#.# #.# #.# .#. .#. .#. .#."},
    {'Z', CAPITAL, "### ..# .#. .#. .#. #.. ###"},
    {'a', SMALL, "##. ..# .## #.# .##"},
    {'b', CAPITAL, "#.. #.. ##. #.# #.# #.# ##."},
    {'c', SMALL, ".## #.. #.. #.. .##"},
    {'d', CAPITAL, "..# ..# .## #.# #.# #.# .##"},
    {'e', SMALL, ".#. #.# ### #.. .##"},
    {'f', CAPITAL, ".# #. ## #. #. #. #."},
    {'g', SMALL, ".## #.# #.# #.# .## ..# ##."},
    {'h', CAPITAL, "#.. #.. ##. #.# #.# #.# #.#"},
    {'i', CAPITAL, "# . # # # # #"},
    {'j', CAPITAL, ".# .. .# .# .# .# .# .# #."},
    {'k', CAPITAL, "#.. #.. #.# #.# ##. #.# #.#"},
    {'l', CAPITAL, "#. #. #. #. #. #. .#"},
    {'m', SMALL, "####. #.#.# #.#.# #.#.# #.#.#"},
    {'n', SMALL, "##. #.# #.# #.# #.#"},
    {'o', SMALL, ".#. #.# #.# #.# .#."},
    {'p', SMALL, "##. #.# #.# #.# ##. #.. #.."},
    {'q', SMALL, ".## #.# #.# #.# .## ..# ..#"},
    {'r', SMALL, "#.# ##. #.. #.. #.."},
    {'s', SMALL, ".## #.. .#. ..# ##."},
    {'t', CAPITAL + 1, "#. ## #. #. #. .#"},
    {'u', SMALL, "#.# #.# #.# #.# .##"},
    {'v', SMALL, "#.# #.# #.# .#. .#."},
    {'w', SMALL, "#...# #.#.# #.#.# .#.#. .#.#."},
    {'x', SMALL, "#.# #.# .#. #.# #.#"},
    {'y', SMALL, "#.# #.# #.# #.# .## ..# ##."},
    {'z', SMALL, "### ..# .#. #.. ###"},
    {'0', CAPITAL, "### #.# #.# #.# #.# #.# ###"},
    {'1', CAPITAL, ".#. ##. .#. .#. .#. .#. ###"},
    {'2', CAPITAL, "##. ..# ..# .#. #.. #.. ###"},
    {'3', CAPITAL, "##. ..# ..# .#. ..# ..# ##."},
    {'4', CAPITAL, "#.. #.# #.# ### ..# ..# ..#"},
    {'5', CAPITAL, "### #.. ##. ..# ..# ..# ##."},
    {'6', CAPITAL, ".## #.. ##. #.# #.# #.# .#."},
    {'7', CAPITAL, "### ..# ..# .#. .#. .#. .#."},
    {'8', CAPITAL, ".#. #.# #.# .#. #.# #.# .#."},
    {'9', CAPITAL, ".#. #.# #.# #.# .## ..# ##."},
    {'!', CAPITAL, "# # # # # . #"},
    {'"', CAPITAL, "#.# #.#"},
    {'#', CAPITAL + 1, ".#.#. ##### .#.#. ##### .#.#."},
    {'$', CAPITAL, ".#. .## #.. .#. ..# ##. .#."},
    {'%', CAPITAL, "#.# ..# .#. .#. .#. #.. #.#"},
    {'&', CAPITAL, ".#.. #.#. #.#. .#.. #.## #.#. .#.#"},
    {'\'', CAPITAL, "# #"},
    {'(', CAPITAL, ".# #. #. #. #. #. #. .#"},
    {')', CAPITAL, "#. .# .# .# .# .# .# #."},
    {'*', CAPITAL + 1, "#.# .#. ### .#. #.#"},
    {'+', CAPITAL + 1, ".#. .#. ### .#. .#."},
    {',', BELOW - 1, ".# .# #."},
    {'-', SMALL + 1, "###"},
    {'.', BELOW - 1, "#"},
    {'/', CAPITAL, "..# ..# .#. .#. .#. #.. #.."},
    {':', SMALL + 1, "# . . #"},
    {';', SMALL + 1, ".# .. .. .# .# #."},
    {'<', CAPITAL + 1, "..# .#. #.. .#. ..#"},
    {'=', SMALL, "### ... ###"},
    {'>', CAPITAL + 1, "#.. .#. ..# .#. #.."},
    {'@', CAPITAL, ".### #..# #.## #.## #.## #... .###"},
    {'[', CAPITAL, "## #. #. #. #. #. #. ##"},
    {'\\', CAPITAL, "#.. #.. .#. .#. .#. ..# ..#"},
    {']', CAPITAL, "## .# .# .# .# .# .# ##"},
    {'^', CAPITAL, ".#. #.#"},
    {'_', BELOW, "###"},
    {'`', CAPITAL, "#. .#"},
    {'{', CAPITAL, ".## .#. .#. #.. .#. .#. .##"},
    {'|', CAPITAL, "# # # # # # # #"},
    {'}', CAPITAL, "##. .#. .#. ..# .#. .#. ##."},
    {'~', SMALL, ".#.# #.#."},
    {U'Æ', CAPITAL, ".#### #.#.. #.#.. ####. #.#.. #.#.. #.###"},
    {U'Œ', CAPITAL, ".#### #.#.. #.#.. #.##. #.#.. #.#.. .####"},
    {U'æ', SMALL, "##.#. ..#.# .#### #.#.. .#.##"},
    {U'œ', SMALL, ".#.#. #.#.# #.### #.#.. .#.##"},
    {U'«', SMALL + 1, ".#.# #.#. .#.#"},
    {U'»', SMALL + 1, "#.#. .#.# #.#."},
    {U'’', CAPITAL, ".# .# #."},
    {U'‘', CAPITAL, ".# #. #."},
    {U'“', CAPITAL, "#.# #.#"},
    {U'”', CAPITAL, "#.# #.#"},
    {U'–', SMALL + 1, "####"},
    {U'—', SMALL + 1, "######"},
    {U'€', CAPITAL, "..## .#.. ###. .#.. ###. .#.. ..##"},
    {U'°', CAPITAL, ".#. #.# .#."},
    {U'©', CAPITAL, ".####. #....# #.##.# #.#..# #.##.# #....# .####."},
    {DOTLESS_I, SMALL, ".#. .#. .#. .#. .#."},

    /* Accents, placed from the top of their letter. */
    {0x300, -3, "#.. .#."},
    {0x301, -3, "..# .#."},
    {0x302, -3, ".#. #.#"},
    {0x303, -3, ".## ##."},
    {0x308, -2, "#.#"},
    {CEDILLA, BELOW, ".#. ##."},
};

/* What the font lacks shows as its first glyph. */
static const Glyph *find_glyph(gunichar letter)
{
    for (guint i = 0; i < G_N_ELEMENTS(glyphs); i++)
        if (glyphs[i].letter == letter)
            return glyphs + i;
    return glyphs;
}

static void draw_glyph(const Glyph *glyph, int left, int top, MpPlotFunc *plot, gpointer data)
{
    int stride = strcspn(glyph->rows, " ") + 1;

    for (int i = 0; plot && glyph->rows[i]; i++)
        if (glyph->rows[i] == '#' && top + i / stride >= 0)
            plot(left + i % stride, top + i / stride, data);
}

int mp_font_lay_out(const char *text, MpPlotFunc *plot, gpointer data, MpPoint *end)
{
    g_autofree char *parts = g_utf8_normalize(text, -1, G_NORMALIZE_NFKD);
    int widest = 0, letter_left = 0, letter_top = CAPITAL;

    *end = (MpPoint){0};
    for (const char *at = parts; at && *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        const Glyph *glyph = find_glyph(
            letter == 'i' && g_unichar_ismark(g_utf8_get_char(at + 1)) ? DOTLESS_I : letter);

        if (letter == '\n') {
            *end = (MpPoint){0, end->y + MP_FONT_HEIGHT};
            letter_left = 0;
        } else if (!g_unichar_ismark(letter)) {
            draw_glyph(glyph, end->x, end->y + glyph->top, plot, data);
            letter_left = end->x;
            letter_top = glyph->top;
            end->x += strcspn(glyph->rows, " ") + 1;
            widest = MAX(widest, end->x);
        } else if (glyph->letter == letter) {
            draw_glyph(glyph, letter_left,
                       end->y + glyph->top + (letter == CEDILLA ? 0 : letter_top), plot, data);
        }
    }
    return widest;
}

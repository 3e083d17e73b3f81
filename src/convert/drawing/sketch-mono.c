/* Chat Mauve does better in mono for what is black and white, for the outline around that, and for
 * small lettering even over a color, which then gets a plain ground. */
#include "convert/drawing/sketch-private.h"

enum {
    NEAR = 6, /* Strokes with less between them are of letters. */
    WORD_GAP = 14,
    LEAST_STROKES = 10, /* In all the rows of a word. */
    TALLEST = 12,       /* Rows. */
    UPRIGHT = 12,       /* Rows. */
    CLEARANCE = 2,      /* Rows, past which no letter reaches. */
    MOST_COLORED = 3,   /* Dots of a color that an outline may take, to be in mono. */
};

typedef struct {
    MpRect rect;
    int strokes;
} Word;

static gboolean is_plain(int label)
{
    return label == BLACK || label == WHITE;
}

static gboolean is_ink(const MpSketch *sketch, int x, int y)
{
    return sketch->strokes[y][x] && is_plain(sketch->labels[y][x]);
}

static gboolean are_near(MpRect a, MpRect b)
{
    return a.x < b.x + b.width + WORD_GAP && b.x < a.x + a.width + WORD_GAP &&
           a.y <= b.y + b.height && b.y <= a.y + a.height;
}

/* It takes in the words that it comes near. */
static void add_word(GArray *words, Word word)
{
    for (int i = words->len - 1; i >= 0; i--) {
        Word other = g_array_index(words, Word, i);

        if (are_near(word.rect, other.rect)) {
            word = (Word){mp_rect_union(word.rect, other.rect), word.strokes + other.strokes};
            g_array_remove_index_fast(words, i);
            i = words->len;
        }
    }
    g_array_append_val(words, word);
}

static GArray *find_words(const MpSketch *sketch)
{
    GArray *words = g_array_new(FALSE, FALSE, sizeof(Word));

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 1, last = -MP_WIDTH; x < MP_WIDTH; x++) {
            if (!is_ink(sketch, x, y))
                continue;
            if (x - last > 1 && x - last <= NEAR)
                add_word(words, (Word){{last - 1, y, x - last + 3, 1}, 1});
            last = x;
        }
    }
    return words;
}

/* A word has its ground all around it. The lines of a map, of hair or of hatching run on into
 * something. */
static gboolean stands_free(const MpSketch *sketch, MpRect rect, int ground)
{
    MpRect ring = mp_rect_intersect(mp_rect_grow(rect, NEAR, 1 + CLEARANCE), MP_SCREEN_RECT);
    int strays[2] = {0};

    for (int x = ring.x; x < ring.x + ring.width; x++)
        strays[0] += (sketch->labels[ring.y][x] != ground) +
                     (sketch->labels[ring.y + ring.height - 1][x] != ground);
    for (int y = ring.y; y < ring.y + ring.height; y++)
        strays[1] += (sketch->labels[y][ring.x] != ground) +
                     (sketch->labels[y][ring.x + ring.width - 1] != ground);
    return 8 * strays[0] <= ring.width && 2 * strays[1] <= ring.height;
}

/* Whether it is lettering on a color. That lies on one, where an eye or a wheel has several; and
 * its letters must show on the black or white that the color becomes. */
static gboolean is_lettering(const MpSketch *sketch, Word word)
{
    int counts[MOST_LABELS] = {0}, colored = 0, most = SHADED;
    int lightness = 0;
    MpRect rect = word.rect;

    if (word.strokes < LEAST_STROKES || rect.height > TALLEST || rect.width < 3 * rect.height)
        return FALSE;
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = MAX(rect.x, 0); x < MIN(rect.x + rect.width, MP_WIDTH); x++) {
            int label = sketch->labels[y][x];

            counts[label]++;
            if (!is_plain(label)) {
                colored++;
                most = counts[label] > counts[most] ? label : most;
                lightness += sketch->tones[y][x].y > LIGHT_GROUND ? 1 : -1;
            }
        }
    }
    return 3 * colored > rect.width * rect.height && 4 * counts[most] >= 3 * colored &&
           stands_free(sketch, rect, most) &&
           (lightness > 0 ? 4 * counts[WHITE] < counts[BLACK] : 4 * counts[BLACK] < counts[WHITE]);
}

/* A straight line that grows thicker stays straight, but a curve would get lumps. */
static gboolean is_upright(const MpSketch *sketch, int y, int start, int size)
{
    int alike = 0;

    for (int row = MAX(y - UPRIGHT, 0); row <= MIN(y + UPRIGHT, MP_HEIGHT - 1); row++)
        alike += memcmp(sketch->labels[row] + start, sketch->labels[y] + start, size) == 0;
    return alike > UPRIGHT;
}

static gboolean prefers_mono(const MpSketch *sketch, const MpMask *lettering, int y, int start,
                             int size)
{
    int colored = 0, ink = 0, paper = 0;
    gboolean all_plain = TRUE; /* Also the pixels that it shares with its neighbors. */

    for (int x = start; x < start + size; x++) {
        if (lettering->dots[y][x] && !is_plain(sketch->labels[y][x]))
            return TRUE;
        colored += !is_plain(sketch->labels[y][x]);
        ink += sketch->labels[y][x] == BLACK;
    }
    for (int x = MAX(start - 1, 0); x < MIN(start + size + 1, MP_WIDTH); x++)
        paper += sketch->labels[y][x] == WHITE;
    for (int x = start - start % MP_PIXEL_DOTS; x < start + size || x % MP_PIXEL_DOTS; x++)
        all_plain &= is_plain(sketch->labels[y][x]);
    return all_plain || (colored <= MOST_COLORED && ink > 0 && paper > 0 &&
                         (colored <= 1 || is_upright(sketch, y, start, size)));
}

void mp_sketch_choose_mono(const MpSketch *sketch, MpMixing mixing, MpMask *mono, MpMask *lettering)
{
    g_autoptr(GArray) words = find_words(sketch);
    int size = mixing == MP_MIXING_BYTE ? MP_BYTE_DOTS : MP_CELL_DOTS;

    for (guint i = 0; i < words->len; i++) {
        Word word = g_array_index(words, Word, i);
        int left = MAX(word.rect.x - NEAR, 0) / size * size,
            right = (word.rect.x + word.rect.width + NEAR) / size * size + size;

        if (is_lettering(sketch, word))
            mp_mask_add_rect(lettering,
                             (MpRect){left, word.rect.y - 2, right - left, word.rect.height + 4});
    }
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x += size)
            memset(dots + x, prefers_mono(sketch, lettering, y, x, size), size);
        mp_mask_set_row(mono, y, dots);
    }
}

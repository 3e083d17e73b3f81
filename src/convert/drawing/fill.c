/* Each row that a tile can have is rendered once. Every pair of them is tried as alternate rows,
 * and the best pairs are then improved a row at a time. */
#include "convert/drawing/fill.h"

#include <math.h>

#include "convert/target.h"
#include "ink/claim.h"

enum {
    MOST_STRIPS = 1 << MP_FILL_DOTS,
    STARTS = 4,
    MOST_KEPT = 256,
    DRIFT = 6, /* In levels: a flat color varies so much from one frame to the next. */
};

/* What a spread of one unit costs, against one of color error. */
#define GRAIN_WEIGHT 0.45F  /* Of lightness, blurred over a dot. */
#define GRAIN_GROWTH 0.24F  /* Of its square. */
#define BAND_WEIGHT 0.115F  /* From each row to the next but one, which shows as stripes. */
#define CHROMA_WEIGHT 0.04F /* Of color. */
#define MOTLEY_WEIGHT 0.25F /* More of that in a gray, which opposite hues do not blend to. */
#define STRIPE_WEIGHT 0.35F /* Of all those, where stripes are the only pattern that there is. */
#define RIVAL_WEIGHT 1.5F
#define ORDER_WEIGHT 2  /* Of being lighter than a neighbor that should be the lighter. */
#define CAST_WEIGHT 220 /* Of a stray hue, in Oklab. */

/* In Oklab. */
#define NEAR_BLACK 0.28F
#define NEAR_GRAY 0.04F
#define VIVID 0.13F /* Such a color suffers only if it turns gray. */

/* One row of a tile. */
typedef struct {
    MpInk inks[MP_FILL_DOTS];
    float light[MP_FILL_DOTS][3];
    float mean_light[3];
    float blurred[MP_FILL_DOTS][3], mean[3]; /* X, Y and Z. */
    int bit7;
    gboolean is_solid;
} Strip;

typedef struct {
    MpRgb color;
    MpFill fill;
} Kept;

struct MpFiller {
    Kept kept[MOST_KEPT];
    int n_kept;
    Strip strips[MOST_STRIPS];
    int count;
    gboolean is_gray;
    float smear; /* Composite blends hues along a row, which leaves their stripes the plainer. */
};

typedef struct {
    const MpFiller *filler;
    MpLab wanted;
    const MpRival *rivals;
    int n_rivals;
    float texture_weight;
} Search;

typedef struct {
    int rows[MP_FILL_ROWS];
    float cost;
} Tile;

/* Each as a share of white's. */
static void to_xyz(const float light[3], float xyz[3])
{
    static const float matrix[3][3] = {
        {.4339F, .3762F, .1899F}, {.2126F, .7152F, .0722F}, {.0178F, .1095F, .8727F}};

    for (int i = 0; i < 3; i++)
        xyz[i] = matrix[i][0] * light[0] + matrix[i][1] * light[1] + matrix[i][2] * light[2];
}

MpLab mp_lab_from_rgb(MpRgb rgb)
{
    float light[3];

    for (int c = 0; c < 3; c++)
        light[c] = mp_light_table()[mp_rgb_channel(rgb, c)];
    return mp_light_to_lab(light);
}

float mp_lab_distance(MpLab a, MpLab b)
{
    float first = sqrtf(a.a * a.a + a.b * a.b), second = sqrtf(b.a * b.a + b.b * b.b),
          chroma = (first + second) / 2;
    float outward = first - second,
          around = (a.a - b.a) * (a.a - b.a) + (a.b - b.b) * (a.b - b.b) - outward * outward;
    float by_chroma = 330 / (1 + 8 * chroma), by_hue = 420 / (1 + 4 * chroma),
          lightness = 115 * (a.l - b.l);

    return sqrtf(lightness * lightness + outward * outward * by_chroma * by_chroma +
                 MAX(around, 0) * by_hue * by_hue);
}

MpRival mp_make_rival(MpRgb own, MpRgb other, const MpFill *fill, float most)
{
    MpLab a = mp_lab_from_rgb(own), b = mp_lab_from_rgb(other);

    return (MpRival){fill->lab, MIN(0.7F * mp_lab_distance(a, b), most),
                     fabsf(a.l - b.l) < 0.03F ? 0
                     : a.l > b.l              ? 1
                                              : -1};
}

static void add_strip(MpFiller *filler, const MpInk inks[MP_FILL_DOTS], MpMode mode,
                      const MpRenderer *renderer)
{
    static const float taps[] = {.054F, .244F, .404F, .244F, .054F};
    Strip *strip = filler->strips + filler->count++;
    MpRow row = {.mode = mode};
    MpInk line[MP_WIDTH] = {0};
    MpRgb rgb[MP_WIDTH];

    memcpy(strip->inks, inks, MP_FILL_DOTS);
    for (int x = 0; x < 2 * MP_CELL_DOTS; x++)
        line[x] = inks[x % MP_FILL_DOTS];
    mp_lay_inks(&row, line, &(MpLaying){mode});
    mp_renderer_draw_row(renderer, &row, rgb);
    strip->bit7 = row.bit7[0];
    strip->is_solid = memcmp(inks, inks + 1, MP_FILL_DOTS - 1) == 0;
    for (int x = 0; x < MP_FILL_DOTS; x++) {
        float xyz[3];

        for (int c = 0; c < 3; c++)
            strip->light[x][c] = mp_light_table()[mp_rgb_channel(rgb[3 * MP_FILL_DOTS + x], c)];
        to_xyz(strip->light[x], xyz);
        for (int c = 0; c < 3; c++) {
            strip->mean_light[c] += strip->light[x][c] / MP_FILL_DOTS;
            strip->mean[c] += xyz[c] / MP_FILL_DOTS;
            for (int i = 0; i < (int)G_N_ELEMENTS(taps); i++)
                strip->blurred[(x + MP_FILL_DOTS + i - 2) % MP_FILL_DOTS][c] += taps[i] * xyz[c];
        }
    }
}

/* Returns FALSE past the last that the mode has. */
static gboolean spell_strip(MpMode mode, int number, MpInk inks[MP_FILL_DOTS])
{
    for (int x = 0; x < MP_FILL_DOTS; x++) {
        int pixel = x / MP_PIXEL_DOTS;

        if (mp_mode_is_mono(mode))
            inks[x] = mp_dot_ink(number >> x / mp_ink_unit(MP_INK_DOT_WHITE, mode) & 1);
        else if (mode == MP_MODE_HGR)
            inks[x] = MP_INK_HGR + (number >> 4 << 2) + (number >> 2 * pixel & 3);
        else
            inks[x] = MP_INK_COLOR + (number >> 4 * pixel & 15);
    }
    return number < (mode == MP_MODE_HGR ? 32 : mode == MP_MODE_HGR_MONO ? 16 : MOST_STRIPS);
}

MpFiller *mp_filler_new(MpMode mode, const MpLook *look)
{
    MpFiller *filler = g_new0(MpFiller, 1);
    /* Blocks are large enough to show as their own colors, like the pixels of an RGB card. */
    gboolean has_blocks = mp_mode_has_blocks(mode);
    g_autoptr(MpRenderer) renderer =
        mp_renderer_new(has_blocks ? &(MpLook){MP_DISPLAY_RGB, mp_look_get_palette(look)} : look);
    MpInk inks[MP_FILL_DOTS];

    mode = has_blocks ? MP_MODE_COLOR : mode;
    filler->is_gray = mp_display_types[look->display]->monochrome;
    filler->smear = look->display == MP_DISPLAY_COMPOSITE ? 4 : 1;
    while (spell_strip(mode, filler->count, inks))
        add_strip(filler, inks, mode, renderer);
    return filler;
}

void mp_filler_free(MpFiller *filler)
{
    g_free(filler);
}

static void find_mean(const MpFiller *filler, const Tile *tile, float mean[3])
{
    for (int c = 0; c < 3; c++) {
        mean[c] = 0;
        for (int y = 0; y < MP_FILL_ROWS; y++)
            mean[c] += filler->strips[tile->rows[y]].mean_light[c] / MP_FILL_ROWS;
    }
}

/* The change in CIE L*, a* and b*, from small ones in the cube roots of X, Y and Z. */
static MpLab to_steps(const float off[3])
{
    return (MpLab){116 * off[1], 500 * (off[0] - off[1]), 200 * (off[1] - off[2])};
}

/* How much it shows as a pattern, rather than as a color. */
static float measure_texture(const Search *search, const Tile *tile, const float light[3])
{
    const MpFiller *filler = search->filler;
    float grayness = MAX(1 - hypotf(search->wanted.a, search->wanted.b) / NEAR_GRAY, 0);
    const Strip *rows[MP_FILL_ROWS];
    float mean[3], slopes[3], lightness = 0, chroma = 0, bands = 0;

    to_xyz(light, mean);
    for (int c = 0; c < 3; c++)
        slopes[c] = cbrtf(MAX(mean[c], .02F)) / (3 * MAX(mean[c], .02F));
    for (int y = 0; y < MP_FILL_ROWS; y++)
        rows[y] = filler->strips + tile->rows[y];
    for (int y = 0; y < MP_FILL_ROWS; y++) {
        const Strip *above = rows[(y + MP_FILL_ROWS - 1) % MP_FILL_ROWS],
                    *below = rows[(y + 1) % MP_FILL_ROWS];

        for (int x = 0; x < MP_FILL_DOTS; x++) {
            float off[3];

            for (int c = 0; c < 3; c++)
                off[c] =
                    slopes[c] * (.787F * rows[y]->blurred[x][c] +
                                 .1065F * (above->blurred[x][c] + below->blurred[x][c]) - mean[c]);

            MpLab step = to_steps(off);

            lightness += step.l * step.l / (MP_FILL_ROWS * MP_FILL_DOTS);
            chroma += (step.a * step.a + step.b * step.b) / (MP_FILL_ROWS * MP_FILL_DOTS);
        }
    }
    for (int y = 0; y < 2; y++) {
        float off[3];

        for (int c = 0; c < 3; c++)
            off[c] = slopes[c] * (rows[y]->mean[c] - rows[y + 2]->mean[c]);

        MpLab step = to_steps(off);

        bands += (16 * step.l * step.l + filler->smear * (step.a * step.a + step.b * step.b)) / 8;
    }

    /* On a mono display every gray is a pattern, and only the evenness of that can be chosen. */
    return (filler->is_gray ? 0.15F : GRAIN_WEIGHT + GRAIN_GROWTH * sqrtf(lightness)) *
               sqrtf(lightness) +
           BAND_WEIGHT * sqrtf(bands) + (CHROMA_WEIGHT + MOTLEY_WEIGHT * grayness) * sqrtf(chroma);
}

/* What `lab` has of a hue that is not wanted, or lacks of the one that is. A gray that turns khaki
 * or a brown that turns olive is seen as another color, where one that is a little light or dull is
 * not. */
static float measure_cast(MpLab lab, MpLab wanted)
{
    float along = CLAMP((lab.a * wanted.a + lab.b * wanted.b) /
                            (wanted.a * wanted.a + wanted.b * wanted.b + 1e-6F),
                        0.7F, 1.8F);

    return CAST_WEIGHT *
           MAX(1 - hypotf(wanted.a, wanted.b) / VIVID,
               hypotf(lab.a, lab.b) < NEAR_GRAY ? 0.5F : 0) *
           hypotf(lab.a - along * wanted.a, lab.b - along * wanted.b);
}

/* Puts `tile` in place of `best` if it is better. */
static gboolean try_tile(const Search *search, Tile tile, Tile *best)
{
    float mean[3];

    find_mean(search->filler, &tile, mean);

    MpLab lab = mp_light_to_lab(mean);

    tile.cost = mp_lab_distance(lab, search->wanted) + measure_cast(lab, search->wanted);
    for (int i = 0; i < search->n_rivals && tile.cost < best->cost; i++) {
        const MpRival *rival = search->rivals + i;

        tile.cost += RIVAL_WEIGHT * MAX(rival->distance - mp_lab_distance(lab, rival->lab), 0) +
                     ORDER_WEIGHT * MAX(115 * rival->order * (rival->lab.l - lab.l), 0);
    }
    if (tile.cost < best->cost)
        tile.cost += search->texture_weight * measure_texture(search, &tile, mean);
    if (tile.cost >= best->cost - 1e-4F)
        return FALSE;
    *best = tile;
    return TRUE;
}

static void improve(const Search *search, Tile *best)
{
    const Strip *strips = search->filler->strips;

    for (gboolean improved = TRUE; improved;) {
        improved = FALSE;
        for (int y = 0; y < MP_FILL_ROWS; y++) {
            for (int strip = 0; strip < search->filler->count; strip++) {
                Tile tile = *best;

                tile.rows[y] = strip;
                if (strips[strip].bit7 == strips[best->rows[y]].bit7)
                    improved |= try_tile(search, tile, best);
            }
        }
    }
}

static Search make_search(const MpFiller *filler, MpRgb wanted, const MpRival *rivals, int count)
{
    MpLab lab = mp_lab_from_rgb(wanted);

    /* The faintest fill that there is would be much lighter, and of some hue. */
    if (lab.l < NEAR_BLACK && hypotf(lab.a, lab.b) < NEAR_GRAY)
        return (Search){filler, .texture_weight = 1};
    return (Search){filler, filler->is_gray ? (MpLab){lab.l} : lab, rivals, count, 1};
}

static void make_fill(const MpFiller *filler, const Tile *tile, MpFill *fill)
{
    float mean[3];

    for (int y = 0; y < MP_FILL_ROWS; y++) {
        const Strip *strip = filler->strips + tile->rows[y];

        memcpy(fill->inks[y], strip->inks, sizeof strip->inks);
        memcpy(fill->light[y], strip->light, sizeof strip->light);
    }
    find_mean(filler, tile, mean);
    fill->lab = mp_light_to_lab(mean);
    fill->rgb = mp_light_to_rgb(mean);
}

static Tile find_solid(const Search *search)
{
    Tile best = {.cost = G_MAXFLOAT};

    for (int a = 0; a < search->filler->count; a++)
        if (search->filler->strips[a].is_solid)
            try_tile(search, (Tile){{a, a, a, a}}, &best);
    return best;
}

/* A pair whose lightness alone is further off than the cost to beat need not be tried. */
static void find_pairs(const Search *search, Tile starts[STARTS])
{
    const Strip *strips = search->filler->strips;

    for (int a = 0; a < search->filler->count; a++) {
        Tile *best = starts + a % STARTS;

        for (int b = a; b < search->filler->count; b++)
            if (strips[a].bit7 == strips[b].bit7 &&
                115 * fabsf(cbrtf((strips[a].mean[1] + strips[b].mean[1]) / 2) - search->wanted.l) <
                    best->cost + 6)
                try_tile(search, (Tile){{a, b, a, b}}, best);
    }
}

void mp_filler_find(const MpFiller *filler, MpRgb wanted, const MpRival *rivals, int count,
                    MpFill *fill)
{
    Search search = make_search(filler, wanted, rivals, count);
    Tile best = find_solid(&search), starts[STARTS];

    for (int i = 0; i < STARTS; i++)
        starts[i] = (Tile){.cost = G_MAXFLOAT};
    find_pairs(&search, starts);
    for (int i = 0; i < STARTS; i++) {
        improve(&search, starts + i);
        try_tile(&search, starts[i], &best);
    }
    make_fill(filler, &best, fill);
}

static gboolean is_even(const Strip *strip)
{
    return memcmp(strip->inks, strip->inks + MP_PIXEL_DOTS, MP_PIXEL_DOTS) == 0;
}

void mp_filler_find_striped(const MpFiller *filler, MpRgb wanted, const MpRival *rivals, int count,
                            gboolean is_single, MpFill *fill)
{
    Search search = make_search(filler, wanted, rivals, count);
    Tile best = {.cost = G_MAXFLOAT};

    search.texture_weight = STRIPE_WEIGHT;
    for (int a = 0; a < filler->count; a++)
        for (int b = a; is_even(filler->strips + a) && b < (is_single ? a + 1 : filler->count); b++)
            if (is_even(filler->strips + b))
                try_tile(&search, (Tile){{a, b, a, b}}, &best);
    make_fill(filler, &best, fill);
}

void mp_filler_find_solid(const MpFiller *filler, MpRgb wanted, const MpRival *rivals, int count,
                          MpFill *fill)
{
    Search search = make_search(filler, wanted, rivals, count);
    Tile best = find_solid(&search);

    make_fill(filler, &best, fill);
}

MpClip *mp_fill_make_clip(MpRgb wanted, MpMode mode, const MpLook *look)
{
    g_autoptr(MpFiller) filler = mp_filler_new(mode, look);
    MpFill fill;

    mp_filler_find(filler, wanted, NULL, 0, &fill);

    MpMode kind = mp_mode_has_blocks(mode) ? MP_MODE_COLOR : mp_kind(mode)->first;
    MpClip *clip =
        mp_clip_new((MpRect){0, 0, MP_FILL_DOTS, MP_FILL_ROWS}, mp_ink_unit(fill.inks[0][0], kind));

    clip->kind = kind;
    memcpy(clip->inks, fill.inks, sizeof fill.inks);
    return clip;
}

void mp_filler_remember(MpFiller *filler, MpRgb color, const MpFill *fill)
{
    if (filler->n_kept < MOST_KEPT)
        filler->kept[filler->n_kept++] = (Kept){color, *fill};
}

gboolean mp_filler_recall(const MpFiller *filler, MpRgb color, MpFill *fill)
{
    int least = DRIFT * DRIFT;

    for (const Kept *kept = filler->kept; kept < filler->kept + filler->n_kept; kept++) {
        if (mp_rgb_distance(kept->color, color) < least) {
            least = mp_rgb_distance(kept->color, color);
            *fill = kept->fill;
        }
    }
    return least < DRIFT * DRIFT;
}

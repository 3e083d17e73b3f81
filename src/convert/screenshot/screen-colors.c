#include "convert/screenshot/screen-colors.h"

#include <math.h>

#include "picture/picture.h"

/* In levels of 255. */
enum {
    GRAYEST_HUE =
        24, /* The spread of the channels. The Féline's grays are tinted, so these meet. */
    MOST_TINT = 40,
    FARTHEST = 56,
    FARTHEST_ON_AVERAGE = 32,
    UNLIKE = 1000,
};

int mp_census_add(MpCensus *census, guint32 argb)
{
    int i = 0;

    while (i < census->n_seen && census->seen[i].argb != argb)
        i++;
    if (i == MP_MOST_SEEN_COLORS)
        return -1;
    census->n_seen += i == census->n_seen;
    census->seen[i].argb = argb;
    census->seen[i].count++;
    return i;
}

/* Returns the color number, or -1. Pure white counts in every palette. */
static int find_color(const MpRgb rgb[MP_N_COLORS], guint32 argb)
{
    for (int color = 0; color < MP_N_COLORS; color++)
        if (rgb[color] == argb)
            return color;
    return argb == mp_rgb(255, 255, 255) ? MP_WHITE : -1;
}

static int count_strays(const MpCensus *census, const MpRgb rgb[MP_N_COLORS])
{
    int strays = 0;

    for (int i = 0; i < census->n_seen; i++)
        if (find_color(rgb, census->seen[i].argb) < 0)
            strays += census->seen[i].count;
    return strays;
}

static void choose_known_palette(MpCensus *census, MpPalette preferred)
{
    census->strays = G_MAXINT;
    for (int i = -1; i < MP_N_PALETTES; i++) {
        MpPalette palette = i < 0 ? preferred : (MpPalette)i;
        MpRgb rgb[MP_N_COLORS];

        mp_palette_get_colors(palette, rgb);

        int strays = count_strays(census, rgb);

        if (strays < census->strays) {
            census->strays = strays;
            census->palette = palette;
            memcpy(census->rgb, rgb, sizeof rgb);
        }
    }
}

static int get_spread(MpRgb rgb)
{
    int red = mp_rgb_channel(rgb, 0), green = mp_rgb_channel(rgb, 1), blue = mp_rgb_channel(rgb, 2);

    return MAX(MAX(red, green), blue) - MIN(MIN(red, green), blue);
}

/* Palettes agree on hue and brightness far better than on saturation, which counts for a third. */
static int get_distance(MpRgb a, MpRgb b)
{
    int luma[2] = {mp_rgb_luma(a), mp_rgb_luma(b)};
    double u[2] = {0.6 * (mp_rgb_channel(a, 2) - luma[0]), 0.6 * (mp_rgb_channel(b, 2) - luma[1])},
           v[2] = {0.9 * (mp_rgb_channel(a, 0) - luma[0]), 0.9 * (mp_rgb_channel(b, 0) - luma[1])};
    double chroma = hypot(u[0], v[0]) - hypot(u[1], v[1]), both = hypot(u[0] - u[1], v[0] - v[1]);

    return lround(hypot(luma[0] - luma[1], sqrt(MAX(both * both - chroma * chroma * 8 / 9, 0))));
}

/* From the nearest form of that color in any palette. */
static int get_unlikeness(guint32 argb, int color, MpPalette preferred)
{
    int least = get_distance(argb, mp_palette_color(preferred, color));

    if (argb >> 24 != 255 || (mp_color_is_neutral(color) ? get_spread(argb) > MOST_TINT
                                                         : get_spread(argb) < GRAYEST_HUE))
        return UNLIKE;
    for (int palette = 0; palette < MP_N_PALETTES; palette++)
        least = MIN(least, get_distance(argb, mp_palette_color(palette, color)));
    return least;
}

static int count_bits(guint set)
{
    int count = 0;

    for (; set; set &= set - 1)
        count++;
    return count;
}

/* Gives each of `count` colors a number of its own, with the least sum of squared costs. The best
 * way to give a set of numbers to the first colors follows from those for its subsets. */
static void assign(int costs[][MP_N_COLORS], int count, int *numbers)
{
    g_autofree int *sums = g_new0(int, 1 << MP_N_COLORS);
    g_autofree guint8 *lasts = g_malloc0(1 << MP_N_COLORS);
    guint best = 0;

    for (guint set = 1; set < 1 << MP_N_COLORS; set++) {
        int i = count_bits(set) - 1;

        sums[set] = G_MAXINT;
        for (int color = 0; i < count && color < MP_N_COLORS; color++) {
            if (!(set >> color & 1))
                continue;
            int sum = sums[set ^ 1U << color] + costs[i][color] * costs[i][color];

            if (sum < sums[set]) {
                sums[set] = sum;
                lasts[set] = color;
            }
        }
        if (i == count - 1 && (!best || sums[set] < sums[best]))
            best = set;
    }
    for (int i = count - 1; i >= 0; i--) {
        numbers[i] = lasts[best];
        best ^= 1U << lasts[best];
    }
}

static int compare_counts(const void *a, const void *b)
{
    const MpSeenColor *first = a, *second = b;

    if (first->count != second->count)
        return second->count - first->count;
    return (first->argb > second->argb) - (first->argb < second->argb);
}

/* Sorts the colors, and returns how many are left without the rarest `few` of the uses. */
static int find_common(const MpCensus *census, int few, MpSeenColor sorted[MP_MOST_SEEN_COLORS])
{
    int count = census->n_seen;

    memcpy(sorted, census->seen, sizeof census->seen);
    qsort(sorted, count, sizeof *sorted, compare_counts);
    while (count > 0 && sorted[count - 1].count <= few)
        few -= sorted[--count].count;
    return count;
}

static MpPalette find_nearest_palette(const MpSeenColor *common, const int *numbers, int count)
{
    int least = G_MAXINT;
    MpPalette nearest = MP_PALETTE_FELINE;

    for (int palette = 0; palette < MP_N_PALETTES; palette++) {
        int sum = 0;

        for (int i = 0; i < count; i++)
            sum += mp_rgb_distance(common[i].argb, mp_palette_color(palette, numbers[i]));
        if (sum < least) {
            least = sum;
            nearest = palette;
        }
    }
    return nearest;
}

static void adopt(MpCensus *census, const MpSeenColor *common, const int *numbers, int count)
{
    census->palette = find_nearest_palette(common, numbers, count);
    mp_palette_get_colors(census->palette, census->rgb);
    census->farthest = 1;
    for (int i = 0; i < count; i++) {
        census->farthest =
            MAX(census->farthest, get_distance(common[i].argb, census->rgb[numbers[i]]));
        census->rgb[numbers[i]] = common[i].argb;
    }
    census->strays = count_strays(census, census->rgb);
}

static gboolean guess_palette(MpCensus *census, MpPalette preferred, int few)
{
    MpSeenColor common[MP_MOST_SEEN_COLORS];
    int count = find_common(census, few, common), costs[MP_N_COLORS][MP_N_COLORS],
        numbers[MP_N_COLORS], sum = 0, hues = 0;

    if (count == 0 || count > MP_N_COLORS)
        return FALSE;
    for (int i = 0; i < count; i++)
        for (int color = 0; color < MP_N_COLORS; color++)
            costs[i][color] = get_unlikeness(common[i].argb, color, preferred);
    assign(costs, count, numbers);
    for (int i = 0; i < count; i++) {
        if (costs[i][numbers[i]] > FARTHEST)
            return FALSE;
        sum += costs[i][numbers[i]];
        hues += !mp_color_is_neutral(numbers[i]);
    }
    /* Several grays alone are more likely the soft edges of a drawing. */
    if (sum > FARTHEST_ON_AVERAGE * count || (hues == 0 && count > 2))
        return FALSE;
    adopt(census, common, numbers, count);
    return TRUE;
}

static int find_nearest_color(const MpRgb rgb[MP_N_COLORS], guint32 argb)
{
    int nearest = 0;

    for (int color = 1; color < MP_N_COLORS; color++)
        if (get_distance(argb, rgb[color]) < get_distance(argb, rgb[nearest]))
            nearest = color;
    return nearest;
}

static void give_numbers(MpCensus *census)
{
    for (MpSeenColor *seen = census->seen; seen < census->seen + census->n_seen; seen++) {
        seen->color = find_color(census->rgb, seen->argb);
        if (seen->color < 0)
            seen->color = find_nearest_color(census->rgb, seen->argb);
    }
}

gboolean mp_census_name(MpCensus *census, MpPalette preferred, int few)
{
    choose_known_palette(census, preferred);
    if (census->strays > few && !guess_palette(census, preferred, few))
        return FALSE;
    give_numbers(census);
    return TRUE;
}

void mp_census_name_anyway(MpCensus *census, MpPalette palette)
{
    census->palette = palette;
    census->farthest = 1;
    census->strays = 0;
    mp_palette_get_colors(palette, census->rgb);
    give_numbers(census);
}

/* The palette of dos33fsprogs, which other projects have taken up with its tools; and its further
 * colors for hi-res. */
static const guint32 source_colors[MP_N_COLORS] = {
    0x000000, 0xE31E60, 0x604EBD, 0xFF44FD, 0x00A360, 0x9C9C9C, 0x14CFFD, 0xD0C3FF,
    0x607203, 0xFF6A3C, 0x9D9D9D, 0xFFA0D0, 0x14F53C, 0xD0DD8D, 0x72FFD0, 0xFFFFFF};
static const MpSeenColor hgr_source_colors[] = {
    {0x1BCB01, .color = 12}, {0xE434FE, .color = 3},        {0xCD5B01, .color = 9},
    {0x1B9AFE, .color = 6},  {0x010101, 0, MP_BLACK, TRUE}, {0xFEFEFE, 0, MP_WHITE, TRUE}};

/* Returns whether it is one of them. */
static gboolean name_as_source(MpCensus *census, MpSeenColor *seen)
{
    for (guint i = 0; i < G_N_ELEMENTS(hgr_source_colors); i++) {
        if (seen->argb == (mp_rgb(0, 0, 0) | hgr_source_colors[i].argb)) {
            seen->color = hgr_source_colors[i].color;
            seen->is_twin = hgr_source_colors[i].is_twin;
            census->rgb[seen->color] = seen->is_twin ? census->rgb[seen->color] : seen->argb;
            census->is_hgr = TRUE;
            return TRUE;
        }
    }
    for (seen->color = 0; seen->color < MP_N_COLORS; seen->color++)
        if (seen->argb == (mp_rgb(0, 0, 0) | source_colors[seen->color]))
            return TRUE;
    seen->color = find_nearest_color(census->rgb, seen->argb);
    return FALSE;
}

/* Black and white alone are in every palette. */
gboolean mp_census_name_as_source(MpCensus *census, int few)
{
    MpCensus named = *census;
    guint used = 0,
          hgr_inks = 1 << MP_BLACK | 1 << 1 | 1 << 3 | 1 << 6 | 1 << 9 | 1 << 12 | 1 << MP_WHITE;

    for (int color = 0; color < MP_N_COLORS; color++)
        named.rgb[color] = mp_rgb(0, 0, 0) | source_colors[color];
    for (MpSeenColor *seen = named.seen; seen < named.seen + named.n_seen; seen++) {
        if (name_as_source(&named, seen))
            used |= 1U << seen->color;
        else
            named.strays += seen->count;
    }
    if (named.strays > few || (!named.is_hgr && !(used & ~(1U << MP_BLACK | 1U << MP_WHITE))))
        return FALSE;
    named.names_inks = !(used & ~hgr_inks);
    named.is_hgr &= named.names_inks;
    named.palette = mp_palette_from_colors(named.rgb);
    *census = named;
    return TRUE;
}

/* Green, amber and white phosphors all have much green in them, and no more blue than that. */
static gboolean is_phosphor(guint32 argb)
{
    return argb >> 24 == 255 && mp_rgb_channel(argb, 1) >= 128 &&
           mp_rgb_channel(argb, 2) <= mp_rgb_channel(argb, 1) + MOST_TINT;
}

gboolean mp_census_name_phosphor(MpCensus *census, int few)
{
    MpSeenColor common[MP_MOST_SEEN_COLORS];

    if (find_common(census, few, common) != 2)
        return FALSE;
    int lit = mp_rgb_luma(common[1].argb) > mp_rgb_luma(common[0].argb);
    guint32 glow = common[lit].argb, dark = common[!lit].argb;

    if (!is_phosphor(glow) || get_distance(dark, mp_rgb(0, 0, 0)) > FARTHEST_ON_AVERAGE)
        return FALSE;
    census->palette = MP_PALETTE_FELINE;
    mp_palette_get_colors(census->palette, census->rgb);
    census->farthest = census->strays = 0;
    for (MpSeenColor *seen = census->seen; seen < census->seen + census->n_seen; seen++) {
        gboolean is_lit = mp_rgb_distance(seen->argb, glow) < mp_rgb_distance(seen->argb, dark);

        seen->color = is_lit ? MP_WHITE : MP_BLACK;
        census->strays += seen->argb != glow && seen->argb != dark ? seen->count : 0;
    }
    return TRUE;
}

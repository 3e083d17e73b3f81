/* A decoded NTSC signal.
 *
 * The decoder is linear until it clips, so the four dots of a pixel are the sum of what each of
 * the 21 dots around them gives. Three tables hold that sum for seven dots each, which makes a
 * pixel three look-ups and an addition that the compiler turns into vector code. */
#include "display/signal.h"
#include "display/type.h"

#include <math.h>

enum {
    PARTS = 3,
    PART_DOTS = 7,
    WINDOW_DOTS = PARTS * PART_DOTS,
    LANES = MP_PIXEL_DOTS * sizeof(MpRgb),
    FRACTION_BITS = 4,
    FULL = 255 << FRACTION_BITS,
};

G_STATIC_ASSERT(WINDOW_DOTS == MP_TV_TAPS + MP_PIXEL_DOTS - 1);

typedef struct {
    gint16 sums[PARTS][1 << PART_DOTS][LANES];
    MpRgb forced[1 << 7][MP_PIXEL_DOTS]; /* By the seven dots from x-1; zero for none. */
    gboolean forces;
} Composite;

/* Adds to one dot's lanes what a sample at dot `x` gives it. */
static void add_sample(double *lanes, const MpDecoder *decoder, int x, double y, double chroma,
                       double skew)
{
    double angle = (decoder->hue - 90 * x) * G_PI / 180;
    double u = decoder->gain * (chroma * cos(angle) - skew * sin(angle));
    double v = decoder->gain * (chroma * sin(angle) + skew * cos(angle));
    double rgb[3] = {y + 1.140 * v, y - 0.395 * u - 0.581 * v, y + 2.032 * u};

    for (int c = 0; c < 3; c++)
        lanes[G_BYTE_ORDER == G_LITTLE_ENDIAN ? 2 - c : 1 + c] += FULL * rgb[c];
}

static void fill_part(Composite *composite, const MpDecoder *decoder, int part)
{
    double base[LANES] = {0}, lit[PART_DOTS][LANES] = {{0}};

    for (int x = 0; x < MP_PIXEL_DOTS; x++) {
        int lane = x * sizeof(MpRgb);

        if (part == 0) {
            add_sample(base + lane, decoder, x, 0.5 / 255, decoder->chroma_bias,
                       decoder->skew_bias);
            base[lane + (G_BYTE_ORDER == G_LITTLE_ENDIAN ? 3 : 0)] = FULL;
        }
        for (int bit = 0; bit < PART_DOTS; bit++) {
            int tap = part * PART_DOTS + bit - x;

            if (tap >= 0 && tap < MP_TV_TAPS)
                add_sample(lit[bit] + lane, decoder, x + tap - MP_TV_BEFORE, decoder->luma[tap],
                           decoder->chroma[tap], decoder->skew[tap]);
        }
    }
    for (int dots = 0; dots < 1 << PART_DOTS; dots++) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = base[lane];

            for (int bit = 0; bit < PART_DOTS; bit++)
                sum += (dots >> bit & 1) * lit[bit][lane];
            composite->sums[part][dots][lane] = lround(sum);
        }
    }
}

static gpointer make_tables(const MpKnobs *knobs)
{
    Composite *composite = g_new0(Composite, 1);
    MpDecoder decoder;

    mp_tv_get_decoder(knobs->tv, &decoder);
    decoder.hue += knobs->hue;
    decoder.gain *= 1 + knobs->saturation / 100.0;
    for (int part = 0; part < PARTS; part++)
        fill_part(composite, &decoder, part);
    composite->forces = decoder.neutrals[0] != 0;
    for (guint dots = 0; dots < G_N_ELEMENTS(composite->forced); dots++)
        for (int x = 0; x < MP_PIXEL_DOTS; x++)
            if ((dots >> x & 3) == (dots >> (x + 2) & 3))
                composite->forced[dots][x] = decoder.neutrals[dots >> x & 3];
    return composite;
}

static void decode_pixel(const Composite *restrict composite, guint window, guint8 *restrict out)
{
    const gint16 *left = composite->sums[0][window & 0x7F];
    const gint16 *middle = composite->sums[1][window >> PART_DOTS & 0x7F];
    const gint16 *right = composite->sums[2][window >> 2 * PART_DOTS];

    for (int lane = 0; lane < LANES; lane++) {
        gint16 sum = left[lane] + middle[lane] + right[lane];

        sum = MAX(sum, 0);
        sum = MIN(sum, FULL);
        out[lane] = sum >> FRACTION_BITS;
    }
}

static void force_neutrals(const Composite *restrict composite, guint window, MpRgb *restrict pixel)
{
    const MpRgb *forced = composite->forced[window >> (MP_TV_BEFORE - 1) & 0x7F];

    /* A forced color is opaque, so its top bit serves as the mask. */
    for (int x = 0; x < MP_PIXEL_DOTS; x++)
        pixel[x] = forced[x] | (pixel[x] & ((forced[x] >> 31) - 1));
}

static void draw_row(gconstpointer tables, const MpRow *row, MpRgb rgb[MP_WIDTH])
{
    enum {
        LEAD = MP_TV_AFTER + MP_PIXEL_DOTS
    };
    const Composite *composite = tables;
    MpSignal signal;
    const guint8 *dots = mp_signal_init(&signal, row);
    MpRgb wide[LEAD + MP_WIDTH + MP_PIXEL_DOTS];
    guint window = 0;

    for (int x = signal.phase - LEAD; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        const guint8 *next = dots + x + MP_TV_AFTER;
        guint entering = next[0] | next[1] << 1 | next[2] << 2 | next[3] << 3;

        window = window >> MP_PIXEL_DOTS | entering << (WINDOW_DOTS - MP_PIXEL_DOTS);
        decode_pixel(composite, window, (guint8 *)(wide + LEAD + x));
        if (composite->forces)
            force_neutrals(composite, window, wide + LEAD + x);
    }
    memcpy(rgb, wide + LEAD, MP_WIDTH * sizeof *rgb);
}

const MpDisplayType mp_composite_display = {
    .number = 5, .make_tables = make_tables, .draw_row = draw_row};

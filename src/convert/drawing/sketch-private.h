/* What the sketch's files share. */
#pragma once

#include <math.h>

#include "convert/drawing/fill.h"
#include "convert/drawing/sketch.h"

/* What a dot is. The flat colors follow, and after them those of lines. */
enum {
    UNKNOWN,
    SHADED,
    BLACK,
    WHITE,
    FIRST_COLOR,
    MOST_LINE_COLORS = 16,
    MOST_LABELS = FIRST_COLOR + MP_MOST_FLATS + MOST_LINE_COLORS,
};

enum {
    LIGHT_GROUND = 110 /* A color with more luma becomes white under lettering. */
};

/* Luma from 0 to 255 and two differences, of sRGB values, since edges are smoothed in those. The
 * differences count for less, as JPEG smears them. */
typedef struct {
    float y, u, v;
} Tone;

typedef struct {
    Tone tone;
    int dots, calm; /* How many it has in all, and inside its areas. */
} Color;

typedef struct {
    Tone tones[MP_HEIGHT][MP_WIDTH];
    guint8 labels[MP_HEIGHT][MP_WIDTH];
    guint8 strokes[MP_HEIGHT][MP_WIDTH]; /* Whether a dot is of a line or another thin mark. */
    Color colors[MOST_LABELS];
    int n_labels;
    float noise;
} MpSketch;

/* sketch-flats.c: labels the insides of areas. */
void mp_sketch_find_flats(MpSketch *sketch);

/* sketch-lines.c: labels the rest. */
void mp_sketch_find_lines(MpSketch *sketch);

/* sketch-ink.c: labels all dots instead, as marks on white paper. */
void mp_sketch_find_inks(MpSketch *sketch);

/* sketch-fit.c: gives each dot the label to paint it with, so that no line is too thin to show.
 * `mono` marks the dots of the row that are in mono bytes. */
void mp_sketch_fit_row(const MpSketch *sketch, const MpConvertOptions *options, const guint8 *mono,
                       int y, guint8 labels[MP_WIDTH]);

/* sketch-blocks.c: the same for all the rows of a kind that has blocks. */
void mp_sketch_fit_blocks(const MpSketch *sketch, MpMode mode, guint8 labels[MP_HEIGHT][MP_WIDTH]);

/* sketch-mono.c: marks the bytes that Chat Mauve should show in mono, and the ground of small
 * lettering. */
void mp_sketch_choose_mono(const MpSketch *sketch, MpMixing mixing, MpMask *mono,
                           MpMask *lettering);

/* sketch.c. Free a sketch with g_free(). */
MpSketch *mp_sketch_new(const MpTarget *target, MpStyle style);
MpRgb mp_tone_to_rgb(Tone tone);

static inline Tone tone_minus(Tone a, Tone b)
{
    return (Tone){a.y - b.y, a.u - b.u, a.v - b.v};
}

static inline Tone tone_toward(Tone from, Tone to, float share)
{
    return (Tone){from.y + share * (to.y - from.y), from.u + share * (to.u - from.u),
                  from.v + share * (to.v - from.v)};
}

static inline float tone_dot(Tone a, Tone b)
{
    return a.y * b.y + a.u * b.u + a.v * b.v;
}

static inline float tone_distance(Tone a, Tone b)
{
    return sqrtf(tone_dot(tone_minus(a, b), tone_minus(a, b)));
}

static inline float tone_chroma(Tone tone)
{
    return sqrtf(tone.u * tone.u + tone.v * tone.v);
}

/* Whether a dot's color depends on its neighbors, rather than on its pixel. */
static inline gboolean mp_sketch_has_fringes(const MpConvertOptions *options)
{
    return !mp_mode_has_blocks(options->mode) && (options->look.display == MP_DISPLAY_COMPOSITE ||
                                                  options->look.display == MP_DISPLAY_FRINGE);
}

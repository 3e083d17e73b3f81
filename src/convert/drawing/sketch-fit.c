/* Makes lines as wide as the screen needs them. */
#include "convert/drawing/sketch-private.h"

enum {
    THIN = 3, /* The widest run that is a line. */
    WIDE = 6, /* Lines with less between them are lettering, or hatching. */
};

/* Dots of one label, side by side. */
typedef struct {
    int start, end, label;
    gboolean is_line;
    int room; /* Between a line and the nearest other. */
} Run;

static int find_runs(const MpSketch *sketch, int y, Run runs[MP_WIDTH])
{
    const guint8 *labels = sketch->labels[y];
    int count = 0;

    for (int x = 0; x < MP_WIDTH; x++) {
        if (x == 0 || labels[x] != labels[x - 1])
            runs[count++] = (Run){x, x, labels[x], .room = MP_WIDTH};
        runs[count - 1].end++;
        runs[count - 1].is_line |= sketch->strokes[y][x];
    }
    for (Run *run = runs + 1; run + 1 < runs + count; run++)
        run->is_line |= run->end - run->start <= THIN && run->label != SHADED &&
                        run[-1].end - run[-1].start >= WIDE && run[1].end - run[1].start >= WIDE &&
                        (run[-1].label == run[1].label || run->label == BLACK);
    for (Run *run = runs, *last = NULL; run < runs + count; run++) {
        if (run->is_line && last) {
            run->room = run->start - last->end;
            last->room = MIN(last->room, run->room);
        }
        last = run->is_line ? run : last;
    }
    return count;
}

static void widen(const Run *run, int width, guint8 *labels)
{
    int spare = MAX(width - (run->end - run->start), 0);
    int start = CLAMP(run->start - spare / 2, 0, MP_WIDTH - width);

    if (spare > 0)
        memset(labels + start, run->label, width);
}

/* Each group of `size` dots takes the label that most of it has, unless a line passes there. */
static void round_to(const Run *runs, int count, int size, guint8 *labels)
{
    for (int x = 0; x < MP_WIDTH; x += size)
        memset(labels + x, labels[x + 1] == labels[x] ? labels[x] : labels[x + size / 2], size);
    for (const Run *run = runs; run < runs + count; run++)
        if (run->is_line && run->end - run->start <= size)
            memset(labels + (run->start + run->end - 1) / 2 / size * size, run->label, size);
}

void mp_sketch_fit_row(const MpSketch *sketch, const MpConvertOptions *options, const guint8 *mono,
                       int y, guint8 labels[MP_WIDTH])
{
    const MpDisplayType *display = mp_display_types[options->look.display];
    gboolean hgr = mp_mode_has_pairs(options->mode);
    Run runs[MP_WIDTH];
    int count = find_runs(sketch, y, runs);
    guint8 rounded[MP_WIDTH];

    memcpy(labels, sketch->labels[y], MP_WIDTH);
    if (display->monochrome && hgr) {
        round_to(runs, count, 2, labels);
    } else if (mp_sketch_has_fringes(options)) {
        /* Four dots are a whole turn of the color wheel, and so have no hue. */
        for (const Run *run = runs; run < runs + count; run++)
            if (run->is_line)
                widen(run,
                      run->room >= WIDE || run->label >= FIRST_COLOR ? MP_PIXEL_DOTS
                      : run->room >= 3                               ? 3
                                                                     : 2,
                      labels);
    } else if (display->monochrome) {
        /* One dot would be lost in a halftone. */
        for (const Run *run = runs + 1; run + 1 < runs + count; run++)
            if (run->is_line && run->room >= WIDE &&
                MAX(run[-1].label, run[1].label) >= FIRST_COLOR)
                widen(run, THIN, labels);
    } else {
        memcpy(rounded, labels, MP_WIDTH);
        round_to(runs, count, MP_PIXEL_DOTS, rounded);
        for (int x = 0; x < MP_WIDTH; x++)
            labels[x] = mono[x - x % MP_PIXEL_DOTS] ? labels[x] : rounded[x];
    }
}

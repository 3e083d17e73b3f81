#include "machine/pace.h"

#include <math.h>

#define NEAR 0.021 /* 17 and 34 ms are this near to frames at 60 Hz. */

enum {
    MOST_DEBT = 48,
    BLANK_CYCLES = 400, /* Beside the work, to be in time for the blank. */
    LONG_MARK = 0x8000, /* The other bits then count 256 ticks each. */
};

int mp_count_ticks(int milliseconds, double *over)
{
    const int periods[] = {MP_PACE_60.period, MP_PACE_50.period};
    double exact = milliseconds * (MP_TICKS_PER_SECOND / 1000.0), error = NEAR * exact;
    int even = 0;

    for (guint i = 0; i < G_N_ELEMENTS(periods); i++) {
        int whole = (int)lround(exact / periods[i]) * periods[i];

        if (fabs(exact - whole) < error) {
            error = fabs(exact - whole);
            even = whole;
        }
    }
    if (even || exact < periods[0])
        return MAX(even, periods[0]);
    int ticks = (int)lround(exact + *over);

    *over += exact - ticks;
    return ticks;
}

int mp_spell_ticks(gint64 ticks)
{
    return (int)(ticks < LONG_MARK ? ticks : LONG_MARK | MIN((ticks + 128) >> 8, LONG_MARK - 2));
}

static int count_blanks(const MpPace *pace, int cycles)
{
    return (cycles + BLANK_CYCLES) / pace->cycles + 1;
}

gboolean mp_pace_allows(const MpPace *pace, gint64 ticks, int cycles)
{
    return pace->due + ticks - (gint64)count_blanks(pace, cycles) * pace->period >= -MOST_DEBT;
}

MpFlip mp_pace_flip(MpPace *pace, gint64 ticks, int cycles)
{
    gint64 due = pace->due + ticks, in_time = due < 0 ? 1 : due / pace->period + 1,
           blanks = MAX(in_time, count_blanks(pace, cycles));

    pace->due = (int)MAX(due - blanks * pace->period, -MOST_DEBT);
    return (MpFlip){(int)(blanks - in_time), (int)MIN(blanks * pace->cycles - cycles, G_MAXINT)};
}

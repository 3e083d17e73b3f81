#include "convert/motion.h"

#include <math.h>

#include "image/light.h"

/* In levels. */
#define LEAST_MOVE 4.0F
#define LEAST_DRIFT 0.8F
#define MOST_NOISE 9.0F

enum {
    /* How far around a byte a drift is sought. */
    DRIFT_ACROSS = 1,
    DRIFT_DOWN = 4,
};

/* In one screen byte. */
typedef struct {
    float means[3];
    float square; /* The mean of the squares. */
} Difference;

typedef struct {
    Difference at[MP_HEIGHT][MP_ROW_BYTES];
    int columns;
} Differences;

void mp_levels_set(MpLevels *levels, const MpTarget *target)
{
    for (int c = 0; c < 3; c++)
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                levels->at[c][y][x] = 255 * mp_light_encode(target->light[c][y][x]);
}

void mp_levels_copy_byte(MpLevels *to, const MpLevels *from, MpMode mode, int column, int y)
{
    int size = mp_mode_byte_dots(mode);

    for (int c = 0; c < 3; c++)
        memcpy(to->at[c][y] + column * size, from->at[c][y] + column * size, size * sizeof(float));
}

static Differences *subtract(const MpLevels *a, const MpLevels *b, MpMode mode)
{
    Differences *differences = g_new0(Differences, 1);
    int size = mp_mode_byte_dots(mode);

    differences->columns = MP_WIDTH / size;
    for (int c = 0; c < 3; c++) {
        for (int y = 0; y < MP_HEIGHT; y++) {
            for (int column = 0; column < differences->columns; column++) {
                float sum = 0, squares = 0;

                for (int x = column * size; x < (column + 1) * size; x++) {
                    float step = a->at[c][y][x] - b->at[c][y][x];

                    sum += step;
                    squares += step * step;
                }
                differences->at[y][column].means[c] = sum / size;
                differences->at[y][column].square += squares / (3 * size);
            }
        }
    }
    return differences;
}

static int compare_floats(const void *a, const void *b)
{
    return (*(const float *)a > *(const float *)b) - (*(const float *)a < *(const float *)b);
}

static float get_median(float *values, int count)
{
    qsort(values, count, sizeof *values, compare_floats);
    return values[count / 2];
}

/* Medians leave out what moves. A fade shifts a byte and the one three rows down alike. */
void mp_noise_measure(MpNoise *noise, const MpLevels *a, const MpLevels *b, MpMode mode,
                      MpRect part)
{
    g_autofree Differences *differences = subtract(a, b, mode);
    float spreads[MP_HEIGHT / 6 * MP_ROW_BYTES], shifts[G_N_ELEMENTS(spreads)];
    int size = mp_mode_byte_dots(mode), count = 0;

    for (int y = part.y; y + 3 < part.y + part.height; y += 6) {
        for (int column = part.x / size; column < (part.x + part.width) / size; column++, count++) {
            const Difference *here = &differences->at[y][column];
            const float *means = here->means;

            spreads[count] = here->square -
                             (means[0] * means[0] + means[1] * means[1] + means[2] * means[2]) / 3;
            shifts[count] = fabsf(means[1] - differences->at[y + 3][column].means[1]);
        }
    }
    if (count == 0)
        return;
    MpNoise found = {sqrtf(MAX(get_median(spreads, count), 0)), get_median(shifts, count)};

    if (hypotf(found.spread, found.shift) <= MOST_NOISE)
        *noise = found;
}

/* The mean over the bytes around that have not moved, in the channel where it is largest. */
static float measure_drift(const Differences *differences, guint8 motions[MP_HEIGHT][MP_ROW_BYTES],
                           int column, int y, int *count)
{
    float sums[3] = {0};

    for (int row = MAX(y - DRIFT_DOWN, 0); row <= MIN(y + DRIFT_DOWN, MP_HEIGHT - 1); row++) {
        for (int i = MAX(column - DRIFT_ACROSS, 0);
             i <= MIN(column + DRIFT_ACROSS, differences->columns - 1); i++) {
            if (motions[row][i] == MP_MOVED)
                continue;
            for (int c = 0; c < 3; c++)
                sums[c] += differences->at[row][i].means[c];
            ++*count;
        }
    }
    return MAX(MAX(fabsf(sums[0]), fabsf(sums[1])), fabsf(sums[2])) / *count;
}

void mp_find_motion(const MpLevels *a, const MpLevels *b, MpMode mode, MpNoise noise,
                    guint8 motions[MP_HEIGHT][MP_ROW_BYTES])
{
    g_autofree Differences *differences = subtract(a, b, mode);
    float least_square =
        LEAST_MOVE * LEAST_MOVE + 5 * noise.spread * noise.spread + 20 * noise.shift * noise.shift;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < MP_ROW_BYTES; column++)
            motions[y][column] =
                differences->at[y][column].square > least_square ? MP_MOVED : MP_STILL;
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int column = 0; column < differences->columns; column++) {
            int count = 0;

            if (motions[y][column] == MP_MOVED || differences->at[y][column].square < 0.05F)
                continue;
            float drift = measure_drift(differences, motions, column, y, &count);

            /* Noise averages out, though an enlarged image has the same in two rows. */
            if (drift > MAX(LEAST_DRIFT, 4.5F * noise.shift / sqrtf(count / 2.0F)))
                motions[y][column] = MP_DRIFTED;
        }
    }
}

#include "convert/motion/motion.h"

#include <math.h>

#include "image/light.h"

/* In levels. */
#define LEAST_MOVE 4.0F
#define LEAST_DRIFT 0.6F
#define LEAST_SQUARE 0.05F /* Of a byte that has changed at all. */
#define MOST_NOISE 9.0F

enum {
    /* How far around a byte a drift is sought. */
    DRIFT_ACROSS = 2,
    DRIFT_DOWN = 6,
    GREEN = 1,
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

gboolean mp_levels_equal(const MpLevels *a, const MpLevels *b)
{
    for (int c = 0; c < 3; c++)
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                if (a->at[c][y][x] != b->at[c][y][x])
                    return FALSE;
    return TRUE;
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

/* A steady change, such as a cross-fade, is no noise, and drops out of the second difference. That
 * has three times the noise of the first. */
static float find_jitter(const MpLevels *oldest, const MpLevels *last, const MpLevels *now, int x,
                         int y)
{
    float step = now->at[GREEN][y][x] - last->at[GREEN][y][x];

    return oldest ? (step - last->at[GREEN][y][x] + oldest->at[GREEN][y][x]) / sqrtf(3) : step;
}

/* Medians leave out what moves. A flicker shifts a byte and the one three rows down alike. */
void mp_noise_measure(MpNoise *noise, const MpLevels *oldest, const MpLevels *last,
                      const MpLevels *now, MpMode mode, MpRect part)
{
    float spreads[MP_HEIGHT / 6 * MP_ROW_BYTES], shifts[G_N_ELEMENTS(spreads)];
    int size = mp_mode_byte_dots(mode), count = 0;

    for (int y = part.y; y + 3 < part.y + part.height; y += 6) {
        for (int left = part.x; left + size <= part.x + part.width; left += size, count++) {
            float mean = 0, square = 0, lower = 0;

            for (int x = left; x < left + size; x++) {
                float jitter = find_jitter(oldest, last, now, x, y);

                mean += jitter / size;
                square += jitter * jitter / size;
                lower += find_jitter(oldest, last, now, x, y + 3) / size;
            }
            spreads[count] = sqrtf(MAX(square - mean * mean, 0));
            shifts[count] = fabsf(mean - lower);
        }
    }
    if (count == 0)
        return;
    MpNoise found = {get_median(spreads, count), get_median(shifts, count), noise->step};

    if (hypotf(found.spread, found.shift) <= MOST_NOISE)
        *noise = found;
}

/* For each byte, sums over all those above it and to its left that have not moved: of each
 * channel's difference, and of 1. */
typedef float Sums[MP_HEIGHT + 1][MP_ROW_BYTES + 1][4];

static void add_up(const Differences *differences, guint8 motions[MP_HEIGHT][MP_ROW_BYTES],
                   Sums sums)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        float row[4] = {0};

        for (int column = 0; column < differences->columns; column++) {
            for (int i = 0; i < 4; i++) {
                if (motions[y][column] != MP_MOVED)
                    row[i] += i < 3 ? differences->at[y][column].means[i] : 1;
                sums[y + 1][column + 1][i] = sums[y][column + 1][i] + row[i];
            }
        }
    }
}

static gboolean has_drifted(Sums sums, MpNoise noise, int columns, int column, int y)
{
    int left = MAX(column - DRIFT_ACROSS, 0), right = MIN(column + DRIFT_ACROSS + 1, columns),
        top = MAX(y - DRIFT_DOWN, 0), bottom = MIN(y + DRIFT_DOWN + 1, MP_HEIGHT);
    float around[4];

    for (int i = 0; i < 4; i++)
        around[i] = fabsf(sums[bottom][right][i] - sums[bottom][left][i] - sums[top][right][i] +
                          sums[top][left][i]);
    /* Noise averages out, though an enlarged image has the same in two rows. */
    return MAX(MAX(around[0], around[1]), around[2]) / around[3] >
           MAX(MAX(LEAST_DRIFT, 0.6F * noise.step), 4 * noise.shift / sqrtf(around[3] / 2));
}

/* Over the whole screen, even the rounding of a GIF averages out. */
static gboolean is_fading(const float whole[4])
{
    return MAX(MAX(fabsf(whole[0]), fabsf(whole[1])), fabsf(whole[2])) > LEAST_DRIFT * whole[3];
}

void mp_find_motion(const MpLevels *a, const MpLevels *b, MpMode mode, MpNoise noise,
                    guint8 motions[MP_HEIGHT][MP_ROW_BYTES])
{
    g_autofree Differences *differences = subtract(a, b, mode);
    g_autofree Sums *sums = g_new0(Sums, 1);
    float least_square = LEAST_MOVE * LEAST_MOVE + 5 * noise.spread * noise.spread +
                         20 * noise.shift * noise.shift + 3 * noise.step * noise.step;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < MP_ROW_BYTES; column++)
            motions[y][column] =
                differences->at[y][column].square > least_square ? MP_MOVED : MP_STILL;
    add_up(differences, motions, *sums);
    if (is_fading((*sums)[MP_HEIGHT][differences->columns]))
        noise.step = 0;
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < differences->columns; column++)
            if (motions[y][column] == MP_STILL &&
                differences->at[y][column].square > LEAST_SQUARE &&
                has_drifted(*sums, noise, differences->columns, column, y))
                motions[y][column] = MP_DRIFTED;
}

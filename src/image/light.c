#include "image/light.h"

#include <math.h>

enum {
    STEPS = 4080
}; /* A multiple of 255, so that whole sRGB values fall on a step. */

typedef struct {
    float by_value[256];
    float decoded[STEPS + 2], encoded[STEPS + 2];
} Tables;

static const Tables *get_tables(void)
{
    static Tables tables;
    static gsize ready;

    if (g_once_init_enter(&ready)) {
        for (int i = 0; i <= STEPS + 1; i++) {
            double x = (double)i / STEPS;

            tables.decoded[i] = x <= .04045 ? x / 12.92 : pow((x + .055) / 1.055, 2.4);
            tables.encoded[i] = x <= .0031308 ? x * 12.92 : 1.055 * pow(x, 1 / 2.4) - .055;
        }
        for (int i = 0; i < 256; i++)
            tables.by_value[i] = tables.decoded[i * (STEPS / 255)];
        g_once_init_leave(&ready, 1);
    }
    return &tables;
}

const float *mp_light_table(void)
{
    return get_tables()->by_value;
}

static float interpolate(const float *table, float x)
{
    float position = CLAMP(x, 0, 1) * STEPS;
    int step = (int)position;

    return table[step] + (table[step + 1] - table[step]) * (position - step);
}

float mp_light_encode(float light)
{
    return interpolate(get_tables()->encoded, light);
}

float mp_light_decode(float value)
{
    return interpolate(get_tables()->decoded, value);
}

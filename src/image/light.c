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

MpLab mp_light_to_lab(const float light[3])
{
    float l = cbrtf(.41222F * light[0] + .53633F * light[1] + .05145F * light[2]),
          m = cbrtf(.21190F * light[0] + .68070F * light[1] + .10740F * light[2]),
          s = cbrtf(.08830F * light[0] + .28172F * light[1] + .62998F * light[2]);

    return (MpLab){.21045F * l + .79362F * m - .00407F * s,
                   1.97800F * l - 2.42859F * m + .45059F * s,
                   .02590F * l + .78277F * m - .80868F * s};
}

MpRgb mp_light_to_rgb(const float light[3])
{
    return mp_rgb(lroundf(mp_light_encode(light[0]) * 255),
                  lroundf(mp_light_encode(light[1]) * 255),
                  lroundf(mp_light_encode(light[2]) * 255));
}

float mp_lab_measure(MpLab a, MpLab b)
{
    return sqrtf((a.l - b.l) * (a.l - b.l) + (a.a - b.a) * (a.a - b.a) + (a.b - b.b) * (a.b - b.b));
}

#include "convert/solver/eye.h"

#include <math.h>

enum {
    MOST_NEIGHBORS = 2 + MP_DIFFUSE_DOWN * (2 * MP_DIFFUSE_ACROSS + 1)
};

static double correlate(const MpEye *eye, int channel, int dx, int dy)
{
    double sum = dx == 0 && dy == 0 ? eye->sharp[channel] : 0;

    for (int blur = 0; blur < MP_EYE_BLURS; blur++)
        sum += eye->across[channel][blur][MP_EYE_ACROSS + dx] *
               eye->down[channel][blur][MP_EYE_DOWN + dy];
    return sum;
}

/* Neighbors 0 and 1 are to the left; the rest are the rows above, left to right. */
static MpPoint locate_neighbor(int i)
{
    int span = 2 * MP_DIFFUSE_ACROSS + 1;

    return i < 2 ? (MpPoint){-1 - i, 0}
                 : (MpPoint){(i - 2) % span - MP_DIFFUSE_ACROSS, -1 - (i - 2) / span};
}

/* The Yule-Walker equations give the weights of error diffusion that suit the eye's blur. */
static void solve_diffusion(const MpEye *eye, int channel, int count, MpDiffusion *diffusion)
{
    double matrix[MOST_NEIGHBORS][MOST_NEIGHBORS + 1], power = correlate(eye, channel, 0, 0),
                                                       sum = 0;

    for (int i = 0; i < count; i++) {
        for (int j = 0; j <= count; j++) {
            MpPoint a = locate_neighbor(i), b = j < count ? locate_neighbor(j) : (MpPoint){0};

            matrix[i][j] = correlate(eye, channel, a.x - b.x, a.y - b.y);
        }
    }
    for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
            double factor = j == i ? 0 : matrix[j][i] / matrix[i][i];

            for (int k = 0; k <= count; k++)
                matrix[j][k] -= factor * matrix[i][k];
        }
    }
    for (int i = 0; i < count; i++) {
        MpPoint at = locate_neighbor(i);
        double weight = matrix[i][count] / matrix[i][i];

        *(at.y ? &diffusion->above[channel][-1 - at.y][MP_DIFFUSE_ACROSS + at.x]
               : &diffusion->along[channel][i]) = weight;
        power -= weight * correlate(eye, channel, at.x, at.y);
        sum += weight;
    }
    diffusion->scales[channel] = sqrt(power);
    /* Weights that sum to one would lose no error. Most of the way there keeps tones true. */
    if (count > 2)
        diffusion->above[channel][0][MP_DIFFUSE_ACROSS] += (channel ? .7 : .8) * (1 - sum);
}

void mp_eye_init(MpEye *eye)
{
    /* For lightness, then for color. Widths are in dots. */
    static const struct {
        double widths[MP_EYE_BLURS], shares[MP_EYE_BLURS], sharp;
    } channels[] = {
        {{1.15, 4}, {1, .6}, .19},
        {{1.7, 5}, {.33, .04}, .025},
    };

    *eye = (MpEye){0};
    for (int c = 0; c < 3; c++) {
        for (int blur = 0; blur < MP_EYE_BLURS; blur++) {
            double width = channels[c > 0].widths[blur];

            for (int i = -MP_EYE_ACROSS; i <= MP_EYE_ACROSS; i++)
                eye->across[c][blur][MP_EYE_ACROSS + i] =
                    exp(-MIN(i * i / (4 * width * width), 20));
            for (int i = -MP_EYE_DOWN; i <= MP_EYE_DOWN; i++)
                eye->down[c][blur][MP_EYE_DOWN + i] =
                    channels[c > 0].shares[blur] * exp(-MIN(i * i / (width * width), 20));
        }
        eye->sharp[c] = channels[c > 0].sharp;
        solve_diffusion(eye, c, MOST_NEIGHBORS, &eye->onward);
        solve_diffusion(eye, c, 2, &eye->in_row);
    }
}

/* For values from 0.01 to 1.1, by Halley's method. Unlike cbrtf(), this turns into vector code. */
static inline float cube_root(float value)
{
    float root = 0.14F + 0.89F * sqrtf(value), cube = root * root * root;

    return root * (cube + 2 * value) / (2 * cube + value);
}

void mp_eye_get_sensitivity(const MpTarget *restrict target, int y, int left, int right,
                            MpSensitivity *restrict sensitivity)
{
    /* From sRGB light to X, Y and Z, each as a share of white's. */
    static const float to_xyz[3][3] = {
        {.4339F, .3762F, .1899F}, {.2126F, .7152F, .0722F}, {.0178F, .1095F, .8727F}};
    const float lift = .022F;   /* Keeps the slope finite at black. */
    const float half_gray = 30; /* The square of the chroma that counts as half gray. */
    float light[3][MP_WIDTH];

    for (int c = 0; c < 3; c++)
        mp_target_blur_row(target, c, y, light[c]);
    for (int x = left; x < right; x++) {
        float roots[3], slopes[3];

#pragma GCC unroll 3
        for (int i = 0; i < 3; i++) {
            float value = to_xyz[i][0] * light[0][x] + to_xyz[i][1] * light[1][x] +
                          to_xyz[i][2] * light[2][x];

            value = lift + (value > 0 ? value : 0);
            roots[i] = cube_root(value);
            slopes[i] = roots[i] / (3 * value);
        }
        /* The rest follows the CIEDE2000 formula, without its hue terms. */
        float from_middle = 116 * roots[1] - 66, a = 500 * (roots[0] - roots[1]),
              b = 200 * (roots[1] - roots[2]);
        float squared = a * a + b * b, seventh = squared * squared * squared * sqrtf(squared);
        float a_gain = 1.5F - .5F * sqrtf(seventh / (seventh + 6103515625.F));
        float chroma = sqrtf(a_gain * a * a_gain * a + b * b) + 1e-6F, cosine = a_gain * a / chroma,
              sine = b / chroma;
        float by_lightness =
            1 / (1 + .015F * from_middle * from_middle / sqrtf(20 + from_middle * from_middle));
        float by_hue = 1 / (1 + .015F * chroma), by_chroma = 1 / (1 + .045F * chroma) - by_hue;

#pragma GCC unroll 3
        for (int i = 0; i < 3; i++) {
            float dx = slopes[0] * to_xyz[0][i], dy = slopes[1] * to_xyz[1][i],
                  dz = slopes[2] * to_xyz[2][i];
            float da = 500 * a_gain * (dx - dy), db = 200 * (dy - dz),
                  outward = by_chroma * (cosine * da + sine * db);

            sensitivity->weights[0][i][x] = 116 * dy * by_lightness;
            sensitivity->weights[1][i][x] = by_hue * da + cosine * outward;
            sensitivity->weights[2][i][x] = by_hue * db + sine * outward;
        }
        sensitivity->grayness[x] = half_gray / (half_gray + squared);
    }
}

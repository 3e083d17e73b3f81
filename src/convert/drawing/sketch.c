#include "convert/drawing/sketch-private.h"

#include "image/light.h"

/* Shares of the screen, and of what is not its largest color. */
#define MOST_ROUGH 0.1
#define MOST_ROUGH_SUBJECT 0.04

#define BLUE_SCALE 0.4F
#define RED_SCALE 0.5F

MpRgb mp_tone_to_rgb(Tone tone)
{
    float red = tone.y + tone.v / RED_SCALE, blue = tone.y + tone.u / BLUE_SCALE,
          green = (tone.y - .299F * red - .114F * blue) / .587F;

    return mp_rgb(lrintf(CLAMP(red, 0, 255)), lrintf(CLAMP(green, 0, 255)),
                  lrintf(CLAMP(blue, 0, 255)));
}

static Tone read_tone(const MpTarget *target, int x, int y)
{
    float red = 255 * mp_light_encode(target->light[0][y][x]),
          green = 255 * mp_light_encode(target->light[1][y][x]),
          blue = 255 * mp_light_encode(target->light[2][y][x]);
    float luma = .299F * red + .587F * green + .114F * blue;

    return (Tone){luma, BLUE_SCALE * (blue - luma), RED_SCALE * (red - luma)};
}

static MpSketch *read_tones(const MpTarget *target)
{
    MpSketch *sketch = g_new0(MpSketch, 1);

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            sketch->tones[y][x] = read_tone(target, x, y);
    return sketch;
}

static void count_dots(MpSketch *sketch)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            sketch->colors[sketch->labels[y][x]].dots++;
}

MpSketch *mp_sketch_new(const MpTarget *target, MpStyle style)
{
    MpSketch *sketch = read_tones(target);

    if (style == MP_STYLE_INK) {
        mp_sketch_find_inks(sketch);
    } else {
        mp_sketch_find_flats(sketch);
        mp_sketch_find_lines(sketch);
    }
    count_dots(sketch);
    return sketch;
}

/* Most photos have too few dots like their neighbors, which is quickly seen. */
static gboolean has_flat_areas(const MpTarget *target)
{
    int alike = 0, total = 0;

    for (int y = 0; y < MP_HEIGHT - 3; y += 3)
        for (int x = 0; x < MP_WIDTH - 7; x += 7, total++)
            alike += tone_distance(read_tone(target, x, y), read_tone(target, x + 7, y + 3)) < 7;
    return 5 * alike > 2 * total;
}

/* An artist's shading is smooth, and a photo's is not. */
static int count_rough(const MpSketch *sketch)
{
    int count = 0;

    for (int y = 1; y < MP_HEIGHT - 1; y++) {
        for (int x = 2; x < MP_WIDTH - 2; x++) {
            const Tone *at = &sketch->tones[y][x];

            count +=
                sketch->labels[y][x] == SHADED &&
                fabsf(at[-2].y + at[2].y - 2 * at->y) +
                        fabsf(sketch->tones[y - 1][x].y + sketch->tones[y + 1][x].y - 2 * at->y) >
                    3;
        }
    }
    return count;
}

static float measure_contrast(const MpSketch *sketch)
{
    double sum = 0, squares = 0, count = MP_WIDTH * MP_HEIGHT;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            Tone tone = sketch->tones[y][x];

            sum += tone.y;
            squares += tone_dot(tone, tone);
        }
    }
    return sqrt(MAX(squares / count - sum * sum / (count * count), 0));
}

/* The largest color is left out, so that a photo on a plain ground is still a photo. Under a night
 * sky, what passes for noise is much of the picture. A traced photo has more colors than there are
 * fills. */
gboolean mp_target_is_drawing(const MpTarget *target)
{
    if (!has_flat_areas(target))
        return FALSE;
    g_autofree MpSketch *sketch = read_tones(target);
    int largest = 0;

    mp_sketch_find_flats(sketch);
    if (sketch->n_labels == BLACK + MP_MOST_FLATS ||
        count_rough(sketch) > MOST_ROUGH * MP_WIDTH * MP_HEIGHT ||
        sketch->noise > 0.08F * measure_contrast(sketch))
        return FALSE;
    mp_sketch_find_lines(sketch);
    count_dots(sketch);
    for (int label = BLACK; label < sketch->n_labels; label++)
        largest = MAX(largest, sketch->colors[label].dots);

    int rest = MP_WIDTH * MP_HEIGHT - largest;

    return sketch->colors[SHADED].dots <= 0.85 * rest &&
           count_rough(sketch) <= MOST_ROUGH_SUBJECT * rest;
}

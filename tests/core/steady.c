/* Clips, converted so that they do not boil. */
#include "harness.h"

#include <math.h>

#include "convert/motion/steady.h"
#include "image/light.h"

typedef struct {
    int ball;    /* Where it is across, or 0 for none. */
    float light; /* 1 is in full. */
    float noise; /* Levels. */
    gboolean drawn;
} Scene;

static double gauss(void)
{
    return sqrt(-2 * log(1 - g_random_double())) * cos(2 * G_PI * g_random_double());
}

static gboolean is_in_ball(Scene scene, int x, int y)
{
    return scene.ball && hypot(x - scene.ball, 2 * (y - 90)) < 30;
}

/* Rippled colors that pass for a photo, or else flat stripes. */
static MpImage *draw_scene(Scene scene)
{
    MpImage *image = mp_image_new(MP_WIDTH, MP_HEIGHT);

    image->aspect /= 2;
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            guint8 *pixel = mp_image_at(image, x, y);

            for (int c = 0; c < 3; c++) {
                double level = is_in_ball(scene, x, y) ? (c ? 40 : 240)
                               : scene.drawn           ? 70 + 50 * ((y / 48 + c) % 3)
                                             : 120 + 60 * sin(x / (23.0 + 9 * c) + y / 17.0) +
                                                   20 * sin(x * y / 900.0);

                level = level * scene.light + (scene.noise > 0 ? scene.noise * gauss() : 0);
                pixel[c] = CLAMP(lround(level), 0, 255);
            }
            pixel[3] = 255;
        }
    }
    return image;
}

static MpPicture convert_next(MpSteady **steady, const MpConvertOptions *options, Scene scene)
{
    g_autoptr(MpImage) image = draw_scene(scene);
    g_autoptr(MpSource) source = mp_source_new(image);
    MpPicture picture;

    *steady = *steady ? *steady : mp_steady_new(options, source);
    mp_steady_convert(*steady, image, &picture);
    return picture;
}

static int count_changes(const MpPicture *a, const MpPicture *b)
{
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_ROW_BYTES; x++)
            count += a->bytes[y][x] != b->bytes[y][x];
    return count;
}

/* The screen bytes over which the ball has come or gone. */
static int count_moved(Scene a, Scene b, MpMode mode)
{
    int size = mp_mode_byte_dots(mode), count = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int left = 0; left < MP_WIDTH; left += size) {
            gboolean moved = FALSE;

            for (int x = left; x < left + size; x++)
                moved |= is_in_ball(a, x, y) != is_in_ball(b, x, y);
            count += moved;
        }
    }
    return count;
}

TESTS(only_what_moves_changes_also_with_noise_and_across_the_loop, 8)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MONO, MP_MODE_MIXED, MP_MODE_HGR};
    g_autoptr(MpSteady) steady = NULL;
    MpConvertOptions options;
    MpPicture pictures[8];
    Scene scenes[8];

    mp_convert_options_init(&options, modes[round % 4]);
    options.style = round >= 6 ? MP_STYLE_ART : MP_STYLE_PHOTO;
    for (int i = 0; i < 8; i++) {
        scenes[i] = (Scene){60 + 25 * i, 1, round % 2 || round == 4 ? 2 : 0, round >= 6};
        pictures[i] = convert_next(&steady, &options, scenes[i]);
    }
    for (int i = 0; i < 8; i++) {
        int changed = count_changes(pictures + i, pictures + (i + 1) % 8),
            moved = count_moved(scenes[i], scenes[(i + 1) % 8], options.mode);

        ck_assert_msg(changed > moved / 2 && changed <= 1.5 * moved, "frame %d: %d for %d", i,
                      changed, moved);
    }
    /* Where the ball has passed, there is no ghost: not a dot is other than at first. */
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 112; x < 182; x += 14)
            require(pictures[7].bytes[y][x / mp_mode_byte_dots(options.mode)] ==
                        pictures[0].bytes[y][x / mp_mode_byte_dots(options.mode)],
                    "a ghost at %d, %d", x, y);
}

static double measure_light(const MpPicture *picture)
{
    g_autoptr(MpImage) image = mp_image_from_picture(picture, &(MpLook){MP_DISPLAY_COMPOSITE}, 1);
    double sum = 0;

    for (int i = 0; i < MP_WIDTH * MP_HEIGHT; i++)
        sum += mp_light_table()[image->rgba[4 * i + 1]];
    return 255 * mp_light_encode(sum / (MP_WIDTH * MP_HEIGHT));
}

TEST(a_fade_too_slow_to_see_from_frame_to_frame_is_followed_without_boiling)
{
    g_autoptr(MpSteady) steady = NULL, fresh = NULL;
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    options.style = MP_STYLE_PHOTO;

    MpPicture first = convert_next(&steady, &options, (Scene){0, 1}), last = first;

    for (int i = 1; i <= 15; i++) {
        MpPicture picture = convert_next(&steady, &options, (Scene){0, 1 - 0.003F * i});

        ck_assert_int_lt(count_changes(&last, &picture), MP_HEIGHT * MP_ROW_BYTES / 3);
        last = picture;
    }
    MpPicture wanted = convert_next(&fresh, &options, (Scene){0, 1 - 0.003F * 15});

    ck_assert(measure_light(&first) - measure_light(&wanted) > 4);
    ck_assert_double_eq_tol(measure_light(&last), measure_light(&wanted), 1.5);
}

TEST(a_pan_is_converted_afresh_and_not_in_patches)
{
    g_autoptr(MpImage) image = draw_scene((Scene){0, 1});
    g_autoptr(MpImage) panned = draw_scene((Scene){0, 1});
    g_autoptr(MpSource) source = mp_source_new(panned);
    MpConvertOptions options;
    MpPicture picture, fresh;

    memcpy(panned->rgba, mp_image_at(image, 9, 0), 4 * (MP_WIDTH * MP_HEIGHT - 9));
    panned->color_step = 8;
    mp_convert_options_init(&options, MP_MODE_COLOR);
    options.style = MP_STYLE_PHOTO;

    g_autoptr(MpSteady) steady = mp_steady_new(&options, source);

    mp_steady_convert(steady, image, &picture);
    mp_steady_convert(steady, panned, &picture);
    mp_source_convert(source, &options, NULL, &fresh);
    assert_same_picture(&picture, &fresh);
}

/* Gray with fine stripes, which are shown in mono, and red from dot `red` on for one byte. */
static MpPicture convert_stripes(MpSteady **steady, int red)
{
    g_autoptr(MpImage) image = mp_image_new(MP_WIDTH, MP_HEIGHT);
    MpConvertOptions options;
    MpPicture picture;

    image->aspect /= 2;
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            guint8 level = x / 3 % 2 ? 200 : 60;
            gboolean is_red = red && x >= red && x < red + 14 && y >= 80 && y < 100;

            memcpy(mp_image_at(image, x, y),
                   is_red ? (guint8[]){250, 60, 30, 255} : (guint8[]){level, level, level, 255}, 4);
        }
    }
    g_autoptr(MpSource) source = mp_source_new(image);

    mp_convert_options_init(&options, MP_MODE_MIXED);
    options.style = MP_STYLE_PHOTO;
    options.fitting.fit = MP_FIT_STRETCH;
    *steady = *steady ? *steady : mp_steady_new(&options, source);
    mp_steady_convert(*steady, image, &picture);
    return picture;
}

TEST(a_color_that_enters_part_of_a_mono_cell_turns_it)
{
    g_autoptr(MpSteady) steady = NULL;
    MpPicture gray = convert_stripes(&steady, 0), red = convert_stripes(&steady, 280);

    int turned = 0;

    for (int y = 80; y < 100; y++)
        turned += gray.bytes[y][40] >> 7 == 0 && red.bytes[y][40] >> 7 == 1;
    ck_assert_int_ge(turned, 10);
}

/* The left half is of one color, and the right half of another. */
static MpPicture convert_halves(MpSteady **steady, MpRgb left, MpRgb right, int edge)
{
    g_autoptr(MpImage) image = mp_image_new(MP_WIDTH, 2 * MP_HEIGHT);
    MpConvertOptions options;
    MpPicture picture;

    for (int i = 0; i < 4 * MP_WIDTH * 2 * MP_HEIGHT; i++)
        image->rgba[i] =
            i % 4 == 3 ? 255 : mp_rgb_channel(i / 4 % MP_WIDTH < edge ? left : right, i % 4);

    g_autoptr(MpSource) source = mp_source_new(image);

    mp_convert_options_init(&options, MP_MODE_COLOR);
    options.style = MP_STYLE_ART;
    *steady = *steady ? *steady : mp_steady_new(&options, source);
    mp_steady_convert(*steady, image, &picture);
    return picture;
}

/* A color that is alone gets its nearest fill, and beside a like color it would have to give way.
 */
TESTS(a_flat_color_keeps_its_fill_when_a_like_one_comes, 7)
{
    g_autoptr(MpSteady) steady = NULL;
    MpRgb own = mp_rgb(60 + 20 * round, 185 - 15 * round, 60), like = own + 0x181818;
    MpPicture first = convert_halves(&steady, own, mp_rgb(0, 0, 0), 112),
              second = convert_halves(&steady, own, like, 224);

    for (int y = 8; y < 16; y++)
        ck_assert_mem_eq(second.bytes[y] + 20, first.bytes[y] + 4, 8);
}

#include "convert/solver/model.h"

#include "image/light.h"

enum {
    SLOT = 20
}; /* Dots: a whole number of pixels that holds all that one dot depends on. */

/* A composite dot depends on more dots than a window has, so the table holds an average. */
enum {
    COMPOSITE_SAMPLES = 16
};

static void describe(const MpModel *model, const MpRgb *restrict rgb, int left, int right,
                     float (*restrict traits)[MP_WIDTH])
{
    for (int x = left; x < right; x++)
        for (int c = 0; c < 3; c++)
            traits[c][x] = model->levels[mp_rgb_channel(rgb[x], c)];
    for (int x = left; x < right; x++) {
        float red = mp_rgb_channel(rgb[x], 0), green = mp_rgb_channel(rgb[x], 1),
              blue = mp_rgb_channel(rgb[x], 2);

        traits[MP_TRAIT_LIGHTNESS][x] =
            mp_lightness(mp_light_luma(traits[0][x], traits[1][x], traits[2][x]));
        traits[MP_TRAIT_COLORFULNESS][x] =
            __builtin_sqrtf((red - green) * (red - green) + (green - blue) * (green - blue) +
                            (blue - red) * (blue - red)) /
            255;
    }
}

void mp_model_show(const MpModel *model, const MpRow *row, int left, int right,
                   float traits[MP_N_TRAITS][MP_WIDTH])
{
    MpRgb rgb[MP_WIDTH];

    mp_renderer_draw_row(model->renderer, row, rgb);
    describe(model, rgb, left, right, traits);
}

void mp_model_estimate(const MpModel *model, const MpRow *row, int left, int right,
                       float traits[MP_N_TRAITS][MP_WIDTH])
{
    guint window = 0, between = (1 << (model->state_dots - 1)) - 1;

    for (int x = left - model->state_dots; x < right; x++) {
        int newest = x + model->delay,
            at = (model->shifts || model->undoes_shift) && newest >= 0 && newest < MP_WIDTH
                     ? newest - row->bit7[newest]
                     : newest;

        window = window << 1 | (at >= 0 && at < MP_WIDTH && row->dots[at]);
        if (x < left)
            continue;
        int kind = model->kinds == 2 && row->bit7[model->has_pairs ? x : x - x % MP_PIXEL_DOTS];
        const MpWindows *windows = &model->windows[kind][x % MP_PIXEL_DOTS];

        for (int trait = 0; trait < MP_N_TRAITS; trait++)
            traits[trait][x] = windows->traits[window >> model->state_dots & 1][window & 1][trait]
                                              [window >> 1 & between];
    }
}

/* Writes a window around dot `center` of a slot. Beyond it is `noise`, as in any dither. */
static void write_window(const MpModel *model, guint8 *slot, int center, int kind, int window,
                         guint32 noise)
{
    int newest = center + model->delay - (model->undoes_shift && kind);
    guint64 outside = ~(guint64)0 << (model->state_dots + 1);
    guint64 dots = ((noise & outside) | window) << MP_TV_AFTER | noise >> (32 - MP_TV_AFTER);

    for (int x = center - MP_TV_BEFORE; x <= center + MP_TV_AFTER; x++)
        slot[x] = dots >> (newest + MP_TV_AFTER - x) & 1;
}

static void measure_windows(MpModel *model, int kind, int phase, int samples, GRand *random)
{
    enum {
        SLOTS = MP_WIDTH / SLOT - 1
    };
    int count = 2 << model->state_dots, last = count - 1,
        between = (1 << (model->state_dots - 1)) - 1;
    /* The delayed hi-res signal is drawn as double hi-res, whose colors it has a dot later. */
    int center = 12 + (phase + (model->shifts ? 3 : 0)) % MP_PIXEL_DOTS;
    MpRow row = {.mode = model->has_pairs && !model->shifts ? MP_MODE_HGR : MP_MODE_COLOR};

    memset(row.bit7, kind, MP_WIDTH);
    for (int first = 0; first < count * samples; first += SLOTS) {
        int slots = MIN(SLOTS, count * samples - first);
        float traits[MP_N_TRAITS][MP_WIDTH];
        MpRgb rgb[MP_WIDTH];

        for (int i = 0; i < slots; i++)
            write_window(model, row.dots + i * SLOT, center, kind, (first + i) & last,
                         samples > 1 ? g_rand_int(random) : 0);
        mp_renderer_draw_row(model->renderer, &row, rgb);
        for (int i = 0; i < slots; i++)
            rgb[i] = rgb[i * SLOT + center];
        describe(model, rgb, 0, slots, traits);
        for (int i = 0; i < slots; i++)
            for (int trait = 0, window = (first + i) & last; trait < MP_N_TRAITS; trait++)
                model->windows[kind][phase].traits[window >> model->state_dots][window & 1][trait]
                                                  [window >> 1 & between] +=
                    traits[trait][i] / samples;
    }
}

static int choose_delay(const MpLook *look, int state_dots)
{
    if (mp_display_types[look->display]->monochrome)
        return 0;
    if (look->display == MP_DISPLAY_FRINGE ||
        (look->display == MP_DISPLAY_COMPOSITE && look->tv == MP_TV_APPLEWIN))
        return 2;
    return look->display == MP_DISPLAY_COMPOSITE && look->tv == MP_TV_OPENEMULATOR ? state_dots / 2
                                                                                   : 3;
}

MpModel *mp_model_new(const MpConvertOptions *options, gboolean thorough, gboolean linear,
                      const MpModel *partner)
{
    MpModel *model = g_aligned_alloc0(1, sizeof *model, 64);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    MpLook look = options->look;

    if (look.display == MP_DISPLAY_MIXED_IIC)
        look.display = MP_DISPLAY_MIXED;
    model->renderer = mp_renderer_new(&look);
    model->has_pairs = mp_mode_has_pairs(options->mode);
    model->shifts = model->has_pairs && look.display != MP_DISPLAY_RGB;
    model->kinds = model->has_pairs || mp_display_types[look.display]->mixes ? 2 : 1;
    model->group_dots = model->has_pairs || options->mixing == MP_MIXING_BYTE
                            ? mp_mode_byte_dots(options->mode)
                            : MP_CELL_DOTS;
    model->state_dots =
        mp_display_types[look.display]->monochrome ? 5 : (thorough ? 9 : 8) - model->kinds;
    if (partner) {
        model->undoes_shift = partner->shifts && !model->shifts;
        model->kinds = partner->kinds;
        model->state_dots = partner->state_dots;
    }
    model->delay = choose_delay(&look, model->state_dots) + model->undoes_shift;
    for (int value = 0; value < 256; value++)
        model->levels[value] = linear ? mp_light_table()[value] : value / 255.0F;
    for (int kind = 0; kind < model->kinds; kind++)
        for (int phase = 0; phase < MP_PIXEL_DOTS; phase++)
            measure_windows(model, kind, phase,
                            mp_display_types[look.display]->draw_row ? COMPOSITE_SAMPLES : 1,
                            random);
    return model;
}

void mp_model_free(MpModel *model)
{
    mp_renderer_free(model->renderer);
    g_aligned_free(model);
}

#include "convert/options.h"

#include <glib/gi18n.h>

const MpName mp_styles[] = {
    [MP_STYLE_AUTO] = {"auto", N_("Automatic")},
    [MP_STYLE_PHOTO] = {"photo", N_("Photo")},
    [MP_STYLE_ART] = {"art", N_("Art")},
    [MP_STYLE_INK] = {"ink", N_("Ink on Paper")},
    [MP_STYLE_PIXEL] = {"pixel", N_("Pixel Art")},
    [MP_STYLE_EXACT] = {"exact", N_("Dot for Dot")},
    {0},
};

const MpName mp_fits[] = {
    [MP_FIT_WHOLE] = {"fit", N_("Fit")},
    [MP_FIT_FILL] = {"fill", N_("Fill the Screen")},
    [MP_FIT_STRETCH] = {"stretch", N_("Stretch")},
    [MP_FIT_CROP] = {"crop", N_("Crop")},
    {0},
};

const MpName mp_row_choices[] = {
    [FALSE] = {"192", N_("Whole Screen")},
    [TRUE] = {"160", N_("Above the Text Window")},
    {0},
};

const MpName mp_dithers[] = {
    [MP_DITHER_NONE] = {"none", N_("None")},
    [MP_DITHER_ORDERED] = {"ordered", N_("Ordered")},
    [MP_DITHER_SEARCH] = {"search", N_("Full Search")},
    {0},
};

const MpName mp_qualities[] = {
    [MP_QUALITY_DRAFT] = {"draft", N_("Draft")},
    [MP_QUALITY_BEST] = {"best", N_("Best")},
    {0},
};

void mp_convert_options_init(MpConvertOptions *options, MpMode mode)
{
    *options = (MpConvertOptions){
        .mode = mode,
        .look.display = mp_solve_display_for_mode(mode),
        .quality = MP_QUALITY_BEST,
        .dither = MP_DITHER_SEARCH,
        .strength = 100,
        .color_noise = 50,
        .fitting.crop = {0, 0, 1, 1},
    };
}

void mp_pixel_options_init(MpConvertOptions *options, MpMode mode)
{
    mp_convert_options_init(options, mode);
    options->look.display = mp_display_for_mode(mode);
}

MpDisplay mp_solve_display_for_mode(MpMode mode)
{
    return mp_names_find(mp_displays, mp_mode_types[mode]->solved_display);
}

gboolean mp_can_solve_for(MpDisplay display, MpMode mode)
{
    const MpDisplayType *type = mp_display_types[display];

    /* Blocks have no mono mode of their own. */
    return (type->monochrome == mp_mode_is_mono(mode) || mp_mode_has_blocks(mode)) &&
           type->mixes == mp_mode_types[mode]->mixes && !type->is_eves;
}

MpLook mp_look_for_solving(MpLook look, MpMode mode)
{
    if (!mp_can_solve_for(look.display, mode))
        look.display = mp_solve_display_for_mode(mode);
    return look;
}

gboolean mp_can_also_solve_for(MpDisplay second, MpDisplay first, MpMode mode)
{
    return second != first && !mp_mode_is_mono(mode) && !mp_mode_has_blocks(mode) &&
           mp_can_solve_for(second, MP_MODE_COLOR);
}

/* The nearest, since a flat color drifts a little when the image is framed anew; or -1. */
static int find_refill(const MpConvertOptions *options, MpRgb flat)
{
    int least = 6 * 6, best = -1;

    for (int i = 0; i < MP_MOST_FLATS; i++) {
        int distance = mp_rgb_distance(options->refills[i].flat, flat);

        if (options->refills[i].flat && distance < least) {
            least = distance;
            best = i;
        }
    }
    return best;
}

MpRgb mp_get_refill(const MpConvertOptions *options, MpRgb flat)
{
    int index = find_refill(options, flat);

    return index < 0 ? 0 : options->refills[index].wanted;
}

/* The newest comes first, and the oldest gives way. */
void mp_set_refill(MpConvertOptions *options, MpRgb flat, MpRgb wanted)
{
    MpRefill *refills = options->refills;
    int index = find_refill(options, flat);

    if (index >= 0) {
        memmove(refills + index, refills + index + 1,
                (MP_MOST_FLATS - 1 - index) * sizeof *refills);
        refills[MP_MOST_FLATS - 1] = (MpRefill){0};
    }
    if (wanted) {
        memmove(refills + 1, refills, (MP_MOST_FLATS - 1) * sizeof *refills);
        refills[0] = (MpRefill){flat, wanted};
    }
}

MpMode mp_mode_for_display(MpDisplay display, MpMode mode)
{
    for (MpMode other = 0; other < MP_N_MODES && !mp_can_solve_for(display, mode); other++)
        if (mp_same_kind(other, mode) && mp_can_solve_for(display, other))
            return other;
    return mode;
}

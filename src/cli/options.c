#include "cli/options.h"

#include "convert/source/advice.h"

void mp_cli_read_options(const MpCall *call, MpConvertOptions *options)
{
    MpLook *look = &options->look;
    MpAdjustments old = options->adjustments;

    *look = (MpLook){mp_call_get(call, &mp_display_flag, look->display),
                     mp_call_get(call, &mp_palette_flag, look->palette),
                     mp_call_get(call, &mp_tv_flag, look->tv),
                     mp_call_get(call, &mp_hue_flag, look->hue),
                     mp_call_get(call, &mp_tv_saturation_flag, look->saturation)};
    options->has_second |= mp_call_has(call, &mp_also_for_flag);
    options->second = mp_call_get(call, &mp_also_for_flag, options->second);
    options->style = mp_call_get(call, &mp_style_flag, options->style);
    if (mp_call_has(call, &mp_pixel_flag)) {
        const int *sides = mp_call_get_numbers(call, &mp_pixel_flag);

        options->pixel = (MpPoint){sides[0], sides[1]};
        options->style =
            mp_call_get(call, &mp_style_flag, MP_STYLE_AUTO) ? options->style : MP_STYLE_PIXEL;
    }
    options->mixing = mp_call_get(call, &mp_mixing_flag, options->mixing);
    options->quality = mp_call_get(call, &mp_quality_flag, options->quality);
    options->dither = mp_call_get(call, &mp_dither_flag, options->dither);
    options->strength = mp_call_get(call, &mp_strength_flag, options->strength);
    options->color_noise = mp_call_get(call, &mp_color_noise_flag, options->color_noise);
    options->fitting.fit = mp_call_get(call, &mp_fit_flag, options->fitting.fit);
    options->fitting.trims &= !mp_call_has(call, &mp_fit_flag);
    options->fitting.above_text = mp_call_get(call, &mp_rows_flag, options->fitting.above_text);
    options->fitting.background =
        mp_call_get(call, &mp_background_flag, options->fitting.background);
    options->adjustments = (MpAdjustments){mp_call_get(call, &mp_brightness_flag, old.brightness),
                                           mp_call_get(call, &mp_contrast_flag, old.contrast),
                                           mp_call_get(call, &mp_saturation_flag, old.saturation),
                                           mp_call_get(call, &mp_gamma_flag, old.gamma),
                                           mp_call_get(call, &mp_sharpness_flag, old.sharpness)};
}

gboolean mp_cli_read_crop(const MpCall *call, const MpImage *image, MpFitting *fitting,
                          GError **error)
{
    const int *rect = mp_call_get_numbers(call, &mp_crop_flag);
    double width = image->full_width, height = image->full_height;

    if (!mp_call_has(call, &mp_crop_flag))
        return fitting->fit != MP_FIT_CROP || !mp_call_has(call, &mp_fit_flag) ||
               mp_misuse(error, _("--fit crop needs --crop"));
    if (rect[2] < 1 || rect[3] < 1 || rect[0] + rect[2] > width || rect[1] + rect[3] > height)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("the crop must lie within the image, which is %d by %d"),
                       image->full_width, image->full_height);
    fitting->fit = MP_FIT_CROP;
    fitting->crop = (MpCrop){rect[0] / width, rect[1] / height, rect[2] / width, rect[3] / height};
    return TRUE;
}

static gboolean means_photo(const MpCall *call, const MpConvertOptions *options)
{
    return mp_call_has(call, &mp_dither_flag) || options->has_second;
}

gboolean mp_cli_check_style(const MpCall *call, const MpConvertOptions *options, GError **error)
{
    if (means_photo(call, options) && options->style > MP_STYLE_PHOTO)
        return mp_misuse(error, _("--dither and --also-for are for photos, not for --style %s"),
                         mp_styles[options->style].name);
    if (options->has_second && !mp_solves_for_two(options))
        return mp_misuse(error, _("mode %s, solved for display %s, cannot also be solved for %s"),
                         mp_modes[options->mode].name, mp_displays[options->look.display].name,
                         mp_displays[options->second].name);
    return TRUE;
}

gboolean mp_cli_settle_style(const MpCall *call, MpSource *source, MpConvertOptions *options,
                             GError **error)
{
    if (!mp_cli_check_style(call, options, error))
        return FALSE;
    if (means_photo(call, options) && !mp_source_is_screenshot(source, options))
        options->style = MP_STYLE_PHOTO;
    if (!mp_call_has(call, &mp_mixing_flag))
        options->mixing = mp_style_get_mixing(mp_source_choose_style(source, options));
    return TRUE;
}

void mp_cli_advise(const MpCall *call, const char *name, MpSource *source, gboolean is_still,
                   MpConvertOptions *options)
{
    MpFitting *fitting = &options->fitting;

    if (!mp_call_has(call, &mp_background_flag))
        fitting->background = mp_advise_ground(source, options);
    if (!mp_call_has(call, &mp_background_flag) && fitting->background != MP_BLACK) {
        g_autofree char *note = g_strdup_printf(
            _("set on a ground that it shows on, with --background %d"), fitting->background);

        mp_note(name, note);
    }
    fitting->trims =
        is_still && !mp_call_has(call, &mp_fit_flag) && mp_advise_trimming(source, options);
    if (fitting->trims)
        mp_note(name, _("its empty margins were trimmed; --fit fit keeps them"));
    if (is_still && !means_photo(call, options) && !mp_call_has(call, &mp_sharpness_flag) &&
        !mp_call_has(call, &mp_strength_flag) && mp_advise_crispness(source, options)) {
        g_autofree char *note =
            g_strdup_printf(_("its edges were kept crisp, with --sharpness %d --strength %d"),
                            options->adjustments.sharpness, options->strength);

        mp_note(name, note);
    }
}

void mp_cli_heed_look(const MpCall *call, const MpLook *look)
{
    if (look->display == MP_DISPLAY_COMPOSITE)
        mp_call_heed(call, &mp_display_flag, &mp_tv_flag, &mp_hue_flag, &mp_tv_saturation_flag);
    else
        mp_call_heed(call, &mp_display_flag, &mp_palette_flag);
}

void mp_cli_heed_solving(const MpCall *call, const MpConvertOptions *options)
{
    mp_call_heed(call, &mp_quality_flag, &mp_dither_flag);
    mp_cli_heed_look(call, &options->look);
    if (mp_solves_for_two(options)) {
        mp_call_heed(call, &mp_also_for_flag);
        mp_cli_heed_look(call, &(MpLook){options->second});
    }
    if (options->dither != MP_DITHER_NONE)
        mp_call_heed(call, &mp_strength_flag);
    if (options->dither == MP_DITHER_SEARCH && !mp_mode_is_mono(options->mode))
        mp_call_heed(call, &mp_color_noise_flag);
    if (options->mode == MP_MODE_MIXED)
        mp_call_heed(call, &mp_mixing_flag);
}

static void heed_image(const MpCall *call, const MpConvertOptions *options,
                       const MpOutcome *outcome)
{
    gboolean is_placed = options->style == MP_STYLE_PIXEL || options->style == MP_STYLE_EXACT;

    mp_call_heed(call, &mp_style_flag, &mp_crop_flag, &mp_rows_flag, &mp_background_flag);
    if (options->style != MP_STYLE_EXACT)
        mp_call_heed(call, &mp_brightness_flag, &mp_contrast_flag, &mp_saturation_flag,
                     &mp_gamma_flag);
    if (!is_placed)
        mp_call_heed(call, &mp_sharpness_flag);
    if (mp_call_get(call, &mp_fit_flag, -1) == MP_FIT_CROP ||
        (!mp_call_has(call, &mp_crop_flag) && !is_placed))
        mp_call_heed(call, &mp_fit_flag);
    if (outcome->exactness != MP_NOT_EXACT || options->fitting.background != MP_BLACK)
        mp_call_heed(call, &mp_palette_flag);
    if (outcome->style == MP_STYLE_PIXEL) {
        mp_call_heed(call, &mp_pixel_flag);
        mp_cli_heed_look(call, &options->look);
    } else if (outcome->exactness == MP_NOT_EXACT) {
        mp_cli_heed_solving(call, options);
    }
}

static void note_style(const char *name, const MpOutcome *outcome)
{
    static const char *const notes[] = {
        [MP_STYLE_PHOTO] = N_("taken as a photo, with --style photo"),
        [MP_STYLE_ART] = N_("taken as a drawing, with --style art"),
        [MP_STYLE_INK] = N_("taken as marks on paper, with --style ink"),
    };
    g_autofree char *pixels =
        g_strdup_printf(_("taken as pixel art, with --style pixel --pixel %d,%d"), outcome->pixel.x,
                        outcome->pixel.y);

    mp_note(name, outcome->style == MP_STYLE_PIXEL ? pixels : _(notes[outcome->style]));
}

/* In hi-res it counts bits, as --rect does. */
static void note_breaches(const char *name, MpMode mode, const MpBreaches *breaches)
{
    int dots = mp_mode_bit_dots(mode);
    g_autofree char *note = g_strdup_printf(
        _("the hardware cannot give %d dots their color; the first is at %d,%d"),
        (breaches->count + dots - 1) / dots, breaches->first.x / dots, breaches->first.y);

    mp_note(name, note);
}

void mp_cli_note_outcome(const MpCall *call, const char *name, const MpConvertOptions *options,
                         const MpOutcome *outcome)
{
    static const char *const notes[] = {
        [MP_UNDITHERED] =
            N_("an Apple II screen that breaks the mode’s rules, taken without dither"),
        [MP_EXACT_BUT_RULES] = N_("an Apple II screen, taken dot for dot; a byte with both pairs "
                                  "of colors got the commoner"),
        [MP_EXACT_BUT_PALETTE] =
            N_("an Apple II screen in an unknown palette, taken dot for dot in the "
               "nearest colors; --palette FILE gives its own"),
        [MP_EXACT_BUT_STRAYS] =
            N_("an Apple II screen, taken dot for dot but for a few stray pixels"),
        [MP_EXACT] = N_("an Apple II screen, taken dot for dot"),
    };

    heed_image(call, options, outcome);
    if (outcome->exactness != MP_NOT_EXACT)
        mp_note(name, _(notes[outcome->exactness]));
    else if (options->style == MP_STYLE_AUTO)
        note_style(name, outcome);
    if (outcome->breaches.count > 0 &&
        (options->style == MP_STYLE_EXACT || outcome->exactness <= MP_EXACT_BUT_RULES))
        note_breaches(name, options->mode, &outcome->breaches);
    if (outcome->is_cut)
        mp_note(name, _("it is larger than the screen, and its top left was taken; --crop takes "
                        "another part"));
    if (outcome->is_blank)
        mp_note(name, _("the picture is blank, though the image is not; try another --background "
                        "or --style"));
}

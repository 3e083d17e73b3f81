#include "convert/source/advice.h"

#include <glib/gi18n.h>

#include "convert/source/ground.h"

enum {
    CRISP_SHARPNESS = 60,
    CRISP_STRENGTH = 60,
};

/* Trimming is for content that spans less than this of the image. */
static const double nearly_all = 0.95;

int mp_advise_ground(MpSource *source, const MpConvertOptions *options)
{
    const MpImage *image = mp_source_get_image(source);

    if (mp_source_is_screenshot(source, options) && !mp_image_is_silhouette(image))
        return MP_BLACK;
    if (!mp_source_survey(source)->has_transparency)
        return mp_source_choose_style(source, options) == MP_STYLE_INK ? MP_WHITE : MP_BLACK;

    int ground = mp_source_survey(source)->ground;

    /* Hi-res and mono would have to dither any other. */
    return ground != MP_BLACK &&
                   (mp_mode_has_pairs(options->mode) || mp_mode_is_mono(options->mode))
               ? MP_WHITE
               : ground;
}

gboolean mp_source_has_margins(MpSource *source)
{
    MpCrop content = mp_source_survey(source)->content;

    return MIN(content.width, content.height) < nearly_all;
}

gboolean mp_advise_trimming(MpSource *source, const MpConvertOptions *options)
{
    return options->fitting.fit != MP_FIT_CROP && mp_source_has_margins(source) &&
           !mp_source_is_placed(source, options);
}

gboolean mp_advise_crispness(MpSource *source, MpConvertOptions *options)
{
    gboolean is_crisp = options->style == MP_STYLE_AUTO && options->dither == MP_DITHER_SEARCH &&
                        mp_source_survey(source)->is_graphic &&
                        mp_source_choose_style(source, options) == MP_STYLE_PHOTO;

    options->adjustments.sharpness = is_crisp ? CRISP_SHARPNESS : 0;
    options->strength = is_crisp ? CRISP_STRENGTH : 100;
    return is_crisp;
}

typedef struct {
    MpCandidate *candidates;
    int count;
    const MpConvertOptions *options;
} List;

/* Gives the options to change. */
static MpConvertOptions *add(List *list, const char *label)
{
    list->candidates[list->count] = (MpCandidate){*list->options, label};
    return &list->candidates[list->count++].options;
}

static void add_style(List *list, MpStyle style)
{
    MpConvertOptions *options = add(list, mp_styles[style].label);

    options->style = style;
    options->mixing = mp_style_get_mixing(style);
    if (style != MP_STYLE_PHOTO) {
        options->dither = MP_DITHER_SEARCH;
        options->has_second = FALSE;
    }
}

static void add_mode(List *list, MpMode mode)
{
    MpConvertOptions *options = add(list, mp_modes[mode].label);

    options->mode = mode;
    options->look.display = mp_solve_display_for_mode(mode);
}

int mp_list_candidates(MpSource *source, const MpConvertOptions *options, gboolean has_free_mode,
                       gboolean has_free_ground, MpCandidate candidates[MP_MOST_CANDIDATES])
{
    List list = {candidates, 0, options};
    MpConvertOptions automatic = *options;
    MpPixelPlacing placing;

    automatic.style = MP_STYLE_AUTO;

    MpPixelGrid grid = mp_source_get_pixels(source, &automatic, &placing);
    gboolean is_white = options->fitting.background == MP_WHITE;

    add_style(&list, MP_STYLE_PHOTO);
    add_style(&list, MP_STYLE_ART);
    add_style(&list, mp_source_is_screenshot(source, &automatic) ? MP_STYLE_EXACT
                     : mp_pixel_grid_is_art(&grid)               ? MP_STYLE_PIXEL
                                                                 : MP_STYLE_INK);
    if (candidates[list.count - 1].options.style == MP_STYLE_PIXEL && options->pixel.x == 0 &&
        !mp_mode_has_blocks(options->mode) && grid.rows <= MP_HEIGHT * 2 / 3)
        candidates[list.count - 1].options.pixel = (MpPoint){MP_PIXEL_DOTS, 2};
    for (MpMode mode = 0; has_free_mode && mode < MP_N_MODES; mode++)
        if (mode != options->mode && mp_same_kind(mode, options->mode))
            add_mode(&list, mode);
    if (has_free_ground)
        add(&list, is_white ? N_("On Black") : N_("On White"))->fitting.background =
            is_white ? MP_BLACK : MP_WHITE;
    return list.count;
}

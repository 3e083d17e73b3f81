#include "convert/solver/retouch.h"

#include "convert/solver/eye.h"
#include "image/light.h"
#include "ink/weights.h"

enum {
    REACH = MP_EYE_DOWN, /* Rows above and below that the solver can look at. */
};

void mp_solve_within(const MpProblem *problem, int feather, MpPicture *picture)
{
    g_autofree MpWeights *depths =
        mp_weights_feather(problem->aimed ? problem->aimed : problem->scope, MAX(feather, 1));
    g_autofree MpTarget *blend = g_new0(MpTarget, 1);
    const MpMask *scope = problem->scope;
    int top = scope->top, bottom = scope->bottom;
    MpProblem within = *problem;

    if (problem->part.width > 0) {
        top = problem->part.y;
        bottom = top + problem->part.height;
    }
    mp_target_set_from_picture(blend, picture, &problem->options->look, top - REACH,
                               bottom + REACH);
    for (int y = MAX(top - REACH, 0); y < MIN(bottom + REACH, MP_HEIGHT); y++)
        for (int c = 0; c < 3; c++)
            for (int x = 0; x < MP_WIDTH; x++)
                blend->light[c][y][x] += depths->at[y][x] / 255.0F *
                                         (problem->target->light[c][y][x] - blend->light[c][y][x]);
    within.target = blend;
    mp_solve(&within, picture);
}

static MpConvertOptions make_options(MpMode mode, const MpLook *look, MpMixing mixing)
{
    MpConvertOptions options;

    mp_convert_options_init(&options, mode);
    options.look = *look;
    options.mixing = mixing;
    /* Color and mono pictures leave bit 7 alone, and Chat Mauve needs it. */
    if ((mode == MP_MODE_MIXED) != mp_display_types[look->display]->mixes ||
        mp_display_types[look->display]->is_eves)
        options.look.display = mp_display_for_mode(mode);
    return options;
}

static void aim_at_color(MpTarget *target, MpRgb rgb, int top, int bottom)
{
    for (int c = 0; c < 3; c++)
        for (int y = top; y < bottom; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                target->light[c][y][x] = mp_light_table()[mp_rgb_channel(rgb, c)];
}

/* Puts the dots that the stroke does not cover, or covers no more, back as they were. */
static void keep_outside(const MpPicture *before, const MpMask *scope, int y, MpPicture *picture)
{
    int size = mp_mode_byte_dots(picture->mode),
        group = mp_mode_has_pairs(picture->mode) ? size : MP_CELL_DOTS;
    MpRow old, row;

    mp_picture_get_row(before, y, &old);
    mp_picture_get_row(picture, y, &row);
    for (int start = 0; start < MP_WIDTH; start += group) {
        gboolean touched = FALSE;

        for (int x = start; x < start + group; x++) {
            touched |= scope->dots[y][x];
            row.dots[x] = scope->dots[y][x] ? row.dots[x] : old.dots[x];
        }
        if (!touched)
            memcpy(row.bit7 + start, old.bit7 + start, group);
    }
    mp_picture_set_row(picture, y, &row);
}

/* A byte takes the conversion's bit 7 once most of it has been restored. */
static void restore_row(const MpPicture *conversion, const guint8 *scope, int y, MpPicture *picture)
{
    int size = mp_mode_byte_dots(picture->mode);
    MpRow from, row;

    mp_picture_get_row(conversion, y, &from);
    mp_picture_get_row(picture, y, &row);
    for (int start = 0; start < MP_WIDTH; start += size) {
        int count = 0;

        for (int x = start; x < start + size; x++) {
            count += scope[x];
            row.dots[x] = scope[x] ? from.dots[x] : row.dots[x];
        }
        if (2 * count > size && mp_mode_uses_bit7(picture->mode))
            memcpy(row.bit7 + start, from.bit7 + start, size);
    }
    mp_picture_set_row(picture, y, &row);
}

void mp_retouch(const MpRetouch *retouch, const MpPicture *before, const MpMask *scope, MpRect part,
                MpPicture *picture)
{
    MpConvertOptions options = make_options(picture->mode, &retouch->look, retouch->mixing);

    for (int y = part.y; y < part.y + part.height; y++) {
        keep_outside(before, scope, y, picture);
        if (retouch->kind == MP_RETOUCH_RESTORE && retouch->conversion)
            restore_row(retouch->conversion, scope->dots[y], y, picture);
    }
    if (retouch->kind == MP_RETOUCH_RESTORE)
        return;

    /* The rim of what the stroke had already is solved again, so that the new part blends in. */
    int left = MAX(part.x - 2 * MP_PIXEL_DOTS, 0), top = MAX(part.y - 1, 0);
    MpRect grown = {left, top, MIN(part.x + part.width + 2 * MP_PIXEL_DOTS, MP_WIDTH) - left,
                    MIN(part.y + part.height + 1, MP_HEIGHT) - top};
    int from = MAX(grown.y - REACH, 0), to = MIN(grown.y + grown.height + REACH, MP_HEIGHT);
    g_autofree MpTarget *target = g_new0(MpTarget, 1);

    aim_at_color(target, retouch->rgb, from, to);
    mp_solve_within(&(MpProblem){target, &options, scope, grown, .hurried = TRUE}, 0, picture);
}

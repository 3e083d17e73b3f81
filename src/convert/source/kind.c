#include "convert/source/kind.h"

#include "convert/solver/retouch.h"

gboolean mp_kind_holds(MpMode kind, MpMode other)
{
    return mp_same_kind(kind, MP_MODE_COLOR) || (kind == MP_MODE_DGR && other == MP_MODE_GR);
}

/* The same signal. That of a single kind has the color phase of the double hi-res dot to its left.
 */
static void copy_signal(const MpRow *row, MpRow *raised)
{
    guint8 signal[MP_WIDTH];
    int phase = mp_kind(row->mode)->phase;

    mp_kind(row->mode)->get_signal(row, signal);
    memcpy(raised->dots, signal + phase, MP_WIDTH - phase);
}

/* Each pixel in the color of the block that has its middle. */
static void copy_colors(const MpRow *row, MpRow *raised)
{
    for (int x = 0; x < MP_WIDTH; x++)
        raised->dots[x] = mp_color_dot(row->dots[x - x % MP_PIXEL_DOTS + MP_PIXEL_DOTS / 2], x);
}

/* On an RGB card, the signal of blocks would have stray colors between them. */
static void raise_exactly(MpPicture *picture, const MpConvertOptions *options)
{
    MpDisplay display = options->look.display;
    gboolean has_blocks = mp_mode_has_blocks(picture->mode),
             is_flat =
                 has_blocks && (display == MP_DISPLAY_RGB || mp_display_types[display]->mixes);
    MpPicture raised = {.mode = mp_mode_of_kind(options->mode, mp_mode_is_mono(picture->mode))};

    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row, new = {.mode = raised.mode};

        mp_picture_get_row(picture, y, &row);
        if (mp_mode_has_blocks(raised.mode))
            memcpy(new.dots, row.dots, MP_WIDTH);
        else
            (is_flat ? copy_colors : copy_signal)(&row, &new);
        mp_picture_set_row(&raised, y, &new);
    }
    *picture = raised;
}

/* Whether it goes from blocks to wider ones. */
static gboolean is_joining(const MpPicture *picture, const MpConvertOptions *options)
{
    return mp_mode_has_blocks(picture->mode) && mp_mode_has_blocks(options->mode);
}

static MpConvertOptions choose_options(const MpPicture *picture, MpConvertOptions options)
{
    if (is_joining(picture, &options)) {
        options.look = (MpLook){MP_DISPLAY_RGB};
        options.dither = MP_DITHER_NONE;
    }
    return options;
}

/* How many of the narrow blocks around the pair that starts at `x` have `color`. */
static int count_around(const MpPicture *picture, int x, int y, int color)
{
    int rows = mp_mode_rows(picture->mode), count = 0;

    for (int row = MAX(y - rows, 0); row <= MIN(y + rows, MP_HEIGHT - 1); row += rows)
        for (int i = MAX(x - 2, 0); i < MIN(x + 4, MP_ROW_BYTES); i++)
            count += picture->bytes[row][i] == color;
    return count;
}

/* A blend of two blocks would be a third color. So each pair takes the one that is rarer around it,
 * which keeps thin lines; or, where they are even, each in turn, which keeps a check. */
static MpPicture join_pairs(const MpPicture *picture)
{
    MpPicture joined = *picture;
    int rows = mp_mode_rows(picture->mode);

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0, top = y - y % rows; x < MP_ROW_BYTES; x += 2) {
            const guint8 *pair = picture->bytes[y] + x;
            int lead =
                count_around(picture, x, top, pair[0]) - count_around(picture, x, top, pair[1]);

            memset(joined.bytes[y] + x, pair[lead ? lead > 0 : x / 2 % 2], 2);
        }
    }
    return joined;
}

static MpTarget *aim_at_picture(const MpPicture *picture, const MpConvertOptions *options)
{
    MpTarget *target = g_new(MpTarget, 1);
    MpLook look = options->look;
    MpPicture seen = is_joining(picture, options) ? join_pairs(picture) : *picture;

    if (mp_display_types[options->made_for]->is_eves &&
        mp_display_exists(options->made_for, picture->mode))
        look.display = options->made_for;
    else if (!mp_mode_is_color(picture->mode) || look.display == MP_DISPLAY_MONO)
        look.display = mp_display_for_mode(picture->mode);
    mp_target_set_from_picture(target, &seen, &look, 0, MP_HEIGHT);
    return target;
}

void mp_picture_change_kind(MpPicture *picture, const MpConvertOptions *options)
{
    if (mp_kind_holds(options->mode, picture->mode)) {
        raise_exactly(picture, options);
        return;
    }
    MpConvertOptions own = choose_options(picture, *options);
    g_autofree MpTarget *target = aim_at_picture(picture, &own);

    *picture = (MpPicture){.mode = options->mode};
    mp_solve(&(MpProblem){target, &own}, picture);
}

void mp_picture_change_part(const MpPicture *picture, const MpConvertOptions *options, MpRect part,
                            MpPicture *changed)
{
    if (mp_kind_holds(options->mode, picture->mode)) {
        *changed = *picture;
        raise_exactly(changed, options);
        return;
    }
    MpConvertOptions own = choose_options(picture, *options);
    g_autofree MpTarget *target = aim_at_picture(picture, &own);
    g_autofree MpMask *scope = g_new0(MpMask, 1);

    mp_mask_add_rect(scope, part);
    if (scope->bottom > 0)
        mp_solve_within(&(MpProblem){target, &own, scope}, 0, changed);
}

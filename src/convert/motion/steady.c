#include "convert/motion/steady.h"

#include "convert/drawing/fill.h"
#include "convert/motion/motion.h"

enum {
    RECENT = 3,      /* Noise is told from motion by this frame and the two before it. */
    HUE_LEVELS = 40, /* Channels that differ by less look gray, and can stay in a mono cell. */
    /* A patch shows its rim in the dither for about so many bytes and rows around it. */
    PATCH_ACROSS = 2,
    PATCH_DOWN = 5,
};

/* Shares of the picture. With less than `little_motion` moved, a change all over is a fade, which
 * is followed; with less than `some_motion`, the moving things are too few to count their
 * surroundings. A scene is new if patches would cover `most_of_it`. */
static const double little_motion = 0.05, some_motion = 0.15, most_of_it = 0.7;

/* For each screen byte. */
typedef guint8 Marks[MP_HEIGHT][MP_ROW_BYTES];

struct MpSteady {
    MpConvertOptions options; /* With the style settled. */
    gboolean is_screenshot;   /* It comes in dot for dot. */
    MpPixelGrid grid;         /* Of pixel art, which is the same for all its frames. */
    MpPixelPlacing placing;
    MpFiller
        *filler; /* So that a flat color keeps its first fill, whatever comes next to it later. */
    int columns;

    int count; /* Of the frames since the start that differ from the one before. */
    MpPicture first, picture;
    MpLevels first_levels, recent[RECENT], *levels; /* The last points to the newest of those. */
    MpLevels held; /* Each byte's source when it was last solved, so that slow changes add up. */
    MpNoise noise;
};

MpSteady *mp_steady_new(const MpConvertOptions *options, MpSource *sample)
{
    MpSteady *steady = g_new0(MpSteady, 1);

    steady->options = *options;
    steady->options.fitting.trims = FALSE; /* What moves would leave the sample's box. */
    steady->is_screenshot = mp_source_is_screenshot(sample, options);
    if (!steady->is_screenshot)
        steady->options.style = mp_source_choose_style(sample, options);
    if (steady->options.style == MP_STYLE_PIXEL)
        steady->grid = mp_source_get_pixels(sample, options, &steady->placing);
    steady->filler = mp_filler_new(options->mode, &options->look);
    steady->columns = MP_WIDTH / mp_mode_byte_dots(options->mode);
    return steady;
}

void mp_steady_free(MpSteady *steady)
{
    if (steady)
        mp_filler_free(steady->filler);
    g_free(steady);
}

/* With a `scope`, the picture is finished only there. */
static void draw(MpSteady *steady, const MpTarget *target, const MpMask *scope, MpPicture *picture)
{
    MpFlats flats;

    mp_draw_in_style(&(MpProblem){target, &steady->options, scope, .filler = steady->filler},
                     steady->options.style, picture, &flats);
}

static void solve_whole(MpSteady *steady, const MpTarget *target)
{
    steady->picture = (MpPicture){.mode = steady->options.mode};
    if (mp_style_is_drawn(steady->options.style))
        draw(steady, target, NULL, &steady->picture);
    else
        mp_solve(&(MpProblem){target, &steady->options}, &steady->picture);
    steady->held = *steady->levels;
}

static void start(MpSteady *steady, const MpTarget *target)
{
    solve_whole(steady, target);
    steady->first = steady->picture;
    steady->first_levels = *steady->levels;
    steady->count = 1;
}

/* Also marks what is within so many bytes and rows of a mark. */
static void grow(Marks marks, int across, int down)
{
    Marks old;

    memcpy(old, marks, sizeof old);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < MP_ROW_BYTES; column++)
            for (int row = MAX(y - down, 0); old[y][column] && row <= MIN(y + down, MP_HEIGHT - 1);
                 row++)
                for (int i = MAX(column - across, 0); i <= MIN(column + across, MP_ROW_BYTES - 1);
                     i++)
                    marks[row][i] = MAX(marks[row][i], old[y][column]);
}

static void take_byte(MpSteady *steady, const MpPicture *picture, const MpLevels *levels,
                      int column, int y)
{
    steady->picture.bytes[y][column] = picture->bytes[y][column];
    mp_levels_copy_byte(&steady->held, levels, steady->options.mode, column, y);
}

/* A drawing's fills are regular, so they come out the same in each frame by themselves. Its lines
 * are thickened, and so reach a little past what changed. */
static void follow_drawing(MpSteady *steady, const MpTarget *target, Marks changed, Marks away)
{
    g_autofree MpMask *scope = g_new0(MpMask, 1);
    int size = mp_mode_byte_dots(steady->options.mode);
    MpPicture fresh;

    grow(changed, 1, 1);
    grow(away, 1, 1);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < steady->columns; column++)
            if (away[y][column] && changed[y][column])
                mp_mask_add_rect(scope, (MpRect){column * size, y, size, 1});
    if (scope->bottom > 0)
        draw(steady, target, scope, &fresh);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int column = 0; column < steady->columns; column++) {
            if (!away[y][column])
                take_byte(steady, &steady->first, &steady->first_levels, column, y);
            else if (changed[y][column])
                take_byte(steady, &fresh, steady->levels, column, y);
        }
    }
}

/* The bytes that share one bit 7. */
static int get_group(const MpConvertOptions *options)
{
    return options->mode == MP_MODE_MIXED && options->mixing == MP_MIXING_CELL
               ? MP_CELL_DOTS / MP_BYTE_DOTS
               : 1;
}

/* Whether a byte whose source is as it first was can have its first dots back. Its bit 7 can come
 * back only with its whole cell. */
static gboolean can_restore(const MpSteady *steady, Marks away, int column, int y)
{
    int group = get_group(&steady->options), start = column - column % group;
    gboolean turns = (steady->picture.bytes[y][column] ^ steady->first.bytes[y][column]) >> 7;

    for (int i = start; i < start + group; i++)
        if (away[y][i] && (turns || i == column))
            return FALSE;
    return TRUE;
}

/* So a moving thing leaves no trail, and the loop closes with no more change than the source has.
 */
static void restore(MpSteady *steady, Marks changed, Marks away)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int column = 0; column < steady->columns; column++) {
            if (can_restore(steady, away, column, y) &&
                (changed[y][column] ||
                 steady->picture.bytes[y][column] != steady->first.bytes[y][column])) {
                take_byte(steady, &steady->first, &steady->first_levels, column, y);
                changed[y][column] = MP_STILL;
            }
        }
    }
}

static gboolean has_hue(const MpLevels *levels, int column, int y)
{
    int x = column * MP_BYTE_DOTS + MP_BYTE_DOTS / 2;
    float red = levels->at[0][y][x], green = levels->at[1][y][x], blue = levels->at[2][y][x];

    return MAX(MAX(red, green), blue) - MIN(MIN(red, green), blue) > HUE_LEVELS;
}

/* A color that enters a mono cell needs all of the cell, to turn it. */
static void open_mono_cells(const MpSteady *steady, Marks changed)
{
    int group = get_group(&steady->options);

    for (int y = 0; group > 1 && y < MP_HEIGHT; y++)
        for (int column = 0; column < MP_ROW_BYTES; column++)
            if (changed[y][column] == MP_MOVED && !(steady->picture.bytes[y][column] >> 7) &&
                has_hue(steady->levels, column, y))
                memset(changed[y] + column - column % group, MP_MOVED, group);
}

/* Solves the bytes that have this `motion`. A drift needs only a few dots changed. */
static void solve_some(MpSteady *steady, const MpTarget *target, Marks changed, MpMotion motion)
{
    g_autofree MpMask *scope = g_new0(MpMask, 1);
    int size = mp_mode_byte_dots(steady->options.mode);

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int column = 0; column < steady->columns; column++) {
            if (changed[y][column] == motion) {
                mp_mask_add_rect(scope, (MpRect){column * size, y, size, 1});
                mp_levels_copy_byte(&steady->held, steady->levels, steady->options.mode, column, y);
            }
        }
    }
    if (scope->bottom > 0)
        mp_solve(
            &(MpProblem){target, &steady->options, scope, .nearly_right = motion == MP_DRIFTED},
            &steady->picture);
}

static int count_marks(const MpSteady *steady, Marks marks, MpMotion motion)
{
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int column = 0; column < steady->columns; column++)
            count += marks[y][column] >= motion;
    return count;
}

/* Where little is still, or things move all over as in a pan, a fresh conversion looks better than
 * patches. */
static gboolean is_new_scene(const MpSteady *steady, Marks changed, MpRect covered)
{
    double total = (double)covered.height * covered.width / mp_mode_byte_dots(steady->options.mode),
           moved = count_marks(steady, changed, MP_MOVED) / total;
    Marks near;

    if (moved < some_motion)
        return moved > little_motion &&
               count_marks(steady, changed, MP_DRIFTED) > most_of_it * total;
    memcpy(near, changed, sizeof near);
    grow(near, PATCH_ACROSS, PATCH_DOWN);
    return count_marks(steady, near, MP_DRIFTED) > most_of_it * total;
}

static void follow(MpSteady *steady, const MpTarget *target, MpRect covered)
{
    MpMode mode = steady->options.mode;
    const MpLevels *last = steady->recent + (steady->count - 1) % RECENT;
    Marks changed, away;

    if (mp_levels_equal(steady->levels, last))
        return;
    mp_noise_measure(&steady->noise,
                     steady->count > 1 ? steady->recent + (steady->count - 2) % RECENT : NULL, last,
                     steady->levels, mode, covered);
    steady->count++;
    mp_find_motion(steady->levels, &steady->held, mode, steady->noise, changed);
    mp_find_motion(steady->levels, &steady->first_levels, mode, steady->noise, away);
    if (mp_style_is_drawn(steady->options.style)) {
        follow_drawing(steady, target, changed, away);
        return;
    }
    restore(steady, changed, away);
    if (is_new_scene(steady, changed, covered)) {
        solve_whole(steady, target);
        return;
    }
    open_mono_cells(steady, changed);
    solve_some(steady, target, changed, MP_MOVED);
    solve_some(steady, target, changed, MP_DRIFTED);
}

/* A source would look for a screenshot or a grid of pixels anew in each frame. */
static MpTarget *make_target(const MpSteady *steady, MpSource *source, MpRect *covered)
{
    const MpConvertOptions *options = &steady->options;

    if (steady->is_screenshot || options->style == MP_STYLE_INK)
        return mp_source_get_target(source, options, covered);

    const MpImage *image = mp_source_get_image(source);
    g_autoptr(MpImage) placed = options->style == MP_STYLE_PIXEL
                                    ? mp_pixel_grid_spread(&steady->grid, &steady->placing, image)
                                    : NULL;
    MpTarget *target = mp_target_from_image(
        placed ? placed : image,
        placed ? &(MpFitting){MP_FIT_STRETCH, options->fitting.background} : &options->fitting,
        mp_get_ground_palette(options), covered);

    mp_target_adjust(target, &options->adjustments, *covered);
    return target;
}

void mp_steady_convert(MpSteady *steady, MpImage *image, MpPicture *picture)
{
    g_autoptr(MpSource) source = mp_source_new(image);
    MpRect covered;

    if (steady->is_screenshot &&
        mp_source_foresee(source, &steady->options).exactness != MP_NOT_EXACT) {
        mp_source_convert(source, &steady->options, NULL, picture);
        steady->count = 0;
        return;
    }
    g_autofree MpTarget *target = make_target(steady, source, &covered);

    steady->levels = steady->recent + steady->count % RECENT;
    mp_levels_set(steady->levels, target);
    steady->noise.step = image->color_step;
    if (steady->count > 0)
        follow(steady, target, covered);
    else
        start(steady, target);
    *picture = steady->picture;
    mp_fitting_trim(&steady->options.fitting, picture);
}

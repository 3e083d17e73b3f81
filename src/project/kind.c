#include "project/kind.h"

#include "convert/source/kind.h"
#include "ink/capture.h"
#include "project/stack.h"

/* A dot of one kind can show a dot or two aside in the other, so whole pixels are taken. */
static void mark_pixels(MpInk *inks)
{
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        memset(inks + x,
               inks[x] | inks[x + 1] | inks[x + 2] | inks[x + 3] ? MP_INK_BRUSH : MP_INK_NONE,
               MP_PIXEL_DOTS);
}

/* The layer takes, where it has inks, the conversion of itself and all beneath it. What it has off
 * the picture gets the nearest inks. */
static MpCel *convert_cel(const MpClip *old, const MpPicture *below, const MpPicture *after,
                          gboolean is_exact)
{
    g_autofree MpClip *adapted = mp_clip_adapt(mp_clip_copy(old), after->mode),
                      *clip = mp_clip_cover_screen(adapted);

    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        if (clip->inks[i])
            clip->inks[i] |= mp_mode_has_pairs(after->mode)
                                 ? mp_ink_carry(clip->inks[i] >= MP_INK_HGR + 4)
                                 : MP_INK_REACH;
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk covered[MP_WIDTH], *inks = mp_clip_screen_row(clip, y);
        MpRow under, wanted;
        MpCapture capture = {after->mode, MP_MIXING_BYTE, &under, &wanted, covered};

        mp_picture_get_row(below, y, &under);
        mp_picture_get_row(after, y, &wanted);
        mp_clip_get_row(mp_mode_has_blocks(after->mode) ? adapted : old, y, covered);
        mark_pixels(covered);
        memset(inks, MP_INK_NONE, MP_WIDTH);
        /* What is solved is dithered anew, and differs everywhere. */
        if (is_exact)
            mp_capture_row(&capture, inks);
        else
            mp_capture_covered(&capture, inks);
    }
    return mp_cel_from_clip(clip);
}

/* The first frame that has the same cel as `frame`. */
static int find_first_sharer(const MpProject *project, int layer, int frame)
{
    int first = 0;

    while (mp_project_get_cel(project, layer, first) != mp_project_get_cel(project, layer, frame))
        first++;
    return first;
}

static void lay_cel(const MpCel *cel, MpPicture *picture)
{
    g_auto(MpStack) one = {1, .clips = {mp_cel_unpack(cel, picture->mode)}};

    mp_stack_lay(&one, 0, 1, picture);
}

static MpCel *solve_cel(const MpCel *cel, const MpPicture *old_below, const MpPicture *new_below,
                        const MpConvertOptions *options)
{
    g_autofree MpClip *inks = mp_cel_unpack(cel, old_below->mode);
    MpPicture through = *old_below, converted = *new_below;

    lay_cel(cel, &through);
    mp_picture_change_part(&through, options,
                           mp_rect_grow(cel->rect, MP_CELL_DOTS, mp_mode_rows(options->mode) - 1),
                           &converted);

    g_autoptr(MpCel) solved =
        convert_cel(inks, new_below, &converted, mp_kind_holds(options->mode, old_below->mode));

    mp_cel_give_touches(solved, mp_touch_ref(cel->touches));
    return cel->text ? mp_cel_with_text(solved, cel->text) : g_steal_pointer(&solved);
}

/* On the way down a shared cel is solved once. The way up is exact only over the very dots beneath,
 * and is quick, so there frames share again what comes out alike. */
static void convert_layer(const MpProject *old, MpProject *new, int layer, int frame,
                          const MpPicture below[2], const MpConvertOptions *options)
{
    const MpCel *cel = mp_project_get_cel(old, layer, frame);
    int first = find_first_sharer(old, layer, frame);
    MpCel *shared = first < frame ? mp_project_get_cel(new, layer, first) : NULL;

    if (mp_cel_is_empty(cel))
        return;

    g_autoptr(MpCel) solved = first < frame && !mp_kind_holds(new->mode, old->mode)
                                  ? mp_cel_ref(shared)
                                  : solve_cel(cel, below, below + 1, options);

    mp_project_set_cel(new, layer, frame, mp_cel_equal(solved, shared) ? shared : solved);
}

static void convert_frame(const MpProject *old, MpProject *new, int frame,
                          const MpConvertOptions *options)
{
    int first = find_first_sharer(old, MP_BACKGROUND, frame);
    MpPicture below[2] = {*mp_project_get_cel(old, MP_BACKGROUND, frame)->picture}; /* Old, new. */
    g_autoptr(MpCel) background = mp_cel_ref(mp_project_get_cel(new, MP_BACKGROUND, first));

    below[0].mode = old->mode;
    if (first == frame) {
        below[1] = below[0];
        mp_picture_change_kind(below + 1, options);
        mp_cel_unref(background);
        background = mp_cel_from_picture(below + 1);
        mp_cel_give_touches(background,
                            mp_touch_ref(mp_project_get_cel(old, MP_BACKGROUND, frame)->touches));
    }
    below[1] = *background->picture;
    new->mode = below[1].mode;
    mp_project_set_cel(new, MP_BACKGROUND, frame, background);
    for (int layer = MP_BACKGROUND + 1; layer < old->n_layers; layer++) {
        convert_layer(old, new, layer, frame, below, options);
        if (old->layers[layer].visible) {
            lay_cel(mp_project_get_cel(old, layer, frame), below);
            lay_cel(mp_project_get_cel(new, layer, frame), below + 1);
        }
    }
}

MpProject *mp_project_change_kind(const MpProject *project, const MpConvertOptions *options,
                                  MpProgress *progress, GError **error)
{
    g_autoptr(MpProject) new = mp_project_copy(project);
    int count = mp_project_count_frames(project);

    for (int frame = 0; frame < count; frame++) {
        convert_frame(project, new, frame, options);
        if (!mp_progress_advance(progress, frame + 1, count, error))
            return NULL;
    }
    mp_project_check_constants(new);
    return g_steal_pointer(&new);
}

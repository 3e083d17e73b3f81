#include "project/import.h"

#include <math.h>

#include "convert/source/kind.h"
#include "convert/source/overlay.h"
#include "ink/capture.h"
#include "ink/transform.h"
#include "project/stack.h"

static void flatten_below(const MpProject *project, MpPicture *below)
{
    g_auto(MpStack) stack;

    mp_stack_init(&stack, project, project->frame);
    mp_stack_flatten(&stack, project->layer, below);
}

static MpCel *capture_scope(const MpPicture *below, const MpPicture *after, const MpMask *scope,
                            MpMixing mixing)
{
    g_autofree MpClip *clip = mp_clip_new(MP_SCREEN_RECT, 1);

    for (int y = scope->top; y < scope->bottom; y++) {
        MpInk covered[MP_WIDTH];
        MpRow under, wanted;

        mp_picture_get_row(below, y, &under);
        mp_picture_get_row(after, y, &wanted);
        for (int x = 0; x < MP_WIDTH; x++)
            covered[x] = scope->dots[y][x] ? MP_INK_BRUSH : MP_INK_NONE;
        mp_capture_row(&(MpCapture){after->mode, mixing, &under, &wanted, covered},
                       mp_clip_row(clip, y));
    }
    return mp_cel_from_clip(clip);
}

gboolean mp_project_solve_layer(MpProject *project, const MpMask *part, const int *canceled,
                                MpOutcome *outcome)
{
    MpOriginal *original = mp_project_get_active(project)->original;
    MpSource *source = original ? mp_original_get_source(original) : NULL;

    if (!source)
        return FALSE;

    MpConvertOptions options = mp_original_get_options(original, project->mode);
    g_autofree MpMask *scope = g_new0(MpMask, 1);
    g_autoptr(MpCel) cel = NULL;
    MpPicture below;

    flatten_below(project, &below);

    MpPicture after = below;

    if (project->layer == MP_BACKGROUND) {
        after = *mp_project_get_active_cel(project)->picture;
        after.mode = project->mode;
        *outcome = part ? mp_source_reconvert(source, &options, part, canceled, &after)
                        : mp_source_convert(source, &options, canceled, &after);
        cel = mp_cel_from_picture(&after);
    } else {
        *outcome = mp_source_overlay(source, &options, original->rect, canceled, &after, scope);
        cel = capture_scope(&below, &after, scope, options.mixing);
    }
    mp_project_replace_cel(project, cel);
    return TRUE;
}

gboolean mp_project_solve_picture(const MpProject *project, MpPicture *picture)
{
    g_autoptr(MpProject) solved = mp_project_copy(project);
    g_auto(MpStack) stack = {0};

    if (!mp_project_solve_layer(solved, NULL, NULL, &(MpOutcome){0}))
        return FALSE;
    mp_stack_init(&stack, solved, solved->frame);
    mp_stack_flatten(&stack, solved->layer + 1, picture);
    return TRUE;
}

void mp_project_place_picture(MpProject *project, const MpPicture *picture, MpRect part,
                              MpRect rect)
{
    g_autofree MpMask *taken = g_new0(MpMask, 1);
    MpPicture same_kind = *picture;
    MpConvertOptions options;

    mp_convert_options_init(&options, project->mode);
    if (mp_mode_is_hgr(picture->mode) != mp_mode_is_hgr(project->mode))
        mp_picture_change_kind(&same_kind, &options);
    mp_mask_add_rect(taken, part);

    g_autofree MpClip *whole = mp_clip_lift(&same_kind, taken);
    g_autofree MpClip *clip = mp_clip_transform(
        whole, 0, MAX(rect.width - rect.width % whole->step, whole->step), rect.height);
    /* A picture without bits 7 of its own still needs them to show as it did in Chat Mauve. */
    MpInk claim = project->mode == MP_MODE_MIXED ? mp_ink_carry(same_kind.mode == MP_MODE_COLOR)
                                                 : MP_INK_REACH;

    clip->rect.x = mp_floor_div(rect.x, whole->step) * whole->step;
    clip->rect.y = rect.y;
    for (gsize i = 0; !mp_mode_uses_bit7(same_kind.mode) && i < mp_clip_count_dots(clip); i++)
        clip->inks[i] |= claim;

    g_autoptr(MpCel) cel = mp_cel_from_clip(clip);

    mp_project_replace_cel(project, cel);
}

MpRect mp_fit_to_screen(MpSource *source, const MpConvertOptions *options)
{
    MpFitting whole = {MP_FIT_WHOLE, .above_text = options->fitting.above_text};
    MpCrop view = mp_fitting_get_view(&whole, mp_source_get_image(source)->aspect);
    int rows = mp_fitting_count_rows(&whole),
        width = MAX(lround(MP_WIDTH / view.width), MP_PIXEL_DOTS),
        height = MAX(lround(rows / view.height), 1);

    if (mp_source_is_screenshot(source, options))
        return MP_SCREEN_RECT;
    return (MpRect){(MP_WIDTH - width) / 2, (rows - height) / 2, width, height};
}

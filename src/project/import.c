#include "project/import.h"

#include <math.h>

#include "convert/source/kind.h"
#include "ink/transform.h"

void mp_project_place_picture(MpProject *project, const MpPicture *picture, MpRect part,
                              MpRect rect)
{
    g_autofree MpMask *taken = g_new0(MpMask, 1);
    MpPicture same_kind = *picture;
    MpConvertOptions options;

    mp_convert_options_init(&options, project->mode);
    if (!mp_same_kind(picture->mode, project->mode))
        mp_picture_change_kind(&same_kind, &options);
    mp_mask_add_rect(taken, part);

    g_autofree MpClip *whole = mp_clip_lift(&same_kind, taken);
    int rows = mp_mode_rows(project->mode);
    g_autofree MpClip *clip =
        mp_clip_transform(whole, 0, MAX(rect.width - rect.width % whole->step, whole->step),
                          MAX(rect.height - rect.height % rows, rows));
    /* A picture without bits 7 of its own still needs them to show as it did in Chat Mauve. */
    MpInk claim = project->mode == MP_MODE_MIXED ? mp_ink_carry(same_kind.mode == MP_MODE_COLOR)
                                                 : MP_INK_REACH;

    clip->rect.x = mp_floor_div(rect.x, whole->step) * whole->step;
    clip->rect.y = mp_floor_div(rect.y, rows) * rows;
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

    if (mp_source_is_placed(source, options))
        return MP_SCREEN_RECT;
    return (MpRect){(MP_WIDTH - width) / 2, (rows - height) / 2, width, height};
}

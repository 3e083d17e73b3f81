/* Operations on the picture as a whole: on the active layer, with what is beneath it. */
#include "operations/operation.h"

#include "convert/touchup/fringes.h"
#include "editor/edit.h"
#include "ink/seams.h"

/* These concern the screen's memory as such, which only the background holds. */
static gboolean change_backgrounds(MpProject *project, void (*func)(MpPicture *picture),
                                   GError **error)
{
    if (project->layers[MP_BACKGROUND].locked)
        return mp_fail(error, MP_ERROR_READ_ONLY,
                       _("the background is locked; unlock it to change it"));
    mp_project_change_backgrounds(project, func);
    return TRUE;
}

MP_CHANGE(swap_banks)
{
    return change_backgrounds(project, mp_picture_swap_banks, error);
}

MP_CHANGE(mark_color)
{
    return change_backgrounds(project, mp_picture_mark_color, error);
}

MP_CHANGE(invert_bit7)
{
    if (!mp_mode_uses_bit7(project->mode))
        mp_request_tell(request, N_("Bit 7 is inverted, which shows only in Chat Mauve mode"));
    return change_backgrounds(project, mp_picture_invert_bit7, error);
}

/* Changes the active cel so that it gives what `func` makes of the picture. */
static gboolean change_picture(MpProject *project, MpRequest *request,
                               void (*func)(MpPicture *picture, const MpRequest *request),
                               GError **error)
{
    if (!mp_project_check_editable(project, error))
        return FALSE;

    MpEdit *edit = mp_edit_new();

    mp_edit_load(edit, project);

    MpPicture picture = edit->through;

    func(&picture, request);
    mp_edit_apply(edit, &picture, request->mixing);
    if (mp_edit_has_changes(edit)) {
        g_autoptr(MpCel) cel = mp_edit_make_cel(edit);

        if (mp_project_get_text(project, project->layer))
            mp_request_tell(request, MP_TEXT_IS_PAINT);
        mp_cel_give_touches(cel,
                            mp_touch_ref(mp_cel_get_touches(mp_project_get_active_cel(project))));
        mp_project_replace_cel(project, cel);
    }
    mp_edit_free(edit);
    return TRUE;
}

static void mend_seams(MpPicture *picture, const MpRequest *request)
{
    mp_fix_seams(picture, request->selection);
}

MP_CHANGE(fix_seams)
{
    return change_picture(project, request, mend_seams, error);
}

static void mend_fringes(MpPicture *picture, const MpRequest *request)
{
    mp_reduce_fringes(picture, &request->look, request->selection);
}

MP_CHANGE(reduce_fringes)
{
    request->look.display = MP_DISPLAY_COMPOSITE;
    mp_request_tell(
        request,
        N_("Fringes reduced, but not in dithers; the canvas now shows the composite screen"));
    return change_picture(project, request, mend_fringes, error);
}

const MpOperation mp_picture_operations[] = {
    {"swap-banks", N_("Swap the Banks"), NULL, MP_NEEDS_AUX, swap_banks},
    {"mark-color", N_("Mark All as Color"), NULL, MP_NEEDS_DHGR, mark_color},
    {"invert-bit7", N_("Invert Bit 7"), NULL, MP_NEEDS_BITS, invert_bit7},
    {"fix-seams", N_("Fix Seams"), NULL, MP_NEEDS_DHGR, fix_seams},
    {"reduce-fringes", N_("Reduce Fringes"), NULL, MP_NEEDS_COLOR | MP_NEEDS_BITS, reduce_fringes,
     .sets_look = TRUE},
    {0},
};

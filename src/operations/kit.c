/* Operations on what the artist has in hand. None is an undo step. */
#include "operations/operation.h"

static void set_ink(MpEditor *editor, gboolean second, int ink)
{
    MpKit kit = *mp_editor_get_kit(editor);

    if (ink < 0 || ink >= MP_N_INKS || ink == MP_INK_NONE || ink == MP_INK_BRUSH)
        return;
    mp_kit_set_ink(&kit, second, mp_ink_for_mode(ink, mp_editor_get_picture(editor)->mode));
    mp_editor_set_kit(editor, &kit);
}

MP_EDIT(set_first_ink)
{
    set_ink(editor, FALSE, g_variant_get_int32(parameter));
}

MP_EDIT(set_second_ink)
{
    set_ink(editor, TRUE, g_variant_get_int32(parameter));
}

MP_EDIT(swap_inks)
{
    const MpKit *old = mp_editor_get_kit(editor);
    MpKit kit = *old;

    kit.inks[0] = old->inks[1];
    kit.inks[1] = old->inks[0];
    kit.true_color = FALSE;
    kit.motif = NULL;
    mp_editor_set_kit(editor, &kit);
}

MP_EDIT(step_ink)
{
    const MpInk *inks = mp_inks_of_mode(mp_editor_get_picture(editor)->mode);
    int count = strlen((const char *)inks), at = 0;

    while (at < count && inks[at] != mp_editor_get_kit(editor)->inks[0])
        at++;
    at += mp_parameter_get_way(parameter);
    set_ink(editor, FALSE, inks[at < 0 ? count - 1 : at < count ? at : 0]);
}

MP_EDIT(set_pattern)
{
    MpKit kit = *mp_editor_get_kit(editor);

    kit.pattern = g_variant_get_uint64(parameter);
    kit.motif = NULL;
    mp_editor_set_kit(editor, &kit);
}

MP_EDIT(set_mix)
{
    MpKit kit = *mp_editor_get_kit(editor);
    MpMode mode = mp_editor_get_picture(editor)->mode;
    MpPattern pattern;
    int first, second;

    g_variant_get(parameter, "(iit)", &first, &second, &pattern);
    mp_kit_set_mix(&kit, (MpInk[]){mp_ink_for_mode(first, mode), mp_ink_for_mode(second, mode)},
                   pattern);
    mp_editor_set_kit(editor, &kit);
}

MP_EDIT(use_as_brush)
{
    mp_editor_set_brush(editor, mp_editor_copy(editor));
}

/* Unlike the above, this does not set down what was pasted. */
MP_EDIT(lift_as_brush)
{
    MpClip *clip = mp_editor_copy(editor);

    if (mp_editor_is_pasting(editor))
        mp_editor_cancel(editor);
    mp_editor_set_brush(editor, clip);
}

MP_EDIT(use_plain_brush)
{
    mp_editor_set_brush(editor, NULL);
}

const MpOperation mp_kit_operations[] = {
    {"first-ink", N_("Choose the First Ink"), "i", 0, .edit = set_first_ink},
    {"second-ink", N_("Choose the Second Ink"), "i", 0, .edit = set_second_ink},
    {"swap-inks", N_("Swap the Inks"), NULL, 0, .edit = swap_inks},
    {"step-ink", N_("Step to Another Ink"), "i", 0, .edit = step_ink},
    {"pattern", N_("Choose a Pattern"), "t", 0, .edit = set_pattern},
    {"mix", N_("Choose a Mix"), "(iit)", 0, .edit = set_mix},
    {"use-as-brush", N_("Use as a Brush"), NULL, MP_NEEDS_SELECTION, .edit = use_as_brush},
    {"lift-as-brush", N_("Lift as a Brush"), NULL, MP_NEEDS_SELECTION, .edit = lift_as_brush},
    {"plain-brush", N_("Use the Plain Brush"), NULL, 0, .edit = use_plain_brush},
    {0},
};

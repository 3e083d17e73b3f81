/* Operations on the selection, and on the history. */
#include "operations/operation.h"

/* What floats belongs to the active cel alone. */
static void in_selected_cels(MpEditor *editor, void (*func)(MpEditor *editor, gpointer data))
{
    MpBatch batch = mp_editor_get_batch(editor);

    if (mp_batch_is_single(batch) || mp_editor_get_activity(editor) == MP_FLOATING)
        func(editor, NULL);
    else
        mp_editor_in_each_cel(editor, batch, func, NULL);
}

MP_EDIT(undo)
{
    mp_editor_undo(editor);
}

MP_EDIT(go_to_step)
{
    mp_editor_go_to_step(editor, g_variant_get_int32(parameter));
}

MP_EDIT(redo)
{
    mp_editor_redo(editor);
}

MP_EDIT(cancel)
{
    if (mp_editor_is_busy(editor))
        mp_editor_cancel(editor);
    else if (mp_editor_has_brush(editor))
        mp_editor_set_brush(editor, NULL);
    else
        mp_editor_select_none(editor);
}

MP_EDIT(select_all)
{
    mp_editor_select_all(editor);
}

MP_EDIT(select_none)
{
    mp_editor_select_none(editor);
}

MP_EDIT(invert)
{
    mp_editor_invert_selection(editor);
}

MP_EDIT(grow)
{
    mp_editor_reshape_selection(editor, 1);
}

MP_EDIT(shrink)
{
    mp_editor_reshape_selection(editor, -1);
}

MP_EDIT(smooth)
{
    mp_editor_reshape_selection(editor, 0);
}

static void delete_in_cel(MpEditor *editor, G_GNUC_UNUSED gpointer data)
{
    mp_editor_delete(editor);
}

MP_EDIT(delete_selection)
{
    in_selected_cels(editor, delete_in_cel);
}

static void fill_cel(MpEditor *editor, G_GNUC_UNUSED gpointer data)
{
    mp_editor_fill_selection(editor, MP_INK_BRUSH);
}

MP_EDIT(fill)
{
    in_selected_cels(editor, fill_cel);
}

MP_EDIT(make_color)
{
    mp_editor_fill_selection(editor, MP_INK_BIT7_SET);
}

MP_EDIT(make_mono)
{
    mp_editor_fill_selection(editor, MP_INK_BIT7_CLEAR);
}

MP_EDIT(transform)
{
    int which = mp_names_find(mp_transforms, g_variant_get_string(parameter, NULL));

    if (which >= 0)
        mp_editor_transform(editor, which);
}

/* Clockwise, in degrees. */
MP_EDIT(rotate)
{
    mp_editor_warp(editor, mp_warp_from_angle(g_variant_get_double(parameter)));
}

MP_EDIT(skew)
{
    double across, down;

    g_variant_get(parameter, "(dd)", &across, &down);
    mp_editor_warp(editor, mp_warp_from_skew(across, down));
}

static void outline_cel(MpEditor *editor, G_GNUC_UNUSED gpointer data)
{
    mp_editor_outline(editor, FALSE);
}

MP_EDIT(outline)
{
    in_selected_cels(editor, outline_cel);
}

static void line_cel(MpEditor *editor, G_GNUC_UNUSED gpointer data)
{
    mp_editor_outline(editor, TRUE);
}

MP_EDIT(outline_inside)
{
    in_selected_cels(editor, line_cel);
}

MP_EDIT(copy_to_layer)
{
    mp_editor_selection_to_layer(editor, FALSE);
}

MP_EDIT(cut_to_layer)
{
    mp_editor_selection_to_layer(editor, TRUE);
}

const MpOperation mp_selection_operations[] = {
    {"undo", N_("Undo"), NULL, MP_NEEDS_UNDO, .edit = undo},
    {"redo", N_("Redo"), NULL, MP_NEEDS_REDO, .edit = redo},
    {"go-to-step", N_("Go to a Step"), "i", 0, .edit = go_to_step},
    {"cancel", N_("Cancel"), NULL, 0, .edit = cancel},
    {"select-all", N_("Select All"), NULL, 0, .edit = select_all},
    {"select-none", N_("Select Nothing"), NULL, MP_NEEDS_SELECTION, .edit = select_none},
    {"invert-selection", N_("Invert the Selection"), NULL, 0, .edit = invert},
    {"grow-selection", N_("Grow the Selection"), NULL, MP_NEEDS_SELECTION, .edit = grow},
    {"shrink-selection", N_("Shrink the Selection"), NULL, MP_NEEDS_SELECTION, .edit = shrink},
    {"smooth-selection", N_("Smooth the Selection"), NULL, MP_NEEDS_SELECTION, .edit = smooth},
    {"delete", N_("Delete"), NULL, MP_NEEDS_SELECTION, .edit = delete_selection},
    {"fill-selection", N_("Fill the Selection"), NULL, MP_NEEDS_SELECTION, .edit = fill},
    {"make-color", N_("Make Color"), NULL, MP_NEEDS_SELECTION | MP_NEEDS_BIT7, .edit = make_color},
    {"make-mono", N_("Make Mono"), NULL, MP_NEEDS_SELECTION | MP_NEEDS_BIT7, .edit = make_mono},
    {"transform", N_("Transform"), "s", 0, .edit = transform},
    {"rotate", N_("Rotate"), "d", 0, .edit = rotate},
    {"skew", N_("Skew"), "(dd)", 0, .edit = skew},
    {"outline", N_("Outline"), NULL, 0, .edit = outline},
    {"outline-inside", N_("Outline"), NULL, 0, .edit = outline_inside},
    {"selection-to-layer", N_("Copy to a New Layer"), NULL, MP_NEEDS_SELECTION,
     .edit = copy_to_layer},
    {"cut-to-layer", N_("Cut to a New Layer"), NULL, MP_NEEDS_SELECTION, .edit = cut_to_layer},
    {0},
};

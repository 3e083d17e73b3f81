#include "hand.h"

MpEditor *edit(MpPicture picture)
{
    MpEditor *editor = mp_editor_new();

    mp_editor_load(editor, &picture, FALSE);
    return editor;
}

void drag_from(MpEditor *editor, MpPointer from, int x, int y)
{
    mp_editor_press(editor, &from);
    from.at = (MpPoint){x, y};
    mp_editor_release(editor, &from);
}

void drag(MpEditor *editor, int from_x, int from_y, int x, int y)
{
    drag_from(editor, (MpPointer){{from_x, from_y}}, x, y);
}

void click(MpEditor *editor, int x, int y)
{
    drag(editor, x, y, x, y);
}

void select_area(MpEditor *editor, MpRect area)
{
    mp_editor_select_none(editor);
    WITH(kit.tool = MP_TOOL_SELECT);
    drag(editor, area.x, area.y, area.x + area.width - 1, area.y + area.height - 1);
}

MpPoint random_point(void)
{
    int x = g_random_int_range(-20, MP_WIDTH + 20);

    return (MpPoint){x, g_random_int_range(-10, MP_HEIGHT + 10)};
}

MpInk random_ink(MpMode mode)
{
    const MpInk *inks = mp_inks_of_mode(mode);

    return inks[g_random_int_range(0, strlen((const char *)inks))];
}

MpRect painted_box(const MpPicture *picture, MpDisplay display)
{
    g_autofree MpSheet *sheet = g_new0(MpSheet, 1);
    MpRow row;

    for (int y = 0; y < MP_HEIGHT; y++) {
        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(display, &row, mp_sheet_edit_row(sheet, y));
    }
    return mp_sheet_get_bounds(sheet);
}

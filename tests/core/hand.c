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
    g_autofree MpMask *mask = g_new0(MpMask, 1);
    guint8 colors[MP_WIDTH];
    MpRow row;

    for (int y = 0; y < MP_HEIGHT; y++) {
        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(display, &row, colors);
        mp_mask_set_row(mask, y, colors);
    }
    return mp_mask_get_bounds(mask);
}

void add_layer(MpEditor *editor)
{
    CHANGE(mp_project_insert_layer(project, project->layer + 1, NULL));
}

MpPointer begin_random_stroke(MpEditor *editor)
{
    static const MpToolId tools[] = {MP_TOOL_PENCIL,   MP_TOOL_PENCIL,  MP_TOOL_ERASER,
                                     MP_TOOL_SPRAY,    MP_TOOL_LINE,    MP_TOOL_RECTANGLE,
                                     MP_TOOL_ELLIPSE,  MP_TOOL_MODE,    MP_TOOL_FILL,
                                     MP_TOOL_GRADIENT, MP_TOOL_LIGHTEN, MP_TOOL_SHADE};
    MpMode mode = PICTURE->mode;
    MpPointer pointer = {random_point()};

    WITH(kit.tool = tools[g_random_int_range(0, G_N_ELEMENTS(tools))],
         kit.inks[0] = random_ink(mode), kit.inks[1] = random_ink(mode),
         kit.size = g_random_int_range(1, 12), kit.filled = g_random_boolean(),
         kit.mixing = g_random_int_range(0, 3), kit.ground = g_random_int_range(0, 3),
         kit.joined = TRUE,
         kit.pattern = g_random_boolean() ? MP_PATTERN_SOLID : 0xAA55AA55AA55AA55);
    mp_editor_press(editor, &pointer);
    pointer.at.x += g_random_int_range(-90, 90);
    pointer.at.y += g_random_int_range(-30, 30);
    mp_editor_move(editor, &pointer, NULL, 0);
    return pointer;
}

MpEditor *edit_random_layers(MpMode mode, int count)
{
    MpEditor *editor = edit(random_picture(mode));

    for (int i = 0; i < 6 * count; i++) {
        if (i % 6 == 0)
            add_layer(editor);
        MpPointer pointer = begin_random_stroke(editor);

        mp_editor_release(editor, &pointer);
        if (i % 6 == 3)
            mp_editor_nudge(editor, g_random_int_range(-20, 20), 7);
    }
    return editor;
}

void assert_same_project(const MpProject *a, const MpProject *b)
{
    ck_assert(a->mode == b->mode && a->n_layers == b->n_layers && a->layer == b->layer &&
              a->frame == b->frame);
    ck_assert_int_eq(mp_project_count_frames(a), mp_project_count_frames(b));
    ck_assert_mem_eq(a->durations->data, b->durations->data, a->durations->len * sizeof(int));
    for (int i = 0; i < a->n_layers; i++) {
        const MpLayer *x = a->layers + i, *y = b->layers + i;

        ck_assert_str_eq(x->name, y->name);
        ck_assert(x->visible == y->visible && x->locked == y->locked && x->stencil == y->stencil &&
                  !x->original == !y->original);
        ck_assert(x->text && y->text ? mp_text_equal(x->text, y->text) : x->text == y->text);
        for (int frame = 0; frame < mp_project_count_frames(a); frame++)
            require(mp_cel_equal(x->cels->pdata[frame], y->cels->pdata[frame]),
                    "layer %d, frame %d", i, frame);
    }
}

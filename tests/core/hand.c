#include "hand.h"

#include "editor/edit.h"
#include "operations/run.h"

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

void operate(MpEditor *editor, const char *name, const char *parameter)
{
    const MpOperation *operation = mp_operation_find(name);

    require(operation && !operation->parameter == !parameter, "%s is not called so", name);

    g_autoptr(GVariant) value = parameter ? g_variant_parse(G_VARIANT_TYPE(operation->parameter),
                                                            parameter, NULL, NULL, NULL)
                                          : NULL;

    mp_editor_operate(editor, name, value);
}

void add_layer(MpEditor *editor)
{
    operate(editor, "new-layer", NULL);
}

void add_frame(MpProject *project, int duration)
{
    int count = mp_project_count_frames(project);

    mp_project_lengthen(project, count + 1);
    mp_project_set_duration(project, count, duration);
}

void apply(MpEditor *editor, const MpPicture *picture)
{
    MpEdit *edit = mp_edit_new();

    mp_editor_commit(editor);
    mp_edit_load(edit, PROJECT);
    mp_edit_apply(edit, picture, mp_editor_get_kit(editor)->mixing);
    if (mp_edit_has_changes(edit)) {
        g_autoptr(MpCel) cel = mp_edit_make_cel(edit);

        CHANGE(mp_project_replace_cel(project, cel));
    }
    mp_edit_free(edit);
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

/* Those that only note the display are stored only along with others. */
static gboolean have_same_touches(const MpCel *one, const MpCel *other)
{
    const MpTouch *a = mp_cel_get_touches(one), *b = mp_cel_get_touches(other);

    if (!mp_touch_has_work(a) && !mp_touch_has_work(b))
        return TRUE;
    for (; a && b; a = a->earlier, b = b->earlier)
        if (a->kind != b->kind || memcmp(a->values, b->values, sizeof a->values) != 0 ||
            !mp_rect_equal(a->rect, b->rect) || a->view.x != b->view.x ||
            a->view.height != b->view.height || a->anchor.y != b->anchor.y ||
            !g_bytes_equal(a->packed, b->packed))
            return FALSE;
    return a == b;
}

static void assert_same_layer(const MpProject *a, const MpProject *b, int layer)
{
    const MpLayer *x = a->layers + layer, *y = b->layers + layer;

    require(g_str_equal(x->name, y->name) && x->visible == y->visible && x->locked == y->locked &&
                x->stencil == y->stencil && x->constant == y->constant &&
                !x->original == !y->original,
            "layer %d", layer);
    require(g_strcmp0(x->group_name, y->group_name) == 0 &&
                x->hidden_by_group == y->hidden_by_group &&
                mp_project_get_group(a, layer).first == mp_project_get_group(b, layer).first,
            "the group of layer %d", layer);
    for (guint frame = 0; frame < x->cels->len; frame++) {
        const MpCel *one = x->cels->pdata[frame], *other = y->cels->pdata[frame];
        const MpText *words = one ? one->text : NULL, *others = other ? other->text : NULL;

        require(mp_cel_equal(one, other), "layer %d, frame %u", layer, frame);
        require(have_same_touches(one, other), "the touches of layer %d, frame %u", layer, frame);
        require(words && others ? mp_text_equal(words, others) : words == others,
                "the text of layer %d, frame %u", layer, frame);
    }
}

void assert_same_project(const MpProject *a, const MpProject *b)
{
    require(a->mode == b->mode && a->n_layers == b->n_layers && a->layer == b->layer &&
                a->frame == b->frame,
            "the mode, the layers or the active cel differ");
    assert_same_content(a, b);
}

void assert_same_content(const MpProject *a, const MpProject *b)
{
    require(a->n_layers == b->n_layers && a->frames->len == b->frames->len &&
                a->ranges->len == b->ranges->len && a->areas->len == b->areas->len &&
                a->plays == b->plays,
            "the counts differ");
    require(memcmp(&a->guides, &b->guides, sizeof a->guides) == 0, "the guides differ");
    for (int frame = 0; frame < mp_project_count_frames(a); frame++)
        require(mp_project_get_duration(a, frame) == mp_project_get_duration(b, frame),
                "the duration of frame %d", frame);
    for (guint i = 0; i < a->ranges->len; i++) {
        const MpRange *one = mp_project_get_range(a, i), *other = mp_project_get_range(b, i);

        require(g_str_equal(one->name, other->name) && one->first == other->first &&
                    one->last == other->last && one->bounces == other->bounces,
                "the range %s", one->name);
    }
    for (int layer = 0; layer < a->n_layers; layer++)
        assert_same_layer(a, b, layer);
}

/* The actions on layers. Each is one undo step, but for choosing the active layer. */
#include "app/window-private.h"

#include "project/merge.h"

static const MpProject *get_project(MpWindow *self)
{
    return mp_editor_get_project(self->editor);
}

static void change(MpWindow *self, void (*func)(MpProject *project))
{
    MpProject *project = mp_editor_begin_change(self->editor);

    func(project);
    mp_editor_end_change(self->editor, project);
}

static void add_layer(MpProject *project)
{
    mp_project_insert_layer(project, project->layer + 1, NULL);
}

ACTION(mp_window_new_layer)
{
    if (mp_editor_check_room(self->editor))
        change(self, add_layer);
}

ACTION(mp_window_duplicate_layer)
{
    if (mp_editor_check_room(self->editor))
        change(self, mp_project_duplicate_layer);
}

ACTION(mp_window_delete_layer)
{
    change(self, mp_project_remove_layer);
}

static void on_name_given(GtkWindow *window, const char *name)
{
    MpEditor *editor = MP_WINDOW(window)->editor;

    if (!*name || g_str_equal(name, mp_project_get_active(mp_editor_get_project(editor))->name))
        return;
    MpProject *project = mp_editor_begin_change(editor);

    mp_project_rename_layer(project, project->layer, name);
    mp_editor_end_change(editor, project);
}

ACTION(mp_window_rename_layer)
{
    mp_ask_for_text(GTK_WINDOW(self), &(MpQuestion){_("Rename the Layer"), NULL, _("Re_name")},
                    mp_project_get_active(get_project(self))->name, NULL, on_name_given);
}

ACTION(mp_window_select_layer)
{
    mp_editor_select_layer(self->editor, g_variant_get_int32(parameter));
    gtk_widget_grab_focus(GTK_WIDGET(self->canvases[0]));
}

ACTION(mp_window_step_layer)
{
    mp_editor_select_layer(self->editor, get_project(self)->layer +
                                             (g_variant_get_int32(parameter) < 0 ? -1 : 1));
}

static void reorder(MpWindow *self, int index)
{
    index = CLAMP(index, MP_BACKGROUND + 1, get_project(self)->n_layers - 1);
    if (index == get_project(self)->layer)
        return;
    MpProject *project = mp_editor_begin_change(self->editor);

    mp_project_reorder_layer(project, index);
    mp_editor_end_change(self->editor, project);
}

ACTION(mp_window_reorder_layer)
{
    reorder(self, g_variant_get_int32(parameter));
}

ACTION(mp_window_raise_layer)
{
    reorder(self, get_project(self)->layer + 1);
}

ACTION(mp_window_lower_layer)
{
    reorder(self, get_project(self)->layer - 1);
}

/* Without a parameter, the active layer. */
ACTION(mp_window_toggle_layer)
{
    int layer = parameter ? g_variant_get_int32(parameter) : get_project(self)->layer;

    if (layer < 0 || layer >= get_project(self)->n_layers)
        return;
    MpProject *project = mp_editor_begin_change(self->editor);

    project->layers[layer].visible = !project->layers[layer].visible;
    mp_editor_end_change(self->editor, project);
}

/* If it shows alone already, all show again. */
static void show_alone(MpProject *project)
{
    gboolean is_alone = TRUE;

    for (int layer = 0; layer < project->n_layers; layer++)
        is_alone = is_alone && project->layers[layer].visible == (layer == project->layer);
    for (int layer = 0; layer < project->n_layers; layer++)
        project->layers[layer].visible = is_alone || layer == project->layer;
}

ACTION(mp_window_show_layer_alone)
{
    change(self, show_alone);
}

ACTION(mp_window_merge_down)
{
    change(self, mp_project_merge_down);
}

ACTION(mp_window_flatten)
{
    int hidden = 0;

    for (int layer = 0; layer < get_project(self)->n_layers; layer++)
        hidden += !get_project(self)->layers[layer].visible;
    change(self, mp_project_flatten_layers);
    if (hidden > 0)
        mp_window_say(self, _("The hidden layers were left out; Ctrl+Z brings them back"));
}

static gconstpointer get_active_layer(GtkWidget *widget)
{
    return mp_project_get_active(get_project(MP_WINDOW(widget)));
}

static void request_switch(GtkWidget *widget, const MpField *field, int value)
{
    MpEditor *editor = MP_WINDOW(widget)->editor;
    MpProject *project = mp_editor_begin_change(editor);

    if (field->offset == offsetof(MpLayer, constant))
        mp_project_set_constant(project, project->layer, value);
    else
        mp_field_set(field, project->layers + project->layer, value);
    mp_editor_end_change(editor, project);
    if (field->offset == offsetof(MpLayer, constant) && value &&
        mp_project_count_frames(get_project(MP_WINDOW(widget))) > 1)
        mp_window_say(MP_WINDOW(widget),
                      _("Every frame now has this cel; Ctrl+Z brings the others back"));
}

static const MpField switches[] = {
    {"lock-layer", offsetof(MpLayer, locked)},
    {"stencil", offsetof(MpLayer, stencil)},
    {"constant-layer", offsetof(MpLayer, constant)},
    {0},
};

const MpFormClass mp_layer_form = {switches, .get_values = get_active_layer,
                                   .request = request_switch};

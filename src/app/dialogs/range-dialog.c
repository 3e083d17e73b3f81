#include "app/dialogs/range-dialog.h"

#include "app/dialogs/dialog.h"

struct _MpRangeDialog {
    GtkWindow parent;
    MpRange old;   /* A new one has no name. */
    MpRange range; /* Its frames count from 1 here. */
    MpForm *form;
    GtkEditable *name;
    GtkWidget *accept, *remove, *taken;
};

G_DEFINE_FINAL_TYPE(MpRangeDialog, mp_range_dialog, GTK_TYPE_WINDOW)

static MpEditor *get_editor(MpRangeDialog *self)
{
    return mp_workspace_get_document(mp_dialog_get_workspace(self))->editor;
}

/* The end that was not typed gives way. */
static void on_changed(GtkWidget *widget, const MpField *field)
{
    MpRangeDialog *self = MP_RANGE_DIALOG(widget);
    MpRange *range = &self->range;
    int count = mp_project_count_frames(mp_editor_get_project(get_editor(self)));

    if (field && field->offset == offsetof(MpRange, first))
        range->last = MAX(range->last, range->first);
    range->last = MIN(range->last, count);
    range->first = MIN(range->first, range->last);
}

static void check_name(MpRangeDialog *self)
{
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->name)));

    mp_range_set_name(&self->range, name);

    int other = mp_project_find_range(mp_editor_get_project(get_editor(self)), self->range.name);
    gboolean is_taken = other >= 0 && !g_str_equal(self->range.name, self->old.name);

    gtk_widget_set_visible(self->taken, is_taken);
    gtk_widget_set_sensitive(self->accept, *name && !is_taken);
}

static void conclude(MpRangeDialog *self, const char *operation, GVariant *parameter)
{
    mp_workspace_operate(mp_dialog_get_workspace(self), operation, &(MpRequest){parameter});
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_accept(MpRangeDialog *self)
{
    const MpRange *range = &self->range;

    conclude(self, "set-range",
             g_variant_new("(ssiib)", self->old.name, range->name, range->first, range->last,
                           range->bounces));
}

static void on_remove(MpRangeDialog *self)
{
    conclude(self, "remove-range", g_variant_new_string(self->old.name));
}

static char *make_name(const MpProject *project)
{
    for (int number = 1;; number++) {
        g_autofree char *name = g_strdup_printf(_("Range %d"), number);

        if (mp_project_find_range(project, name) < 0)
            return g_steal_pointer(&name);
    }
}

static void show(MpWorkspace *workspace, const MpRange *range)
{
    MpRangeDialog *self = g_object_new(MP_TYPE_RANGE_DIALOG, "transient-for", workspace, NULL);
    g_autofree char *name =
        !*range->name ? make_name(mp_editor_get_project(get_editor(self))) : g_strdup(range->name);

    self->old = *range;
    self->range = (MpRange){"", range->first + 1, range->last + 1, range->bounces};
    gtk_editable_set_text(self->name, name);
    gtk_widget_set_visible(self->remove, *range->name != '\0');
    mp_form_sync(self->form);
    mp_dialog_present(self, workspace);
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

MP_ACTION(mp_range_dialog_show_new)
{
    MpEditor *editor = mp_workspace_get_editor(workspace);
    MpRange frames = mp_editor_get_selected_frames(editor);

    if (frames.first == frames.last)
        frames.last = mp_project_count_frames(mp_editor_get_project(editor)) - 1;
    show(workspace, &frames);
}

MP_ACTION(mp_range_dialog_show)
{
    const MpProject *project = mp_editor_get_project(mp_workspace_get_editor(workspace));
    int index = parameter ? g_variant_get_int32(parameter)
                          : mp_project_find_range_at(project, project->frame);

    if (index >= 0 && index < (int)project->ranges->len)
        show(workspace, mp_project_get_range(project, index));
}

static void mp_range_dialog_class_init(MpRangeDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/range-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpRangeDialog, name);
    gtk_widget_class_bind_template_child(widget, MpRangeDialog, accept);
    gtk_widget_class_bind_template_child(widget, MpRangeDialog, remove);
    gtk_widget_class_bind_template_child(widget, MpRangeDialog, taken);
    gtk_widget_class_bind_template_callback(widget, check_name);
    gtk_widget_class_bind_template_callback(widget, on_accept);
    gtk_widget_class_bind_template_callback(widget, on_remove);
}

static void mp_range_dialog_init(MpRangeDialog *self)
{
    static const MpField fields[] = {
        {"first", offsetof(MpRange, first), NULL, 1, MP_MOST_PROJECT_FRAMES},
        {"last", offsetof(MpRange, last), NULL, 1, MP_MOST_PROJECT_FRAMES},
        {"bounces", offsetof(MpRange, bounces)},
        {0},
    };
    static const MpFormClass class = {fields, on_changed};

    self->range = (MpRange){"", 1, 1};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->range);
    gtk_widget_init_template(GTK_WIDGET(self));
}

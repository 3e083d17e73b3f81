#include "app/dialogs/range-dialog.h"

#include "app/dialogs/dialog.h"

struct _MpRangeDialog {
    GtkWindow parent;
    int index;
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
    gboolean is_taken = other >= 0 && other != self->index;

    gtk_widget_set_visible(self->taken, is_taken);
    gtk_widget_set_sensitive(self->accept, *name && !is_taken);
}

/* With NULL, the range is only deleted. */
static void replace_range(MpRangeDialog *self, const MpRange *range)
{
    MpProject *project = mp_editor_begin_change(get_editor(self));

    if (self->index >= 0 && self->index < (int)project->ranges->len)
        mp_project_remove_range(project, self->index);
    if (range)
        mp_project_add_range(project, range);
    mp_editor_end_change(get_editor(self), project);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_accept(MpRangeDialog *self)
{
    on_changed(GTK_WIDGET(self), NULL);

    MpRange range = self->range;

    range.first--;
    range.last--;
    replace_range(self, &range);
}

static void on_remove(MpRangeDialog *self)
{
    replace_range(self, NULL);
}

static char *make_name(const MpProject *project)
{
    for (int number = 1;; number++) {
        g_autofree char *name = g_strdup_printf(_("Range %d"), number);

        if (mp_project_find_range(project, name) < 0)
            return g_steal_pointer(&name);
    }
}

void mp_range_dialog_show(MpWorkspace *workspace, int index, const MpRange *range)
{
    MpRangeDialog *self = g_object_new(MP_TYPE_RANGE_DIALOG, "transient-for", workspace, NULL);
    g_autofree char *name =
        index < 0 ? make_name(mp_editor_get_project(get_editor(self))) : g_strdup(range->name);

    self->index = index;
    self->range = (MpRange){"", range->first + 1, range->last + 1, range->bounces};
    gtk_editable_set_text(self->name, name);
    gtk_widget_set_visible(self->remove, index >= 0);
    mp_form_sync(self->form);
    mp_dialog_present(self, workspace);
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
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

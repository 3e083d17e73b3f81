#include "app/dialogs/area-dialog.h"

#include "app/dialogs/dialog.h"

struct _MpAreaDialog {
    GtkWindow parent;
    MpEditor *editor;
    GArray *listed; /* The areas that the rows are of. */
    GtkListBox *list;
    GtkWidget *add, *move, *rename, *remove, *export;
};

G_DEFINE_FINAL_TYPE(MpAreaDialog, mp_area_dialog, GTK_TYPE_WINDOW)

static void operate(gpointer window, const char *name, GVariant *parameter)
{
    mp_workspace_operate(mp_find_workspace(window), name, &(MpRequest){parameter});
}

static void give_to_selection(GtkWindow *window, const char *name)
{
    operate(window, "name-selection", g_variant_new_string(name));
}

static void ask_for_name(GtkWindow *window, const MpProject *project)
{
    g_autoptr(GString) name = g_string_new(NULL);
    guint number = project->areas->len;

    do
        g_string_printf(name, "area%u", ++number);
    while (mp_project_find_area(project, name->str) >= 0);
    mp_ask_for_text(window,
                    &(MpQuestion){_("Name the Selected Area"),
                                  _("Its labels in source code are made from the name. An area "
                                    "that has this name already moves here."),
                                  _("_Name")},
                    name->str, NULL, give_to_selection);
}

void mp_name_selected_area(MpWorkspace *workspace)
{
    ask_for_name(GTK_WINDOW(workspace),
                 mp_editor_get_project(mp_workspace_get_document(workspace)->editor));
}

/* Or -1. */
static int get_chosen(MpAreaDialog *self)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);

    return row ? gtk_list_box_row_get_index(row) : -1;
}

static const MpArea *get_chosen_area(MpAreaDialog *self)
{
    return &g_array_index(self->listed, MpArea, get_chosen(self));
}

static void enable_buttons(MpAreaDialog *self)
{
    const MpMask *selection = mp_editor_get_selection(self->editor);
    gboolean chosen = get_chosen(self) >= 0;

    gtk_widget_set_sensitive(self->add, selection != NULL);
    gtk_widget_set_sensitive(
        self->move, chosen && selection &&
                        !mp_rect_equal(mp_mask_get_bounds(selection), get_chosen_area(self)->rect));
    gtk_widget_set_sensitive(self->rename, chosen);
    gtk_widget_set_sensitive(self->remove, chosen);
    gtk_widget_set_sensitive(self->export, self->listed->len > 0);
}

static GtkWidget *make_row(const MpArea *area, MpMode mode)
{
    MpRect rect = mp_rect_to_units(area->rect, mode);
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 12, NULL);
    g_autofree char *place =
        g_strdup_printf(_("%d × %d at %d, %d"), rect.width, rect.height, rect.x, rect.y);

    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", area->name, "xalign", 0.0, "hexpand",
                                     TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", place, "css-classes",
                                     (const char *[]){"dim-label", NULL}, NULL));
    return GTK_WIDGET(box);
}

static void list_areas(MpAreaDialog *self, const MpProject *project)
{
    int chosen = MAX(get_chosen(self), 0);

    gtk_list_box_select_row(self->list, NULL);
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    g_clear_pointer(&self->listed, g_array_unref);
    self->listed = g_array_ref(project->areas);
    for (int i = 0; i < (int)self->listed->len; i++)
        gtk_list_box_append(self->list, make_row(mp_project_get_area(project, i), project->mode));
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(
                                            self->list, MIN(chosen, (int)self->listed->len - 1)));
}

static void refresh(MpAreaDialog *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);

    if (project->areas != self->listed)
        list_areas(self, project);
    enable_buttons(self);
}

static void on_activated(MpAreaDialog *self)
{
    mp_editor_select_rect(self->editor, get_chosen_area(self)->rect);
}

static void on_add(MpAreaDialog *self)
{
    ask_for_name(GTK_WINDOW(self), mp_editor_get_project(self->editor));
}

static void on_move(MpAreaDialog *self)
{
    MpArea area = *get_chosen_area(self);

    give_to_selection(GTK_WINDOW(self), area.name);
}

static void on_name_given(GtkWindow *window, const char *name)
{
    MpAreaDialog *self = MP_AREA_DIALOG(window);

    if (get_chosen(self) >= 0)
        operate(self, "rename-area", g_variant_new("(ss)", get_chosen_area(self)->name, name));
}

static void on_rename(MpAreaDialog *self)
{
    mp_ask_for_text(GTK_WINDOW(self), &(MpQuestion){_("Rename the Area"), NULL, _("Re_name")},
                    get_chosen_area(self)->name, NULL, on_name_given);
}

static void on_remove(MpAreaDialog *self)
{
    operate(self, "remove-area", g_variant_new_string(get_chosen_area(self)->name));
}

static void on_export(MpAreaDialog *self)
{
    gtk_widget_activate_action(GTK_WIDGET(mp_dialog_get_workspace(self)), "win.export-areas", NULL);
}

void mp_area_dialog_show(MpWorkspace *workspace)
{
    MpAreaDialog *self = g_object_new(MP_TYPE_AREA_DIALOG, NULL);

    self->editor = g_object_ref(mp_workspace_get_document(workspace)->editor);
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
    mp_dialog_present(self, workspace);
}

static void mp_area_dialog_dispose(GObject *object)
{
    MpAreaDialog *self = MP_AREA_DIALOG(object);

    if (self->editor) {
        g_signal_handlers_disconnect_by_data(self->editor, self);
        g_signal_handlers_disconnect_by_data(self->list, self);
    }
    g_clear_object(&self->editor);
    g_clear_pointer(&self->listed, g_array_unref);
    G_OBJECT_CLASS(mp_area_dialog_parent_class)->dispose(object);
}

static void mp_area_dialog_class_init(MpAreaDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_area_dialog_dispose;
    mp_dialog_class_init(widget, APP_PATH "/ui/area-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpAreaDialog, list);
    gtk_widget_class_bind_template_child(widget, MpAreaDialog, add);
    gtk_widget_class_bind_template_child(widget, MpAreaDialog, move);
    gtk_widget_class_bind_template_child(widget, MpAreaDialog, rename);
    gtk_widget_class_bind_template_child(widget, MpAreaDialog, remove);
    gtk_widget_class_bind_template_child(widget, MpAreaDialog, export);
    gtk_widget_class_bind_template_callback(widget, enable_buttons);
    gtk_widget_class_bind_template_callback(widget, on_activated);
    gtk_widget_class_bind_template_callback(widget, on_add);
    gtk_widget_class_bind_template_callback(widget, on_move);
    gtk_widget_class_bind_template_callback(widget, on_rename);
    gtk_widget_class_bind_template_callback(widget, on_remove);
    gtk_widget_class_bind_template_callback(widget, on_export);
}

static void mp_area_dialog_init(MpAreaDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

#include "app/dialogs/remap-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/swatch.h"

enum {
    TABLE_ROWS = 8,
    SWATCH_WIDTH = 34,
};

typedef enum {
    IN_BRUSH,
    IN_SELECTION,
    IN_CELS,
    IN_PROJECT,
} Where;

static const MpName wheres[] = {[IN_BRUSH] = {"brush", N_("The Brush")},
                                [IN_SELECTION] = {"selection", N_("The Selection")},
                                [IN_CELS] = {"cels", N_("The Selected Layers and Frames")},
                                [IN_PROJECT] = {"project", N_("Everything")},
                                {0}};

struct _MpRemapDialog {
    GtkWindow parent;
    MpEditor *editor;
    Where where;
    MpRemap remap;
    MpInk open; /* The ink whose choices are on offer. */
    MpForm *form;
    MpSwatch *targets[MP_N_INKS];
    MpMonitor *result;
    GtkGrid *table;
};

G_DEFINE_FINAL_TYPE(MpRemapDialog, mp_remap_dialog, GTK_TYPE_WINDOW)

static MpMode get_mode(MpRemapDialog *self)
{
    return mp_editor_get_project(self->editor)->mode;
}

static void show_ink(MpRemapDialog *self, MpSwatch *swatch, MpInk ink)
{
    mp_swatch_set_ink(swatch, ink, mp_look_get_palette(mp_editor_get_look(self->editor)), NULL);
    gtk_widget_set_size_request(GTK_WIDGET(swatch), SWATCH_WIDTH, -1);
}

static GVariant *make_parameter(MpRemapDialog *self)
{
    GVariantBuilder pairs;

    g_variant_builder_init(&pairs, G_VARIANT_TYPE("a(ii)"));
    for (int ink = 0; ink < MP_N_INKS; ink++)
        if (self->remap.to[ink])
            g_variant_builder_add(&pairs, "(ii)", ink, self->remap.to[ink]);
    return self->where == IN_BRUSH ? g_variant_builder_end(&pairs)
                                   : g_variant_new("(sa(ii))", wheres[self->where].name, &pairs);
}

/* In the middle of the picture. */
static void stamp_brush(MpRemapDialog *self, MpPicture *picture)
{
    g_autofree MpClip *brush = mp_clip_copy(mp_editor_get_brush(self->editor)->shown);

    brush->rect.x = (MP_WIDTH - brush->rect.width) / 2 & ~3;
    brush->rect.y = (MP_HEIGHT - brush->rect.height) / 2;
    mp_remap_clip(&self->remap, brush, picture->mode);
    mp_stack_lay(&(MpStack){1, .clips = {brush}}, 0, 1, picture);
}

static void show_result(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpRemapDialog *self = MP_REMAP_DIALOG(widget);
    MpPicture picture = *mp_editor_get_picture(self->editor);
    g_autoptr(MpWork) work =
        self->where == IN_BRUSH
            ? NULL
            : mp_work_new(mp_operation_find("remap-colors"), self->editor,
                          &(MpRequest){make_parameter(self), .is_preview = TRUE});

    if (!work)
        stamp_brush(self, &picture);
    else if (mp_work_run(work, NULL, NULL))
        mp_project_flatten(work->project, work->project->frame, &picture);
    mp_monitor_show(self->result, &picture, mp_editor_get_look(self->editor));
}

static void on_chosen(GtkWidget *button, gpointer data)
{
    MpRemapDialog *self = MP_REMAP_DIALOG(gtk_widget_get_root(button));
    MpInk ink = GPOINTER_TO_INT(data);

    self->remap.to[self->open] = ink;
    show_ink(self, self->targets[self->open], ink);
    gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_ancestor(button, GTK_TYPE_POPOVER)));
    gtk_widget_grab_focus(gtk_window_get_default_widget(GTK_WINDOW(self)));
    show_result(GTK_WIDGET(self), NULL);
}

static void on_choices_wanted(GtkMenuButton *button, gpointer data)
{
    MpRemapDialog *self = MP_REMAP_DIALOG(gtk_widget_get_root(GTK_WIDGET(button)));
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 3, "column-spacing", 3, NULL);
    int count = 0;

    self->open = GPOINTER_TO_INT(data);
    for (const MpInk *ink = mp_inks_of_mode(get_mode(self)); *ink; ink++) {
        if (!mp_remap_allows(self->open, *ink))
            continue;

        GtkWidget *choice = mp_swatch_button_new(mp_ink_label(*ink));

        show_ink(self, mp_swatch_of_button(choice), *ink);
        g_signal_connect(choice, "clicked", G_CALLBACK(on_chosen), GINT_TO_POINTER(*ink));
        gtk_grid_attach(grid, choice, count % TABLE_ROWS, count / TABLE_ROWS, 1, 1);
        count++;
    }
    gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", grid, NULL));
}

static void add_row(MpRemapDialog *self, MpInk ink, int index)
{
    g_autofree char *tip = g_strdup_printf(_("What %s Becomes"), mp_ink_label(ink));
    GtkBox *row = g_object_new(GTK_TYPE_BOX, "spacing", 3, "margin-end", 8, NULL);
    MpSwatch *own = g_object_new(MP_TYPE_SWATCH, "tooltip-text", mp_ink_label(ink), NULL);

    self->targets[ink] = g_object_new(MP_TYPE_SWATCH, NULL);

    GtkMenuButton *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "child", self->targets[ink], "tooltip-text", tip, NULL);

    show_ink(self, own, ink);
    show_ink(self, self->targets[ink], ink);
    gtk_menu_button_set_create_popup_func(button, on_choices_wanted, GINT_TO_POINTER(ink), NULL);
    gtk_box_append(row, GTK_WIDGET(own));
    gtk_box_append(row, gtk_label_new("→"));
    gtk_box_append(row, GTK_WIDGET(button));
    gtk_grid_attach(self->table, GTK_WIDGET(row), index / TABLE_ROWS, index % TABLE_ROWS, 1, 1);
}

static void on_accept(MpRemapDialog *self)
{
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    const char *operation = self->where == IN_BRUSH ? "recolor-brush" : "remap-colors";
    GVariant *parameter = make_parameter(self);

    mp_dialog_finish(GTK_WINDOW(self));
    mp_workspace_operate(workspace, operation, &(MpRequest){parameter});
}

static gboolean offers(GtkWidget *widget, G_GNUC_UNUSED const MpField *field, int where)
{
    MpEditor *editor = MP_REMAP_DIALOG(widget)->editor;

    return where == IN_BRUSH ? mp_editor_holds_brush(editor)
                             : where != IN_SELECTION || mp_editor_get_selection(editor);
}

void mp_remap_dialog_show(MpWorkspace *workspace)
{
    MpRemapDialog *self = g_object_new(MP_TYPE_REMAP_DIALOG, NULL);
    int count = 0;

    self->editor = mp_workspace_get_editor(workspace);
    mp_editor_commit(self->editor);
    while (!offers(GTK_WIDGET(self), NULL, self->where))
        self->where++;
    if (self->where == IN_CELS && mp_batch_is_single(mp_editor_get_batch(self->editor)))
        self->where = IN_PROJECT;
    mp_form_sync(self->form);
    for (const MpInk *ink = mp_inks_of_mode(get_mode(self)); *ink; ink++)
        if (mp_remap_is_listed(*ink, get_mode(self)))
            add_row(self, *ink, count++);
    show_result(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, workspace);
}

static void mp_remap_dialog_class_init(MpRemapDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/remap-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpRemapDialog, result);
    gtk_widget_class_bind_template_child(widget, MpRemapDialog, table);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

static void mp_remap_dialog_init(MpRemapDialog *self)
{
    static const MpField fields[] = {{"where", 0, wheres}, {0}};
    static const MpFormClass class = {fields, show_result, offers};

    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->where);
    gtk_widget_init_template(GTK_WIDGET(self));
}

#include "app/dialogs/adjust-dialog.h"

#include "app/dialogs/dialog.h"

enum {
    AS_IT_IS,
    ALL_MONO,
    ALL_COLOR,
};

typedef struct {
    int amounts[MP_N_ADJUSTMENTS];
    int kind;
} Values;

struct _MpAdjustDialog {
    GtkWindow parent;
    MpEditor *editor;
    Values values;
    guint pending; /* The values have changed, and the picture will follow when the slider rests. */
    MpMonitor *result;
    GtkGrid *grid;
};

G_DEFINE_FINAL_TYPE(MpAdjustDialog, mp_adjust_dialog, GTK_TYPE_WINDOW)

static void show_result(MpAdjustDialog *self)
{
    mp_monitor_show(self->result, mp_editor_get_picture(self->editor),
                    mp_editor_get_look(self->editor));
}

static gboolean try_values(gpointer data)
{
    MpAdjustDialog *self = data;

    g_clear_handle_id(&self->pending, g_source_remove);
    self->values.amounts[MP_ADJUST_MONO] = self->values.kind == ALL_MONO;
    self->values.amounts[MP_ADJUST_COLOR] = self->values.kind == ALL_COLOR;
    mp_editor_adjust(self->editor, self->values.amounts);
    show_result(self);
    return G_SOURCE_REMOVE;
}

static void on_changed(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpAdjustDialog *self = MP_ADJUST_DIALOG(widget);

    if (!self->pending && self->editor)
        self->pending = g_idle_add(try_values, self);
}

static void on_accept(MpAdjustDialog *self)
{
    if (self->pending)
        try_values(self);
    mp_editor_commit(self->editor);
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean on_close(MpAdjustDialog *self)
{
    if (mp_editor_get_activity(self->editor) == MP_ADJUSTING)
        mp_editor_cancel(self->editor);
    return GDK_EVENT_PROPAGATE;
}

static void on_gone(MpAdjustDialog *self)
{
    g_clear_handle_id(&self->pending, g_source_remove);
    self->editor = NULL;
}

void mp_adjust_dialog_show(MpWorkspace *workspace)
{
    MpEditor *editor = mp_workspace_get_editor(workspace);

    mp_editor_commit(editor);
    if (!mp_editor_check_editable(editor))
        return;

    MpAdjustDialog *self = g_object_new(MP_TYPE_ADJUST_DIALOG, NULL);

    self->editor = editor;
    if (mp_editor_get_selection(editor))
        gtk_window_set_title(GTK_WINDOW(self), _("Adjust the Selection"));
    mp_grid_show_field(self->grid, "kind", mp_editor_get_picture(editor)->mode == MP_MODE_MIXED);
    g_signal_connect(self, "close-request", G_CALLBACK(on_close), NULL);
    g_signal_connect(self, "unrealize", G_CALLBACK(on_gone), NULL);
    show_result(self);
    mp_dialog_present(self, workspace);
}

static void mp_adjust_dialog_class_init(MpAdjustDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/adjust-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpAdjustDialog, result);
    gtk_widget_class_bind_template_child(widget, MpAdjustDialog, grid);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

#define AMOUNT(name) offsetof(Values, amounts[MP_ADJUST_##name])

static void mp_adjust_dialog_init(MpAdjustDialog *self)
{
    static const MpName kinds[] = {[AS_IT_IS] = {"same", N_("As It Is")},
                                   [ALL_MONO] = {"mono", N_("Make Mono")},
                                   [ALL_COLOR] = {"color", N_("Make Color")},
                                   {0}};
    static const MpField fields[] = {
        {"brightness", AMOUNT(BRIGHTNESS), NULL, -100, 100},
        {"contrast", AMOUNT(CONTRAST), NULL, -100, 100},
        {"saturation", AMOUNT(SATURATION), NULL, -100, 100},
        {"warmth", AMOUNT(WARMTH), NULL, -100, 100},
        {"sharpness", AMOUNT(SHARPEN), NULL, -100, 100},
        {"calm", AMOUNT(CALM), NULL, 0, 100},
        {"kind", offsetof(Values, kind), kinds},
        {0},
    };
    static const MpFormClass class = {fields, on_changed};

    mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

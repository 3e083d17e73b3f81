#include "app/dialogs/preview.h"

#include "app/dialogs/dialog.h"

typedef enum {
    PHOSPHOR_COLOR,
    PHOSPHOR_GREEN,
    PHOSPHOR_AMBER,
    N_PHOSPHORS,
} Phosphor;

typedef struct {
    MpLook look;
    gboolean scan_lines;
    Phosphor phosphor;
} Values;

struct _MpPreview {
    GtkWindow parent;
    MpProject *project;
    gboolean masks_text;
    Values values;
    MpForm *form;
    MpMonitor *monitor;
};

G_DEFINE_FINAL_TYPE(MpPreview, mp_preview, GTK_TYPE_WINDOW)

static const MpName phosphors[] = {[PHOSPHOR_COLOR] = {"color", N_("Color Tube")},
                                   [PHOSPHOR_GREEN] = {"green", N_("Green Phosphor")},
                                   [PHOSPHOR_AMBER] = {"amber", N_("Amber Phosphor")},
                                   [N_PHOSPHORS] = {0}};

static void update(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    static const MpRgb glows[] = {[PHOSPHOR_COLOR] = 0xFFFFFFFF,
                                  [PHOSPHOR_GREEN] = 0xFF3CFF5A,
                                  [PHOSPHOR_AMBER] = 0xFFFFB428};
    MpPreview *self = MP_PREVIEW(widget);
    const Values *values = &self->values;

    mp_form_enable(self->form, "display", values->phosphor == PHOSPHOR_COLOR);
    mp_monitor_play(
        self->monitor,
        &(MpShow){self->project, mp_project_get_active_range(self->project),
                  values->phosphor == PHOSPHOR_COLOR ? values->look : (MpLook){MP_DISPLAY_MONO},
                  self->masks_text});
    mp_monitor_set_tube(self->monitor, values->scan_lines, glows[values->phosphor]);
}

static gboolean offers(GtkWidget *self, const MpField *field, int value)
{
    return field->names != mp_displays ||
           mp_display_is_offered(value, MP_PREVIEW(self)->project->mode,
                                 MP_PREVIEW(self)->values.look.display);
}

void mp_preview_show(MpWorkspace *workspace)
{
    MpPreview *self = g_object_new(MP_TYPE_PREVIEW, NULL);
    MpEditor *editor = mp_workspace_get_document(workspace)->editor;
    g_autoptr(GVariant) masks =
        g_action_group_get_action_state(G_ACTION_GROUP(workspace), "mask-text-window");

    self->project = mp_editor_take_snapshot(editor);
    self->masks_text = g_variant_get_boolean(masks);
    self->values.look = *mp_editor_get_look(editor);
    mp_form_sync(self->form);
    update(GTK_WIDGET(self), NULL);
    gtk_window_fullscreen(GTK_WINDOW(self));
    mp_dialog_present(self, workspace);
}

static void mp_preview_finalize(GObject *object)
{
    mp_project_unref(MP_PREVIEW(object)->project);
    G_OBJECT_CLASS(mp_preview_parent_class)->finalize(object);
}

static void mp_preview_class_init(MpPreviewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_preview_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/preview.ui");
    gtk_widget_class_bind_template_child(widget, MpPreview, monitor);
    gtk_widget_class_add_binding_action(widget, GDK_KEY_F11, 0, "window.close", NULL);
}

static void mp_preview_init(MpPreview *self)
{
    static const MpField fields[] = {
        {"display", offsetof(Values, look.display), mp_displays},
        {"scan-lines", offsetof(Values, scan_lines), .remembered = TRUE},
        {"phosphor", offsetof(Values, phosphor), phosphors, .remembered = TRUE},
        {0},
    };
    static const MpFormClass class = {fields, update, offers};

    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

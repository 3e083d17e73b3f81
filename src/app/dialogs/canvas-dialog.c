#include "app/dialogs/canvas-dialog.h"

#include "app/dialogs/dialog.h"
#include "project/pixel-art.h"

enum {
    USUAL_WIDTH = 14,
    USUAL_HEIGHT = 16,
};

typedef struct {
    MpMode mode;
    MpPoint size; /* In pixels. */
} Values;

struct _MpCanvasDialog {
    GtkWindow parent;
    Values values;
    gboolean is_new;
    MpForm *form;
    GtkGrid *choices;
    GtkButton *accept;
};

G_DEFINE_FINAL_TYPE(MpCanvasDialog, mp_canvas_dialog, GTK_TYPE_WINDOW)

static void keep_to_screen(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpCanvasDialog *self = MP_CANVAS_DIALOG(widget);

    self->values.size.x =
        MIN(self->values.size.x, MP_WIDTH / mp_mode_pixel_dots(self->values.mode));
    self->values.size.y = MIN(self->values.size.y, MP_HEIGHT / mp_mode_rows(self->values.mode));
    mp_form_sync(self->form);
}

static void on_accept(MpCanvasDialog *dialog)
{
    g_autoptr(MpCanvasDialog) self = g_object_ref(dialog);
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    MpPoint dots = {self->values.size.x * mp_mode_pixel_dots(self->values.mode),
                    self->values.size.y * mp_mode_rows(self->values.mode)};

    mp_dialog_finish(GTK_WINDOW(self));
    if (!self->is_new) {
        mp_workspace_operate(workspace, "set-canvas",
                             &(MpRequest){g_variant_new("(ii)", dots.x, dots.y)});
        return;
    }
    g_autoptr(MpProject) project = mp_project_new_sprite(self->values.mode, dots);
    MpDocument *document = mp_workspace_get_document(mp_workspace_find_room(workspace));

    mp_document_load(document, project, NULL, _("Sprite"));
    mp_editor_mark_saved(document->editor);
}

static void show(MpWorkspace *workspace, gboolean is_new)
{
    MpCanvasDialog *self = g_object_new(MP_TYPE_CANVAS_DIALOG, NULL);
    const MpProject *project = mp_editor_get_project(mp_workspace_get_editor(workspace));
    MpRect canvas = mp_project_get_canvas(project);
    int dots = mp_mode_pixel_dots(project->mode);

    self->is_new = is_new;
    self->values.mode = project->mode;
    if (is_new) {
        gtk_window_set_title(GTK_WINDOW(self), _("New Sprite"));
        gtk_button_set_label(self->accept, _("C_reate"));
    } else {
        self->values.size = (MpPoint){(canvas.width + dots - 1) / dots,
                                      canvas.height / mp_mode_rows(project->mode)};
    }
    mp_form_sync(self->form);
    mp_grid_show_field(self->choices, "mode", is_new);
    mp_dialog_present(self, workspace);
}

void mp_canvas_dialog_show_new(MpWorkspace *workspace)
{
    show(workspace, TRUE);
}

void mp_canvas_dialog_show(MpWorkspace *workspace)
{
    show(workspace, FALSE);
}

static void mp_canvas_dialog_class_init(MpCanvasDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/canvas-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpCanvasDialog, choices);
    gtk_widget_class_bind_template_child(widget, MpCanvasDialog, accept);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

static void mp_canvas_dialog_init(MpCanvasDialog *self)
{
    static const MpField fields[] = {
        {"mode", offsetof(Values, mode), mp_modes},
        {"width", offsetof(Values, size.x), NULL, 1, MP_WIDTH},
        {"height", offsetof(Values, size.y), NULL, 1, MP_HEIGHT},
        {0},
    };
    static const MpFormClass class = {fields, keep_to_screen};

    self->values.size = (MpPoint){USUAL_WIDTH, USUAL_HEIGHT};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

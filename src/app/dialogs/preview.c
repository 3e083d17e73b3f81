#include "app/dialogs/preview.h"

#include "app/dialogs/dialog.h"

typedef struct {
    MpLook look;
    gboolean scan_lines;
    int phosphor;
} Values;

struct _MpPreview {
    GtkWindow parent;
    MpPicture picture;
    Values values;
    MpForm *form;
    MpMonitor *monitor;
};

G_DEFINE_FINAL_TYPE(MpPreview, mp_preview, GTK_TYPE_WINDOW)

static const MpName phosphors[] = {{"color", N_("Color Tube")},
                                   {"green", N_("Green Phosphor")},
                                   {"amber", N_("Amber Phosphor")},
                                   {0}};

static void update(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    static const MpRgb glows[] = {0xFFFFFFFF, 0xFF3CFF5A, 0xFFFFB428};
    MpPreview *self = MP_PREVIEW(widget);
    const Values *values = &self->values;

    mp_form_enable(self->form, "display", !values->phosphor);
    mp_monitor_show(self->monitor, &self->picture,
                    values->phosphor ? &(MpLook){MP_DISPLAY_MONO} : &values->look);
    mp_monitor_set_tube(self->monitor, values->scan_lines, glows[values->phosphor]);
}

static gboolean offers(GtkWidget *self, const MpField *field, int value)
{
    return field->names != mp_displays || mp_display_exists(value, MP_PREVIEW(self)->picture.mode);
}

void mp_preview_show(MpWindow *window)
{
    MpPreview *self = g_object_new(MP_TYPE_PREVIEW, NULL);

    self->picture = *mp_editor_get_picture(mp_window_get_document(window)->editor);
    self->values.look = mp_window_get_look(window);
    mp_form_sync(self->form);
    update(GTK_WIDGET(self), NULL);
    gtk_window_fullscreen(GTK_WINDOW(self));
    mp_dialog_present(self, window);
}

static void mp_preview_class_init(MpPreviewClass *class)
{
    mp_dialog_class_init(class, "preview.ui", (MpChild[]){MP_CHILD(MpPreview, monitor), {0}});
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_F11, 0, "window.close",
                                        NULL);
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

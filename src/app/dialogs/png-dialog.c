#include "app/dialogs/png-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"

struct _MpPngDialog {
    GtkWindow parent;
    MpPngStyle style;
    GtkLabel *size;
};

G_DEFINE_FINAL_TYPE(MpPngDialog, mp_png_dialog, GTK_TYPE_WINDOW)

static void show_size(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpPngDialog *self = MP_PNG_DIALOG(widget);
    int scale = self->style.scale;
    g_autofree char *size = g_strdup_printf("%d × %d", scale * MP_WIDTH, scale * 2 * MP_HEIGHT);

    gtk_label_set_text(self->size, size);
}

static void write_png(GtkWindow *window, const char *path)
{
    MpDocument *document = mp_workspace_get_document(mp_dialog_get_workspace(window));
    g_autoptr(MpPlace) place = mp_place_new(NULL, path, MP_FORMAT_PNG);

    place->encoding.look = *mp_editor_get_look(document->editor);
    place->encoding.png = MP_PNG_DIALOG(window)->style;
    mp_write_export(window, mp_save_picture_export(document, place), mp_dialog_finish);
}

static void on_accept(MpPngDialog *self)
{
    g_autofree char *name =
        mp_document_make_name(mp_workspace_get_document(mp_dialog_get_workspace(self)), ".png");

    mp_choose_destination(GTK_WINDOW(self), _("Export the Canvas as PNG"), name, write_png);
}

void mp_png_dialog_show(MpWorkspace *workspace)
{
    mp_dialog_present(g_object_new(MP_TYPE_PNG_DIALOG, NULL), workspace);
}

static void mp_png_dialog_class_init(MpPngDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/png-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpPngDialog, size);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

static void mp_png_dialog_init(MpPngDialog *self)
{
    static const MpField fields[] = {
        {"png-scale", offsetof(MpPngStyle, scale), NULL, 1, MP_LARGEST_PNG_SCALE, TRUE},
        {"png-scan-lines", offsetof(MpPngStyle, scan_lines), .remembered = TRUE},
        {0},
    };
    static const MpFormClass class = {fields, show_size};

    mp_form_new(GTK_WIDGET(self), &class, &self->style);
    gtk_widget_init_template(GTK_WIDGET(self));
    show_size(GTK_WIDGET(self), NULL);
}

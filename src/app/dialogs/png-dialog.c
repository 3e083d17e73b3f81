#include "app/dialogs/png-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"

typedef struct {
    MpPngStyle style;
    gboolean alpha, only_selection;
} Values;

struct _MpPngDialog {
    GtkWindow parent;
    Values values;
    MpRect canvas, selection;
    MpForm *form;
    GtkLabel *size;
};

G_DEFINE_FINAL_TYPE(MpPngDialog, mp_png_dialog, GTK_TYPE_WINDOW)

static MpRect get_part(const MpPngDialog *self)
{
    return self->values.only_selection ? self->selection : self->canvas;
}

static void show_size(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpPngDialog *self = MP_PNG_DIALOG(widget);
    int scale = self->values.style.scale;
    g_autofree char *size =
        g_strdup_printf("%d × %d", scale * get_part(self).width, scale * 2 * get_part(self).height);

    gtk_label_set_text(self->size, size);
}

/* Only a PNG of the whole screen carries the picture's bytes. Any other is a sheet of one frame. */
static MpSave *make_save(const MpPngDialog *self, MpDocument *document, const char *path)
{
    const MpLook *look = mp_editor_get_look(document->editor);

    if (self->values.alpha || !mp_rect_equal(get_part(self), MP_SCREEN_RECT))
        return mp_save_export(
            document,
            &(MpExport){
                MP_EXPORT_FILM,
                .take = mp_take_as_shown(mp_editor_get_project(document->editor), MP_TAKE_FRAME),
                .name = (char *)path,
                .film = {MP_FILM_SHEET, .format = MP_FORMAT_PNG, *look, self->values.style,
                         .part = get_part(self), .alpha = self->values.alpha}});

    g_autoptr(MpPlace) place = mp_place_new(NULL, path, MP_FORMAT_PNG);

    place->encoding.look = *look;
    place->encoding.png = self->values.style;
    return mp_save_picture_export(document, place);
}

static void write_png(GtkWindow *window, const char *path)
{
    MpDocument *document = mp_workspace_get_document(mp_dialog_get_workspace(window));

    mp_write_export(window, make_save(MP_PNG_DIALOG(window), document, path), mp_dialog_finish);
}

static void on_accept(MpPngDialog *self)
{
    g_autofree char *name =
        mp_document_make_name(mp_workspace_get_document(mp_dialog_get_workspace(self)), ".png");

    mp_choose_destination(GTK_WINDOW(self), _("Export the Canvas as PNG"), name, write_png);
}

void mp_png_dialog_show(MpWorkspace *workspace)
{
    MpPngDialog *self = g_object_new(MP_TYPE_PNG_DIALOG, NULL);
    MpEditor *editor = mp_workspace_get_editor(workspace);

    self->canvas = mp_project_get_canvas(mp_editor_get_project(editor));
    if (mp_editor_get_selection(editor))
        self->selection = mp_mask_get_bounds(mp_editor_get_selection(editor));
    mp_form_enable(self->form, "only-selection", self->selection.width > 0);
    show_size(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, workspace);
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
        {"png-scale", offsetof(Values, style.scale), NULL, 1, MP_LARGEST_PNG_SCALE, TRUE},
        {"png-scan-lines", offsetof(Values, style.scan_lines), .remembered = TRUE},
        {"alpha", offsetof(Values, alpha)},
        {"only-selection", offsetof(Values, only_selection)},
        {0},
    };
    static const MpFormClass class = {fields, show_size};

    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

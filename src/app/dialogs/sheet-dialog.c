#include "app/dialogs/sheet-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/import-dialog.h"
#include "app/widgets/texture.h"
#include "base/error.h"

struct _MpSheetDialog {
    GtkWindow parent;
    MpImage *sheet;
    char *name;
    MpPoint size;       /* In pixels of the file. */
    MpFootage *footage; /* NULL if that size gives none. */
    MpForm *form;
    GtkDrawingArea *picture;
    GtkLabel *note;
    GtkWidget *accept;
};

G_DEFINE_FINAL_TYPE(MpSheetDialog, mp_sheet_dialog, GTK_TYPE_WINDOW)

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 gpointer data)
{
    const MpSheetDialog *self = data;
    int across = self->sheet->full_width, down = self->sheet->full_height,
        columns = across / self->size.x;
    double scale = MIN((width - 1.0) / across, (height - 1.0) / down);
    MpRect place = {0, 0, MAX((int)(across * scale), 1), MAX((int)(down * scale), 1)};
    cairo_surface_t *surface = mp_surface_from_image(self->sheet, place.width, place.height, place);

    cairo_translate(cr, (width - place.width) >> 1, (height - place.height) >> 1);
    cairo_set_source_rgb(cr, 0.4, 0.4, 0.4);
    cairo_rectangle(cr, 0, 0, place.width, place.height);
    cairo_fill(cr);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_paint(cr);
    cairo_surface_destroy(surface);
    for (int i = 0; self->footage && i < self->footage->count; i++) {
        int row = i / columns;

        cairo_rectangle(cr, i % columns * self->size.x * scale + 0.5,
                        row * self->size.y * scale + 0.5, self->size.x * scale,
                        self->size.y * scale);
    }
    cairo_set_source_rgb(cr, 0.79, 0.63, 1);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

static void cut(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpSheetDialog *self = MP_SHEET_DIALOG(widget);
    g_autoptr(GError) error = NULL;

    g_clear_pointer(&self->footage, mp_footage_unref);
    self->footage = mp_footage_cut(self->sheet, self->size, &error);

    const MpFootage *footage = self->footage;
    g_autofree char *count =
                        footage ? g_strdup_printf(ngettext("%d frame", "%d frames", footage->count),
                                                  footage->count)
                                : mp_as_sentence(error->message),
                    *note = g_strjoin("\n", count, footage ? footage->notice : NULL, NULL);

    gtk_label_set_text(self->note, note);
    gtk_widget_set_sensitive(self->accept, footage != NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self->picture));
}

static void on_accept(MpSheetDialog *dialog)
{
    g_autoptr(MpSheetDialog) self = g_object_ref(dialog);
    MpWorkspace *workspace = mp_dialog_get_workspace(self);

    gtk_window_destroy(GTK_WINDOW(self));
    mp_import_dialog_show_frames(workspace, self->footage, self->sheet, self->name,
                                 MP_IMPORT_AS_FRAMES);
}

/* It proposes a strip of squares. */
void mp_sheet_dialog_show(MpWorkspace *workspace, MpImage *sheet, const char *name)
{
    MpSheetDialog *self = g_object_new(MP_TYPE_SHEET_DIALOG, NULL);
    int side = MIN(sheet->full_width, sheet->full_height);

    self->sheet = mp_image_ref(sheet);
    self->name = g_strdup(name);
    self->size = (MpPoint){side, side};
    mp_form_sync(self->form);
    cut(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, workspace);
}

static void mp_sheet_dialog_finalize(GObject *object)
{
    MpSheetDialog *self = MP_SHEET_DIALOG(object);

    mp_image_unref(self->sheet);
    g_clear_pointer(&self->footage, mp_footage_unref);
    g_free(self->name);
    G_OBJECT_CLASS(mp_sheet_dialog_parent_class)->finalize(object);
}

static void mp_sheet_dialog_class_init(MpSheetDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_sheet_dialog_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/sheet-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpSheetDialog, picture);
    gtk_widget_class_bind_template_child(widget, MpSheetDialog, note);
    gtk_widget_class_bind_template_child(widget, MpSheetDialog, accept);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

static void mp_sheet_dialog_init(MpSheetDialog *self)
{
    static const MpField fields[] = {
        {"width", offsetof(MpPoint, x), NULL, 1, MP_IMAGE_WIDTH_LIMIT},
        {"height", offsetof(MpPoint, y), NULL, 1, MP_IMAGE_WIDTH_LIMIT},
        {0},
    };
    static const MpFormClass class = {fields, cut};

    self->size = (MpPoint){1, 1};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->size);
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->picture, draw, self, NULL);
}

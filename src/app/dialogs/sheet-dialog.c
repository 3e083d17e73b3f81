#include "app/dialogs/sheet-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/import-dialog.h"
#include "app/widgets/texture.h"
#include "base/error.h"
#include "project/pixel-art.h"

typedef struct {
    MpPoint size; /* In pixels of the file. */
    gboolean is_sprite;
} Values;

struct _MpSheetDialog {
    GtkWindow parent;
    MpImage *sheet;
    char *name;
    Values values;
    MpConvertOptions options; /* For a sprite. */
    MpFootage *footage;       /* NULL if that size gives none. */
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
        columns = across / self->values.size.x;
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

        cairo_rectangle(cr, i % columns * self->values.size.x * scale + 0.5,
                        row * self->values.size.y * scale + 0.5, self->values.size.x * scale,
                        self->values.size.y * scale);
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
    self->footage = mp_footage_cut(self->sheet, self->values.size, &error);

    const MpFootage *footage = self->footage;
    g_autofree char *count =
                        footage ? g_strdup_printf(ngettext("%d frame", "%d frames", footage->count),
                                                  footage->count)
                                : mp_as_sentence(error->message),
                    *note = g_strjoin("\n", count, footage ? footage->notice : NULL, NULL);

    gtk_label_set_text(self->note, note);
    gtk_widget_set_sensitive(self->accept, footage != NULL);
    mp_form_enable(self->form, "is-sprite",
                   mp_sheet_holds_sprites(self->sheet, self->values.size, &self->options));
    gtk_widget_queue_draw(GTK_WIDGET(self->picture));
}

static gboolean open_as_sprite(const MpSheetDialog *self, MpWorkspace *workspace)
{
    g_autofree char *name = mp_format_stem(self->name), *notice = NULL;
    g_autoptr(MpPixelArt) art =
        self->values.is_sprite ? mp_footage_to_sprite(self->footage, name, &self->options) : NULL;
    g_autoptr(MpProject) project =
        art ? mp_project_from_pixel_art(art, &self->options, &notice) : NULL;

    if (project)
        mp_document_load(mp_workspace_get_document(mp_workspace_find_room(workspace)), project,
                         NULL, name);
    return project != NULL;
}

static void on_accept(MpSheetDialog *dialog)
{
    g_autoptr(MpSheetDialog) self = g_object_ref(dialog);
    MpWorkspace *workspace = mp_dialog_get_workspace(self);

    gtk_window_destroy(GTK_WINDOW(self));
    if (!open_as_sprite(self, workspace))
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
    mp_convert_options_init(&self->options,
                            mp_editor_get_project(mp_workspace_get_editor(workspace))->mode);
    self->options.look.display = mp_display_for_mode(self->options.mode);
    self->values.size = (MpPoint){side, side};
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
        {"width", offsetof(Values, size.x), NULL, 1, MP_IMAGE_WIDTH_LIMIT},
        {"height", offsetof(Values, size.y), NULL, 1, MP_IMAGE_WIDTH_LIMIT},
        {"is-sprite", offsetof(Values, is_sprite)},
        {0},
    };
    static const MpFormClass class = {fields, cut};

    self->values = (Values){{1, 1}, TRUE};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->picture, draw, self, NULL);
}

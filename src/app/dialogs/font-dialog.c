#include "app/dialogs/font-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/list.h"
#include "app/widgets/texture.h"
#include "storage/font-files.h"
#include "storage/shelf.h"
#include "text/lettering.h"

enum {
    SAMPLE_ROWS = MP_TALLEST_GLYPH + 2,
    SAMPLE_SIZE = 14, /* For a font of the desktop. */
    MOST_FONTS_SHOWN = 500,
};

struct _MpFontDialog {
    GtkWindow parent;
    GtkListBox *list;
    GtkWidget *forget;
};

G_DEFINE_FINAL_TYPE(MpFontDialog, mp_font_dialog, GTK_TYPE_WINDOW)

static MpEditor *get_editor(MpFontDialog *self)
{
    return mp_workspace_get_document(mp_dialog_get_workspace(self))->editor;
}

static const MpFont *get_font(GtkListBoxRow *row)
{
    return row ? g_object_get_data(G_OBJECT(row), "font") : NULL;
}

/* The first line that is being typed, or a sentence, in white mono dots. */
static GtkWidget *make_sample(MpFontDialog *self, const MpFont *font)
{
    const MpTextBox *box = mp_editor_get_text(get_editor(self));
    const char *typed = box ? box->text.words : "";
    g_autofree char *line = g_strndup(typed, strcspn(typed, "\n"));
    g_autofree MpPlate *plate = g_new0(MpPlate, 1);
    MpTextStyle style = {font, font->height ? font->height : SAMPLE_SIZE};
    int rows = font->height ? font->height + 2 : SAMPLE_ROWS;
    MpRgb *pixels = g_new(MpRgb, MP_WIDTH * 2 * rows);

    /* Translators: a sample of a font. It should have many different letters. */
    mp_lettering_free(mp_lettering_new(*line ? line : _("The quick brown fox jumps, 1986!"), &style,
                                       (MpPoint){MP_PIXEL_DOTS, 1}, (MpPoint){1, 1}, plate));
    for (int i = 0; i < MP_WIDTH * 2 * rows; i++)
        pixels[i] = plate->inks[i / MP_WIDTH / 2][i % MP_WIDTH] ? 0xFFFFFFFF : 0xFF000000;

    g_autoptr(GdkTexture) texture = mp_texture_take(pixels, MP_WIDTH, 2 * rows);

    return g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "can-shrink", FALSE, "halign",
                        GTK_ALIGN_START, NULL);
}

static char *describe(const MpFont *font)
{
    if (!font->height)
        return g_strdup(font->label);
    return g_strdup_printf(ngettext("%s, %d row", "%s, %d rows", font->height), font->label,
                           font->height);
}

/* Gives the row that has the font, and adds it if there is none. */
static GtkListBoxRow *offer(MpFontDialog *self, const MpFont *font)
{
    GtkListBoxRow *row;

    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->list, i)); i++)
        if (get_font(row) == font)
            return row;

    GtkBox *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    g_autofree char *about = describe(font);

    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", about, "xalign", 0.0, "wrap", TRUE,
                                     "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
    gtk_box_append(box, make_sample(self, font));
    row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    g_object_set_data(G_OBJECT(row), "font", (gpointer)font);
    gtk_list_box_append(self->list, GTK_WIDGET(row));
    return row;
}

static void choose(MpFontDialog *self, GtkListBoxRow *row)
{
    /* With the focus on a row that has no place yet, the list would scroll to its top. */
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    mp_select_and_reveal(self->list, row);
}

static void on_selected(MpFontDialog *self, GtkListBoxRow *row)
{
    if (self->forget)
        gtk_widget_set_sensitive(self->forget, row && get_font(row)->file);
}

/* A font of the machine is copied to the shelf once it is used. */
static void take_font(MpFontDialog *self, const MpFont *font)
{
    g_autoptr(GError) error = NULL;

    if (font->file && !(font = mp_shelf_keep_font(font, &error))) {
        mp_tell(GTK_WINDOW(self), _("Could Not Keep the Font"), error->message);
        return;
    }
    gtk_widget_activate_action(GTK_WIDGET(mp_dialog_get_workspace(self)), "win.font", "s",
                               font->name);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_accept(MpFontDialog *self)
{
    const MpFont *font = get_font(gtk_list_box_get_selected_row(self->list));

    if (font)
        take_font(self, font);
}

static void on_file_chosen(GtkWindow *window, const char *path)
{
    MpFontDialog *self = MP_FONT_DIALOG(window);
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) fonts = mp_read_fonts(path, &error);

    if (!fonts) {
        mp_tell(window, _("Could Not Open the File"), error->message);
        return;
    }
    /* A disk can have dozens, of which only those that are used are kept. */
    const MpFont *kept = fonts->len == 1 ? mp_shelf_keep_font(fonts->pdata[0], NULL) : NULL;

    if (kept)
        fonts->pdata[0] = (gpointer)kept;
    for (guint i = 0; i < MIN(fonts->len, MOST_FONTS_SHOWN); i++)
        offer(self, fonts->pdata[i]);
    choose(self, offer(self, fonts->pdata[0]));
}

static void on_add(MpFontDialog *self)
{
    mp_choose_file(GTK_WINDOW(self),
                   &(MpChooser){_("Open a Font or a Disk Image"), .several = TRUE}, on_file_chosen);
}

static void on_desktop_response(GtkFontChooser *dialog, int response, MpFontDialog *self)
{
    PangoFontDescription *description =
        response == GTK_RESPONSE_OK ? gtk_font_chooser_get_font_desc(dialog) : NULL;

    gtk_window_destroy(GTK_WINDOW(dialog));
    if (!description)
        return;
    pango_font_description_unset_fields(description, PANGO_FONT_MASK_SIZE);

    g_autofree char *name = pango_font_description_to_string(description);

    pango_font_description_free(description);
    take_font(self, mp_font_get(name));
}

static void on_desktop(MpFontDialog *self)
{
    GtkWidget *dialog = gtk_font_chooser_dialog_new(_("Fonts of the Desktop"), GTK_WINDOW(self));
    const MpFont *old = mp_editor_get_kit(get_editor(self))->text.font;
    g_autofree char *font = g_strconcat(old->height ? "DejaVu Sans" : old->name, " 18", NULL);

    g_object_set(dialog, "level", GTK_FONT_CHOOSER_LEVEL_STYLE, "font", font, "modal", TRUE,
                 "destroy-with-parent", TRUE, NULL);
    g_signal_connect(dialog, "response", G_CALLBACK(on_desktop_response), self);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_forget(MpFontDialog *self)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);

    mp_shelf_forget_font(get_font(row));
    choose(self, gtk_list_box_get_row_at_index(self->list, gtk_list_box_row_get_index(row) - 1));
    gtk_list_box_remove(self->list, GTK_WIDGET(row));
}

void mp_font_dialog_show(MpWorkspace *workspace)
{
    MpFontDialog *self = g_object_new(MP_TYPE_FONT_DIALOG, "transient-for", workspace, NULL);
    g_autoptr(GPtrArray) kept = mp_shelf_list_fonts();

    offer(self, &mp_small_font);
    offer(self, &mp_80_font);
    for (guint i = 0; i < kept->len; i++)
        offer(self, kept->pdata[i]);
    choose(self, offer(self, mp_editor_get_kit(get_editor(self))->text.font));
    gtk_widget_grab_focus(GTK_WIDGET(gtk_list_box_get_selected_row(self->list)));
    mp_dialog_present(self, workspace);
}

static void mp_font_dialog_dispose(GObject *object)
{
    MP_FONT_DIALOG(object)->forget = NULL;
    G_OBJECT_CLASS(mp_font_dialog_parent_class)->dispose(object);
}

static void mp_font_dialog_class_init(MpFontDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_font_dialog_dispose;
    mp_dialog_class_init(widget, APP_PATH "/ui/font-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpFontDialog, list);
    gtk_widget_class_bind_template_child(widget, MpFontDialog, forget);
    gtk_widget_class_bind_template_callback(widget, on_accept);
    gtk_widget_class_bind_template_callback(widget, on_selected);
    gtk_widget_class_bind_template_callback(widget, on_add);
    gtk_widget_class_bind_template_callback(widget, on_desktop);
    gtk_widget_class_bind_template_callback(widget, on_forget);
}

static void mp_font_dialog_init(MpFontDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

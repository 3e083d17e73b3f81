#include "app/dialogs/letters-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"
#include "base/error.h"
#include "code/font-source.h"
#include "host/path.h"
#include "storage/shelf.h"

typedef enum {
    FOR_TEXT,
    AS_MOUSE,
    AS_TOOLKIT,
    AS_CA65,
    AS_MERLIN,
} Use;

typedef struct {
    MpPoint size;
    int first;
    Use use;
} Values;

struct _MpLettersDialog {
    GtkWindow parent;
    Values values;
    MpPicture picture;
    MpRect grid;
    MpLetters letters;
    MpForm *form;
    GtkLabel *note;
    GtkWidget *accept;
};

G_DEFINE_FINAL_TYPE(MpLettersDialog, mp_letters_dialog, GTK_TYPE_WINDOW)

static GBytes *spell(const MpLettersDialog *self, const char *name, GError **error)
{
    Use use = self->values.use;
    /* The routine prints on the screens that have dots. */
    MpMode mode = mp_mode_has_blocks(self->picture.mode) ? MP_MODE_COLOR : self->picture.mode;

    if (use == AS_TOOLKIT)
        return mp_letters_to_toolkit(&self->letters, error);
    if (use == FOR_TEXT || use == AS_MOUSE)
        return mp_letters_to_mouse(&self->letters);
    return mp_letters_export(&self->letters,
                             &(MpFontSpelling){use == AS_CA65 ? MP_SYNTAX_CA65 : MP_SYNTAX_MERLIN,
                                               name, mode, MAX(mp_mode_pixel_dots(mode), 2), TRUE},
                             error);
}

static void cut(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    MpLettersDialog *self = MP_LETTERS_DIALOG(widget);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) file = mp_letters_from_picture(&self->letters, &self->picture, self->grid,
                                                     self->values.size, self->values.first, &error)
                                 ? spell(self, "", &error)
                                 : NULL;
    g_autofree char *note =
        file ? g_strdup_printf(_("The grid has the codes from %d to %d."), self->letters.first,
                               self->letters.first + self->letters.count - 1)
             : mp_as_sentence(error->message);

    if (file && self->letters.overflows)
        mp_add_line(&note, "%s", _("Letters past the code 127 are left out."));
    gtk_label_set_text(self->note, note);
    gtk_widget_set_sensitive(self->accept, file != NULL);
}

static void write_font(GtkWindow *window, const char *path)
{
    GtkWindow *workspace = GTK_WINDOW(mp_dialog_get_workspace(window));
    g_autofree char *stem = mp_name_labels_after(path);
    g_autoptr(GBytes) file = spell(MP_LETTERS_DIALOG(window), stem, NULL);

    mp_dialog_finish(window);
    mp_write_text(workspace, path, file);
}

static void keep_font(MpLettersDialog *self, const char *name)
{
    g_autoptr(GBytes) file = spell(self, name, NULL);
    g_autoptr(GError) error = NULL;
    const MpFont *font = mp_shelf_keep_font(mp_font_from_file(name, file), &error);

    if (!font) {
        mp_tell(GTK_WINDOW(self), _("Could Not Keep the Font"), error->message);
        return;
    }
    gtk_widget_activate_action(GTK_WIDGET(mp_dialog_get_workspace(self)), "win.font", "s",
                               font->name);
    mp_workspace_say(mp_dialog_get_workspace(self), _("The text tool now has the font “%s”"),
                     font->label);
    mp_dialog_finish(GTK_WINDOW(self));
}

static void on_accept(MpLettersDialog *self)
{
    static const char *const suffixes[] = {[FOR_TEXT] = "",
                                           [AS_MOUSE] = ".font",
                                           [AS_TOOLKIT] = ".set",
                                           [AS_CA65] = ".s",
                                           [AS_MERLIN] = ".S"};
    g_autofree char *name = mp_document_make_name(
        mp_workspace_get_document(mp_dialog_get_workspace(self)), suffixes[self->values.use]);

    if (self->values.use == FOR_TEXT)
        keep_font(self, name);
    else
        mp_choose_destination(GTK_WINDOW(self), _("Make a Font"), name, write_font);
}

void mp_letters_dialog_show(MpWorkspace *workspace)
{
    MpLettersDialog *self = g_object_new(MP_TYPE_LETTERS_DIALOG, NULL);
    MpEditor *editor = mp_workspace_get_editor(workspace);
    const MpMask *selection = mp_editor_get_selection(editor);

    self->picture = *mp_editor_get_picture(editor);
    self->grid = selection ? mp_mask_get_bounds(selection)
                           : mp_project_get_canvas(mp_editor_get_project(editor));
    self->values.size =
        mp_letters_guess_size((MpPoint){self->grid.width / mp_mode_pixel_dots(self->picture.mode),
                                        self->grid.height / mp_mode_rows(self->picture.mode)});
    mp_form_sync(self->form);
    cut(GTK_WIDGET(self), NULL);
    mp_dialog_present(self, workspace);
}

static void mp_letters_dialog_class_init(MpLettersDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/letters-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpLettersDialog, note);
    gtk_widget_class_bind_template_child(widget, MpLettersDialog, accept);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

static void mp_letters_dialog_init(MpLettersDialog *self)
{
    static const MpName uses[] = {[FOR_TEXT] = {"text", N_("A Font for the Text Tool")},
                                  [AS_MOUSE] = {"mouse", N_("A MouseGraphics File")},
                                  [AS_TOOLKIT] = {"toolkit", N_("A DOS Toolkit File")},
                                  [AS_CA65] = {"ca65", N_("Source for ca65")},
                                  [AS_MERLIN] = {"merlin", N_("Source for Merlin")},
                                  {0}};
    static const MpField fields[] = {
        {"width", offsetof(Values, size.x), NULL, 1, MP_WIDEST_LETTER},
        {"height", offsetof(Values, size.y), NULL, 1, MP_TALLEST_GLYPH},
        {"first", offsetof(Values, first), NULL, 0, MP_N_CODES - 1},
        {"use", offsetof(Values, use), uses},
        {0},
    };
    static const MpFormClass class = {fields, cut};

    self->values = (Values){{1, 1}, ' '};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

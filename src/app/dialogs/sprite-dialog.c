#include "app/dialogs/sprite-dialog.h"

#include "app/dialogs/dialog.h"
#include "formats/sprite.h"
#include "storage/replace.h"

enum {
    FRAME_MILLISECONDS = 160,
    SHOWN_BYTES = 3000,
};

struct _MpSpriteDialog {
    GtkWindow parent;
    MpEditor *editor;
    MpSprite sprite;
    MpForm *form;
    GBytes *output; /* NULL if the choices give none. */
    gboolean stale;
    guint timer, frame;

    MpMonitor *preview;
    GtkEditable *name;
    GtkTextBuffer *text;
    GtkLabel *about;
    GtkWidget *copy, *save;
};

G_DEFINE_FINAL_TYPE(MpSpriteDialog, mp_sprite_dialog, GTK_TYPE_WINDOW)

static void invalidate(MpSpriteDialog *self)
{
    self->stale = TRUE;
}

static void on_changed(GtkWidget *self, G_GNUC_UNUSED const MpField *field)
{
    invalidate(MP_SPRITE_DIALOG(self));
}

static void on_edited(MpSpriteDialog *self, guint changes)
{
    self->stale |= (changes & (MP_CHANGED_STATE | MP_CHANGED_KIT)) != 0;
}

/* Plain bytes are shown, and copied, in hexadecimal. */
static char *spell_output(MpSpriteDialog *self, gsize limit)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(self->output, &size);
    gsize width = mp_sprite_get_width(&self->sprite, mp_editor_get_picture(self->editor)->mode);
    GString *text = g_string_new(NULL);

    for (gsize i = 0; i < size && text->len < limit; i++) {
        if (self->sprite.syntax == MP_SYNTAX_BIN)
            g_string_append_printf(text, "%02X%c", data[i], (i + 1) % width ? ' ' : '\n');
        else
            g_string_append_c(text, data[i]);
    }
    if (text->len >= limit)
        g_string_append(text, "…");
    return g_string_free(text, FALSE);
}

/* The area is the last one selected, so it stays while one draws without a selection. */
static void rebuild(MpSpriteDialog *self)
{
    const MpPicture *picture = mp_editor_get_picture(self->editor);
    const MpMask *selection = mp_editor_get_selection(self->editor);
    MpSprite *sprite = &self->sprite;
    g_autoptr(GError) error = NULL;

    self->stale = FALSE;
    sprite->rect = selection ? mp_mask_get_bounds(selection) : sprite->rect;
    sprite->name = gtk_editable_get_text(self->name);
    sprite->transparent = mp_ink_color(mp_editor_get_kit(self->editor)->inks[1]);
    g_clear_pointer(&self->output, g_bytes_unref);
    self->output = sprite->rect.width ? mp_sprite_export(sprite, picture, &error) : NULL;

    g_autofree char *text = self->output ? spell_output(self, SHOWN_BYTES) : g_strdup("");
    g_autofree char *about = self->output
                                 ? g_strdup_printf(_("Width in bytes: %d. Rows: %d."),
                                                   mp_sprite_get_width(sprite, picture->mode),
                                                   sprite->rect.height / sprite->down)
                                 : NULL;

    gtk_text_buffer_set_text(self->text, text, -1);
    gtk_label_set_text(self->about, about   ? about
                                    : error ? error->message
                                            : _("Select an area on the canvas."));
    gtk_widget_set_sensitive(self->copy, self->output != NULL);
    gtk_widget_set_sensitive(self->save, self->output != NULL);
    mp_form_enable(self->form, "sprite-apart", !mp_mode_is_hgr(picture->mode));
}

static gboolean on_tick(gpointer data)
{
    MpSpriteDialog *self = data;

    if (!gtk_widget_get_visible(data))
        return G_SOURCE_CONTINUE;
    if (self->stale)
        rebuild(self);
    if (self->output)
        mp_monitor_set_part(
            self->preview, mp_sprite_get_frame(&self->sprite, self->frame++ % (self->sprite.across *
                                                                               self->sprite.down)));
    mp_monitor_show(self->preview, mp_editor_get_picture(self->editor),
                    mp_editor_get_look(self->editor));
    return G_SOURCE_CONTINUE;
}

static void on_copy(MpSpriteDialog *self)
{
    rebuild(self);

    g_autofree char *text = self->output ? spell_output(self, G_MAXSIZE) : NULL;

    if (text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
}

static void write_file(GtkWindow *window, const char *path)
{
    MpSpriteDialog *self = MP_SPRITE_DIALOG(window);
    g_autoptr(GError) error = NULL;
    rebuild(self);
    if (!self->output)
        mp_report_export(window, path, gtk_label_get_text(self->about));
    else
        mp_report_export(window, path,
                         mp_host_write(path, self->output, &error) ? NULL : error->message);
}

static void on_save(MpSpriteDialog *self)
{
    static const char *const suffixes[] = {[MP_SYNTAX_CA65] = ".s",
                                           [MP_SYNTAX_MERLIN] = ".S",
                                           [MP_SYNTAX_C] = ".c",
                                           [MP_SYNTAX_BIN] = ".bin"};
    g_autofree char *name =
        g_strconcat(gtk_editable_get_text(self->name), suffixes[self->sprite.syntax], NULL);

    mp_choose_destination(GTK_WINDOW(self), _("Export Sprite"), name, write_file);
}

void mp_sprite_dialog_show(MpWorkspace *workspace)
{
    MpSpriteDialog *self = g_object_new(MP_TYPE_SPRITE_DIALOG, NULL);

    self->editor = g_object_ref(mp_workspace_get_document(workspace)->editor);
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(on_edited), self,
                            G_CONNECT_SWAPPED);
    rebuild(self);
    mp_dialog_present(self, workspace);
    on_tick(self);
    self->timer = g_timeout_add(FRAME_MILLISECONDS, on_tick, self);
}

static void mp_sprite_dialog_dispose(GObject *object)
{
    MpSpriteDialog *self = MP_SPRITE_DIALOG(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->output, g_bytes_unref);
    g_clear_object(&self->editor);
    G_OBJECT_CLASS(mp_sprite_dialog_parent_class)->dispose(object);
}

static void mp_sprite_dialog_class_init(MpSpriteDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_sprite_dialog_dispose;
    mp_dialog_class_init(widget, APP_PATH "/ui/sprite-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, preview);
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, name);
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, text);
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, about);
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, copy);
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, save);
    gtk_widget_class_bind_template_callback(widget, invalidate);
    gtk_widget_class_bind_template_callback(widget, on_copy);
    gtk_widget_class_bind_template_callback(widget, on_save);
}

static void mp_sprite_dialog_init(MpSpriteDialog *self)
{
    static const MpField fields[] = {
        {"sprite-syntax", offsetof(MpSprite, syntax), mp_syntaxes, .remembered = TRUE},
        {"sprite-apart", offsetof(MpSprite, apart), .remembered = TRUE},
        {"sprite-shifts", offsetof(MpSprite, shifts), .remembered = TRUE},
        {"sprite-mask", offsetof(MpSprite, mask), .remembered = TRUE},
        {"across", offsetof(MpSprite, across), NULL, 1, MP_MOST_FRAMES},
        {"down", offsetof(MpSprite, down), NULL, 1, MP_MOST_FRAMES},
        {0},
    };
    static const MpFormClass class = {fields, on_changed};

    self->sprite = (MpSprite){.across = 1, .down = 1};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->sprite);
    gtk_widget_init_template(GTK_WIDGET(self));
}

#include "app/dialogs/sprite-dialog.h"

#include "app/dialogs/dialog.h"
#include "code/sprite.h"
#include "project/films.h"
#include "storage/replace.h"

enum {
    REBUILD_MILLISECONDS = 100,
    SHOWN_BYTES = 3000,
};

typedef enum {
    FROM_THIS_FRAME,
    FROM_RANGE,
    FROM_ALL_FRAMES,
} Frames;

typedef struct {
    MpSprite sprite;
    Frames frames;
    int speed; /* Of the preview, in frames a second. */
} Values;

struct _MpSpriteDialog {
    GtkWindow parent;
    MpEditor *editor;
    Values values;
    MpFilm *film; /* The sprite's. */
    MpForm *form;
    GBytes *output; /* NULL if the choices give none. */
    gboolean stale;
    guint timer, play_timer, frame;

    MpMonitor *preview;
    GtkEditable *name;
    GtkTextBuffer *text;
    GtkLabel *about;
    GtkWidget *copy, *save, *take;
};

G_DEFINE_FINAL_TYPE(MpSpriteDialog, mp_sprite_dialog, GTK_TYPE_WINDOW)

static void invalidate(MpSpriteDialog *self)
{
    self->stale = TRUE;
}

static void on_edited(MpSpriteDialog *self, guint changes)
{
    self->stale |=
        (changes & (MP_CHANGED_STATE | MP_CHANGED_KIT | MP_CHANGED_SELECTION | MP_CHANGED_MODE)) !=
        0;
}

/* Plain bytes are shown, and copied, in hexadecimal. */
static char *spell_output(MpSpriteDialog *self, gsize limit)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(self->output, &size);
    gsize width =
        mp_sprite_get_width(&self->values.sprite, mp_editor_get_picture(self->editor)->mode);
    GString *text = g_string_new(NULL);

    for (gsize i = 0; i < size && text->len < limit; i++) {
        if (self->values.sprite.syntax == MP_SYNTAX_BIN)
            g_string_append_printf(text, "%02X%c", data[i], (i + 1) % width ? ' ' : '\n');
        else
            g_string_append_c(text, data[i]);
    }
    if (text->len >= limit)
        g_string_append(text, "…");
    return g_string_free(text, FALSE);
}

static void take_selection(MpSpriteDialog *self)
{
    const MpMask *selection = mp_editor_get_selection(self->editor);

    if (selection)
        self->values.sprite.rect = mp_mask_get_bounds(selection);
    invalidate(self);
}

static void take_frames(MpSpriteDialog *self)
{
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);
    MpRange range = self->values.frames == FROM_RANGE ? mp_project_get_active_range(project)
                                                      : mp_project_get_whole_range(project);
    gboolean has_frames = mp_project_count_frames(project) > 1;

    g_clear_pointer(&self->film, mp_film_free);
    if (has_frames && self->values.frames != FROM_THIS_FRAME)
        self->film = mp_project_get_film(project, &range);
    self->values.sprite.film = self->film;
    mp_form_enable(self->form, "frames", has_frames);
}

/* The area stays whatever is selected later, so that one can go on working on the sprite. */
static void rebuild(MpSpriteDialog *self)
{
    const MpPicture *picture = mp_editor_get_picture(self->editor);
    const MpMask *selection = mp_editor_get_selection(self->editor);
    MpSprite *sprite = &self->values.sprite;
    g_autoptr(GError) error = NULL;

    if (sprite->rect.width == 0 && !mp_editor_is_busy(self->editor))
        take_selection(self);
    take_frames(self);
    self->stale = FALSE;
    sprite->name = gtk_editable_get_text(self->name);
    sprite->transparent = mp_ink_color(mp_editor_get_kit(self->editor)->inks[1]);
    g_clear_pointer(&self->output, g_bytes_unref);
    self->output = sprite->rect.width ? mp_sprite_export(sprite, picture, &error) : NULL;

    g_autofree char *text = self->output ? spell_output(self, SHOWN_BYTES) : g_strdup("");
    g_autofree char *about =
        self->output
            ? g_strdup_printf(_("Width in bytes: %d. Rows: %d. Frames: %d."),
                              mp_sprite_get_width(sprite, picture->mode),
                              sprite->rect.height / sprite->down, mp_sprite_count_frames(sprite))
            : NULL;

    gtk_text_buffer_set_text(self->text, text, -1);
    gtk_label_set_text(self->about, about   ? about
                                    : error ? error->message
                                            : _("Select an area on the canvas."));
    gtk_widget_set_sensitive(self->copy, self->output != NULL);
    gtk_widget_set_sensitive(self->save, self->output != NULL);
    gtk_widget_set_sensitive(
        self->take, selection && !mp_rect_equal(mp_mask_get_bounds(selection), sprite->rect));
    mp_form_enable(self->form, "sprite-apart", !mp_mode_is_hgr(picture->mode));
}

static void on_changed(GtkWidget *self, G_GNUC_UNUSED const MpField *field)
{
    rebuild(MP_SPRITE_DIALOG(self));
}

static gboolean on_tick(gpointer data)
{
    if (gtk_widget_get_visible(data) && MP_SPRITE_DIALOG(data)->stale)
        rebuild(data);
    return G_SOURCE_CONTINUE;
}

static gboolean play_on(gpointer data)
{
    MpSpriteDialog *self = data;
    const MpPicture *picture = mp_editor_get_picture(self->editor);

    if (self->output) {
        int frame = self->frame++ % mp_sprite_count_frames(&self->values.sprite);

        mp_monitor_set_part(self->preview, mp_sprite_get_frame(&self->values.sprite, frame));
        picture = mp_sprite_get_picture(&self->values.sprite, picture, frame);
    }
    MpLook look = *mp_editor_get_look(self->editor);

    /* The mode may have changed since the frames were taken. */
    if (mp_display_exists(look.display, picture->mode))
        mp_monitor_show(self->preview, picture, &look);
    self->play_timer = g_timeout_add(1000 / self->values.speed, play_on, self);
    return G_SOURCE_REMOVE;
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
        g_strconcat(gtk_editable_get_text(self->name), suffixes[self->values.sprite.syntax], NULL);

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
    play_on(self);
    self->timer = g_timeout_add(REBUILD_MILLISECONDS, on_tick, self);
}

static void mp_sprite_dialog_dispose(GObject *object)
{
    MpSpriteDialog *self = MP_SPRITE_DIALOG(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_handle_id(&self->play_timer, g_source_remove);
    g_clear_pointer(&self->film, mp_film_free);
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
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, take);
    gtk_widget_class_bind_template_callback(widget, take_selection);
    gtk_widget_class_bind_template_callback(widget, invalidate);
    gtk_widget_class_bind_template_callback(widget, on_copy);
    gtk_widget_class_bind_template_callback(widget, on_save);
}

static void mp_sprite_dialog_init(MpSpriteDialog *self)
{
    static const MpName frames[] = {[FROM_THIS_FRAME] = {"this", N_("This Frame")},
                                    [FROM_RANGE] = {"range", N_("This Frame’s Range")},
                                    [FROM_ALL_FRAMES] = {"all", N_("All Frames")},
                                    {0}};
    static const MpField fields[] = {
        {"frames", offsetof(Values, frames), frames},
        {"sprite-speed", offsetof(Values, speed), NULL, 1, 30, TRUE},
        {"sprite-syntax", offsetof(Values, sprite.syntax), mp_syntaxes, .remembered = TRUE},
        {"sprite-apart", offsetof(Values, sprite.apart), .remembered = TRUE},
        {"sprite-shifts", offsetof(Values, sprite.shifts), .remembered = TRUE},
        {"sprite-mask", offsetof(Values, sprite.mask), .remembered = TRUE},
        {"across", offsetof(Values, sprite.across), NULL, 1, MP_MOST_FRAMES},
        {"down", offsetof(Values, sprite.down), NULL, 1, MP_MOST_FRAMES},
        {0},
    };
    static const MpFormClass class = {fields, on_changed};

    self->values = (Values){{.across = 1, .down = 1}, FROM_RANGE};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

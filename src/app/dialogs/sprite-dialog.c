#include "app/dialogs/sprite-dialog.h"

#include "app/dialogs/dialog.h"
#include "code/routines.h"
#include "code/sprite.h"
#include "code/tile-source.h"
#include "project/films.h"
#include "storage/replace.h"

enum {
    REBUILD_MILLISECONDS = 100,
    SHOWN_BYTES = 3000,
    USUAL_LINE_BYTES = 16,
};

typedef enum {
    OF_SELECTION,
    OF_AREAS,
    OF_TILES,
    OF_PICTURE,
} Subject;

/* For each subject: its title, its first name, and a bit for each row of the options that it has.
 */
static const struct {
    const char *title, *name;
    guint rows;
} subjects[] = {
    [OF_SELECTION] = {N_("Export Sprite"), "sprite", 0x1FF},
    [OF_AREAS] = {N_("Export Named Areas"), "sprites", 0x1FF},
    [OF_TILES] = {N_("Export Tiles"), "tiles", 0x23},
    [OF_PICTURE] = {N_("Export the Picture as Source"), "picture", 0x03},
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
    Subject subject;
    Values values;
    MpFilm *film;      /* The sprite's. */
    MpProject *filmed; /* What that was made from; NULL if it must be made anew. */
    MpForm *form;
    GBytes *output; /* NULL if the choices give none. */
    int line_bytes; /* For plain bytes. */
    gboolean stale;
    guint timer, play_timer, frame;

    MpMonitor *preview;
    GtkEditable *name;
    GtkTextBuffer *text;
    GtkLabel *about;
    GtkGrid *options;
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
    GString *text = g_string_new(NULL);

    for (gsize i = 0; i < size && text->len < limit; i++) {
        if (self->values.sprite.syntax == MP_SYNTAX_BIN)
            g_string_append_printf(text, "%02X%c", data[i],
                                   (i + 1) % self->line_bytes ? ' ' : '\n');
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

    if (project == self->filmed)
        return;
    g_clear_pointer(&self->filmed, mp_project_unref);
    self->filmed = mp_project_ref(project);
    g_clear_pointer(&self->film, mp_film_free);
    if (has_frames && self->values.frames != FROM_THIS_FRAME)
        self->film = mp_project_get_film(project, &range);
    self->values.sprite.film = self->film;
    mp_form_enable(self->form, "frames", has_frames);
}

/* Each of these makes the output, and returns a line about it; or NULL, with an error. */

/* The area stays whatever is selected later, so that one can go on working on the sprite. */
static char *export_selection(MpSpriteDialog *self, const MpSprite *sprite,
                              const MpPicture *picture, GError **error)
{
    if (sprite->rect.width == 0)
        return g_strdup(_("Select an area on the canvas."));
    self->output = mp_sprite_export(sprite, picture, error);
    if (!self->output)
        return NULL;
    self->line_bytes = mp_sprite_get_width(sprite, picture->mode);
    return g_strdup_printf(_("Width in bytes: %d. Rows: %d. Frames: %d."), self->line_bytes,
                           sprite->rect.height / sprite->down, mp_sprite_count_frames(sprite));
}

static char *export_areas(MpSpriteDialog *self, const MpSprite *sprite, const MpPicture *picture,
                          GError **error)
{
    const MpProject *project = mp_editor_get_project(self->editor);

    self->output = mp_sprite_export_areas(sprite, project, picture, error);
    return self->output ? g_strdup_printf(_("Areas: %u. Frames of each: %d."), project->areas->len,
                                          mp_sprite_count_frames(sprite))
                        : NULL;
}

static char *export_tiles(MpSpriteDialog *self, const MpSprite *sprite, const MpPicture *picture,
                          GError **error)
{
    MpTileSize size = mp_editor_get_kit(self->editor)->tile_size;
    g_autoptr(MpTileMap) map = mp_tile_map_new(picture, size);
    const char *warning = mp_tile_size_warning(size, picture->mode);

    self->output = mp_tile_map_export(map, sprite->syntax, sprite->name,
                                      sprite->apart && !mp_mode_is_hgr(picture->mode), error);
    return self->output
               ? g_strdup_printf(_("Tiles of %d × %d, as in the grid: %d. Map: %d × %d. %s"),
                                 size.width, size.height, map->count, map->across, map->down,
                                 warning ? warning : "")
               : NULL;
}

static char *export_picture(MpSpriteDialog *self, const MpSprite *sprite, const MpPicture *picture,
                            G_GNUC_UNUSED GError **error)
{
    self->output = mp_picture_to_source(picture, sprite->syntax, sprite->name);
    return g_strdup(sprite->syntax == MP_SYNTAX_BIN
                        ? _("The screen’s memory.")
                        : _("The screen’s memory, and a routine that shows it."));
}

static void rebuild(MpSpriteDialog *self)
{
    static char *(*const exports[])(MpSpriteDialog *, const MpSprite *, const MpPicture *,
                                    GError **) = {[OF_SELECTION] = export_selection,
                                                  [OF_AREAS] = export_areas,
                                                  [OF_TILES] = export_tiles,
                                                  [OF_PICTURE] = export_picture};
    const MpPicture *picture = mp_editor_get_picture(self->editor);
    const MpMask *selection = mp_editor_get_selection(self->editor);
    MpSprite *chosen = &self->values.sprite;
    g_autoptr(GError) error = NULL;

    if (chosen->rect.width == 0 && !mp_editor_is_busy(self->editor))
        take_selection(self);
    if (self->subject <= OF_AREAS)
        take_frames(self);
    MpSprite sprite = *chosen;

    sprite.name = gtk_editable_get_text(self->name);
    sprite.transparent = mp_ink_color(mp_editor_get_kit(self->editor)->inks[1]);
    sprite.routine &= sprite.syntax != MP_SYNTAX_BIN;
    self->stale = FALSE;
    self->line_bytes = USUAL_LINE_BYTES;
    g_clear_pointer(&self->output, g_bytes_unref);
    g_autofree char *about = exports[self->subject](self, &sprite, picture, &error),
                    *text = self->output ? spell_output(self, SHOWN_BYTES) : g_strdup("");

    gtk_text_buffer_set_text(self->text, text, -1);
    gtk_label_set_text(self->about, error ? error->message : about);
    gtk_widget_set_sensitive(self->copy, self->output != NULL);
    gtk_widget_set_sensitive(self->save, self->output != NULL);
    gtk_widget_set_sensitive(
        self->take, selection && !mp_rect_equal(mp_mask_get_bounds(selection), sprite.rect));
    mp_form_enable(self->form, "sprite-routine", sprite.syntax != MP_SYNTAX_BIN);
    mp_form_enable(self->form, "sprite-apart",
                   !mp_mode_is_hgr(picture->mode) &&
                       (self->subject == OF_TILES || !sprite.routine));
}

static void on_changed(GtkWidget *self, const MpField *field)
{
    if (field->offset == offsetof(Values, frames))
        g_clear_pointer(&MP_SPRITE_DIALOG(self)->filmed, mp_project_unref);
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

    if (self->output && self->subject == OF_SELECTION) {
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

    mp_choose_destination(GTK_WINDOW(self), _(subjects[self->subject].title), name, write_file);
}

static void hide_other_options(MpSpriteDialog *self)
{
    GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->options));

    for (int row; child; child = gtk_widget_get_next_sibling(child)) {
        gtk_grid_query_child(self->options, child, NULL, &row, NULL, NULL);
        gtk_widget_set_visible(child, subjects[self->subject].rows >> row & 1);
    }
    gtk_widget_set_visible(gtk_widget_get_parent(self->take), self->subject == OF_SELECTION);
}

static void show(MpWorkspace *workspace, Subject subject)
{
    MpSpriteDialog *self =
        g_object_new(MP_TYPE_SPRITE_DIALOG, "title", _(subjects[subject].title), NULL);

    self->subject = subject;
    hide_other_options(self);
    gtk_editable_set_text(self->name, subjects[subject].name);
    self->editor = g_object_ref(mp_workspace_get_document(workspace)->editor);
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(on_edited), self,
                            G_CONNECT_SWAPPED);
    rebuild(self);
    mp_dialog_present(self, workspace);
    play_on(self);
    self->timer = g_timeout_add(REBUILD_MILLISECONDS, on_tick, self);
}

void mp_sprite_dialog_show(MpWorkspace *workspace)
{
    show(workspace, OF_SELECTION);
}

void mp_sprite_dialog_show_areas(MpWorkspace *workspace)
{
    show(workspace, OF_AREAS);
}

void mp_sprite_dialog_show_tiles(MpWorkspace *workspace)
{
    show(workspace, OF_TILES);
}

void mp_sprite_dialog_show_picture(MpWorkspace *workspace)
{
    show(workspace, OF_PICTURE);
}

static void mp_sprite_dialog_dispose(GObject *object)
{
    MpSpriteDialog *self = MP_SPRITE_DIALOG(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_handle_id(&self->play_timer, g_source_remove);
    g_clear_pointer(&self->film, mp_film_free);
    g_clear_pointer(&self->filmed, mp_project_unref);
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
    gtk_widget_class_bind_template_child(widget, MpSpriteDialog, options);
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
        {"sprite-routine", offsetof(Values, sprite.routine), .remembered = TRUE},
        {"across", offsetof(Values, sprite.across), NULL, 1, MP_MOST_FRAMES},
        {"down", offsetof(Values, sprite.down), NULL, 1, MP_MOST_FRAMES},
        {0},
    };
    static const MpFormClass class = {fields, on_changed};

    self->values = (Values){{.across = 1, .down = 1}, FROM_RANGE};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

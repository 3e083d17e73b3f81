#include "app/dialogs/sprite-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"
#include "code/compiled.h"
#include "code/routines.h"
#include "storage/exporting.h"

enum {
    REBUILD_MILLISECONDS = 100,
    SHOWN_BYTES = 3000,
    USUAL_LINE_BYTES = 16,
};

/* For each kind of source code: the dialog's title, and the name that it starts with. */
static const struct {
    const char *title, *name;
} subjects[] = {
    [MP_EXPORT_SPRITE] = {N_("Export Sprite"), "sprite"},
    [MP_EXPORT_AREAS] = {N_("Export Named Areas"), "sprites"},
    [MP_EXPORT_TILES] = {N_("Export Tiles"), "tiles"},
    [MP_EXPORT_SOURCE] = {N_("Export the Picture as Source"), "picture"},
};

typedef struct {
    MpSprite sprite;
    MpTakeSpan frames;
    gboolean scrolls; /* Tiles get their routine. */
    int speed;        /* Of the preview, in frames a second. */
} Values;

struct _MpSpriteDialog {
    GtkWindow parent;
    MpEditor *editor;
    MpExportKind subject;
    Values values;
    MpFrameCache *frames;
    MpForm *form;
    GBytes *output; /* NULL if the choices give none. */
    int line_bytes; /* For plain bytes. */
    gboolean stale, is_redrawn;
    guint timer;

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
    self->is_redrawn |= (changes & (MP_CHANGED_PICTURE | MP_CHANGED_LOOK)) != 0;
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
    const MpProject *project = mp_editor_get_project(self->editor);

    if (selection)
        self->values.sprite.rect = mp_mask_get_bounds(selection);
    else if (project->canvas.x)
        self->values.sprite.rect = mp_project_get_canvas(project);
    invalidate(self);
}

static gboolean cuts_sprites(const MpSpriteDialog *self)
{
    return self->subject == MP_EXPORT_SPRITE || self->subject == MP_EXPORT_AREAS;
}

static gboolean offers_routine(const MpSpriteDialog *self)
{
    MpSyntax syntax = self->values.sprite.syntax;

    return cuts_sprites(self) ? syntax != MP_SYNTAX_BIN
                              : mp_check_assembly(syntax, NULL) &&
                                    !mp_mode_has_blocks(mp_editor_get_project(self->editor)->mode);
}

/* Its label is the entry's own text. */
static MpExport make_export(MpSpriteDialog *self, const MpProject *project)
{
    const MpKit *kit = mp_editor_get_kit(self->editor);
    gboolean has_frames = cuts_sprites(self) && mp_project_count_frames(project) > 1;
    MpExport export = {
        self->subject,
        .take = mp_take_as_shown(project, has_frames ? self->values.frames : MP_TAKE_FRAME),
        .label = (char *)gtk_editable_get_text(self->name), .sprite = self->values.sprite,
        .tile_size = kit->tile_size};

    export.sprite.transparent = mp_ink_color(kit->inks[1]);
    export.sprite.by_layers = cuts_sprites(self) && export.sprite.mask &&
                              export.sprite.transparent == MP_BLACK && project->n_layers > 1;
    export.sprite.routine =
        offers_routine(self) &&
        (cuts_sprites(self) ? export.sprite.routine
                            : self->subject == MP_EXPORT_TILES && self->values.scrolls);
    export.sprite.compiled &= cuts_sprites(self) && mp_check_assembly(export.sprite.syntax, NULL);
    return export;
}

static char *describe_tiles(MpTileSize size, const MpPicture *picture)
{
    g_autoptr(MpTileMap) map = mp_tile_map_new(picture, size);
    const char *warning = mp_tile_size_warning(size, picture->mode);

    return g_strdup_printf(_("Tiles of %d × %d, as in the grid: %d. Map: %d × %d. %s"), size.width,
                           size.height, map->count, map->across, map->down, warning ? warning : "");
}

static char *describe_sprite(MpSpriteDialog *self, MpSprite sprite, const MpProject *taken,
                             const MpRange *range)
{
    g_autoptr(MpFilm) film = mp_frame_cache_get_film(self->frames, taken, range);
    MpCost general, compiled;

    if (sprite.by_layers)
        mp_project_cover_film(taken, range, film);
    sprite.film = film;
    mp_sprite_get_costs(&sprite, &film->stills->picture, &general, &compiled);

    g_autofree char *size = g_strdup_printf(_("Width in bytes: %d. Rows: %d. Frames: %d."),
                                            self->line_bytes,
                                            mp_sprite_get_height(&sprite, taken->mode),
                                            mp_sprite_count_frames(&sprite)),
                    *costs = g_strdup_printf(
                        _("With the routine: about %d bytes and %d cycles. Compiled: %d and %d."),
                        general.bytes, general.cycles, compiled.bytes, compiled.cycles);

    return g_strjoin("\n", size, costs, NULL);
}

/* A line about an output that could be made. */
static char *describe(MpSpriteDialog *self, const MpExport *export, const MpProject *project)
{
    const MpSprite *sprite = &export->sprite;
    MpRange range;
    g_autoptr(MpProject) taken = mp_take_apply(&export->take, project, &range, NULL);
    int frames = mp_sprite_count_frames(sprite) * mp_range_count_steps(&range);

    if (export->kind == MP_EXPORT_SPRITE)
        return describe_sprite(self, *sprite, taken, &range);
    if (export->kind == MP_EXPORT_AREAS)
        return g_strdup_printf(_("Areas: %u. Frames of each: %d."), project->areas->len, frames);
    if (export->kind == MP_EXPORT_TILES)
        return describe_tiles(export->tile_size, mp_editor_get_picture(self->editor));
    return g_strdup(sprite->syntax == MP_SYNTAX_BIN
                        ? _("The screen’s memory.")
                        : _("The screen’s memory, and a routine that shows it."));
}

static void play(MpSpriteDialog *self)
{
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);
    MpExport export = make_export(self, project);
    MpShow show = {project, .look = *mp_editor_get_look(self->editor)};
    G_GNUC_UNUSED g_autoptr(MpProject) taken =
        mp_take_apply(&export.take, project, &show.range, NULL);

    if (self->output && self->subject == MP_EXPORT_SPRITE) {
        show.part = export.sprite.rect;
        show.across = export.sprite.across;
        show.down = export.sprite.down;
        show.duration = 1000 / self->values.speed;
    }
    self->is_redrawn = FALSE;
    mp_monitor_play(self->preview, &show);
}

/* A sprite's rectangle stays whatever is selected later, so that one can go on working on it. */
static void rebuild(MpSpriteDialog *self)
{
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);
    const MpMask *selection = mp_editor_get_selection(self->editor);
    g_autoptr(GError) error = NULL;

    if (self->values.sprite.rect.width == 0 && !mp_editor_is_busy(self->editor))
        take_selection(self);

    MpExport export = make_export(self, project);
    const MpSprite *sprite = &export.sprite;
    gboolean is_sprite = self->subject == MP_EXPORT_SPRITE;

    self->stale = FALSE;
    g_clear_pointer(&self->output, g_bytes_unref);
    if (!is_sprite || sprite->rect.width > 0)
        self->output = mp_export_to_source(&export, project, self->frames, &error);
    self->line_bytes =
        is_sprite && self->output ? mp_sprite_get_width(sprite, project->mode) : USUAL_LINE_BYTES;

    g_autofree char *about = self->output ? describe(self, &export, project)
                                          : g_strdup(error ? error->message
                                                           : _("Select an area on the canvas.")),
                    *text = self->output ? spell_output(self, SHOWN_BYTES) : g_strdup("");

    gtk_text_buffer_set_text(self->text, text, -1);
    gtk_label_set_text(self->about, about);
    gtk_widget_set_sensitive(self->copy, self->output != NULL);
    gtk_widget_set_sensitive(self->save, self->output != NULL);
    gtk_widget_set_sensitive(
        self->take, selection && !mp_rect_equal(mp_mask_get_bounds(selection), sprite->rect));
    mp_form_enable(self->form, "frames", mp_project_count_frames(project) > 1);
    mp_form_enable(self->form, "sprite-routine", offers_routine(self));
    mp_form_enable(self->form, "scrolls", offers_routine(self));
    mp_form_enable(self->form, "compiled", mp_check_assembly(sprite->syntax, NULL));
    mp_form_enable(self->form, "sprite-apart",
                   mp_mode_has_aux(project->mode) && !sprite->routine && !sprite->compiled);
    play(self);
}

static void on_changed(GtkWidget *self, G_GNUC_UNUSED const MpField *field)
{
    rebuild(MP_SPRITE_DIALOG(self));
}

static gboolean on_tick(gpointer data)
{
    MpSpriteDialog *self = data;

    if (gtk_widget_get_visible(data) && self->stale)
        rebuild(self);
    else if (gtk_widget_get_visible(data) && self->is_redrawn)
        play(self);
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

    mp_editor_commit(self->editor);

    MpExport export = make_export(self, mp_editor_get_project(self->editor));

    export.name = (char *)path;
    mp_write_export(
        window, mp_save_export(mp_workspace_get_document(mp_dialog_get_workspace(self)), &export),
        NULL);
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

static void hide_other_options(MpSpriteDialog *self, MpMode mode)
{
    static const char *const of_sprites[] = {
        "frames", "across", "down", "sprite-shifts", "sprite-mask", "sprite-routine", "compiled"};

    for (guint i = 0; i < G_N_ELEMENTS(of_sprites); i++)
        mp_grid_show_field(self->options, of_sprites[i], cuts_sprites(self));
    mp_grid_show_field(self->options, "sprite-apart",
                       self->subject != MP_EXPORT_SOURCE && mode != MP_MODE_GR);
    mp_grid_show_field(self->options, "scrolls",
                       self->subject == MP_EXPORT_TILES && !mp_mode_has_blocks(mode));
    gtk_widget_set_visible(gtk_widget_get_parent(self->take), self->subject == MP_EXPORT_SPRITE);
}

static void show(MpWorkspace *workspace, MpExportKind subject)
{
    MpSpriteDialog *self =
        g_object_new(MP_TYPE_SPRITE_DIALOG, "title", _(subjects[subject].title), NULL);

    self->subject = subject;
    hide_other_options(self, mp_editor_get_project(mp_workspace_get_editor(workspace))->mode);
    gtk_editable_set_text(self->name, subjects[subject].name);
    self->editor = g_object_ref(mp_workspace_get_document(workspace)->editor);
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(on_edited), self,
                            G_CONNECT_SWAPPED);
    rebuild(self);
    mp_dialog_present(self, workspace);
    self->timer = g_timeout_add(REBUILD_MILLISECONDS, on_tick, self);
}

void mp_sprite_dialog_show(MpWorkspace *workspace)
{
    show(workspace, MP_EXPORT_SPRITE);
}

void mp_sprite_dialog_show_areas(MpWorkspace *workspace)
{
    show(workspace, MP_EXPORT_AREAS);
}

void mp_sprite_dialog_show_tiles(MpWorkspace *workspace)
{
    show(workspace, MP_EXPORT_TILES);
}

void mp_sprite_dialog_show_picture(MpWorkspace *workspace)
{
    show(workspace, MP_EXPORT_SOURCE);
}

static void mp_sprite_dialog_dispose(GObject *object)
{
    MpSpriteDialog *self = MP_SPRITE_DIALOG(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->frames, mp_frame_cache_free);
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
    static const MpField fields[] = {
        {"frames", offsetof(Values, frames), mp_take_spans},
        {"sprite-speed", offsetof(Values, speed), NULL, 1, 30, TRUE},
        {"sprite-syntax", offsetof(Values, sprite.syntax), mp_syntaxes, .remembered = TRUE},
        {"sprite-apart", offsetof(Values, sprite.apart), .remembered = TRUE},
        {"sprite-shifts", offsetof(Values, sprite.shifts), .remembered = TRUE},
        {"sprite-mask", offsetof(Values, sprite.mask), .remembered = TRUE},
        {"sprite-routine", offsetof(Values, sprite.routine), .remembered = TRUE},
        {"compiled", offsetof(Values, sprite.compiled)},
        {"scrolls", offsetof(Values, scrolls)},
        {"across", offsetof(Values, sprite.across), NULL, 1, MP_MOST_FRAMES},
        {"down", offsetof(Values, sprite.down), NULL, 1, MP_MOST_FRAMES},
        {0},
    };
    static const MpFormClass class = {fields, on_changed};

    self->values = (Values){{.across = 1, .down = 1}, MP_TAKE_RANGE};
    self->frames = mp_frame_cache_new();
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}

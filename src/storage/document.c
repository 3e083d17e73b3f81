#include "storage/document.h"

#include <glib/gi18n.h>

#include "storage/exports.h"
#include "storage/modes.h"
#include "storage/project-store.h"

enum {
    RECOVERY_MILLISECONDS = 1000
};

static gboolean update_recovery(MpDocument *document, GError **error)
{
    if (!mp_editor_is_modified(document->editor) && !mp_document_has_unsaved_layers(document)) {
        mp_recovery_clear(document->recovery);
        return TRUE;
    }
    g_autoptr(MpProject) snapshot = mp_editor_take_snapshot(document->editor);
    MpProjectFile work = {snapshot, *mp_editor_get_look(document->editor), document->project_path,
                          .exports = document->exports, .fingerprint = document->fingerprint};

    return mp_recovery_write(document->recovery, &work, document->place, document->title, error);
}

/* It runs on after the last write, to learn how that went. */
static gboolean on_recovery_tick(gpointer data)
{
    MpDocument *document = data;
    g_autoptr(GError) error = NULL;
    gboolean stale = document->recovery_is_stale,
             busy = mp_recovery_poll(document->recovery, &error);

    document->recovery_is_stale = FALSE;
    if (stale)
        update_recovery(document, error ? NULL : &error);
    else if (!busy)
        document->recovery_timer = 0;
    if (error && document->warn) {
        document->warn(document->owner, error->message);
        document->warn = NULL;
    }
    return stale || busy;
}

/* Not put off by further edits, and not at idle priority: a long stroke is covered too. */
static void schedule_recovery(MpDocument *document)
{
    document->recovery_is_stale = TRUE;
    if (!document->recovery_timer)
        document->recovery_timer = g_timeout_add_full(G_PRIORITY_HIGH, RECOVERY_MILLISECONDS,
                                                      on_recovery_tick, document, NULL);
}

static void on_changed(G_GNUC_UNUSED MpEditor *editor, guint changes, MpDocument *document)
{
    if (changes & (MP_CHANGED_PICTURE | MP_CHANGED_PROJECT | MP_CHANGED_LOOK))
        schedule_recovery(document);
}

MpDocument *mp_document_new(MpMode mode)
{
    MpDocument *document = g_new0(MpDocument, 1);

    document->editor = mp_editor_new();
    document->title = g_strdup(_("Untitled"));
    document->exports = mp_exports_new();
    document->exports_are_confirmed = TRUE;
    document->recovery = mp_recovery_new();
    mp_editor_load(document->editor, &(MpPicture){.mode = mode}, FALSE);
    g_signal_connect(document->editor, "changed", G_CALLBACK(on_changed), document);
    return document;
}

void mp_document_free(MpDocument *document)
{
    g_signal_handlers_disconnect_by_data(document->editor, document);
    g_clear_handle_id(&document->recovery_timer, g_source_remove);
    mp_recovery_clear(document->recovery);
    mp_recovery_free(document->recovery);
    g_clear_pointer(&document->place, mp_place_free);
    g_object_unref(document->editor);
    g_ptr_array_unref(document->exports);
    g_free(document->project_path);
    g_free(document->title);
    g_free(document);
}

gboolean mp_document_is_blank(const MpDocument *document)
{
    MpEditor *editor = document->editor;

    return !document->place && !document->project_path && !mp_editor_is_modified(editor) &&
           !mp_editor_get_undo(editor) && !mp_editor_get_redo(editor);
}

static void set_place(MpDocument *document, MpPlace *place, const char *title)
{
    char *shown = place ? mp_place_get_title(place) : mp_printable(title);

    g_clear_pointer(&document->place, mp_place_free);
    document->place = place;
    g_clear_pointer(&document->project_path, g_free);
    g_free(document->title);
    document->title = shown;
}

static void set_project_path(MpDocument *document, const char *path, guint64 fingerprint)
{
    g_autofree char *name = g_path_get_basename(path);

    set_place(document, NULL, name);
    document->project_path = g_strdup(path);
    document->fingerprint = fingerprint;
}

/* Even in a project of one layer. */
static void keep_text_editable(MpDocument *document)
{
    MpKit kit = *mp_editor_get_kit(document->editor);

    kit.text_layer = TRUE;
    mp_editor_set_kit(document->editor, &kit);
}

/* `exports` may be NULL. */
static void set_exports(MpDocument *document, const GPtrArray *exports)
{
    g_ptr_array_unref(document->exports);
    document->exports = mp_exports_copy(exports);
    document->exports_are_confirmed = document->exports->len == 0;
}

void mp_document_load(MpDocument *document, const MpProject *project, MpPlace *place,
                      const char *title)
{
    set_place(document, place, title);
    set_exports(document, NULL);
    mp_editor_load_project(document->editor, project, !place);
}

static void open_project(MpDocument *document, const MpProjectFile *file)
{
    set_project_path(document, file->path, file->fingerprint);
    if (file->damage)
        g_clear_pointer(&document->project_path, g_free);
    set_exports(document, file->exports);
    mp_editor_load_project(document->editor, file->project, file->damage != NULL);
    mp_editor_set_look(document->editor, &file->look);
    keep_text_editable(document);
}

/* A PNG may hold the only copy of a custom palette. A named one stays the user's own choice. */
static void take_palette(MpDocument *document, MpPalette palette)
{
    MpLook look = *mp_editor_get_look(document->editor);

    look.palette = palette;
    if (mp_palette_is_custom(palette))
        mp_editor_set_look(document->editor, &look);
}

void mp_document_open(MpDocument *document, MpOpened *opened)
{
    if (opened->project) {
        open_project(document, opened->project);
        return;
    }
    if (opened->place)
        take_palette(document, opened->place->encoding.look.palette);

    g_autoptr(MpProject) project = mp_project_new(&opened->picture);

    mp_document_load(document, project, g_steal_pointer(&opened->place), NULL);
    mp_editor_set_display(document->editor, opened->display);
}

gboolean mp_document_holds(const MpDocument *document, const MpOpened *opened)
{
    if (opened->project)
        return document->project_path &&
               g_strcmp0(document->project_path, opened->project->path) == 0 &&
               document->fingerprint == opened->project->fingerprint;
    return document->place && opened->place && mp_place_equal(document->place, opened->place) &&
           !mp_place_is_taken(document->place);
}

gboolean mp_document_is_taken(const MpDocument *document)
{
    if (document->project_path)
        return mp_project_is_taken(document->project_path, document->fingerprint);
    return document->place && mp_place_is_taken(document->place);
}

gboolean mp_document_exceeds_flat(const MpDocument *document)
{
    const MpProject *project = mp_editor_get_project(document->editor);

    return !mp_project_is_flat(project) || project->layers[MP_BACKGROUND].original;
}

gboolean mp_document_has_unsaved_layers(const MpDocument *document)
{
    return document->place && !mp_project_is_flat(mp_editor_get_project(document->editor));
}

void mp_document_recover(MpDocument *document, MpRecovered *orphan)
{
    mp_recovery_free(document->recovery);
    document->recovery = g_steal_pointer(&orphan->recovery);
    if (orphan->project_path)
        set_project_path(document, orphan->project_path, orphan->fingerprint);
    else
        set_place(document, g_steal_pointer(&orphan->place), orphan->title);
    set_exports(document, orphan->exports);
    mp_editor_load_project(document->editor, orphan->project, TRUE);
    if (orphan->has_knobs)
        mp_editor_set_look(document->editor, &orphan->look);
    else
        mp_editor_set_display(document->editor, orphan->look.display);
}

void mp_document_remember_mode(const MpDocument *document)
{
    if (document->place)
        mp_remember_mode(document->place, mp_editor_get_picture(document->editor)->mode,
                         mp_editor_get_look(document->editor)->display);
}

void mp_document_take_place(MpDocument *document, MpPlace *place)
{
    /* From now on the loader may be the user's own. */
    place->loader = MP_LOADER_NONE;
    set_place(document, place, NULL);
    mp_document_remember_mode(document);
    mp_editor_mark_saved(document->editor);
    if (mp_document_has_unsaved_layers(document))
        schedule_recovery(document);
    else
        mp_recovery_clear(document->recovery);
}

void mp_document_take_project_file(MpDocument *document, const MpProjectFile *file)
{
    set_project_path(document, file->path, file->fingerprint);
    g_ptr_array_unref(document->exports);
    document->exports = mp_exports_copy(file->exports);
    mp_editor_mark_saved(document->editor);
    mp_recovery_clear(document->recovery);
}

char *mp_document_question_exports(const MpDocument *document)
{
    g_autofree char *origin = mp_exports_tell_origin(document->exports),
                    *frames = mp_exports_tell_of_frames(document->exports);

    if (document->exports_are_confirmed && !origin)
        return NULL;

    GString *lines = g_string_new(NULL);

    if (origin)
        g_string_append_printf(lines, "%s\n\n", origin);
    if (frames)
        g_string_append_printf(lines, "%s\n\n", frames);
    for (guint i = 0; i < document->exports->len; i++) {
        g_autofree char *line = mp_export_describe(document->exports->pdata[i]);

        g_string_append_printf(lines, "%s%s", i ? "\n" : "", line);
    }
    return g_string_free(lines, FALSE);
}

void mp_document_confirm_exports(MpDocument *document)
{
    g_autofree char *origin = mp_exports_tell_origin(document->exports);

    document->exports_are_confirmed = TRUE;
    for (guint i = 0; i < document->exports->len; i++)
        g_clear_pointer(&((MpExport *)document->exports->pdata[i])->made_for, g_free);
    if (origin)
        mp_editor_mark_modified(document->editor);
}

void mp_document_forget_exports(MpDocument *document)
{
    if (document->exports->len == 0)
        return;
    set_exports(document, NULL);
    mp_editor_mark_modified(document->editor);
}

char *mp_document_make_name(const MpDocument *document, const char *suffix)
{
    const char *slash = strrchr(document->title, '/');
    g_autofree char *stem = mp_format_stem(slash ? slash + 1 : document->title);

    return g_strconcat(stem, suffix, NULL);
}

void mp_document_give_up(MpDocument *document)
{
    g_clear_handle_id(&document->recovery_timer, g_source_remove);
    mp_recovery_clear(document->recovery);
    mp_recovery_free(document->recovery);
    document->recovery = mp_recovery_new();
}

void mp_document_preserve(MpDocument *document)
{
    g_clear_handle_id(&document->recovery_timer, g_source_remove);
    update_recovery(document, NULL);
    mp_recovery_free(document->recovery);
    document->recovery = mp_recovery_new();
}

#include "storage/document.h"

#include <glib/gi18n.h>

#include "storage/modes.h"

enum {
    RECOVERY_MILLISECONDS = 1000
};

static gboolean update_recovery(MpDocument *document, GError **error)
{
    if (mp_editor_is_modified(document->editor))
        return mp_recovery_write(document->recovery, mp_editor_get_picture(document->editor),
                                 mp_editor_get_look(document->editor)->display, document->place,
                                 document->title, error);
    mp_recovery_clear(document->recovery);
    return TRUE;
}

/* It runs once more after the last write, to learn how that went. */
static gboolean on_recovery_tick(gpointer data)
{
    MpDocument *document = data;
    g_autoptr(GError) error = NULL;
    gboolean stale = document->recovery_is_stale;

    document->recovery_is_stale = FALSE;
    mp_recovery_finish(document->recovery, &error);
    if (stale)
        update_recovery(document, error ? NULL : &error);
    else
        document->recovery_timer = 0;
    if (error && document->warn) {
        document->warn(document->owner, error->message);
        document->warn = NULL;
    }
    return stale;
}

/* Not put off by further edits, and not at idle priority: a long stroke is covered too. */
static void on_changed(G_GNUC_UNUSED MpEditor *editor, guint changes, MpDocument *document)
{
    if (!(changes & MP_CHANGED_PICTURE))
        return;
    document->recovery_is_stale = TRUE;
    if (!document->recovery_timer)
        document->recovery_timer = g_timeout_add_full(G_PRIORITY_HIGH, RECOVERY_MILLISECONDS,
                                                      on_recovery_tick, document, NULL);
}

MpDocument *mp_document_new(MpMode mode)
{
    MpDocument *document = g_new0(MpDocument, 1);

    document->editor = mp_editor_new();
    document->title = g_strdup(_("Untitled"));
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
    g_free(document->title);
    g_free(document);
}

gboolean mp_document_is_blank(const MpDocument *document)
{
    MpEditor *editor = document->editor;

    return !document->place && !mp_editor_is_modified(editor) && !mp_editor_can_undo(editor) &&
           !mp_editor_can_redo(editor);
}

static void set_place(MpDocument *document, MpPlace *place, const char *title)
{
    if (place != document->place)
        g_clear_pointer(&document->place, mp_place_free);
    document->place = place;
    g_free(document->title);
    document->title = place ? mp_place_get_title(place) : mp_printable(title);
}

void mp_document_load(MpDocument *document, const MpProject *project, MpPlace *place,
                      const char *title)
{
    set_place(document, place, title);
    mp_editor_load_project(document->editor, project, !place);
}

void mp_document_open(MpDocument *document, MpOpened *opened)
{
    g_autoptr(MpProject) project = mp_project_new(&opened->picture);

    mp_document_load(document, project, g_steal_pointer(&opened->place), NULL);
    mp_editor_set_display(document->editor, opened->display);
}

gboolean mp_document_holds(const MpDocument *document, const MpOpened *opened)
{
    return document->place && mp_place_equal(document->place, opened->place) &&
           !mp_place_is_taken(document->place);
}

void mp_document_recover(MpDocument *document, MpRecovered *orphan)
{
    mp_recovery_free(document->recovery);
    document->recovery = g_steal_pointer(&orphan->recovery);
    set_place(document, g_steal_pointer(&orphan->place), orphan->title);
    mp_editor_load(document->editor, &orphan->picture, TRUE);
    mp_editor_set_display(document->editor, orphan->display);
}

void mp_document_remember_mode(const MpDocument *document)
{
    if (document->place)
        mp_remember_mode(document->place, mp_editor_get_picture(document->editor)->mode,
                         mp_editor_get_look(document->editor)->display);
}

gboolean mp_document_save(MpDocument *document, MpPlace **place, GError **error)
{
    const MpPicture *picture = mp_editor_get_picture(document->editor);

    if (!mp_place_save(*place, picture, error))
        return FALSE;
    set_place(document, *place, NULL);
    if (place != &document->place)
        *place = NULL;
    mp_document_remember_mode(document);
    mp_recovery_clear(document->recovery);
    mp_editor_mark_saved(document->editor);
    return TRUE;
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

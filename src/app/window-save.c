/* Saving is a chain of questions: where; whether to keep the layers; whether to overwrite; whether
 * to go on despite a warning. Canceling any of them ends the chain and changes nothing. */
#include "app/window-private.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/save-dialog.h"
#include "base/error.h"

static MpPlace **get_destination(MpWindow *self)
{
    return self->next_place ? &self->next_place : &self->document->place;
}

static void give_up(MpWindow *self)
{
    g_clear_pointer(&self->next_place, mp_place_free);
    mp_window_settle(self, FALSE);
}

static void on_failure_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        mp_window_save_as(MP_WINDOW(window), NULL);
    else if (answer == MP_ANSWER_OTHER)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.save-to-disk", NULL);
}

static void write_project(MpWindow *self, const char *path)
{
    g_autofree char *copy = g_strdup(path); /* It may be the document's own. */
    g_autoptr(GError) error = NULL;

    if (!mp_document_save_project(self->document, copy, &error)) {
        give_up(self);
        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Could Not Save the Picture"), error->message, _("Save _As…"),
                             .cancel = _("_Close")},
               on_failure_answer, NULL);
        return;
    }
    mp_window_note_recent(copy);
    mp_window_say(self, _("Saved %s (%s)"), self->document->title, _("Project, with Layers"));
    mp_window_settle(self, TRUE);
}

/* The document keeps its own file, which is not saved by this. */
static void write_export(MpWindow *self)
{
    g_autoptr(GError) error = NULL;

    mp_document_export(self->document, self->next_place, &error);

    g_autofree char *where = self->next_place->disk ? g_strconcat(self->next_place->disk, ": ",
                                                                  self->next_place->names[0], NULL)
                                                    : NULL;

    mp_report_export(GTK_WINDOW(self), where ? where : self->next_place->names[0],
                     error ? error->message : NULL);
    mp_window_enable_actions(self);
    give_up(self);
}

static void write_flat(MpWindow *self)
{
    g_autoptr(GError) error = NULL;

    if (!mp_document_save(self->document, get_destination(self), &error)) {
        const char *other = (*get_destination(self))->disk ? _("Save to _Disk Image…") : NULL;

        give_up(self);
        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Could Not Save the Picture"), error->message, _("Save _As…"), other,
                             .cancel = _("_Close")},
               on_failure_answer, NULL);
        return;
    }
    const MpPlace *place = self->document->place;

    mp_window_note_recent(place->disk ? place->disk : place->names[0]);
    mp_window_say(self, _("Saved %s (%s)"), self->document->title,
                  _(mp_formats[place->encoding.format].label));
    if (mp_document_has_unsaved_layers(self->document) && !self->flattens)
        mp_window_offer(self,
                        _("That file holds only one flattened picture. A project would keep the "
                          "layers, frames and named areas."),
                        _("Save as _Project…"), "win.save-as");
    self->flattens = mp_document_exceeds_flat(self->document);
    mp_window_settle(self, TRUE);
}

/* A picture that has a file only sends a copy to a disk, and a section is never its file. */
static void write_out(MpWindow *self)
{
    const MpPlace *own = self->document->place, *next = self->next_place;

    if (self->document->project_path || (next && mp_codecs[next->encoding.format]->holds_part) ||
        (own && next && next->disk && !mp_place_equal(own, next)))
        write_export(self);
    else
        write_flat(self);
}

static void on_warning_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (!window)
        return;
    MpWindow *self = MP_WINDOW(window);

    self->warned = answer == MP_ANSWER_YES;
    if (answer == MP_ANSWER_YES)
        write_out(self);
    else if (answer == MP_ANSWER_OTHER)
        mp_window_save_as(self, NULL);
    else
        give_up(self);
}

/* Asks once; after that the warning is only shown. */
static void check_warning(MpWindow *self)
{
    g_autofree char *warning =
        mp_format_warning(&(*get_destination(self))->encoding, mp_window_get_picture(self));

    if (warning && (!self->warned || self->next_place)) {
        mp_ask(
            GTK_WINDOW(self),
            &(MpQuestion){_("Save as Extasie Anyway?"), warning, _("_Save Anyway"), _("Save _As…")},
            on_warning_answer, NULL);
        return;
    }
    if (warning)
        mp_window_offer(self, warning, NULL, NULL);
    write_out(self);
}

static void go_on(MpWindow *self)
{
    if (self->document->project_path && !self->next_place)
        write_project(self, self->document->project_path);
    else
        check_warning(self);
}

static void on_overwrite_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        go_on(MP_WINDOW(window));
    else if (answer == MP_ANSWER_OTHER)
        mp_window_save_as(MP_WINDOW(window), NULL);
    else if (window)
        give_up(MP_WINDOW(window));
}

static void ask_to_overwrite(MpWindow *self, const char *heading, const char *body)
{
    mp_ask(GTK_WINDOW(self),
           &(MpQuestion){heading, body, _("_Replace"), _("Save _As…"), .yes_destroys = TRUE},
           on_overwrite_answer, NULL);
}

static void on_flatten_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES) {
        mp_window_save_as(MP_WINDOW(window), NULL);
    } else if (answer == MP_ANSWER_OTHER) {
        MP_WINDOW(window)->flattens = TRUE;
        mp_window_save(MP_WINDOW(window), NULL);
    } else if (window) {
        give_up(MP_WINDOW(window));
    }
}

ACTION(mp_window_save)
{
    const MpDocument *document = self->document;

    mp_editor_commit(self->editor);
    g_clear_pointer(&self->next_place, mp_place_free);
    if (!document->place && !document->project_path) {
        mp_window_save_as(self, parameter);
    } else if (document->place && mp_document_exceeds_flat(document) && !self->flattens) {
        g_autofree char *body =
            g_strdup_printf(_("“%s” can hold only one flattened picture. A project also keeps the "
                              "layers, their images, the frames and the named areas."),
                            document->title);

        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Save as a Project?"), body, _("Save as _Project…"),
                             _("Save _Flattened")},
               on_flatten_answer, NULL);
    } else if (mp_document_is_taken(document)) {
        g_autofree char *body = g_strdup_printf(_("Something else has changed “%s” since it was "
                                                  "opened. Replacing it loses those changes."),
                                                document->title);

        ask_to_overwrite(self, _("The File Has Changed"), body);
    } else {
        go_on(self);
    }
}

/* `confirmed` is the path that the file chooser has asked about already, or NULL. */
static void save_to(MpWindow *self, MpPlace *place, const char *confirmed)
{
    const char *other =
        g_strcmp0(confirmed, place->names[0]) == 0 ? place->names[1] : place->names[0];

    mp_editor_commit(self->editor);
    g_clear_pointer(&self->next_place, mp_place_free);
    self->next_place = place;
    place->encoding.look = *mp_editor_get_look(self->editor);
    if (mp_codecs[place->encoding.format]->holds_part && mp_editor_get_selection(self->editor))
        place->encoding.part = mp_mask_get_bounds(mp_editor_get_selection(self->editor));
    else if (self->document->place)
        mp_encoding_inherit(&place->encoding, &self->document->place->encoding);
    g_autofree char *program = mp_place_find_loader_obstacle(place, mp_window_get_mode(self));
    gboolean taken =
        confirmed ? other && g_file_test(other, G_FILE_TEST_EXISTS) : mp_place_is_taken(place);

    if (taken || program) {
        /* The user's own program is the greater loss. */
        g_autofree char *name = mp_printable(program ? program : other);
        g_autofree char *body =
            g_strdup_printf(_("“%s” exists already. Replacing it loses what it holds."), name);

        ask_to_overwrite(self, _("Replace the File?"), body);
    } else {
        check_warning(self);
    }
}

void mp_window_save_to(MpWorkspace *workspace, MpPlace *place)
{
    save_to(MP_WINDOW(workspace), place, NULL);
}

static MpSaveFunc on_path_chosen;

/* The chooser has not asked about a name that gets its suffix only here. */
static void save_as_project(MpWindow *self, const char *path)
{
    g_autofree char *named =
        g_strconcat(path, mp_name_is_project(path) ? "" : MP_PROJECT_SUFFIX, NULL);

    if (!mp_name_is_project(path) && g_file_test(named, G_FILE_TEST_EXISTS))
        mp_save_dialog_show(GTK_WINDOW(self), strrchr(named, '/') + 1, MP_SAVE_AS_PROJECT,
                            mp_window_get_mode(self), on_path_chosen);
    else
        write_project(self, named);
}

static void on_path_chosen(GtkWindow *window, const char *path, int format)
{
    MpWindow *self = MP_WINDOW(window);

    if (!path)
        give_up(self);
    else if (format == MP_SAVE_AS_PROJECT)
        save_as_project(self, path);
    else
        save_to(self, mp_place_new(NULL, path, format), path);
}

static int propose_format(const MpDocument *document, MpMode mode)
{
    if (document->project_path || mp_document_exceeds_flat(document))
        return MP_SAVE_AS_PROJECT;
    if (document->place && mp_format_can_write(document->place->encoding.format, mode))
        return document->place->encoding.format;
    return mode == MP_MODE_MIXED ? MP_FORMAT_EXTASIE : MP_FORMAT_RAW;
}

ACTION(mp_window_save_as)
{
    const char *title = self->document->title, *slash = strrchr(title, '/');
    MpMode mode = mp_window_get_mode(self);

    mp_editor_commit(self->editor);
    g_clear_pointer(&self->next_place, mp_place_free);
    mp_save_dialog_show(GTK_WINDOW(self), slash ? slash + 1 : title,
                        propose_format(self->document, mode), mode, on_path_chosen);
}

ACTION(mp_window_export_section)
{
    g_autofree char *name = mp_document_make_name(self->document, "");

    mp_save_dialog_show(GTK_WINDOW(self), name, MP_FORMAT_SECTION, mp_window_get_mode(self),
                        on_path_chosen);
}

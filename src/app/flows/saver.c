#include "app/flows/saver.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/save-dialog.h"
#include "app/dialogs/writing.h"
#include "app/flows/recent.h"

typedef struct {
    MpWorkspace *workspace;
    MpDocument *document; /* These two are the workspace's. */
    MpEditor *editor;
    MpPlace *next_place; /* While the questions before saving there are asked. */
    gboolean sends_copy; /* The next place is not to become the document's own. */
    MpSettledFunc *when_settled;
    gboolean warned, flattens, asking_to_close, changes_given_up;
} Saver;

static void free_saver(gpointer data)
{
    g_autofree Saver *self = data;

    g_clear_pointer(&self->next_place, mp_place_free);
}

static Saver *get_saver(gpointer workspace)
{
    MpDocument *document = mp_workspace_get_document(workspace);

    if (!g_object_get_data(workspace, "saver"))
        g_object_set_data_full(
            workspace, "saver",
            g_memdup2(&(Saver){workspace, document, document->editor}, sizeof(Saver)), free_saver);
    return g_object_get_data(workspace, "saver");
}

/* A save has ended, well or not. The window may be gone after this. */
static void settle(Saver *self, gboolean saved)
{
    MpSettledFunc *func = self->when_settled;

    self->when_settled = NULL;
    if (!func || !saved)
        return;
    /* The user has just chosen how to save, even if that left the layers out. */
    self->changes_given_up = TRUE;
    func(self->workspace);
}

static MpPlace *get_destination(Saver *self)
{
    return self->next_place ? self->next_place : self->document->place;
}

static void forget_next_place(Saver *self)
{
    g_clear_pointer(&self->next_place, mp_place_free);
    self->sends_copy = FALSE;
}

static void give_up(Saver *self)
{
    forget_next_place(self);
    settle(self, FALSE);
}

static void on_failure_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        mp_save_as(MP_WORKSPACE(window), NULL);
    else if (answer == MP_ANSWER_OTHER)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.save-to-disk", NULL);
}

static void tell_of_failure(Saver *self, const MpSave *save, const GError *error)
{
    const char *other = save->place && save->place->disk ? _("Save to _Disk Image…") : NULL;

    give_up(self);
    if (!mp_job_was_canceled(error))
        mp_ask(GTK_WINDOW(self->workspace),
               &(MpQuestion){_("Could Not Save the Picture"), error->message, _("Save _As…"), other,
                             .cancel = _("_Close")},
               on_failure_answer, NULL);
}

static void tell_of_flat_file(Saver *self)
{
    const MpPlace *place = self->document->place;

    mp_note_recent(place->disk ? place->disk : place->names[0]);
    mp_workspace_say(
        self->workspace, _("Saved %s (%s)"), self->document->title,
        mp_format_label(place->encoding.format, mp_editor_get_picture(self->editor)->mode));
    if (mp_document_has_unsaved_layers(self->document) && !self->flattens)
        mp_workspace_offer(self->workspace,
                           _("That file holds only one flattened picture. A project would keep the "
                             "layers, frames and named areas."),
                           _("Save as _Project…"), "win.save-as");
    self->flattens = mp_document_exceeds_flat(self->document);
}

static void on_written(MpWorkspace *workspace, G_GNUC_UNUSED GtkWindow *from, gpointer data,
                       const GError *error)
{
    Saver *self = get_saver(workspace);
    MpSave *save = data;

    if (error) {
        tell_of_failure(self, save, error);
        return;
    }
    g_clear_pointer(&self->next_place, mp_place_free);
    mp_save_finish(save, self->document);
    if (save->kind == MP_SAVE_PROJECT) {
        mp_note_recent(save->path);
        mp_workspace_say(workspace, _("Saved %s (%s)"), self->document->title,
                         _("Project, with Layers"));
    } else {
        tell_of_flat_file(self);
    }
    settle(self, !mp_editor_is_modified(self->editor));
}

static gboolean run_save(gpointer save, MpOutput *output, MpProgress *progress, GError **error)
{
    return mp_save_run(save, output, progress, error);
}

static void start_writing(Saver *self, MpSave *save)
{
    static const MpWriteClass class = {run_save, on_written, (GDestroyNotify)mp_save_free};

    mp_write(GTK_WINDOW(self->workspace), &class, save);
}

static void write_project(Saver *self, const char *path)
{
    start_writing(self, mp_save_project(self->document, path));
}

static void write_flat(Saver *self)
{
    start_writing(self, mp_save_flat(self->document, get_destination(self)));
}

/* The document keeps its own file, which is not saved by this. */
static void write_export(Saver *self)
{
    MpSave *save = mp_save_picture_export(self->document, self->next_place);

    give_up(self);
    mp_write_export(GTK_WINDOW(self->workspace), save, NULL);
}

/* A picture that has a file only sends a copy to a disk, and a section is never its file. */
static void write_out(Saver *self)
{
    const MpPlace *own = self->document->place, *next = self->next_place;

    if (self->sends_copy || self->document->project_path ||
        (next && mp_codecs[next->encoding.format]->holds_part) ||
        (own && next && next->disk && !mp_place_equal(own, next)))
        write_export(self);
    else
        write_flat(self);
}

static void on_warning_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (!window)
        return;
    Saver *self = get_saver(window);

    self->warned = answer == MP_ANSWER_YES;
    if (answer == MP_ANSWER_YES)
        write_out(self);
    else if (answer == MP_ANSWER_OTHER)
        mp_save_as(self->workspace, NULL);
    else
        give_up(self);
}

/* Asks once; after that the warning is only shown. */
static void check_warning(Saver *self)
{
    g_autofree char *warning =
        mp_format_warning(&get_destination(self)->encoding, mp_editor_get_picture(self->editor));

    if (warning && (!self->warned || self->next_place)) {
        mp_ask(
            GTK_WINDOW(self->workspace),
            &(MpQuestion){_("Save as Extasie Anyway?"), warning, _("_Save Anyway"), _("Save _As…")},
            on_warning_answer, NULL);
        return;
    }
    if (warning)
        mp_workspace_offer(self->workspace, warning, NULL, NULL);
    write_out(self);
}

static void go_on(Saver *self)
{
    if (self->document->project_path && !self->next_place)
        write_project(self, self->document->project_path);
    else
        check_warning(self);
}

static void on_overwrite_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        go_on(get_saver(window));
    else if (answer == MP_ANSWER_OTHER)
        mp_save_as(MP_WORKSPACE(window), NULL);
    else if (window)
        give_up(get_saver(window));
}

static void ask_to_overwrite(Saver *self, const char *heading, const char *body)
{
    mp_ask(GTK_WINDOW(self->workspace),
           &(MpQuestion){heading, body, _("_Replace"), _("Save _As…"), .yes_destroys = TRUE},
           on_overwrite_answer, NULL);
}

static void on_flatten_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES) {
        mp_save_as(MP_WORKSPACE(window), NULL);
    } else if (answer == MP_ANSWER_OTHER) {
        get_saver(window)->flattens = TRUE;
        mp_save_now(MP_WORKSPACE(window), NULL);
    } else if (window) {
        give_up(get_saver(window));
    }
}

MP_ACTION(mp_save_now)
{
    Saver *self = get_saver(workspace);
    const MpDocument *document = self->document;

    mp_editor_commit(self->editor);
    forget_next_place(self);
    if (!document->place && !document->project_path) {
        mp_save_as(self->workspace, parameter);
    } else if (document->place && mp_document_exceeds_flat(document) && !self->flattens) {
        g_autofree char *body =
            g_strdup_printf(_("“%s” can hold only one flattened picture. A project also keeps the "
                              "layers, their images, the frames and the named areas."),
                            document->title);

        mp_ask(GTK_WINDOW(self->workspace),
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
static void save_to(Saver *self, MpPlace *place, const char *confirmed)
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
    g_autofree char *program =
        mp_place_find_loader_obstacle(place, mp_editor_get_picture(self->editor)->mode);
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

void mp_save_to(MpWorkspace *workspace, MpPlace *place)
{
    save_to(get_saver(workspace), place, NULL);
}

static void on_path_chosen(GtkWindow *window, const char *path, int format)
{
    Saver *self = get_saver(window);

    if (!path)
        give_up(self);
    else if (format == MP_SAVE_AS_PROJECT)
        write_project(self, path);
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

MP_ACTION(mp_save_as)
{
    Saver *self = get_saver(workspace);
    const char *title = self->document->title, *slash = strrchr(title, '/');
    MpMode mode = mp_editor_get_picture(self->editor)->mode;

    mp_editor_commit(self->editor);
    forget_next_place(self);
    mp_save_dialog_show(GTK_WINDOW(self->workspace), _("Save As"), slash ? slash + 1 : title,
                        propose_format(self->document, mode), mode, on_path_chosen);
}

static void on_copy_chosen(GtkWindow *window, const char *path, int format)
{
    get_saver(window)->sends_copy = path && format != MP_SAVE_AS_PROJECT;
    on_path_chosen(window, path, format);
}

void mp_export_picture(MpWorkspace *workspace, MpFormat format)
{
    Saver *self = get_saver(workspace);
    g_autofree char *name = mp_document_make_name(self->document, "");

    mp_save_dialog_show(GTK_WINDOW(workspace), _("Export"), name, format,
                        mp_editor_get_picture(self->editor)->mode, on_copy_chosen);
}

MP_ACTION(mp_export_section)
{
    mp_export_picture(workspace, MP_FORMAT_SECTION);
}

static void on_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (!window)
        return;
    Saver *self = get_saver(window);

    self->asking_to_close = FALSE;
    if (answer != MP_ANSWER_YES)
        settle(self, answer == MP_ANSWER_OTHER);
    else if (mp_editor_is_modified(self->editor))
        mp_save_now(self->workspace, NULL);
    else
        mp_save_as(self->workspace, NULL);
}

gboolean mp_is_settled(MpWorkspace *workspace)
{
    Saver *self = get_saver(workspace);

    return self->changes_given_up ||
           !(mp_editor_is_modified(self->editor) || mp_document_has_unsaved_layers(self->document));
}

void mp_reconsider(MpWorkspace *workspace)
{
    Saver *self = get_saver(workspace);

    self->changes_given_up = FALSE;
}

void mp_ask_to_save(MpWorkspace *workspace, MpSettledFunc *func)
{
    Saver *self = get_saver(workspace);
    g_autofree char *body =
        g_strdup_printf(mp_editor_is_modified(self->editor)
                            ? _("“%s” has changes that will be lost unless they are saved.")
                            : _("“%s” was saved flat. Its layers and frames will be lost unless it "
                                "is saved as a project."),
                        self->document->title);

    self->when_settled = func;
    self->flattens = FALSE;
    if (!self->asking_to_close)
        mp_ask(GTK_WINDOW(self->workspace),
               &(MpQuestion){_("Save Changes?"), body, _("_Save"), _("_Discard"),
                             .other_destroys = TRUE},
               on_answer, NULL);
    self->asking_to_close = TRUE;
}

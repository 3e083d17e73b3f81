#include "app/dialogs/writing.h"

#include "app/dialogs/dialog.h"
#include "storage/exports.h"

typedef struct {
    const MpWriteClass *class;
    gpointer data;
    MpWorkspace *workspace;
    GtkWindow *from;
    MpOutput output;
} Writing;

static void clear_writing(gpointer data)
{
    Writing *writing = data;

    writing->class->free(writing->data);
    g_object_unref(writing->from);
    mp_output_clear(&writing->output);
}

static void unref_writing(gpointer writing)
{
    g_rc_box_release_full(writing, clear_writing);
}

static GtkWindow *get_from(const Writing *writing)
{
    return gtk_widget_get_visible(GTK_WIDGET(writing->from)) ? writing->from : NULL;
}

static gboolean run(gpointer data, MpProgress *progress, GError **error)
{
    Writing *writing = data;

    mp_output_clear(&writing->output);
    return writing->class->write(writing->data, &writing->output, progress, error);
}

static void start(Writing *writing);

static void on_answer(GtkWindow *parent, MpAnswer answer, gpointer data)
{
    Writing *writing = data;
    g_autoptr(GError) refusal =
        g_error_new_literal(G_IO_ERROR, G_IO_ERROR_CANCELLED, _("canceled"));

    writing->output.replaces = answer == MP_ANSWER_YES;
    if (writing->output.replaces) {
        start(writing);
        return;
    }
    if (parent)
        writing->class->done(writing->workspace, get_from(writing), writing->data, refusal);
    unref_writing(writing);
}

static void on_done(GtkWindow *window, gpointer data, const GError *error)
{
    Writing *writing = data;

    if (g_error_matches(error, MP_ERROR, MP_ERROR_WOULD_LOSE) && !writing->output.replaces) {
        g_autofree char *loss = g_strconcat(error->message, ".", NULL);

        mp_ask(
            get_from(writing) ? writing->from : window,
            &(MpQuestion){_("Replace What Is There?"), loss, _("_Replace"), .yes_destroys = TRUE},
            on_answer, g_rc_box_acquire(writing));
        return;
    }
    if (!error && writing->output.notes)
        mp_workspace_offer(writing->workspace, writing->output.notes, NULL, NULL);
    writing->class->done(writing->workspace, get_from(writing), writing->data, error);
}

static void start(Writing *writing)
{
    static const MpJobClass class = {run, on_done, unref_writing};

    mp_workspace_run(writing->workspace, _("Writing…"), &class, writing);
}

void mp_write(GtkWindow *from, const MpWriteClass *class, gpointer data)
{
    Writing writing = {class, data, mp_find_workspace(from), g_object_ref(from)};

    start(g_rc_box_dup(sizeof writing, &writing));
}

/* It has one of the three things to write. */
typedef struct {
    MpSave *save;
    MpDisk *disk;
    GBytes *text;
    char *path;
    MpWrittenFunc *then;
} Export;

static void free_export(gpointer data)
{
    g_autofree Export *export = data;

    g_clear_pointer(&export->save, mp_save_free);
    g_clear_pointer(&export->disk, mp_disk_free);
    g_clear_pointer(&export->text, g_bytes_unref);
    g_free(export->path);
}

static gboolean write_export(gpointer data, MpOutput *output, MpProgress *progress, GError **error)
{
    const Export *export = data;

    if (export->save)
        return mp_save_run(export->save, output, progress, error);
    return export->disk ? mp_disk_save(export->disk, export->path, output, error)
                        : mp_output_write(output, export->path, export->text, MP_FILE_OTHER, error);
}

static void tell_of_export(MpWorkspace *workspace, const Export *export)
{
    const MpSave *save = export->save;
    g_autofree char *name = !save          ? mp_printable(export->path)
                            : save->export ? mp_export_describe(save->export)
                                           : NULL;

    if (name || !save)
        mp_workspace_say(workspace, _("Exported %s"), name);
    else
        mp_workspace_say(
            workspace, ngettext("Exported %d file", "Exported %d files", save->work->exports->len),
            save->work->exports->len);
}

static void on_exported(MpWorkspace *workspace, GtkWindow *from, gpointer data, const GError *error)
{
    const Export *export = data;

    if (error) {
        mp_tell_failure(from ? from : GTK_WINDOW(workspace), _("Could Not Export"), error);
        return;
    }
    if (export->save)
        mp_save_finish(export->save, mp_workspace_get_document(workspace));
    tell_of_export(workspace, export);
    if (from && export->then)
        export->then(from);
}

static void start_export(GtkWindow *from, Export export)
{
    static const MpWriteClass class = {write_export, on_exported, free_export};

    mp_write(from, &class, g_memdup2(&export, sizeof export));
}

void mp_write_export(GtkWindow *from, MpSave *save, MpWrittenFunc *then)
{
    start_export(from, (Export){save, .then = then});
}

void mp_write_disk(GtkWindow *from, const char *path, MpDisk *disk, const GError *cause,
                   MpWrittenFunc *then)
{
    if (disk)
        start_export(from, (Export){.disk = disk, .path = g_strdup(path), .then = then});
    else
        mp_tell_failure(from, _("Could Not Export"), cause);
}

void mp_write_text(GtkWindow *from, const char *path, GBytes *text)
{
    start_export(from, (Export){.text = g_bytes_ref(text), .path = g_strdup(path)});
}

/* Every way that a file comes in: the chooser, the recent list, the command line. */
#include "app/window-private.h"

#include "app/dialogs/disk-browser.h"
#include "base/error.h"
#include "project/import.h"

typedef enum {
    TO_OPEN,
    TO_FLOAT,
    TO_LAY,
    TO_TRACE,
} Purpose;

typedef struct {
    char *path;
    Purpose purpose;
    MpOpened opened;
    GError *error;
} Opening;

MpWindow *mp_window_find_room(MpWindow *self)
{
    MpWindow *window = mp_document_is_blank(self->document) ? self : mp_window_new(MP_MODE_COLOR);

    gtk_window_present(GTK_WINDOW(window));
    return window;
}

void mp_window_show_picture(MpWorkspace *workspace, MpOpened *opened)
{
    for (GList *link = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default()));
         link; link = link->next) {
        if (MP_IS_WINDOW(link->data) && mp_document_holds(MP_WINDOW(link->data)->document, opened)) {
            gtk_window_present(link->data);
            return;
        }
    }
    MpWindow *window = mp_window_find_room(MP_WINDOW(workspace));

    if (opened->project && opened->project->damage)
        mp_tell(GTK_WINDOW(window), _("Only Part of the Project Could Be Read"), opened->project->damage);
    mp_document_open(window->document, opened);
}

static void set_tracing(MpWindow *self, MpImage *image)
{
    g_clear_pointer(&self->scene.tracing, mp_image_unref);
    self->scene.tracing = image;
    mp_window_refresh_scene(self);
}

static void float_picture(MpWindow *self, const MpPicture *picture)
{
    g_autoptr(MpEditor) editor = mp_editor_new();

    mp_editor_load(editor, picture, FALSE);
    mp_editor_select_all(editor);
    mp_window_paste_clip(MP_WORKSPACE(self), mp_editor_copy(editor));
}

static void lay_picture(MpWindow *self, const MpPicture *picture, const char *file)
{
    if (!mp_editor_check_room(self->editor))
        return;
    g_autofree char *name = mp_format_stem(file);
    MpProject *project = mp_editor_begin_change(self->editor);

    mp_project_insert_layer(project, project->layer + 1, name);
    mp_project_place_picture(project, picture, MP_SCREEN_RECT);
    mp_editor_end_change(self->editor, project);
}

static void show_opened(MpWindow *self, Opening *opening)
{
    static const MpImportUse uses[] = {[TO_OPEN] = MP_IMPORT_AS_PICTURE, [TO_FLOAT] = MP_IMPORT_AS_SELECTION, [TO_LAY] = MP_IMPORT_AS_LAYER};
    MpOpened *opened = &opening->opened;
    g_autofree char *name = g_path_get_basename(opening->path);
    MpLook look = {opened->display};

    if (opened->image)
        mp_note_source_image(opening->path);
    if (opened->disk)
        mp_disk_browser_show(MP_WORKSPACE(self), opening->path, g_steal_pointer(&opened->disk));
    else if (opening->purpose == TO_TRACE)
        set_tracing(self, opened->image ? g_steal_pointer(&opened->image)
                                        : mp_image_from_picture(&opened->picture, &look, 1));
    else if (opened->image)
        mp_import_dialog_show(MP_WORKSPACE(self), opened->image, name, uses[opening->purpose]);
    else if (opening->purpose == TO_LAY)
        lay_picture(self, &opened->picture, name);
    else if (opening->purpose == TO_FLOAT)
        float_picture(self, &opened->picture);
    else
        mp_window_show_picture(MP_WORKSPACE(self), opened);
    if (opening->purpose == TO_OPEN)
        mp_window_note_recent(opening->path);
}

static void free_opening(gpointer data)
{
    Opening *opening = data;

    mp_opened_clear(&opening->opened);
    g_clear_error(&opening->error);
    g_free(opening->path);
    g_free(opening);
}

static void read_in_thread(GTask *task, G_GNUC_UNUSED gpointer window, gpointer data,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    Opening *opening = data;

    g_task_return_boolean(task, mp_open(opening->path, &opening->opened, &opening->error));
}

static void on_read(GObject *window, GAsyncResult *result, G_GNUC_UNUSED gpointer data)
{
    Opening *opening = g_task_get_task_data(G_TASK(result));

    /* It may have been closed meanwhile. */
    if (!gtk_widget_get_visible(GTK_WIDGET(window)))
        return;
    if (opening->error)
        mp_tell(GTK_WINDOW(window), _("Could Not Open the File"), opening->error->message);
    else
        show_opened(MP_WINDOW(window), opening);
}

static void start_reading(GtkWindow *window, const char *path, Purpose purpose)
{
    g_autoptr(GTask) task = g_task_new(window, NULL, on_read, NULL);
    Opening *opening = g_new0(Opening, 1);

    opening->path = g_strdup(path);
    opening->purpose = purpose;
    g_task_set_task_data(task, opening, free_opening);
    g_task_run_in_thread(task, read_in_thread);
}

static void open_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_OPEN);
}

static void float_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_FLOAT);
}

static void lay_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_LAY);
}

static void trace_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_TRACE);
}

void mp_window_open(MpWindow *self, GFile *file)
{
    g_autofree char *path = mp_take_path(GTK_WINDOW(self), file);

    if (path)
        open_path(GTK_WINDOW(self), path);
}

ACTION(mp_window_choose_file)
{
    mp_choose_file(
        GTK_WINDOW(self),
        &(MpChooser){_("Open"), MP_FILES_PICTURES | MP_FILES_IMAGES | MP_FILES_DISKS, TRUE},
        open_path);
}

ACTION(mp_window_import_selection)
{
    mp_choose_file(GTK_WINDOW(self),
                   &(MpChooser){_("Import as a Selection"), MP_FILES_PICTURES | MP_FILES_IMAGES},
                   float_path);
}

ACTION(mp_window_import_layer)
{
 mp_choose_file(GTK_WINDOW(self), &(MpChooser){_("Import as a Layer"), MP_FILES_PICTURES | MP_FILES_IMAGES}, lay_path);
}

ACTION(mp_window_choose_tracing)
{
    mp_choose_file(GTK_WINDOW(self), &(MpChooser){_("Choose an Image to Trace"), MP_FILES_IMAGES},
                   trace_path);
}

ACTION(mp_window_remove_tracing)
{
    set_tracing(self, NULL);
}

ACTION(mp_window_open_uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));

    mp_window_open(self, file);
}

ACTION(mp_window_open_sample)
{
    g_auto(MpFile) file = {g_strdup(""), g_resources_lookup_data(APP_PATH "/sample.f2", 0, NULL),
                           MP_TYPE_EXTASIE};
    g_auto(MpDecoded) decoded = {0};
    MpDocument *document = mp_window_find_room(self)->document;

    mp_decode((MpFile[2]){file}, &decoded, NULL);

    g_autoptr(MpProject) project = mp_project_new(&decoded.picture);

    mp_document_load(document, project, NULL, _("Sample"));
    mp_editor_mark_saved(document->editor);
}


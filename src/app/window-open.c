/* Every way that a file comes in: the chooser, the recent list, the command line. */
#include "app/window-private.h"

#include "app/dialogs/disk-browser.h"
#include "app/dialogs/import-dialog.h"
#include "base/error.h"

enum {
    MOST_RECENT = 12
};

typedef enum {
    TO_OPEN,
    TO_FLOAT,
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

void mp_window_show_picture(MpWindow *self, MpOpened *opened)
{
    for (GList *link = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default()));
         link; link = link->next) {
        MpDocument *other = MP_IS_WINDOW(link->data) ? MP_WINDOW(link->data)->document : NULL;

        if (other && other->place && mp_place_equal(other->place, opened->place) &&
            !mp_place_is_taken(other->place)) {
            gtk_window_present(link->data);
            return;
        }
    }
    MpWindow *window = mp_window_find_room(self);

    mp_document_load(window->document, &opened->picture, g_steal_pointer(&opened->place), NULL);
    mp_window_set_display(window, opened->display);
}

static void set_tracing(MpWindow *self, MpImage *image)
{
    g_clear_pointer(&self->choices.scene.tracing, mp_image_unref);
    self->choices.scene.tracing = image;
    mp_window_refresh(self, MP_CHANGED_STATE);
}

static void float_picture(MpWindow *self, const MpPicture *picture)
{
    g_autoptr(MpEditor) editor = mp_editor_new();

    mp_editor_load(editor, picture, FALSE);
    mp_editor_select_all(editor);
    mp_window_paste_clip(self, mp_editor_copy(editor));
}

static void show_opened(MpWindow *self, Opening *opening)
{
    MpOpened *opened = &opening->opened;
    g_autofree char *name = g_path_get_basename(opening->path);
    MpLook look = {opened->display};

    if (opened->image)
        mp_note_source_image(opening->path);
    if (opened->disk)
        mp_disk_browser_show(self, opening->path, g_steal_pointer(&opened->disk));
    else if (opening->purpose == TO_TRACE)
        set_tracing(self, opened->image ? g_steal_pointer(&opened->image)
                                        : mp_image_from_picture(&opened->picture, &look, 1));
    else if (opened->image)
        mp_import_dialog_show(self, opened->image, name, opening->purpose == TO_FLOAT);
    else if (opening->purpose == TO_FLOAT)
        float_picture(self, &opened->picture);
    else
        mp_window_show_picture(self, opened);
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

void mp_window_choose_file(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    mp_choose_file(
        GTK_WINDOW(self),
        &(MpChooser){_("Open"), MP_FILES_PICTURES | MP_FILES_IMAGES | MP_FILES_DISKS, TRUE},
        open_path);
}

void mp_window_import_selection(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    mp_choose_file(GTK_WINDOW(self),
                   &(MpChooser){_("Import as a Selection"), MP_FILES_PICTURES | MP_FILES_IMAGES},
                   float_path);
}

void mp_window_choose_tracing(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    mp_choose_file(GTK_WINDOW(self), &(MpChooser){_("Choose an Image to Trace"), MP_FILES_IMAGES},
                   trace_path);
}

void mp_window_remove_tracing(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    set_tracing(self, NULL);
}

void mp_window_open_uri(MpWindow *self, GVariant *parameter)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));

    mp_window_open(self, file);
}

void mp_window_open_sample(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    g_auto(MpFile) file = {g_strdup(""), g_resources_lookup_data(APP_PATH "/sample.f2", 0, NULL),
                           MP_TYPE_EXTASIE};
    g_auto(MpDecoded) decoded = {0};
    MpDocument *document = mp_window_find_room(self)->document;

    mp_decode((MpFile[2]){file}, &decoded, NULL);
    mp_document_load(document, &decoded.picture, NULL, _("Sample"));
    mp_editor_mark_saved(document->editor);
}

void mp_window_note_recent(const char *path)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    GtkRecentData data = {
        .mime_type = "application/octet-stream", .app_name = PACKAGE, .app_exec = PACKAGE " %f"};

    /* GTK warns if the folder for its list is missing. */
    if (uri && g_mkdir_with_parents(g_get_user_data_dir(), 0700) == 0)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int compare_recent(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

GMenuModel *mp_window_make_recent_menu(void)
{
    GList *items =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), compare_recent);
    g_autoptr(GMenu) recent = g_menu_new(), rest = g_menu_new();
    GMenu *menu = g_menu_new();

    for (GList *link = items; link && g_menu_model_get_n_items(G_MENU_MODEL(recent)) < MOST_RECENT;
         link = link->next) {
        const char *uri = gtk_recent_info_get_uri(link->data);
        g_autofree char *path = gtk_recent_info_has_application(link->data, PACKAGE)
                                    ? g_filename_from_uri(uri, NULL, NULL)
                                    : NULL;

        if (!path || !g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        g_autofree char *name = mp_printable(strrchr(path, '/') + 1);
        g_autoptr(GString) label = g_string_new(name);

        /* One underscore would mark a mnemonic. */
        g_string_replace(label, "_", "__", 0);

        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);

        g_menu_item_set_action_and_target(item, "win.open-uri", "s", uri);
        g_menu_append_item(recent, item);
    }
    g_list_free_full(items, (GDestroyNotify)gtk_recent_info_unref);
    g_menu_append(rest, _("_Sample Picture"), "win.open-sample");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(recent));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(rest));
    return G_MENU_MODEL(menu);
}

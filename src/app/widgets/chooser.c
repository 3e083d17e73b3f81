#include "app/widgets/chooser.h"

#include <glib/gi18n.h>

#include "app/widgets/ask.h"
#include "base/error.h"
#include "host/path.h"
#include "image/aseprite.h"
#include "image/video.h"
#include "storage/open.h"

enum {
    FIRST_TO_SEEK_PORTAL = 18, /* Of the minor versions of GTK 4. */
    LINGERING_MILLISECONDS = 10000,
};

static GFile *last_folder;
static GHashTable *source_names; /* Of the images opened so far, which may be in other folders. */

static GFile *get_start_folder(void)
{
    return last_folder ? g_object_ref(last_folder) : g_file_new_for_path(".");
}

char *mp_take_path(GtkWindow *parent, GFile *file)
{
    char *path = g_file_get_path(file);
    g_autofree char *uri = g_file_get_uri(file);
    g_autoptr(GError) error = NULL;

    if (path) {
        g_clear_object(&last_folder);
        last_folder = g_file_get_parent(file);
        return path;
    }
    mp_fail(&error, MP_ERROR_UNSUPPORTED, _("only files on this computer can be used"));
    mp_blame(&error, uri);
    mp_tell(parent, _("Cannot Use This File"), error->message);
    return NULL;
}

/* Writing over a photo loses it, so its name gets a number. */
static char *avoid_source_images(GFile *folder, const char *name)
{
    const char *dot = strrchr(name, '.'), *suffix = dot ? dot : "";
    char *offered = g_strdup(name);

    for (int number = 2;; number++) {
        g_autofree char *path = g_build_filename(g_file_peek_path(folder), offered, NULL);

        if (mp_file_kind_at(path) != MP_FILE_IMAGE &&
            !(source_names && g_hash_table_contains(source_names, offered)))
            return offered;
        g_free(offered);
        offered = g_strdup_printf("%.*s-%d%s", (int)(strlen(name) - strlen(suffix)), name, number,
                                  suffix);
    }
}

void mp_note_source_image(const char *path)
{
    if (!source_names)
        source_names = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_add(source_names, g_path_get_basename(path));
}

/* `folder` may be NULL. */
static void offer_name(GtkFileChooser *chooser, GFile *folder, const char *name)
{
    g_autoptr(GFile) start = get_start_folder();
    g_autofree char *printable = mp_printable(name), *safe = mp_path_make_name(printable),
                    *offered = avoid_source_images(
                        folder && g_file_peek_path(folder) ? folder : start, safe);

    gtk_file_chooser_set_current_name(chooser, offered);
}

void mp_chooser_offer_name(GtkFileChooser *stand_in, const char *name)
{
    g_autoptr(GFile) shown = gtk_file_chooser_get_current_folder(stand_in);

    offer_name(stand_in, shown, name);
}

static void on_window_mapped(GtkWindow *window, GtkWindow *chooser)
{
    GtkWidget *cancel =
        GTK_IS_MESSAGE_DIALOG(window) && gtk_window_get_transient_for(window) == chooser
            ? gtk_dialog_get_widget_for_response(GTK_DIALOG(window), GTK_RESPONSE_CANCEL)
            : NULL;

    if (cancel) {
        gtk_window_set_default_widget(window, cancel);
        gtk_window_set_focus(window, cancel);
    }
}

/* GTK's own question before it overwrites has Replace as its default, and can be reached only by
 * watching for it. */
static void on_windows_changed(GListModel *windows, guint position, G_GNUC_UNUSED guint removed,
                               guint added, GtkWindow *chooser)
{
    for (guint i = position; i < position + added; i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);

        g_signal_connect_object(window, "map", G_CALLBACK(on_window_mapped), chooser, 0);
    }
}

/* GTK makes its own dialog along with the chooser, and gives no way to it but the list of windows.
 */
static GtkWindow *find_stand_in(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(GtkWindow) newest =
        g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);

    return GTK_IS_FILE_CHOOSER(newest) ? newest : NULL;
}

GtkFileChooser *mp_chooser_get_stand_in(GtkFileChooser *chooser)
{
    return g_object_get_data(G_OBJECT(chooser), "stand-in");
}

GtkFileChooser *mp_save_chooser_new(GtkWindow *parent, const char *title, const char *name)
{
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(
        gtk_file_chooser_native_new(title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL));
    GtkWindow *stand_in = find_stand_in();

    offer_name(chooser, NULL, name);
    g_object_set_data(G_OBJECT(chooser), "stand-in", stand_in);
    if (stand_in)
        g_signal_connect_object(gtk_window_get_toplevels(), "items-changed",
                                G_CALLBACK(on_windows_changed), stand_in, 0);
    return chooser;
}

/* GTK's dialog may still be reading its folder, even if it never showed, and complains if it is
 * freed before that is done. */
static void free_later(GtkNativeDialog *chooser)
{
    g_timeout_add_once(LINGERING_MILLISECONDS, g_object_unref, chooser);
}

static void end_chooser(GtkNativeDialog *chooser)
{
    if (gtk_native_dialog_get_visible(chooser)) {
        gtk_native_dialog_hide(chooser);
        free_later(chooser);
    }
}

void mp_chooser_show(GtkFileChooser *chooser)
{
    GtkNativeDialog *native = GTK_NATIVE_DIALOG(chooser);
    g_autoptr(GFile) folder = get_start_folder();

    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    gtk_native_dialog_set_modal(native, TRUE);
    g_signal_connect_after(native, "response", G_CALLBACK(free_later), NULL);
    g_signal_connect_object(gtk_native_dialog_get_transient_for(native), "unrealize",
                            G_CALLBACK(end_chooser), native, G_CONNECT_SWAPPED);
    gtk_native_dialog_show(native);
}

char *mp_chooser_take_path(GtkFileChooser *chooser, int response, GtkWindow *parent)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;

    return file ? mp_take_path(parent, file) : NULL;
}

GtkFileFilter *mp_chooser_add_filter(GtkFileChooser *chooser, const char *name,
                                     const char *suffixes)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_auto(GStrv) list = g_strsplit(suffixes, " ", -1);

    gtk_file_filter_set_name(filter, name);
    for (char **suffix = list; *suffix; suffix++) {
        if (strchr(*suffix, '*'))
            gtk_file_filter_add_pattern(filter, *suffix);
        else
            gtk_file_filter_add_suffix(filter, *suffix + (**suffix == '.'));
    }
    gtk_file_chooser_add_filter(chooser, filter);
    return filter;
}

static void add_picture_filter(GtkFileChooser *chooser)
{
    g_autoptr(GString) suffixes = g_string_new("*#?????? " MP_PROJECT_SUFFIX);

    for (int format = 0; format < MP_N_FORMATS; format++)
        if (format != MP_FORMAT_PNG && mp_codecs[format]->suffixes)
            g_string_append_printf(suffixes, " %s", mp_codecs[format]->suffixes);
    mp_chooser_add_filter(chooser, _("Apple II Pictures"), suffixes->str);
}

static void on_chosen(GtkFileChooser *chooser, int response, GtkWindow *parent)
{
    MpChosenFunc *func = *(MpChosenFunc **)g_object_get_data(G_OBJECT(chooser), "func");
    g_autoptr(GListModel) files =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_files(chooser) : NULL;

    for (guint i = 0; files && i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        g_autofree char *path = mp_take_path(parent, file);

        if (path)
            func(parent, path);
    }
}

static void report_to(gpointer chooser, GtkWindow *parent, MpChosenFunc *func)
{
    g_object_set_data_full(chooser, "func", g_memdup2(&func, sizeof func), g_free);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_chosen), parent, 0);
}

void mp_choose_destination(GtkWindow *parent, const char *title, const char *name,
                           MpChosenFunc *func)
{
    GtkFileChooser *chooser = mp_save_chooser_new(parent, title, name);

    report_to(chooser, parent, func);
    mp_chooser_show(chooser);
}

static GtkFileChooserNative *show_native(GtkWindow *parent, const MpChooser *chooser)
{
    GtkFileChooserNative *native = gtk_file_chooser_native_new(
        chooser->title, parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    GtkFileChooser *files = GTK_FILE_CHOOSER(native);

    /* Apple II pictures often have no suffix, so where they are wanted all files come first. */
    if (chooser->kinds & MP_FILES_PICTURES) {
        mp_chooser_add_filter(files, _("All Files"), "*");
        add_picture_filter(files);
    }
    if (chooser->kinds & MP_FILES_IMAGES)
        mp_chooser_add_filter(files, _("Images"), MP_IMAGE_SUFFIXES " " MP_ASEPRITE_SUFFIXES);
    if ((chooser->kinds & MP_FILES_IMAGES) && (chooser->kinds & MP_FILES_DISKS))
        mp_chooser_add_filter(files, _("Videos"), MP_VIDEO_SUFFIXES);
    if (chooser->kinds & MP_FILES_DISKS)
        mp_chooser_add_filter(files, _("Disk Images"),
                              "dsk do po hdv 2mg woz nib dc dc42 image gz zip");
    if (chooser->kinds && !(chooser->kinds & MP_FILES_PICTURES))
        mp_chooser_add_filter(files, _("All Files"), "*");
    gtk_file_chooser_set_select_multiple(files, chooser->several);
    mp_chooser_show(files);
    return native;
}

void mp_choose_file(GtkWindow *parent, const MpChooser *chooser, MpChosenFunc *func)
{
    report_to(show_native(parent, chooser), parent, func);
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    g_autofree char *name_a = g_filename_display_name(*(char **)a),
                    *name_b = g_filename_display_name(*(char **)b);
    g_autofree char *key_a = g_utf8_collate_key_for_filename(name_a, -1),
                    *key_b = g_utf8_collate_key_for_filename(name_b, -1);

    return strcmp(key_a, key_b);
}

static void on_series_chosen(GtkFileChooser *chooser, int response, GtkWindow *parent)
{
    MpSeriesFunc *func = *(MpSeriesFunc **)g_object_get_data(G_OBJECT(chooser), "func");
    g_autoptr(GListModel) files =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_files(chooser) : NULL;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_null_terminated(0, g_free, TRUE);

    for (guint i = 0; files && i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        char *path = mp_take_path(parent, file);

        if (!path)
            return;
        g_ptr_array_add(paths, path);
    }
    g_ptr_array_sort(paths, compare_paths);
    if (paths->len > 0)
        func(parent, (const char *const *)paths->pdata);
}

void mp_choose_series(GtkWindow *parent, const MpChooser *chooser, MpSeriesFunc *func)
{
    GtkFileChooserNative *native = show_native(parent, chooser);

    g_object_set_data_full(G_OBJECT(native), "func", g_memdup2(&func, sizeof func), g_free);
    g_signal_connect_object(native, "response", G_CALLBACK(on_series_chosen), parent, 0);
}

void mp_chooser_prefer_portal(GDBusConnection *bus)
{
    const char *flags = g_getenv("GDK_DEBUG");
    gboolean is_there = FALSE;

    if (!bus || gtk_get_minor_version() >= FIRST_TO_SEEK_PORTAL)
        return;
    g_autoptr(GVariant) answer = g_dbus_connection_call_sync(
        bus, "org.freedesktop.DBus", "/", "org.freedesktop.DBus", "NameHasOwner",
        g_variant_new("(s)", "org.freedesktop.portal.Desktop"), G_VARIANT_TYPE("(b)"),
        G_DBUS_CALL_FLAGS_NONE, -1, NULL, NULL);
    g_autofree char *before = g_strdup(flags), *with = g_strjoin(",", "portals", flags, NULL);

    if (answer)
        g_variant_get(answer, "(b)", &is_there);
    if (!is_there)
        return;
    /* GTK reads this once. An emulator that we start is not to inherit it. */
    g_setenv("GDK_DEBUG", with, TRUE);
    gtk_init();
    if (before)
        g_setenv("GDK_DEBUG", before, TRUE);
    else
        g_unsetenv("GDK_DEBUG");
}

#include "app/dialogs/save-dialog.h"

#include <glib/gi18n.h>

#include "app/widgets/chooser.h"
#include "storage/open.h"

typedef struct {
    const char *title;
    int offered; /* The format whose suffix the chooser was given last. */
    MpMode mode;
    MpSaveFunc *func;
} Saving;

static Saving *get_saving(gpointer chooser)
{
    return g_object_get_data(chooser, "saving");
}

/* Each filter stands for a format. */
static int get_chosen_format(GtkFileChooser *chooser)
{
    GtkFileFilter *filter = gtk_file_chooser_get_filter(chooser);
    const int *format = filter ? g_object_get_data(G_OBJECT(filter), "format") : NULL;

    return format ? *format : get_saving(chooser)->offered;
}

static char *rename_for(const char *name, int format, MpMode mode)
{
    g_autofree char *stem = mp_name_is_project(name)
                                ? g_strndup(name, strlen(name) - strlen(MP_PROJECT_SUFFIX))
                                : mp_format_stem(name);

    if (format == MP_SAVE_AS_PROJECT)
        return g_strconcat(stem, MP_PROJECT_SUFFIX, NULL);
    return mp_format_rename(mp_name_is_project(name) ? stem : name, format, mode);
}

static void on_format_chosen(GtkFileChooser *chooser)
{
    GtkFileChooser *stand_in = mp_chooser_get_stand_in(chooser);
    Saving *saving = get_saving(chooser);
    int format = get_chosen_format(chooser);

    if (!gtk_widget_get_visible(GTK_WIDGET(stand_in)) || format == saving->offered)
        return;
    g_autofree char *name = gtk_file_chooser_get_current_name(stand_in),
                    *renamed = rename_for(name, format, saving->mode);

    saving->offered = format;
    mp_chooser_offer_name(stand_in, renamed);
}

/* A suffix that was typed wins over the list, so a name never lies about its file. */
static int settle_format(const char *path, int chosen)
{
    int named = mp_format_from_name(path);

    if (mp_name_is_project(path))
        return MP_SAVE_AS_PROJECT;
    return named < 0 || (chosen == MP_FORMAT_PAIR && mp_name_has_suffix(path, ".bin")) ? chosen
                                                                                       : named;
}

/* The name changes if a project lacks its suffix, or if the desktop's chooser has left it the
 * suffix of a format that is no longer chosen. A file that has the new name has yet to be asked
 * about. */
static void on_response(GtkFileChooser *chooser, int response, GtkWindow *parent)
{
    const Saving *saving = get_saving(chooser);
    g_autofree char *path = mp_chooser_take_path(chooser, response, parent);
    int chosen = get_chosen_format(chooser), format = path ? settle_format(path, chosen) : chosen;
    gboolean is_stale = format == saving->offered && format != chosen;

    if (!path || (!is_stale && (format != MP_SAVE_AS_PROJECT || mp_name_is_project(path)))) {
        saving->func(parent, path, format);
        return;
    }
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path),
                    *renamed = rename_for(name, chosen, saving->mode),
                    *moved = g_build_filename(folder, renamed, NULL);

    if (g_file_test(moved, G_FILE_TEST_EXISTS))
        mp_save_dialog_show(parent, saving->title, renamed, chosen, saving->mode, saving->func);
    else
        saving->func(parent, moved, chosen);
}

static void add_format(GtkFileChooser *chooser, int format, const char *label, const char *suffixes)
{
    GtkFileFilter *filter = mp_chooser_add_filter(chooser, label, suffixes ? suffixes : "*");

    g_object_set_data_full(G_OBJECT(filter), "format", g_memdup2(&format, sizeof format), g_free);
    if (format == get_saving(chooser)->offered)
        gtk_file_chooser_set_filter(chooser, filter);
}

void mp_save_dialog_show(GtkWindow *parent, const char *title, const char *name, int format,
                         MpMode mode, MpSaveFunc *func)
{
    g_autofree char *proposed = rename_for(name, format, mode);
    GtkFileChooser *chooser = mp_save_chooser_new(parent, title, proposed);

    g_object_set_data_full(G_OBJECT(chooser), "saving",
                           g_memdup2(&(Saving){title, format, mode, func}, sizeof(Saving)), g_free);
    add_format(chooser, MP_SAVE_AS_PROJECT, _("Project, with Layers"), MP_PROJECT_SUFFIX);
    for (int each = 0; each < MP_N_FORMATS; each++)
        if (mp_format_can_write(each, mode))
            add_format(chooser, each, mp_format_label(each, mode), mp_codecs[each]->suffixes);
    if (mp_chooser_get_stand_in(chooser))
        g_signal_connect_object(mp_chooser_get_stand_in(chooser), "notify::filter",
                                G_CALLBACK(on_format_chosen), chooser, G_CONNECT_SWAPPED);
    g_signal_connect_object(chooser, "response", G_CALLBACK(on_response), parent, 0);
    mp_chooser_show(chooser);
}

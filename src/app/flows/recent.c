#include "app/flows/recent.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/names.h"
#include "host/path.h"

enum {
    MOST_RECENT = 12
};

void mp_note_recent(const char *path)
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

static void list_recent(GMenu *recent)
{
    GList *items =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), compare_recent);

    g_menu_remove_all(recent);
    for (GList *link = items; link && g_menu_model_get_n_items(G_MENU_MODEL(recent)) < MOST_RECENT;
         link = link->next) {
        const char *uri = gtk_recent_info_get_uri(link->data);
        g_autofree char *path = gtk_recent_info_has_application(link->data, PACKAGE)
                                    ? g_filename_from_uri(uri, NULL, NULL)
                                    : NULL;

        if (!path || !g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        g_autofree char *name = mp_printable(mp_path_get_name(path));
        g_autoptr(GString) label = g_string_new(name);

        /* One underscore would mark a mnemonic. */
        g_string_replace(label, "_", "__", 0);

        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);

        g_menu_item_set_action_and_target(item, "win.open-uri", "s", uri);
        g_menu_append_item(recent, item);
    }
    g_list_free_full(items, (GDestroyNotify)gtk_recent_info_unref);
    if (g_menu_model_get_n_items(G_MENU_MODEL(recent)) == 0)
        g_menu_append(recent, _("No Recent Files"), "win.none");
}

GMenuModel *mp_get_recent_menu(void)
{
    static GMenu *recent;

    if (!recent) {
        recent = g_menu_new();
        g_signal_connect_swapped(gtk_recent_manager_get_default(), "changed",
                                 G_CALLBACK(list_recent), recent);
        list_recent(recent);
    }
    return G_MENU_MODEL(recent);
}

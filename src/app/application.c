#include "app/application.h"

#include "app/dialogs/manual.h"
#include "app/flows/opening.h"
#include "app/flows/saver.h"
#include "app/widgets/ask.h"
#include "app/widgets/drag-guard.h"
#include "app/window.h"
#include <glib/gi18n.h>

#include "app/widgets/chooser.h"
#include "app/widgets/settings.h"
#include "host/locale.h"
#include "host/system.h"

struct _MpApplication {
    GtkApplication parent;
    gboolean started;
};

G_DEFINE_FINAL_TYPE(MpApplication, mp_application, GTK_TYPE_APPLICATION)

MpApplication *mp_application_new(void)
{
    return g_object_new(MP_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN, NULL);
}

static GtkWindow *get_parent(gpointer self)
{
    return gtk_application_get_active_window(self);
}

static void on_new(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                   G_GNUC_UNUSED gpointer self)
{
    const char *dash = strchr(g_action_get_name(G_ACTION(action)), '-');

    gtk_window_present(
        GTK_WINDOW(mp_window_new(dash ? mp_names_find(mp_modes, dash + 1) : MP_MODE_COLOR)));
}

/* No window closes until each has been asked about, so Cancel leaves them all. */
static void go_on_quitting(G_GNUC_UNUSED MpWorkspace *settled)
{
    GtkApplication *self = GTK_APPLICATION(g_application_get_default());
    GList *windows = gtk_application_get_windows(self);

    for (GList *link = windows; link; link = link->next) {
        if (!mp_is_settled(link->data)) {
            MpWorkspace *window = link->data;

            gtk_window_present(GTK_WINDOW(window));
            mp_ask_to_save(window, go_on_quitting);
            return;
        }
    }
    while ((windows = gtk_application_get_windows(self)))
        mp_window_close(windows->data);
}

static void on_quit(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                    gpointer self)
{
    for (GList *link = gtk_application_get_windows(self); link; link = link->next)
        mp_reconsider(link->data);
    go_on_quitting(NULL);
}

static void on_about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                     gpointer self)
{
    gtk_show_about_dialog(
        get_parent(self), "program-name", _("Mauve Paint"), "version", VERSION, "logo-icon-name",
        APP_ID, "comments", _("Paint Apple II pictures, from lo-res to double hi-res"), "copyright",
        _("© The Mauve Paint developers"), "license-type", GTK_LICENSE_MIT_X11, NULL);
}

static void on_help(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                    G_GNUC_UNUSED gpointer self)
{
    mp_manual_show(g_str_equal(g_action_get_name(G_ACTION(action)), "tutorial") ? "tutorial.md"
                                                                                : "guide.md");
}

static void on_shortcuts(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                         gpointer self)
{
    if (get_parent(self))
        g_action_group_activate_action(G_ACTION_GROUP(get_parent(self)), "preferences", NULL);
}

/* There is no one to ask, so unsaved work is left in its recovery files. */
static gboolean on_terminate(gpointer self)
{
    for (GList *link = gtk_application_get_windows(self); link; link = link->next)
        if (MP_IS_WINDOW(link->data))
            mp_document_preserve(mp_workspace_get_document(link->data));
    g_application_quit(self);
    return G_SOURCE_CONTINUE;
}

/* A closed dialog lives on while anything holds it, such as the click that closed it. GTK lets it
 * keep a pointer to its parent until then, although that may have been freed first. */
static void leave_parent(GtkWindow *window)
{
    gtk_window_set_transient_for(window, NULL);
}

static void on_windows_changed(GListModel *windows, guint position, G_GNUC_UNUSED guint removed,
                               guint added)
{
    for (guint i = position; i < position + added; i++) {
        g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);

        g_signal_connect_after(window, "unrealize", G_CALLBACK(leave_parent), NULL);
        mp_guard_drags(window);
    }
}

static void follow_darkness(GSettings *settings)
{
    const char *property = "gtk-application-prefer-dark-theme";

    if (g_settings_get_boolean(settings, "dark"))
        g_object_set(gtk_settings_get_default(), property, TRUE, NULL);
    else
        gtk_settings_reset_property(gtk_settings_get_default(), property);
}

static void mp_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {"new", on_new},     {"new-hgr", on_new},         {"new-gr", on_new},
        {"new-dgr", on_new}, {"quit", on_quit},           {"about", on_about},
        {"help", on_help},   {"shortcuts", on_shortcuts}, {"tutorial", on_help},
    };

    mp_chooser_prefer_portal(g_application_get_dbus_connection(application));
    G_APPLICATION_CLASS(mp_application_parent_class)->startup(application);
    mp_locale_adopt("gtk40");

    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();

    gtk_window_set_default_icon_name(APP_ID);
    g_set_application_name(_("Mauve Paint"));
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    gtk_css_provider_load_from_resource(style, APP_PATH "/ui/style.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    g_signal_connect(mp_get_settings(), "changed::dark", G_CALLBACK(follow_darkness), NULL);
    follow_darkness(mp_get_settings());
    g_signal_connect(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(on_windows_changed),
                     NULL);
    mp_system_watch_for_end(on_terminate, application);
}

static void mp_application_shutdown(GApplication *application)
{
    g_settings_sync();
    G_APPLICATION_CLASS(mp_application_parent_class)->shutdown(application);
}

static void on_recovery_answer(GtkWindow *parent, MpAnswer answer, gpointer data)
{
    GPtrArray *orphans = data;

    for (guint i = 0; i < orphans->len; i++) {
        MpRecovered *orphan = orphans->pdata[i];

        if (answer == MP_ANSWER_YES)
            mp_document_recover(
                mp_workspace_get_document(mp_workspace_find_room(MP_WORKSPACE(parent))), orphan);
        else if (answer == MP_ANSWER_OTHER)
            mp_recovery_clear(orphan->recovery);
    }
    g_ptr_array_unref(orphans);
}

static void offer_recovery(GtkWindow *window)
{
    g_autoptr(GString) complaints = g_string_new(NULL);
    g_autoptr(GString) list = g_string_new(_("Mauve Paint ended before this work was saved:"));
    g_autoptr(GPtrArray) orphans = mp_recovery_claim_all(complaints);

    for (guint i = 0; i < orphans->len; i++) {
        const MpRecovered *orphan = orphans->pdata[i];

        g_string_append_printf(list, "\n%s (%s)", orphan->title,
                               _(mp_modes[orphan->project->mode].label));
    }
    if (orphans->len > 0)
        mp_ask(window,
               &(MpQuestion){_("Recover Unsaved Work?"), list->str, _("_Recover"), _("_Discard"),
                             _("_Later"), .other_destroys = TRUE},
               on_recovery_answer, g_steal_pointer(&orphans));
    if (complaints->len > 0)
        mp_tell(window, _("A Recovery File Was Set Aside"), complaints->str);
}

static MpWindow *start_window(MpApplication *self)
{
    MpWindow *window = mp_window_new(MP_MODE_COLOR);

    gtk_window_present(GTK_WINDOW(window));
    if (!self->started)
        offer_recovery(GTK_WINDOW(window));
    self->started = TRUE;
    return window;
}

static void mp_application_activate(GApplication *application)
{
    mp_window_welcome(start_window(MP_APPLICATION(application)));
}

static void mp_application_open(GApplication *application, GFile **files, int count,
                                G_GNUC_UNUSED const char *hint)
{
    GtkWindow *active = get_parent(application);
    MpWindow *window =
        MP_IS_WINDOW(active) ? MP_WINDOW(active) : start_window(MP_APPLICATION(application));

    for (int i = 0; i < count; i++)
        mp_open_file(MP_WORKSPACE(window), files[i]);
}

static int mp_application_handle_local_options(G_GNUC_UNUSED GApplication *application,
                                               GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    puts("mauvepaint " VERSION);
    return EXIT_SUCCESS;
}

static void mp_application_class_init(MpApplicationClass *class)
{
    GApplicationClass *application = G_APPLICATION_CLASS(class);

    application->startup = mp_application_startup;
    application->shutdown = mp_application_shutdown;
    application->activate = mp_application_activate;
    application->open = mp_application_open;
    application->handle_local_options = mp_application_handle_local_options;
}

static void mp_application_init(MpApplication *self)
{
    g_application_add_main_option(G_APPLICATION(self), "version", 0, 0, G_OPTION_ARG_NONE,
                                  _("Print the version"), NULL);
    g_application_set_option_context_parameter_string(G_APPLICATION(self), _("[FILE…]"));
}

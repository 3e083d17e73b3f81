/* Usage: portal FILTER
 * Stands for a desktop's portal. Asked where to save, it takes the name on offer, in the current
 * folder, and the filter that is called FILTER. */
#include <gio/gio.h>

#define PATH "/org/freedesktop/portal/desktop"
#define IN(type) "<arg type='" type "' direction='in'/>"
#define OUT(type) "<arg type='" type "' direction='out'/>"
#define INTERFACE(name, method, arguments)                                                         \
    "<interface name='org.freedesktop." name "'><method name='" method "'>" arguments              \
    "</method><property name='version' type='u' access='read'/></interface>"

static GVariant *find_filter(GVariant *options, const char *wanted)
{
    g_autoptr(GVariant) filters = g_variant_lookup_value(options, "filters", NULL);

    for (gsize i = 0;; i++) {
        g_autoptr(GVariant) filter = g_variant_get_child_value(filters, i);
        const char *name;

        g_variant_get_child(filter, 0, "&s", &name);
        if (g_str_equal(name, wanted))
            return g_steal_pointer(&filter);
    }
}

static void on_call(GDBusConnection *bus, const char *sender, G_GNUC_UNUSED const char *path,
                    G_GNUC_UNUSED const char *interface, G_GNUC_UNUSED const char *method,
                    GVariant *parameters, GDBusMethodInvocation *invocation, gpointer wanted)
{
    g_autoptr(GVariant) options = g_variant_get_child_value(parameters, 2),
                        filter = find_filter(options, wanted);
    const char *token = "", *name = "";

    g_variant_lookup(options, "handle_token", "&s", &token);
    g_variant_lookup(options, "current_name", "&s", &name);

    g_autofree char *caller = g_strdelimit(g_strdup(sender + 1), ".", '_'),
                    *request = g_strdup_printf(PATH "/request/%s/%s", caller, token),
                    *file = g_canonicalize_filename(name, NULL),
                    *uri = g_filename_to_uri(file, NULL, NULL);

    g_print("offered %s\n", name);
    g_dbus_method_invocation_return_value(invocation, g_variant_new("(o)", request));
    g_dbus_connection_emit_signal(
        bus, sender, request, "org.freedesktop.portal.Request", "Response",
        g_variant_new_parsed("(uint32 0, {'uris': <[%s]>, 'current_filter': %v})", uri, filter),
        NULL);
}

/* A newer GTK also asks for these, as it starts. */
static void on_other_call(G_GNUC_UNUSED GDBusConnection *bus, G_GNUC_UNUSED const char *sender,
                          G_GNUC_UNUSED const char *path, G_GNUC_UNUSED const char *interface,
                          const char *method, G_GNUC_UNUSED GVariant *parameters,
                          GDBusMethodInvocation *invocation, G_GNUC_UNUSED gpointer data)
{
    g_dbus_method_invocation_return_value(
        invocation, g_variant_new_parsed(g_str_equal(method, "ReadAll")    ? "(@a{sa{sv}} {},)"
                                         : g_str_equal(method, "Register") ? "()"
                                                                           : "(objectpath '/a',)"));
}

static GVariant *get_version(G_GNUC_UNUSED GDBusConnection *bus, G_GNUC_UNUSED const char *sender,
                             G_GNUC_UNUSED const char *path, G_GNUC_UNUSED const char *interface,
                             G_GNUC_UNUSED const char *property, G_GNUC_UNUSED GError **error,
                             G_GNUC_UNUSED gpointer data)
{
    return g_variant_new_uint32(4);
}

static void on_named(G_GNUC_UNUSED GDBusConnection *bus, G_GNUC_UNUSED const char *name,
                     G_GNUC_UNUSED gpointer data)
{
    g_print("ready\n");
}

int main(int argc, char **argv)
{
    static const GDBusInterfaceVTable calls[] = {{on_call, get_version},
                                                 {on_other_call, get_version}};
    static const char interfaces[] =
        "<node>" INTERFACE("portal.FileChooser", "SaveFile", IN("s") IN("s") IN("a{sv}") OUT("o"))
            INTERFACE("host.portal.Registry", "Register", IN("s") IN("a{sv}"))
                INTERFACE("portal.Settings", "ReadAll", IN("as") OUT("a{sa{sv}}")) INTERFACE(
                    "portal.Inhibit", "CreateMonitor", IN("s") IN("a{sv}") OUT("o")) "</node>";
    g_autoptr(GDBusConnection) bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL);
    g_autoptr(GDBusNodeInfo) node = g_dbus_node_info_new_for_xml(interfaces, NULL);

    for (int i = 0; node->interfaces[i]; i++)
        g_dbus_connection_register_object(bus, PATH, node->interfaces[i], calls + MIN(i, 1),
                                          argv[argc - 1], NULL, NULL);
    g_bus_own_name_on_connection(bus, "org.freedesktop.portal.Desktop", G_BUS_NAME_OWNER_FLAGS_NONE,
                                 on_named, NULL, NULL, NULL);
    for (;;)
        g_main_context_iteration(NULL, TRUE);
}

/* A library that the tests preload into the editor. It describes the controls of a window, and
 * can fill in an entry.
 *
 * AT-SPI cannot stand in for it. GTK 4.8 misplaces all that is in a popover and does not say what
 * is showing; GTK 4.22 leaves padding out of positions and gives menu items no names. Nor can it
 * tell when the editor has caught up with its input. */
#include "probe.h"

#include <gdk/x11/gdkx.h>
#include <gtk/gtk.h>

typedef struct {
    GDBusMethodInvocation *invocation;
    guint64 window;
    gint64 frame; /* The one to wait for, or 0 until it has been asked for. */
} Request;

static GdkSurface *get_surface(GtkWidget *widget)
{
    return gtk_native_get_surface(gtk_widget_get_native(widget));
}

static GtkWidget *find_window(guint64 id)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();

    for (GList *link = windows; link; link = link->next)
        if (gtk_widget_get_mapped(link->data) &&
            gdk_x11_surface_get_xid(get_surface(link->data)) == id)
            return link->data;
    return NULL;
}

/* Returns the screen pixel at which the coordinates of a window or a popover begin. */
static graphene_point_t find_corner(GtkWidget *native)
{
    GdkSurface *surface = get_surface(native);
    Display *display = GDK_SURFACE_XDISPLAY(surface);
    int scale = gdk_surface_get_scale_factor(surface), left, top;
    Window child;
    double x, y;

    XTranslateCoordinates(display, gdk_x11_surface_get_xid(surface), DefaultRootWindow(display), 0,
                          0, &left, &top, &child);
    gtk_native_get_surface_transform(GTK_NATIVE(native), &x, &y);
    return GRAPHENE_POINT_INIT(left + x * scale, top + y * scale);
}

static GVariant *locate(GtkWidget *widget, graphene_point_t corner)
{
    int scale = gtk_widget_get_scale_factor(widget);
    graphene_rect_t box;

    if (!gtk_widget_compute_bounds(widget, GTK_WIDGET(gtk_widget_get_native(widget)), &box))
        box = *graphene_rect_zero();
    return g_variant_new("(iiii)", (int)(corner.x + box.origin.x * scale),
                         (int)(corner.y + box.origin.y * scale), (int)box.size.width * scale,
                         (int)box.size.height * scale);
}

static const char *get_words(GtkWidget *widget)
{
    const char *words = GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget))
                        : GTK_IS_INSCRIPTION(widget)
                            ? gtk_inscription_get_text(GTK_INSCRIPTION(widget))
                        : GTK_IS_TEXT(widget) ? gtk_editable_get_text(GTK_EDITABLE(widget))
                                              : NULL;

    return words ? words : "";
}

static GVariant *get_names(GtkWidget *widget)
{
    GtkAccessible *accessible = GTK_ACCESSIBLE(widget);
    /* GTK's only way to read a property is this check, which returns a value that differs. */
    g_autofree char *label =
        gtk_test_accessible_has_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL)
            ? gtk_test_accessible_check_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, "")
            : NULL;
    const char *names[] = {label, gtk_widget_get_tooltip_text(widget),
                           GTK_IS_TEXT(widget) ? NULL : get_words(widget),
                           gtk_widget_get_css_name(widget)};
    GVariantBuilder list;

    g_variant_builder_init(&list, G_VARIANT_TYPE_STRING_ARRAY);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        if (names[i] && *names[i])
            g_variant_builder_add(&list, "s", names[i]);
    return g_variant_builder_end(&list);
}

static gboolean is_cut(GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget))
        return pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(widget)));
    if (!GTK_IS_INSCRIPTION(widget))
        return FALSE;
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, get_words(widget));
    int width, height;

    pango_layout_set_width(layout, gtk_widget_get_width(widget) * PANGO_SCALE);
    pango_layout_get_pixel_size(layout, &width, &height);
    return width > gtk_widget_get_width(widget) || height > gtk_widget_get_height(widget);
}

/* Flags pass down, so that a label speaks for the button that holds it. */
static void describe(GVariantBuilder *list, GtkWidget *widget, GtkWidget *view,
                     graphene_point_t corner, guint flags)
{
    /* One that has only just been shown has no size yet, and its parts are not in their places. */
    if (!gtk_widget_get_mapped(widget) || (gtk_widget_get_allocated_width(widget) == 0 &&
                                           gtk_widget_get_allocated_height(widget) == 0))
        return;
    if (GTK_IS_NATIVE(widget)) {
        view = widget;
        corner = find_corner(widget);
        flags = GTK_IS_POPOVER(widget) ? PROBE_IN_POPUP : 0;
    }
    if (gtk_widget_get_state_flags(widget) & GTK_STATE_FLAG_CHECKED)
        flags |= PROBE_CHECKED;
    g_variant_builder_add(list, "(@assu@(iiii)@(iiii))", get_names(widget), get_words(widget),
                          flags | (gtk_widget_is_sensitive(widget) ? PROBE_ENABLED : 0) |
                              (is_cut(widget) ? PROBE_CUT : 0),
                          locate(widget, corner), locate(view, corner));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        describe(list, child, GTK_IS_SCROLLED_WINDOW(widget) ? widget : view, corner, flags);
}

/* It runs only when the editor has nothing else to do. GTK keeps pointer motion, layout and drawing
 * for the next frame, so that is waited for as well. */
static gboolean try_to_answer(gpointer data)
{
    Request *request = data;
    GtkWidget *window = find_window(request->window);
    GVariantBuilder list;

    if (window) {
        GdkFrameClock *clock = gtk_widget_get_frame_clock(window);

        if (request->frame == 0) {
            request->frame = gdk_frame_clock_get_frame_counter(clock) + 1;
            gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
        }
        if (gdk_frame_clock_get_frame_counter(clock) < request->frame)
            return G_SOURCE_CONTINUE;
    }
    g_variant_builder_init(&list, G_VARIANT_TYPE("a" PROBE_CONTROL));
    if (window)
        describe(&list, window, window, GRAPHENE_POINT_INIT(0, 0), 0);
    g_dbus_method_invocation_return_value(
        request->invocation,
        g_variant_new("(ba" PROBE_CONTROL ")", window && gtk_window_is_active(GTK_WINDOW(window)),
                      &list));
    return G_SOURCE_REMOVE;
}

/* A file chooser would complete a name that is added at the end, so it goes in before a sign. */
static void enter_text(GVariant *parameters, GDBusMethodInvocation *invocation)
{
    const char *words;
    guint64 id;

    g_variant_get(parameters, "(t&s)", &id, &words);

    GtkWidget *window = find_window(id);
    GtkWidget *focus = window ? gtk_window_get_focus(GTK_WINDOW(window)) : NULL;
    g_autofree char *guarded = g_strconcat("=", words, NULL);

    if (GTK_IS_EDITABLE(focus)) {
        gtk_editable_set_text(GTK_EDITABLE(focus), guarded);
        gtk_editable_delete_text(GTK_EDITABLE(focus), 0, 1);
        gtk_editable_set_position(GTK_EDITABLE(focus), -1);
    }
    g_dbus_method_invocation_return_value(invocation, g_variant_new("(b)", GTK_IS_EDITABLE(focus)));
}

static void on_call(G_GNUC_UNUSED GDBusConnection *bus, G_GNUC_UNUSED const char *sender,
                    G_GNUC_UNUSED const char *path, G_GNUC_UNUSED const char *interface,
                    const char *method, GVariant *parameters, GDBusMethodInvocation *invocation,
                    G_GNUC_UNUSED gpointer data)
{
    Request request = {invocation};

    if (g_str_equal(method, "Enter")) {
        enter_text(parameters, invocation);
        return;
    }

    g_variant_get(parameters, "(t)", &request.window);
    /* This brings in the input that was sent before the call. */
    gdk_display_sync(gdk_display_get_default());
    g_timeout_add_full(G_PRIORITY_LOW, 2, try_to_answer, g_memdup2(&request, sizeof request),
                       g_free);
}

static gboolean serve(G_GNUC_UNUSED gpointer data)
{
    static const GDBusInterfaceVTable calls = {on_call};
    g_autoptr(GDBusNodeInfo) node = g_dbus_node_info_new_for_xml(
        "<node><interface name='" PROBE_INTERFACE "'><method name='Look'>"
        "<arg name='window' type='t' direction='in'/>"
        "<arg name='has_keyboard' type='b' direction='out'/>"
        "<arg name='controls' type='a" PROBE_CONTROL "' direction='out'/>"
        "</method><method name='Enter'>"
        "<arg name='window' type='t' direction='in'/>"
        "<arg name='words' type='s' direction='in'/>"
        "<arg name='taken' type='b' direction='out'/>"
        "</method></interface></node>",
        NULL);

    g_dbus_connection_register_object(
        g_application_get_dbus_connection(g_application_get_default()), PROBE_PATH,
        node->interfaces[0], &calls, NULL, NULL, NULL);
    return G_SOURCE_REMOVE;
}

__attribute__((constructor)) static void load(void)
{
    /* The programs that the editor starts are to go without. */
    g_unsetenv("LD_PRELOAD");
    g_idle_add(serve, NULL);
}

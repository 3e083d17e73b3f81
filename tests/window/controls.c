/* Finds controls by name, by asking the probe in the editor. */
#include "desk.h"

#include <gio/gio.h>

#include "probe.h"

enum {
    WHEEL_UP = 4,
    WHEEL_DOWN,
};

typedef struct {
    guint flags;
    MpRect area, view;
} Control;

/* Returns NULL if the editor does not answer, as while it starts or once it has ended. */
static GVariant *call(const char *path, const char *interface, const char *method,
                      GVariant *parameters)
{
    static GDBusConnection *bus;
    g_autoptr(GError) error = NULL;

    if (!bus)
        bus = g_dbus_connection_new_for_address_sync(
            g_getenv("DBUS_SESSION_BUS_ADDRESS"),
            G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION,
            NULL, NULL, &error);
    require(bus, "%s", error->message);
    return g_dbus_connection_call_sync(bus, APP_ID, path, interface, method, parameters, NULL,
                                       G_DBUS_CALL_FLAGS_NO_AUTO_START, PATIENCE_SECONDS * 1000,
                                       NULL, NULL);
}

static GVariant *look_at(gulong window)
{
    return call(PROBE_PATH, PROBE_INTERFACE, "Look", g_variant_new("(t)", (guint64)window));
}

static GVariant *list_controls(void)
{
    g_autoptr(GVariant) answer = look_at(active_window());

    return answer ? g_variant_get_child_value(answer, 1) : NULL;
}

void settle(void)
{
    g_autoptr(GVariant) answer = look_at(active_window());

    require(answer, "the editor does not answer; %s", editor_log());
}

static gboolean try_to_enter(const char *words)
{
    g_autoptr(GVariant) answer = call(PROBE_PATH, PROBE_INTERFACE, "Enter",
                                      g_variant_new("(ts)", (guint64)active_window(), words));
    gboolean taken = FALSE;

    if (answer)
        g_variant_get(answer, "(b)", &taken);
    return taken;
}

void enter_text(const char *words)
{
    settle();
    await(try_to_enter(words));
}

gboolean takes_keys(gulong window)
{
    g_autoptr(GVariant) answer = window ? look_at(window) : NULL;
    gboolean has_keyboard = FALSE;

    if (answer)
        g_variant_get_child(answer, 0, "b", &has_keyboard);
    return has_keyboard;
}

static gboolean find(const char *name, Control *found)
{
    g_autoptr(GVariant) controls = list_controls();
    gboolean any = FALSE;

    for (gsize i = 0; controls && i < g_variant_n_children(controls); i++) {
        g_autofree const char **names = NULL;
        Control control;

        g_variant_get_child(controls, i, "(^a&s&su(iiii)(iiii))", &names, NULL, &control.flags,
                            &control.area.x, &control.area.y, &control.area.width,
                            &control.area.height, &control.view.x, &control.view.y,
                            &control.view.width, &control.view.height);
        if (control.area.width > 0 && control.area.height > 0 && g_strv_contains(names, name) &&
            (!any || control.flags & ~found->flags & PROBE_IN_POPUP)) {
            *found = control;
            any = TRUE;
        }
    }
    return any;
}

static Control await_control(const char *name)
{
    Control control;

    await_for(find(name, &control), text("\"%s\" to show", name));
    return control;
}

gboolean is_shown(const char *name)
{
    return find(name, &(Control){0});
}

gboolean is_enabled(const char *name)
{
    return (await_control(name).flags & PROBE_ENABLED) != 0;
}

gboolean is_checked(const char *name)
{
    return (await_control(name).flags & PROBE_CHECKED) != 0;
}

MpRect area_of(const char *name)
{
    return await_control(name).area;
}

gboolean says(const char *words)
{
    g_autoptr(GVariant) controls = list_controls();

    for (gsize i = 0; controls && i < g_variant_n_children(controls); i++) {
        g_autoptr(GVariant) control = g_variant_get_child_value(controls, i);
        const char *shown_words;

        g_variant_get_child(control, 1, "&s", &shown_words);
        if (strstr(shown_words, words))
            return TRUE;
    }
    return FALSE;
}

const char *find_cut_words(void)
{
    g_autoptr(GVariant) controls = list_controls();

    for (gsize i = 0; i < g_variant_n_children(controls); i++) {
        const char *words;
        guint flags;
        MpRect area, view;

        g_variant_get_child(controls, i, "(as&su(iiii)(iiii))", NULL, &words, &flags, &area.x, NULL,
                            &area.width, NULL, &view.x, NULL, &view.width, NULL);
        if (*words && (flags & PROBE_CUT || area.x + area.width > view.x + view.width))
            return text("%s", words);
    }
    return NULL;
}

MpPoint middle_of(MpRect area)
{
    return (MpPoint){area.x + area.width / 2, area.y + area.height / 2};
}

/* Returns whether the control is in view, and still where it was at the call before: menus slide.
 * One that is scrolled away is brought a step nearer. */
static gboolean reach(const char *name, Control *control)
{
    MpRect before = control->area;

    if (!find(name, control) || !(control->flags & PROBE_ENABLED) ||
        memcmp(&before, &control->area, sizeof before) != 0)
        return FALSE;
    MpPoint at = middle_of(control->area);
    MpRect view = control->view;

    if (at.y >= view.y && at.y < view.y + view.height)
        return at.x >= view.x && at.x < view.x + view.width;
    /* At the edge, no slider takes the wheel for itself. */
    xdo("mousemove %d %d click --delay 0 %d", view.x + view.width - 2, middle_of(view).y,
        at.y < view.y ? WHEEL_UP : WHEEL_DOWN);
    return FALSE;
}

/* GTK 4.22 gives a menu item the focus 80 ms after the pointer has come, even if the menu has
 * closed by then, and keys are lost. Nothing shows that this timer is running. */
static void outwait_hover_timer(void)
{
    settle();
    g_usleep(100000);
    settle();
}

/* After a frame GTK asks the server for the pointer's state. If the button is up again by then, a
 * click in a menu, where drag-guard.h does not reach, is lost. */
void press_button(void)
{
    xdo("mousedown 1");
    settle();
}

void click_on(const char *name)
{
    Control control = {0};

    await_for(reach(name, &control), text("\"%s\" to take a click", name));
    MpPoint at = middle_of(control.area);

    xdo("mousemove %d %d", at.x, at.y);
    if (control.flags & PROBE_IN_POPUP)
        outwait_hover_timer();
    press_button();
    xdo("mouseup 1");
}

void choose_path(const char *button, const char *const *labels)
{
    click_on(button);
    await(is_shown("popover"));
    for (; *labels; labels++)
        click_on(*labels);
    await(!is_shown("popover"));
    /* Until the pointer moves, GTK can still send a press to the popover. */
    xdo("mousemove_relative 1 0");
    settle();
}

const char *get_parameter_type(const char *action)
{
    g_autoptr(GVariant) description =
        call(window_path(), "org.gtk.Actions", "Describe", g_variant_new("(s)", action));
    const char *signature;

    if (!description)
        return NULL;
    g_variant_get(description, "((b&gav))", NULL, &signature, NULL);
    return text("%s", signature);
}

void run_action(const char *detailed_name)
{
    g_autoptr(GVariant) target = NULL;
    g_autofree char *name = NULL;

    require(g_action_parse_detailed_name(detailed_name, &name, &target, NULL),
            "%s is not the name of an action", detailed_name);
    /* The bus would overtake the keys and clicks that went before. */
    await(takes_keys(active_window()));
    const char *path = window_path();

    require(path, "\"%s\" has no actions", title());
    g_autoptr(GVariant) description =
        call(path, "org.gtk.Actions", "Describe", g_variant_new("(s)", name));
    gboolean enabled = FALSE;

    if (description)
        g_variant_get(description, "((bgav))", &enabled, NULL, NULL);
    require(enabled, "the action %s is %s", name, description ? "disabled" : "unknown");
    GVariant *boxed = target ? g_variant_new_variant(target) : NULL;
    g_autoptr(GVariant) answer = call(
        path, "org.gtk.Actions", "Activate",
        g_variant_new("(s@ava{sv})", name,
                      g_variant_new_array(G_VARIANT_TYPE_VARIANT, &boxed, boxed ? 1 : 0), NULL));

    require(answer, "%s failed; %s", detailed_name, editor_log());
}

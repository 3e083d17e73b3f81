#include "desk.h"

#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <fcntl.h>
#include <gtk/gtk.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#define SETTINGS_FOLDER "home/.config/glib-2.0/settings"
#define PROBE_LINK "home/probe.so"

MpPoint origin;
static Display *display;
static GPid editor;
static int editor_status;

static void end_with_parent(G_GNUC_UNUSED gpointer data)
{
    prctl(PR_SET_PDEATHSIG, SIGTERM);
}

GPid spawn(const char *log, const char *const *arguments)
{
    int output = g_creat(log, 0644);
    g_autoptr(GError) error = NULL;
    GPid id;

    require(g_spawn_async_with_fds(NULL, (char **)arguments, NULL,
                                   G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, end_with_parent,
                                   NULL, &id, -1, output, output, &error),
            "%s", error->message);
    close(output);
    return id;
}

const char *read_text(const char *path)
{
    return exists(path) ? g_bytes_get_data(read_file(path), NULL) : "";
}

/* Returns NULL if there is no such property. It is read up to `limit` numbers or groups of four
 * characters, and `number` receives the last. */
static const char *get_property(Window window, const char *name, int limit, gulong *number)
{
    gulong count, left;
    guchar *data = NULL;
    Atom type;
    int format;

    if (!window ||
        XGetWindowProperty(display, window, XInternAtom(display, name, False), 0, limit, False,
                           AnyPropertyType, &type, &format, &count, &left, &data) != Success ||
        !data)
        return NULL;
    const char *value = text("%s", data);

    if (number && count > 0)
        memcpy(number, data + (count - 1) * sizeof *number, sizeof *number);
    XFree(data);
    return value;
}

gulong active_window(void)
{
    static int misses;
    gulong window = 0, top = 0;
    XWindowAttributes state;

    if (!display)
        return 0;
    get_property(DefaultRootWindow(display), "_NET_ACTIVE_WINDOW", 1, &window);
    if (window && XGetWindowAttributes(display, window, &state) && state.map_state == IsViewable) {
        misses = 0;
        return window;
    }
    /* On a busy machine the window manager can drop the focus when a dialog closes. A user would
     * click the window. */
    get_property(DefaultRootWindow(display), "_NET_CLIENT_LIST_STACKING", 256, &top);
    if (top && ++misses % 25 == 0)
        run("xdotool", "windowactivate", text("%lu", top));
    return 0;
}

const char *title(void)
{
    const char *name = get_property(active_window(), "_NET_WM_NAME", 256, NULL);

    return name ? name : "";
}

gboolean is_modified(void)
{
    return g_str_has_prefix(title(), "•");
}

gboolean is_saved(void)
{
    const char *name = title();

    return *name && !g_str_has_prefix(name, "•");
}

const char *window_path(void)
{
    return get_property(active_window(), "_GTK_WINDOW_OBJECT_PATH", 256, NULL);
}

MpRect window_area(void)
{
    XWindowAttributes state;
    Window window, child;
    int x, y;

    await((window = active_window()) && XGetWindowAttributes(display, window, &state) &&
          XTranslateCoordinates(display, window, state.root, 0, 0, &x, &y, &child));
    return (MpRect){x, y, state.width, state.height};
}

/* Static gravity makes it the window that goes there, and not the frame around it. */
void move_window(int x, int y)
{
    enum {
        SET_X = 1 << 8,
        SET_Y = 1 << 9
    };
    XEvent request = {
        .xclient = {.type = ClientMessage,
                    .window = active_window(),
                    .message_type = XInternAtom(display, "_NET_MOVERESIZE_WINDOW", False),
                    .format = 32,
                    .data.l = {StaticGravity | SET_X | SET_Y, x, y}}};
    MpRect area;

    XSendEvent(display, DefaultRootWindow(display), False, SubstructureRedirectMask, &request);
    await((area = window_area(), area.x == x && area.y == y));
}

MpRgb icon_middle(void)
{
    gulong width = 0;

    get_property(active_window(), "_NET_WM_ICON", 1, &width);

    gulong pixel = 0;

    /* The width and the height come first. */
    get_property(active_window(), "_NET_WM_ICON", 2 + width * 2 / 5 * width + width / 2, &pixel);
    return pixel & 0xFFFFFF;
}

/* A window can close while it is being asked about. */
static int ignore_error(G_GNUC_UNUSED Display *from, G_GNUC_UNUSED XErrorEvent *error)
{
    return 0;
}

void open_desk(const char *server)
{
    /* No mouse bindings, or Openbox would hold each click up. A later key could then overtake it,
     * and waiting tablet events would all be replayed at the latest position. */
    static const char rules[] =
        "<openbox_config xmlns='http://openbox.org/3.4/rc'><mouse/></openbox_config>";
    const char *number;

    g_remove("display");
    g_remove("managed");
    g_clear_pointer(&display, XCloseDisplay);
    spawn("server.log",
          (const char *[]){"sh", "-c",
                           text("exec %s -displayfd 3 -nolisten tcp -noreset 3>display", server),
                           NULL});
    await(strchr(number = read_text("display"), '\n'));
    g_setenv("DISPLAY", text(":%.*s", (int)strcspn(number, "\n"), number), TRUE);
    await((display = XOpenDisplay(NULL)));
    XSetErrorHandler(ignore_error);
    write_file("manager.xml", rules, strlen(rules));
    /* Openbox does not survive the strictness that is meant for the editor. */
    spawn("manager.log", (const char *[]){"env", "-u", "G_SLICE", "-u", "G_DEBUG", "openbox",
                                          "--sm-disable", "--config-file", "../manager.xml",
                                          "--startup", "touch ../managed", NULL});
    await(exists("managed"));
    /* The first key changes the server's keyboard, and programs can miss it. */
    keys("shift");
    ck_assert_int_eq(run("setxkbmap", "us", "-variant", "altgr-intl"), 0);
}

static void set_up_desk(void)
{
    static const char *const quiet[][2] = {
        {"GSK_RENDERER", "cairo"},
#if GTK_CHECK_VERSION(4, 16, 0)
        {"GDK_DISABLE", "gl,vulkan"},
#else
        {"GDK_DEBUG", "gl-disable"},
#endif
        /* Widgets then keep their accessible names, with no bus to tell them to. */
        {"GTK_A11Y", "test"},
        {"GSETTINGS_BACKEND", "keyfile"},
        {"DBUS_SESSION_BUS_ADDRESS", "disabled:"},
        {"GIO_USE_VFS", "local"},
        {"GIO_USE_VOLUME_MONITOR", "unix"}
    };
    /* GTK keeps much until the end; and the probe is loaded ahead of GCC's sanitizer. */
    g_setenv("ASAN_OPTIONS", "detect_leaks=0:verify_asan_link_order=0", TRUE);

    for (guint i = 0; i < G_N_ELEMENTS(quiet); i++)
        g_setenv(quiet[i][0], quiet[i][1], TRUE);
    g_mkdir_with_parents(SETTINGS_FOLDER, 0755);
    preset("");
    open_desk(text("Xvfb -screen 0 %dx%dx24", DESK_WIDTH, DESK_HEIGHT));
}

__attribute__((constructor)) static void register_desk(void)
{
    prepare_test = set_up_desk;
}

void preset(const char *settings)
{
    const char *file = text("[io/github/mauvepaint/MauvePaint]\nwhole-zooms=true\n%s\n", settings);

    write_file(SETTINGS_FOLDER "/keyfile", file, strlen(file));
}

const char *read_settings(void)
{
    return read_text(SETTINGS_FOLDER "/keyfile");
}

gboolean editor_has_ended(void)
{
    if (editor && waitpid(editor, &editor_status, WNOHANG) == editor)
        editor = 0;
    return !editor;
}

gboolean editor_is_sound(void)
{
    return !editor_has_ended() || editor_status == 0;
}

const char *editor_log(void)
{
    return text("%.3000s", read_text("editor.log"));
}

static XImage *capture(MpRect area)
{
    return XGetImage(display, DefaultRootWindow(display), area.x, area.y, area.width, area.height,
                     AllPlanes, ZPixmap);
}

MpRgb screen_pixel(int x, int y)
{
    XImage *image = capture((MpRect){x, y, 1, 1});
    MpRgb rgb = XGetPixel(image, 0, 0) & 0xFFFFFF;

    XDestroyImage(image);
    return rgb;
}

int count_pixels(MpRect area, MpRgb rgb)
{
    XImage *image = capture(area);
    int count = 0;

    for (int i = 0; i < area.width * area.height; i++)
        count += (XGetPixel(image, i % area.width, i / area.width) & 0xFFFFFF) == rgb;
    XDestroyImage(image);
    return count;
}

/* The picture is what interrupts the plain ground of the canvas, inside a line. */
gboolean find_picture(void)
{
    MpRect canvas = area_of("canvas");
    MpPoint middle = middle_of(canvas), at = {canvas.x, canvas.y};
    MpRgb ground = screen_pixel(canvas.x, middle.y);

    while (at.x < middle.x && screen_pixel(at.x, middle.y) == ground)
        at.x++;
    while (at.y < middle.y && screen_pixel(middle.x, at.y) == ground)
        at.y++;
    origin = (MpPoint){at.x + 1, at.y + 1};
    return at.x < middle.x && at.y < middle.y &&
           screen_pixel(at.x + MP_WIDTH + 2, middle.y) == ground;
}

/* It offers only the services in home/services, so nothing of the user's desktop is started. */
static void open_bus(void)
{
    g_autofree char *here = g_get_current_dir();
    /* The test's own folder can have too long a name for a socket. */
    g_autofree char *folder = g_path_get_dirname(here);
    const char *rules = text("<busconfig><listen>unix:dir=%s</listen><policy context='default'>"
                             "<allow own='*'/><allow send_destination='*'/>"
                             "<allow receive_sender='*'/></policy>"
                             "<servicedir>services</servicedir></busconfig>",
                             folder);
    const char *address;

    write_file("home/bus.xml", rules, strlen(rules));
    spawn("home/bus.log",
          (const char *[]){"sh", "-c",
                           "exec dbus-daemon --config-file=home/bus.xml --print-address >home/bus",
                           NULL});
    await_for(strchr(address = read_text("home/bus"), '\n'),
              text("a session bus; %s", read_text("home/bus.log")));
    g_setenv("DBUS_SESSION_BUS_ADDRESS", text("%.*s", (int)strcspn(address, "\n"), address), TRUE);
}

static void await_other_window(gulong before, const char *cause)
{
    gulong window;

    await_for((window = active_window()) != before && takes_keys(window),
              text("another window after %s", cause));
}

void await_window(const char *words)
{
    gulong window;

    await_for((window = active_window()) && strstr(title(), words) && takes_keys(window) &&
                  active_window() == window,
              text("a window called \"%s\"", words));
}

void start(const char *file)
{
    const char *program = g_getenv("TEST_EDITOR");

    if (!exists(PROBE_LINK)) {
        /* LD_PRELOAD cannot name a path with a space in it, as the build folder's might be. */
        require(symlink(BUILD_DIR "/tests/probe.so", PROBE_LINK) == 0 && exists(PROBE_LINK),
                "tests/probe.so is not built");
        open_bus();
    }
    xdo("mousemove 0 %d", DESK_HEIGHT - 1);
    editor_status = 0;
    editor = spawn("editor.log",
                   (const char *[]){"env", ("LD_PRELOAD=" PROBE_LINK),
                                    program ? program : BUILD_DIR "/mauvepaint", file, NULL});
    await_other_window(0, "the start");
}

void start_on_file(const char *file)
{
    start(file);
    await(g_str_has_prefix(title(),
                           text("%s –", g_utf8_validate(file, -1, NULL) ? file : "\uFFFD")) &&
          find_picture());
}

void start_on(const char *file, MpPicture picture)
{
    write_screen(file, &picture);
    start_on_file(file);
    xdo("key %d", 1 + picture.mode % MP_MODE_HGR);
}

void kill_editor(void)
{
    const char *id = text("%d", editor);

    ck_assert(!editor_has_ended());
    kill(editor, SIGKILL);
    waitpid(editor, NULL, 0);
    editor = 0;
    await(run("xdotool", "search", "--pid", id) != 0);
}

void quit(void)
{
    keys("ctrl+q");
    await(editor_has_ended());
    ck_assert_msg(editor_status == 0, "%s", editor_log());
}

void xdo(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_auto(GStrv) command = g_strsplit(text("xdotool %s", words), " ", -1);

    require(run_vector((const char *const *)command) == 0, "%s", complained);
}

void keys(const char *names)
{
    xdo("key %s", names);
}

void type(const char *words)
{
    ck_assert_int_eq(run("xdotool", "type", "--delay", "25", "--", words), 0);
}

void keys_to_window(const char *names)
{
    gulong before;

    /* When the control that has the focus goes, keys are lost until the next frame. */
    await(takes_keys(before = active_window()));
    keys(names);
    await_other_window(before, names);
}

/* The chooser's completion races with fast typing. Behind this sign it finds nothing to offer. */
static void type_name(const char *name)
{
    type(text("=%s", name));
    keys("Home Delete End");
}

static void answer_chooser(const char *name, void (*give)(const char *name))
{
    g_autofree char *here = g_get_current_dir(), *folder = g_path_get_basename(here);
    gulong chooser, window;

    /* A chooser takes no answer until it has looked at its folder. */
    await(takes_keys(chooser = active_window()) && is_shown(folder));

    gboolean saving = is_shown("Save");

    if (name) {
        keys(saving ? "ctrl+a" : "ctrl+l");
        give(name);
    }
    await(is_enabled(saving ? "Save" : "Open"));
    keys("Return");
    await_for(editor_has_ended() || ((window = active_window()) != chooser && takes_keys(window)),
              "the chooser to close");
}

void choose_file(const char *name)
{
    answer_chooser(name, enter_text);
}

void type_file(const char *name)
{
    answer_chooser(name, type_name);
}

void point_at(int x, int y)
{
    xdo("mousemove %d %d", origin.x + x, origin.y + 2 * y);
}

void click(int x, int y)
{
    drag(x, y, x, y);
}

void drag(int from_x, int from_y, int x, int y)
{
    point_at(from_x, from_y);
    press_button();
    xdo("mousemove %d %d mouseup 1", origin.x + x, origin.y + 2 * y);
}

MpRgb canvas_pixel(int x, int y)
{
    return screen_pixel(origin.x + x, origin.y + 2 * y);
}

MpPicture saved(const char *file, MpMode mode)
{
    GBytes *before = read_file(file);

    keys("ctrl+s");
    await(!g_bytes_equal(read_file(file), before) && is_saved());
    return read_screen(file, mode);
}

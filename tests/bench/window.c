/* Times the editor on an X server of 1600x1000 that has no window manager. The argument is the
 * editor. */
#include "measure.h"

#include <X11/Xutil.h>
#include <gdk/x11/gdkx.h>
#include <sys/wait.h>

#include "app/application.h"
#include "app/window-private.h"

enum {
    STARTS = 31,
    FRAMES = 41,
    LAYERS = 16,
};

static Display *display;
static gboolean painted;

static gboolean is_drawn(void)
{
    XImage *image =
        XGetImage(display, DefaultRootWindow(display), 1540, 930, 1, 1, AllPlanes, ZPixmap);
    gboolean drawn = (XGetPixel(image, 0, 0) & 0xFFFFFF) != 0;

    XDestroyImage(image);
    return drawn;
}

/* Until the window's far corner is on the screen. */
static double time_start(char **command, double *memory)
{
    gint64 start = g_get_monotonic_time();
    GPid id;

    g_assert_true(
        g_spawn_async(NULL, command, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &id, NULL));
    while (!is_drawn())
        g_usleep(1000);
    double time = (g_get_monotonic_time() - start) / 1e3;

    g_usleep(500000);
    *memory = read_memory(id, "VmRSS");
    kill(id, SIGKILL);
    waitpid(id, NULL, 0);
    while (is_drawn())
        g_usleep(1000);
    return time;
}

static void time_starts(char **command)
{
    double times[STARTS], memory;

    for (int i = 0; i < STARTS; i++)
        times[i] = time_start(command, &memory);
    report("start of the editor", median(times, STARTS), "ms");
    report("memory of the editor", memory, "MB");
}

static void rest(int milliseconds)
{
    for (gint64 end = g_get_monotonic_time() + 1000 * milliseconds; g_get_monotonic_time() < end;)
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(1000);
}

static void on_painted(void)
{
    painted = TRUE;
}

static void xdotool(const char *command)
{
    g_assert_true(g_spawn_command_line_sync(command, NULL, NULL, NULL, NULL));
    rest(100);
}

/* From the pointer's move, with the button down, until the server has the finished frame. */
static double time_frames(MpWindow *window)
{
    double times[FRAMES];

    xdotool("xdotool mousemove 400 400 mousedown 1");
    for (int i = 0; i < FRAMES; i++) {
        gint64 start = g_get_monotonic_time();

        XWarpPointer(display, None, DefaultRootWindow(display), 0, 0, 0, 0, 412 + 12 * i,
                     404 + 4 * i);
        XFlush(display);
        for (painted = FALSE; !painted;)
            g_main_context_iteration(NULL, TRUE);
        gdk_display_sync(gdk_display_get_default());
        times[i] = (g_get_monotonic_time() - start) / 1e3;
        rest(40);
    }
    xdotool("xdotool mouseup 1");
    g_assert_true(mp_editor_get_undo(window->editor));
    mp_editor_undo(window->editor);
    return median(times, FRAMES);
}

static void time_zooms(MpWindow *window, const char *name)
{
    mp_view_step_zoom(window->view, -10, -1, -1);
    for (int zoom = 0; zoom < 32; mp_view_step_zoom(window->view, 1, -1, -1)) {
        zoom = (int)mp_view_get_zoom(window->view);
        g_autofree char *label = g_strdup_printf("frame while painting at %dx%s", zoom, name);

        report(label, time_frames(window), "ms");
    }
}

/* Both at the zoom that fits. The layers above the stroke leave every other pixel open, or it would
 * change nothing that has to be drawn. */
static void time_layers(MpWindow *window, const MpPicture *noise)
{
    g_autoptr(MpProject) project = mp_project_new(noise);

    for (int layer = MP_BACKGROUND + 1; layer < LAYERS; layer++) {
        g_autofree MpMask *area = g_new0(MpMask, 1);

        for (int x = 0; x<MP_WIDTH; x += layer> LAYERS / 2 ? 2 * MP_PIXEL_DOTS : MP_PIXEL_DOTS)
            mp_mask_add_rect(area, (MpRect){x, 0, MP_PIXEL_DOTS, MP_HEIGHT});

        g_autofree MpClip *clip = mp_clip_lift(noise, area);
        g_autoptr(MpCel) cel = mp_cel_from_clip(clip);

        mp_project_insert_layer(project, layer, NULL);
        mp_project_replace_cel(project, cel);
    }
    project->layer = LAYERS / 2;
    mp_view_fit(window->view);
    report("frame while painting a flat picture", time_frames(window), "ms");
    mp_editor_load_project(window->editor, project, FALSE);
    rest(500);
    report("frame while painting in the middle of 16 full layers", time_frames(window), "ms");
    mp_editor_load(window->editor, noise, FALSE);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.new-frame", NULL);
    rest(500);

    g_autofree char *label = g_strdup_printf("frame while painting above the timeline, at %gx",
                                             mp_view_get_zoom(window->view));

    report(label, time_frames(window), "ms");
    mp_editor_load(window->editor, noise, FALSE);
}

int main(int argc, char **argv)
{
    static const char *const overlays[] = {"grid-dots", "grid-pixels", "grid-bytes", "grid-cells",
                                           "tint",      "fringes",     "seams",      "inspector"};
    MpPicture noise = make_noise(MP_MODE_MIXED);

    display = XOpenDisplay(NULL);
    g_assert_true(argc == 2 && display);
    time_starts(argv + 1);
    g_autoptr(MpApplication) application = mp_application_new();

    g_application_register(G_APPLICATION(application), NULL, NULL);
    MpWindow *window = mp_window_new(MP_MODE_COLOR);

    mp_editor_load(window->editor, &noise, FALSE);
    gtk_window_set_default_size(GTK_WINDOW(window), 1600, 1000);
    gtk_window_present(GTK_WINDOW(window));
    rest(500);
    g_signal_connect(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint", on_painted,
                     NULL);
    time_zooms(window, "");
    time_layers(window, &noise);
    for (guint i = 0; i < G_N_ELEMENTS(overlays); i++)
        g_action_group_activate_action(G_ACTION_GROUP(window), overlays[i], NULL);
    window->scene.tracing = mp_image_from_picture(&noise, &(MpLook){0}, 1);
    time_zooms(window, ", all overlays");
    gtk_window_destroy(GTK_WINDOW(window));
    return EXIT_SUCCESS;
}

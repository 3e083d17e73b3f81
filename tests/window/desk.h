/* Runs the real editor on an X server and a session bus of its own, and works it through xdotool.
 * GTK warnings are fatal (but see excuse.c). It is watched through its windows, its files and
 * probe.c. */
#pragma once

#include "harness.h"

enum {
    DESK_WIDTH = 1280,
    DESK_HEIGHT = 720,
    PATIENCE_SECONDS = IS_SANITIZED ? 120 : 30, /* The sanitizers make conversions slow. */
};

#define await(condition) await_for(condition, #condition)
/* `what` is for the message, if the wait is in vain. */
#define await_for(condition, what)                                                                 \
    for (gint64 end = g_get_monotonic_time() + PATIENCE_SECONDS * G_USEC_PER_SEC; !(condition);    \
         g_usleep(10000))                                                                          \
    require(g_get_monotonic_time() < end && editor_is_sound(),                                     \
            "in vain: %s; the title is \"%s\"; %s", what, title(), editor_log())

/* Each test begins on Xvfb. This moves it to the X server that the shell words start. */
void open_desk(const char *server);
/* Starts a program that ends with the test. What it prints goes to the file `log`. */
GPid spawn(const char *log, const char *const *arguments);
/* Returns "" if there is no such file. */
const char *read_text(const char *path);
/* Lines such as "size=8", for the editors started after this. Unless they say otherwise, Fit keeps
 * to whole zooms. */
void preset(const char *settings);
const char *read_settings(void);
/* `file` may be NULL. Returns once the window is drawn. The environment variable TEST_EDITOR can
 * name another program than the build's. */
void start(const char *file);
/* Returns once the picture shows. */
void start_on_file(const char *file);
/* Starts on a file that holds `picture`, and switches to its mode. */
void start_on(const char *file, MpPicture picture);
void kill_editor(void);
/* Asks to quit, and expects that to go without a question. */
void quit(void);
gboolean editor_has_ended(void);
gboolean editor_is_sound(void);
const char *editor_log(void);

/* Words for xdotool. */
void xdo(const char *format, ...) G_GNUC_PRINTF(1, 2);
void keys(const char *names);
void type(const char *words);
/* Returns once the editor has dealt with the keys and clicks so far, and drawn a frame. */
void settle(void);
/* Returns once the editor has seen the first button go down. */
void press_button(void);
/* Presses keys, and waits until another window takes them. */
void keys_to_window(const char *names);
/* Waits until a window with these words in its title takes keys. */
void await_window(const char *words);
/* Answers the file chooser that is open. With NULL, it takes the name on offer. Returns once
 * another window takes keys, or the editor has ended. */
void choose_file(const char *name);
/* The same, but the name is typed key by key, which is slow. */
void type_file(const char *name);
/* Sets the words of the entry that has the focus, at once. */
void enter_text(const char *words);

/* A control is sought in the active window, by its accessible name, its tooltip, the whole of its
 * label or its CSS name. Of several, the first in an open popover is meant, or else the first. */
gboolean is_shown(const char *name);
/* These wait until it is shown. The area is in screen pixels. */
gboolean is_enabled(const char *name);
gboolean is_checked(const char *name);
MpRect area_of(const char *name);
/* Waits until it is enabled and at rest, and scrolls up or down to it if need be. */
void click_on(const char *name);
/* Clicks a button that has a menu or a list, and then each label in turn. */
#define choose(button, ...) choose_path(button, (const char *[]){__VA_ARGS__, NULL})
void choose_path(const char *button, const char *const *labels);
/* The same, from the menu bar. */
#define menu(...) choose(__VA_ARGS__)
/* Whether a label or an entry of the active window has these words in it. */
gboolean says(const char *words);
/* Words of the active window that do not show whole, or NULL. */
const char *find_cut_words(void);
/* Runs an action of the active window as a script would: "undo", "tool::line" or "size(3)". */
void run_action(const char *detailed_name);
/* "" if the action takes none, and NULL if there is no such action. */
const char *get_parameter_type(const char *action);

const char *title(void);
/* By the title. While no window is active, neither holds. */
gboolean is_modified(void);
gboolean is_saved(void);
gulong active_window(void);
/* The editor learns that a window is active some time after the window manager says so. */
gboolean takes_keys(gulong window);
/* Of the active window on the session bus, or NULL. */
const char *window_path(void);
/* Of the active window on the screen. */
MpRect window_area(void);
void move_window(int x, int y);
MpPoint middle_of(MpRect area);
/* The color a little above the middle of the active window's icon. */
MpRgb icon_middle(void);
MpRgb screen_pixel(int x, int y);
/* Of the screen pixels in `area`, how many have this color. */
int count_pixels(MpRect area, MpRgb rgb);

/* The canvas is at its first zoom, where a dot is one screen pixel wide. */
extern MpPoint origin;
/* Sets that anew, and returns whether the whole picture shows. */
gboolean find_picture(void);
void point_at(int x, int y);
void click(int x, int y);
void drag(int from_x, int from_y, int x, int y);
MpRgb canvas_pixel(int x, int y);
/* Saves with Ctrl+S, and reads the raw file. */
MpPicture saved(const char *file, MpMode mode);

/* Runs the real editor on an X server of its own, and works it through xdotool. GTK warnings are
 * fatal. Nothing here reaches inside the program: it is watched through its windows and files. */
#pragma once

#include "harness.h"

/* Waits for up to 30 seconds. */
#define await(condition)                                                                           \
    for (gint64 end = g_get_monotonic_time() + 30 * G_USEC_PER_SEC; !(condition); g_usleep(20000)) \
    require(g_get_monotonic_time() < end && editor_is_sound(),                                     \
            "in vain: %s; the title is \"%s\"; %s", #condition, title(), editor_log())

enum {
    DESK_WIDTH = 1280,
    DESK_HEIGHT = 720,
};

/* Each test begins on Xvfb. This moves it to the X server that the shell words start. */
void open_desk(const char *server);
/* Lines such as "size=8", for the editors started after this. */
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
/* Presses keys, and waits until another window has the keyboard. */
void keys_to_window(const char *names);
/* Chooses from the main menu, by mnemonics. */
void menu(const char *letters);
/* Answers the file chooser that is open. */
void choose_file(const char *name);

const char *title(void);
gulong active_window(void);
/* The window manager gives a window without an icon its own, of size 48. */
int icon_size(void);
MpRgb screen_pixel(int x, int y);
/* Of the screen pixels in `area`, how many have this color. */
int count_pixels(MpRect area, MpRgb rgb);

/* The canvas is at its first zoom, where a dot is one screen pixel wide. */
extern MpPoint origin;
void point_at(int x, int y);
void click(int x, int y);
void drag(int from_x, int from_y, int x, int y);
MpRgb canvas_pixel(int x, int y);
/* Saves with Ctrl+S, and reads the raw file. */
MpPicture saved(const char *file, MpMode mode);

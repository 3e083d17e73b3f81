/* Thousands of random clicks, drags and keys. */
#include "desk.h"

static const char *const key_names[] = {"b",
                                        "e",
                                        "shift+b",
                                        "i",
                                        "g",
                                        "shift+g",
                                        "r",
                                        "t",
                                        "l",
                                        "shift+l",
                                        "u",
                                        "shift+u",
                                        "p",
                                        "k",
                                        "m",
                                        "m",
                                        "q",
                                        "w",
                                        "h",
                                        "o",
                                        "x",
                                        "less",
                                        "comma",
                                        "greater",
                                        "z",
                                        "bracketleft",
                                        "bracketright",
                                        "1",
                                        "2",
                                        "3",
                                        "Left",
                                        "Up",
                                        "shift+Right",
                                        "Down",
                                        "Return",
                                        "d",
                                        "Escape",
                                        "Delete",
                                        "f",
                                        "shift+h",
                                        "shift+v",
                                        "shift+r",
                                        "plus",
                                        "minus",
                                        "0",
                                        "j",
                                        "n",
                                        "F2",
                                        "F3",
                                        "F4",
                                        "F7",
                                        "F9",
                                        "Tab",
                                        "eacute",
                                        "ctrl+z",
                                        "ctrl+y",
                                        "ctrl+a",
                                        "ctrl+d",
                                        "ctrl+shift+i",
                                        "ctrl+x",
                                        "ctrl+c",
                                        "ctrl+v",
                                        "ctrl+b",
                                        "ctrl+g"};

/* Below the header bar, where a click could close or move the window. */
static int top;

static const char *anywhere(void)
{
    int x = g_random_int_range(10, DESK_WIDTH - 10);

    return text("mousemove %d %d", x, g_random_int_range(top, DESK_HEIGHT - 30));
}

static void act(void)
{
    static const char *const modifiers[] = {"shift", "ctrl", "space"};
    const char *key = key_names[g_random_int_range(0, G_N_ELEMENTS(key_names))],
               *held = modifiers[g_random_int_range(0, 3)], *from = anywhere(), *to = anywhere();

    switch (g_random_int_range(0, 8)) {
    case 0:
    case 1:
        xdo("%s click --delay 0 %d", from, g_random_int_range(1, 6));
        break;
    case 2:
        xdo("%s mousedown 1 %s", from, to);
        settle();
        xdo("%s mouseup 1", anywhere());
        break;
    case 3:
        xdo("keydown %s %s mousedown 1 %s mouseup 1 keyup %s", held, from, to, held);
        break;
    case 4:
        xdo("%s mousedown 3 key %s %s mouseup 3", from, key, to);
        break;
    default:
        xdo("key %s", key);
    }
}

/* A click can open a dialog. Those that could reach outside the test's folder are closed at once.
 */
static void close_dialogs(gulong window)
{
    for (int i = 0; i < 10 && active_window() != window; i++) {
        await(active_window());
        keys("Escape");
        settle();
    }
}

TESTS(random_input_never_crashes_or_warns, 3)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_HGR};

    /* In a dialog, Ctrl+Shift+I would open GTK's inspector, which Escape does not close. */
    preset("[org/gtk/gtk4/settings/debug]\nenable-inspector-keybinding=false");
    g_setenv("TEST_RANDOM_INPUT", "1", TRUE);
    start_on("a", solid_picture(modes[round], 9));
    gulong window = active_window();
    MpRect header = area_of("headerbar");

    top = header.y + header.height + 4;
    for (int i = 0; i < 1000; i++) {
        act();
        close_dialogs(window);
        require(!editor_has_ended(), "after %d steps: %s", i, editor_log());
    }
    /* The keys are taken in order, so once this is saved, all of the above has been dealt with. */
    g_remove("a");
    await((close_dialogs(window), keys("Escape Escape ctrl+s"), settle(), exists("a")));
    close_dialogs(window);
    quit();
}

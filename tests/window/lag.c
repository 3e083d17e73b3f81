/* Preloaded with the probe. With TEST_LAG set to milliseconds, the editor falls that far behind its
 * input at the worst time, as on a busy machine: when GTK asks for the pointer during a drag. */
#include <X11/extensions/XInput2.h>
#include <dlfcn.h>
#include <glib.h>

Bool XIQueryPointer(Display *display, int deviceid, Window win, Window *root, Window *child,
                    double *root_x, double *root_y, double *win_x, double *win_y,
                    XIButtonState *buttons, XIModifierState *mods, XIGroupState *group)
{
    const char *lag = g_getenv("TEST_LAG");
    __typeof__(XIQueryPointer) *query;

    *(void **)&query = dlsym(RTLD_NEXT, "XIQueryPointer");
    Bool found = query(display, deviceid, win, root, child, root_x, root_y, win_x, win_y, buttons,
                       mods, group);

    if (!lag || !found || !XIMaskIsSet(buttons->mask, Button1))
        return found;
    XFree(buttons->mask);
    g_usleep(1000 * g_ascii_strtoull(lag, NULL, 10));
    return query(display, deviceid, win, root, child, root_x, root_y, win_x, win_y, buttons, mods,
                 group);
}

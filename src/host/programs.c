#include "host/programs.h"

#include "host/system.h"

/* The bundle's launcher lists here the variables that it has set. It keeps the user's value of each
 * in a variable whose name has this prefix. */
#define CHANGED_VARIABLES "MAUVE_BUNDLE"
#define KEPT_PREFIX "MAUVE_USER_"

gboolean mp_host_is_self_contained(void)
{
    return !mp_system.has_packages || g_getenv(CHANGED_VARIABLES);
}

static void restore_environment(GSubprocessLauncher *launcher)
{
    const char *list = g_getenv(CHANGED_VARIABLES);
    g_auto(GStrv) names = g_strsplit(list ? list : "", " ", -1);

    for (char **name = names; *name; name++) {
        g_autofree char *kept = g_strconcat(KEPT_PREFIX, *name, NULL);

        if (g_getenv(kept))
            g_subprocess_launcher_setenv(launcher, *name, g_getenv(kept), TRUE);
        else
            g_subprocess_launcher_unsetenv(launcher, *name);
        g_subprocess_launcher_unsetenv(launcher, kept);
    }
    if (list)
        g_subprocess_launcher_unsetenv(launcher, CHANGED_VARIABLES);
}

GSubprocess *mp_host_start(const char *const *words, const char *const *variables, const char *log,
                           GSubprocessFlags flags, GError **error)
{
    g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(flags);

    restore_environment(launcher);
    for (; variables && *variables; variables += 2)
        g_subprocess_launcher_setenv(launcher, variables[0], variables[1], TRUE);
    return log ? mp_system_start_logged(launcher, words, log, error)
               : g_subprocess_launcher_spawnv(launcher, words, error);
}

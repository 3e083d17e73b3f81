#include "host/system.h"

#include <dlfcn.h>
#include <glib-unix.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <signal.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#include <xlocale.h>
#endif

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP};

#ifdef __APPLE__
#define UTF8_LOCALE "UTF-8"

const MpSystem mp_system = {.has_command_key = TRUE, .has_packages = TRUE};

char *mp_system_get_program(void)
{
    char path[PATH_MAX];

    return _NSGetExecutablePath(path, &(uint32_t){sizeof path}) == 0 ? mp_system_resolve(path)
                                                                     : NULL;
}
#else
#define UTF8_LOCALE "C.UTF-8"

const MpSystem mp_system = {.has_packages = TRUE};

char *mp_system_get_program(void)
{
    return g_file_read_link("/proc/self/exe", NULL);
}
#endif

char **mp_system_start(char **arguments)
{
    /* A file size limit then fails the write, which cleans up and says so, instead of killing us.
     */
    signal(SIGXFSZ, SIG_IGN);
    return g_strdupv(arguments);
}

void mp_system_bind_catalogs(const char *domain, const char *folder)
{
    bindtextdomain(domain, folder);
}

const char *mp_system_get_cache_folder(void)
{
    return g_get_user_cache_dir();
}

gboolean mp_system_has_function(const char *name)
{
    return dlsym(RTLD_DEFAULT, name) != NULL;
}

void mp_system_catch_interruptions(void (*handler)(int number))
{
    struct sigaction before;

    /* Without SA_RESTART, so that waiting for a pipe ends too. */
    for (guint i = 0; i < G_N_ELEMENTS(ending_signals); i++)
        if (sigaction(ending_signals[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(ending_signals[i], &(struct sigaction){.sa_handler = handler}, NULL);
}

void mp_system_watch_for_end(GSourceFunc func, gpointer data)
{
    for (guint i = 0; i < G_N_ELEMENTS(ending_signals); i++)
        g_unix_signal_add(ending_signals[i], func, data);
}

char **mp_system_split_command(const char *command, GError **error)
{
    char **words = NULL;

    return g_shell_parse_argv(command, NULL, &words, error) ? words : NULL;
}

void mp_system_run_in_utf8(void (*func)(gpointer data), gpointer data)
{
    locale_t base = duplocale(LC_GLOBAL_LOCALE), utf8 = newlocale(LC_CTYPE_MASK, UTF8_LOCALE, base);
    locale_t before = uselocale(utf8 ? utf8 : base);

    func(data);
    freelocale(uselocale(before));
}

GSubprocess *mp_system_start_logged(GSubprocessLauncher *launcher, const char *const *words,
                                    const char *log, GError **error)
{
    g_unlink(log);
    g_subprocess_launcher_set_flags(launcher, G_SUBPROCESS_FLAGS_STDERR_MERGE);
    g_subprocess_launcher_set_stdout_file_path(launcher, log);
    return g_subprocess_launcher_spawnv(launcher, words, error);
}

#include "app/application.h"

#include <signal.h>

#include "base/locale.h"

int main(int argc, char **argv)
{
    g_auto(GStrv) arguments = g_strdupv(argv);

    mp_locale_init();
    /* A file size limit then fails the save, which says so, instead of killing us. */
    signal(SIGXFSZ, SIG_IGN);
    /* GIO would take a name with a colon for a URI, and one with a leading dash for an option. */
    for (int i = 1; i < argc; i++) {
        if (!g_path_is_absolute(argv[i]) && g_file_test(argv[i], G_FILE_TEST_EXISTS)) {
            g_free(arguments[i]);
            arguments[i] = g_build_filename(".", argv[i], NULL);
        }
    }
    g_autoptr(MpApplication) application = mp_application_new();

    return g_application_run(G_APPLICATION(application), argc, arguments);
}

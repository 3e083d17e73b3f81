#include "app/application.h"

#include "host/locale.h"
#include "host/system.h"

int main(G_GNUC_UNUSED int argc, char **argv)
{
    g_auto(GStrv) arguments = mp_system_start(argv);

    mp_locale_init();
    /* GIO would take a name with a colon for a URI, and one with a leading dash for an option. */
    for (int i = 1; arguments[i]; i++) {
        if (!g_path_is_absolute(arguments[i]) && g_file_test(arguments[i], G_FILE_TEST_EXISTS)) {
            g_autofree char *name = arguments[i];

            arguments[i] = g_build_filename(".", name, NULL);
        }
    }
    g_autoptr(MpApplication) application = mp_application_new();

    return g_application_run(G_APPLICATION(application), g_strv_length(arguments), arguments);
}

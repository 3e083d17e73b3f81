#include "storage/locale.h"

#include <glib/gi18n.h>
#include <locale.h>

char *mp_find_beside_program(const char *name)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program ? g_path_get_dirname(program) : NULL;
    g_autofree char *path = folder ? g_build_filename(folder, name, NULL) : NULL;

    return path && g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

void mp_locale_init(void)
{
    g_autofree char *built = mp_find_beside_program("po/locale");

    setlocale(LC_ALL, "");
    bindtextdomain(PACKAGE, built ? built : LOCALEDIR);
    bind_textdomain_codeset(PACKAGE, "UTF-8");
    textdomain(PACKAGE);
}

#include "host/locale.h"

#include <glib/gi18n.h>
#include <locale.h>

#include "host/programs.h"
#include "host/system.h"

char *mp_find_beside_program(const char *name)
{
    g_autofree char *program = mp_system_get_program();
    g_autofree char *folder = program ? g_path_get_dirname(program) : NULL;
    g_autofree char *path = folder ? g_build_filename(folder, name, NULL) : NULL;

    return path && g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

char *mp_find_installed(const char *path)
{
    g_autofree char *prefix = g_path_get_dirname(BINDIR);
    g_autofree char *name =
        g_str_has_prefix(path, prefix) ? g_build_filename("..", path + strlen(prefix), NULL) : NULL;
    char *moved = name ? mp_find_beside_program(name) : NULL;

    return moved ? moved : g_strdup(path);
}

void mp_locale_init(void)
{
    g_autofree char *built = mp_find_beside_program("po/locale");
    g_autofree char *installed = mp_find_installed(LOCALEDIR);

    setlocale(LC_ALL, "");
    mp_system_bind_catalogs(PACKAGE, built ? built : installed);
    bind_textdomain_codeset(PACKAGE, "UTF-8");
    textdomain(PACKAGE);
}

void mp_locale_adopt(const char *domain)
{
    g_autofree char *installed = mp_find_installed(LOCALEDIR);

    if (mp_host_is_self_contained())
        mp_system_bind_catalogs(domain, installed);
}

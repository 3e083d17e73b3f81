#include "storage/state-file.h"

#include "host/host.h"

#define ABOUT_GROUP "Mauve Paint"

enum {
    MOST_ENTRIES = 2000
};

GKeyFile *mp_state_file_load(const MpStateFile *file)
{
    g_autofree char *path = mp_host_state_path(file->name, FALSE);
    g_autoptr(GKeyFile) keys = g_key_file_new();

    g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL);
    if (g_key_file_get_integer(keys, ABOUT_GROUP, "version", NULL) > file->version)
        return NULL;
    return g_steal_pointer(&keys);
}

void mp_state_file_change(const MpStateFile *file, void (*change)(GKeyFile *keys, gpointer data),
                          gpointer data)
{
    g_autofree char *path = mp_host_state_path(file->name, TRUE);
    g_autoptr(MpLock) lock = NULL;
    /* A parallel make writes several files at once, and only a file can be locked. */
    g_autoptr(GKeyFile) keys =
        mp_host_create(path) && mp_host_lock(path, &lock, NULL) ? mp_state_file_load(file) : NULL;

    if (!keys)
        return;
    g_key_file_set_integer(keys, ABOUT_GROUP, "version", file->version);
    change(keys, data);
    g_key_file_save_to_file(keys, path, NULL);
}

void mp_state_set(GKeyFile *keys, const char *group, const char *key, const char *value)
{
    gsize count = 0;

    g_key_file_remove_key(keys, group, key, NULL);
    g_key_file_set_string(keys, group, key, value);

    g_auto(GStrv) all = g_key_file_get_keys(keys, group, &count, NULL);

    if (count > MOST_ENTRIES)
        g_key_file_remove_key(keys, group, all[0], NULL);
}

char *mp_state_make_key(const char *path, const char *name)
{
    g_autofree char *real = mp_system_resolve(path), *upper = g_ascii_strup(name, -1);
    g_autofree char *whole = g_strconcat(real ? real : path, "\n", upper, NULL);

    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, whole, -1);
}

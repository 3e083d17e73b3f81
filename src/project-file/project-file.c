#include "project-file/project-file.h"

#include "base/bytes.h"
#include "formats/zip.h"

void mp_project_file_free(MpProjectFile *file)
{
    g_clear_pointer(&file->project, mp_project_unref);
    g_clear_pointer(&file->exports, g_ptr_array_unref);
    g_free(file->path);
    g_free(file->damage);
    g_free(file);
}

gboolean mp_name_is_project(const char *path)
{
    return mp_name_has_suffix(path, MP_PROJECT_SUFFIX);
}

gboolean mp_project_has_signature(const guint8 *start, gsize size)
{
    enum {
        AT_NAME_SIZE = 26,
        AT_EXTRA_SIZE = 28,
        AT_NAME = 30,
        AT_EXTRA = 38,
    };

    if (size < AT_EXTRA || !mp_zip_has_signature(start, size) ||
        mp_get16(start + AT_NAME_SIZE) != AT_EXTRA - AT_NAME ||
        memcmp(start + AT_NAME, "mimetype", AT_EXTRA - AT_NAME) != 0)
        return FALSE;
    gsize at = AT_EXTRA + mp_get16(start + AT_EXTRA_SIZE), length = strlen(MP_PROJECT_TYPE);

    return at + length <= size && memcmp(start + at, MP_PROJECT_TYPE, length) == 0;
}

gboolean mp_project_is_in(GBytes *file)
{
    gsize size;
    const guint8 *start = g_bytes_get_data(file, &size);

    if (!mp_zip_has_signature(start, size) || mp_project_has_signature(start, size))
        return mp_project_has_signature(start, size);

    g_autoptr(GPtrArray) members = mp_zip_list(file);
    g_autofree char *folder = members ? mp_project_find_folder(members) : NULL;

    return folder != NULL;
}

char *mp_project_find_folder(const GPtrArray *members)
{
    for (guint i = 0; i < members->len; i++) {
        const char *path = ((const MpMember *)members->pdata[i])->path;
        const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;

        if (!g_str_equal(name, MP_MANIFEST))
            continue;

        g_autofree char *folder = g_strndup(path, name - path),
                        *backgrounds = g_strconcat(folder, "backgrounds/", NULL);

        for (guint other = 0; other < members->len; other++)
            if (g_str_has_prefix(((const MpMember *)members->pdata[other])->path, backgrounds))
                return g_steal_pointer(&folder);
    }
    return NULL;
}

#include "project-file/project-file.h"

#include "base/bytes.h"
#include "formats/zip.h"

static void free_export(gpointer data)
{
    MpExport *export = data;

    g_free(export->disk);
    g_free(export->name);
    g_free(export);
}

GPtrArray *mp_exports_new(void)
{
    return g_ptr_array_new_with_free_func(free_export);
}

GPtrArray *mp_exports_copy(const GPtrArray *exports)
{
    GPtrArray *copies = mp_exports_new();

    for (guint i = 0; exports && i < exports->len; i++) {
        MpExport *copy = g_memdup2(exports->pdata[i], sizeof *copy);

        copy->disk = g_strdup(copy->disk);
        copy->name = g_strdup(copy->name);
        g_ptr_array_add(copies, copy);
    }
    return copies;
}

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

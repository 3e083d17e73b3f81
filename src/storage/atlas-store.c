#include "storage/atlas-store.h"

#include "base/error.h"
#include "formats/file.h"
#include "host/host.h"
#include "host/path.h"

void mp_atlas_stage(const MpAtlas *atlas, const MpLook *look, const char *path, MpOutput *output)
{
    gsize suffix = mp_name_has_suffix(path, MP_TILED_MAP_SUFFIX) ? strlen(MP_TILED_MAP_SUFFIX) : 0;
    g_autofree char *stem = g_strndup(path, strlen(path) - suffix),
                    *png_path = g_strconcat(stem, "-tiles.png", NULL),
                    *set_path = g_strconcat(stem, ".tsx", NULL);
    g_autoptr(GBytes) png = mp_atlas_to_png(atlas, look),
                      set = mp_atlas_to_tile_set(atlas, mp_path_get_name(stem),
                                                 mp_path_get_name(png_path));

    mp_output_add(output, png_path, png, MP_FILE_IMAGE);
    mp_output_add(output, set_path, set, MP_FILE_OTHER);
    for (guint i = 0; i < atlas->tables->len; i++) {
        const MpTable *table = &g_array_index(atlas->tables, MpTable, i);
        g_autofree char *own =
            i ? g_strdup_printf("%s-%u" MP_TILED_MAP_SUFFIX, stem, i + 1) : g_strdup(path);
        g_autoptr(GBytes) map = mp_atlas_to_tiled_map(atlas, table, mp_path_get_name(set_path));

        if (!table->is_plain)
            mp_output_add(output, own, map, MP_FILE_OTHER);
    }
}

static GBytes *read_neighbor(const char *name, gpointer map_path, GError **error)
{
    g_autofree char *path = mp_path_from_stored(name, map_path);

    return mp_host_read(path, MP_TILED_FILE_LIMIT, error);
}

MpAtlas *mp_atlas_load(const char *path, const MpConvertOptions *options, char **notice,
                       GError **error)
{
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    g_autoptr(GBytes) file = mp_host_read(path, MP_TILED_FILE_LIMIT, error);
    MpAtlas *atlas =
        file ? mp_tiled_read(file, read_neighbor, whole, options, notice, error) : NULL;

    if (file && !atlas)
        mp_blame(error, path);
    return atlas;
}

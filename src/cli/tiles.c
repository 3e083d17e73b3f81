#include "cli/pictures.h"
#include "cli/sources.h"
#include "code/tile-source.h"
#include "host/path.h"
#include "storage/atlas-store.h"

static const MpFlag size_flag = {"size",   N_("Of a tile: in dots, hi-res bits or lo-res blocks"),
                                 NULL,     "W,H",
                                 2,        1,
                                 MP_WIDTH, .only_for = N_("pictures and images")};
static const MpFlag routine_flag = {"routine", N_("Add routines that draw the map and scroll it"),
                                    .only_for = N_("source code")};

typedef struct {
    const MpCall *call;
    MpAtlas *atlas;
    MpLook look;
    GPtrArray *images, *names; /* Of the pixel art that is waiting to get its inks together. */
} Gathering;

static gboolean start_atlas(Gathering *gathering, MpMode mode, GError **error)
{
    const int *sides = mp_call_get_numbers(gathering->call, &size_flag);

    if (gathering->atlas)
        return mp_same_kind(mode, gathering->atlas->mode) ||
               mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("pictures of different kinds cannot share tiles; add --mode"));
    if (!mp_rect_check(mp_rect_from_units((MpRect){0, 0, sides[0], sides[1]}, mode), mode, error))
        return FALSE;
    gathering->atlas = mp_atlas_new(mode, (MpTileSize){sides[0], sides[1]});
    return TRUE;
}

static gboolean add_waiting(Gathering *gathering, GError **error)
{
    MpConvertOptions options;

    if (!gathering->atlas || gathering->images->len == 0)
        return TRUE;
    mp_cli_read_pixel_options(gathering->call, gathering->atlas->mode, &options);

    gboolean added =
        mp_atlas_add_images(gathering->atlas, gathering->images,
                            (const char *const *)gathering->names->pdata, &options, error);

    g_ptr_array_set_size(gathering->images, 0);
    g_ptr_array_set_size(gathering->names, 0);
    return added;
}

static gboolean add_file(Gathering *gathering, const char *path, GError **error)
{
    const MpCall *call = gathering->call;
    g_autofree char *name = mp_format_stem(mp_path_get_name(path));
    g_auto(MpOpened) opened = {0};
    MpConvertOptions options;

    if (!mp_open(path, &opened, error))
        return FALSE;
    if (opened.image && mp_cli_is_pixel_art(call, opened.image)) {
        mp_cli_read_pixel_options(call, mp_call_get(call, &mp_mode_flag, MP_MODE_COLOR), &options);
        gathering->look = options.look;
        g_ptr_array_add(gathering->images, mp_image_ref(opened.image));
        g_ptr_array_add(gathering->names, g_steal_pointer(&name));
        return (mp_check_unreduced(opened.image, error) &&
                start_atlas(gathering, options.mode, error)) ||
               mp_blame(error, path);
    }
    if (!(opened.project ? mp_cli_shape_project : mp_cli_shape)(call, path, &opened,
                                                                &gathering->look, error))
        return FALSE;
    if (!start_atlas(gathering, opened.picture.mode, error) || !add_waiting(gathering, error))
        return mp_blame(error, path);
    mp_atlas_add_picture(gathering->atlas, name, &opened.picture);
    return TRUE;
}

static MpAtlas *read_pictures(const MpCall *call, int count, MpLook *look, GError **error)
{
    g_autoptr(GPtrArray) images = g_ptr_array_new_with_free_func((GDestroyNotify)mp_image_unref),
                         names = g_ptr_array_new_with_free_func(g_free);
    Gathering gathering = {call, .images = images, .names = names};
    gboolean sound = mp_call_has(call, &size_flag) || mp_misuse(error, _("--size W,H is needed"));

    mp_call_heed(call, &size_flag);
    for (int i = 0; sound && i < count; i++)
        sound = add_file(&gathering, call->arguments[i], error);
    if (!sound || !(add_waiting(&gathering, error) || mp_blame(error, call->arguments[0])))
        g_clear_pointer(&gathering.atlas, mp_atlas_free);
    *look = gathering.look;
    return gathering.atlas;
}

static MpAtlas *read_tiled(const MpCall *call, MpLook *look, GError **error)
{
    MpConvertOptions options;
    g_autofree char *notice = NULL;

    mp_cli_read_pixel_options(call, mp_call_get(call, &mp_mode_flag, MP_MODE_COLOR), &options);

    MpAtlas *atlas = mp_atlas_load(call->arguments[0], &options, &notice, error);

    if (atlas && notice)
        mp_warn(call->arguments[0], notice);
    *look = options.look;
    look->display = mp_display_for_mode(atlas ? atlas->mode : options.mode);
    return atlas;
}

static gboolean write_atlas(const MpCall *call, const MpAtlas *atlas, const MpLook *look,
                            const char *out, GError **error)
{
    g_autofree char *name = mp_cli_name_labels(call, out);
    MpTileSpelling spelling = {
        mp_call_get(call, &mp_syntax_flag, mp_syntax_from_name(out, MP_SYNTAX_CA65)), name,
        mp_call_has(call, &mp_apart_flag), mp_call_has(call, &routine_flag)};

    if (mp_name_has_suffix(out, MP_TILED_MAP_SUFFIX)) {
        mp_call_heed(call, &mp_display_flag);
        mp_atlas_stage(atlas, look, out, call->output);
        return mp_output_commit(call->output, error);
    }
    g_autoptr(GBytes) source = mp_atlas_export(atlas, &spelling, error);

    mp_call_heed(call, &routine_flag);
    if (spelling.syntax != MP_SYNTAX_BIN)
        mp_call_heed(call, &mp_name_flag);
    if (mp_mode_has_aux(atlas->mode))
        mp_call_heed(call, &mp_apart_flag);
    return source ? mp_output_write(call->output, out, source, MP_FILE_OTHER, error)
                  : mp_blame(error, call->arguments[0]);
}

static gboolean run(const MpCall *call, GError **error)
{
    int count = (int)g_strv_length(call->arguments) - 1;
    const char *out = call->arguments[count];
    MpLook look;

    for (int i = 0; i < count; i++)
        if (!mp_cli_check_apart(call, call->arguments[i], out, error))
            return FALSE;

    g_autoptr(MpAtlas) atlas =
        count == 1 && mp_name_has_suffix(*call->arguments, MP_TILED_MAP_SUFFIX)
            ? read_tiled(call, &look, error)
            : read_pictures(call, count, &look, error);

    if (!atlas || !write_atlas(call, atlas, &look, out, error))
        return FALSE;

    const MpTable *map = &g_array_index(atlas->tables, MpTable, 0);
    const char *warning =
        mp_tile_size_warning(mp_tile_size_from_rect(atlas->tile, atlas->mode), atlas->mode);
    g_autofree char *note =
        g_strdup_printf(ngettext("%d distinct tile, in a map of %d by %d",
                                 "%d distinct tiles, in a map of %d by %d", atlas->count),
                        atlas->count, map->across, map->down);

    mp_note(out, note);
    if (warning)
        mp_warn(out, warning);
    return TRUE;
}

const MpCommand mp_tiles_command = {
    .name = "tiles",
    .arguments = N_("IN... OUT --size W,H"),
    .summary = N_("Write each distinct tile once, and the maps"),
    .least = 2,
    .most = G_MAXINT,
    .flags =
        MP_FLAGS(&mp_mode_flag, &mp_frame_flag, &mp_hide_flag, &mp_show_flag, &mp_swap_banks_flag,
                 &mp_invert_flag, &mp_name_flag, &size_flag, &mp_pixel_flag, &mp_display_flag,
                 &mp_syntax_flag, &mp_apart_flag, &routine_flag),
    .run = run,
};

#include "cli/sources.h"
#include "code/tile-source.h"

static const MpFlag size_flag = {
    "size", N_("Of a tile: in dots, or in bits for hi-res"), NULL, "W,H", 2, 1, MP_WIDTH};

static gboolean run(const MpCall *call, GError **error)
{
    const int *sides = mp_call_get_numbers(call, &size_flag);
    MpTileSize size = {sides[0], sides[1]};
    g_auto(MpSourceCall) source = {0};

    if (!mp_call_has(call, &size_flag))
        return mp_misuse(error, _("--size W,H is needed"));
    if (!mp_source_call_start(call, &source, error))
        return FALSE;
    const MpPicture *picture = &source.opened.picture;
    const char *warning = mp_tile_size_warning(size, picture->mode);

    if (!mp_rect_check((MpRect){0, 0, size.width * mp_mode_bit_dots(picture->mode), size.height},
                       picture->mode, error))
        return mp_blame(error, call->arguments[0]);
    g_autoptr(MpTileMap) map = mp_tile_map_new(picture, size);
    gboolean apart = mp_call_has(call, &mp_apart_flag) && !mp_mode_is_hgr(picture->mode);

    if (apart)
        mp_call_heed(call, &mp_apart_flag);
    if (!mp_source_call_finish(
            call, mp_tile_map_export(map, source.syntax, source.name, apart, error), error))
        return FALSE;
    g_autofree char *note =
        g_strdup_printf(ngettext("%d distinct tile, in a map of %d by %d",
                                 "%d distinct tiles, in a map of %d by %d", map->count),
                        map->count, map->across, map->down);

    mp_note(call->arguments[1], note);
    if (warning)
        mp_warn(call->arguments[1], warning);
    return TRUE;
}

const MpCommand mp_tiles_command = {
    .name = "tiles",
    .arguments = N_("PICTURE OUT --size W,H"),
    .summary = N_("Write each distinct tile once, and the map"),
    .least = 2,
    .most = 2,
    .flags =
        MP_FLAGS(&mp_mode_flag, &mp_frame_flag, &mp_hide_flag, &mp_show_flag, &mp_swap_banks_flag,
                 &mp_invert_flag, &mp_name_flag, &size_flag, &mp_syntax_flag, &mp_apart_flag),
    .run = run,
};

#include "cli/pictures.h"

static gboolean run(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0], *name = call->arguments[1], *out = call->arguments[2];
    int format = mp_cli_get_format(call, out, error);
    g_autoptr(MpDisk) disk = format >= 0 ? mp_disk_load(path, error) : NULL;
    g_auto(MpOpened) opened = {0};

    return disk && mp_open_on_disk(path, disk, name, &opened, error) &&
           mp_cli_write(call, name, &opened, out, format, error);
}

const MpCommand mp_disk_get_command = {
    .name = "disk get",
    .arguments = N_("IMAGE NAME OUT"),
    .summary = N_("Take a picture from a disk"),
    .least = 3,
    .most = 3,
    .flags = MP_FLAGS(&mp_format_flag, &mp_apart_flag, &mp_rect_flag, &mp_native_flag,
                      &mp_scale_flag, &mp_scan_lines_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};

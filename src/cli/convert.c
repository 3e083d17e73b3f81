#include "cli/pictures.h"

static gboolean run(const MpCall *call, GError **error)
{
    const char *in = call->arguments[0], *out = call->arguments[1];
    int format = mp_cli_get_format(call, out, error);
    g_auto(MpOpened) opened = {0};

    return format >= 0 && mp_open(in, &opened, error) &&
           mp_cli_write(call, in, &opened, out, format, error);
}

const MpCommand mp_convert_command = {
    .name = "convert",
    .arguments = N_("IN OUT"),
    .summary = N_("Convert a picture, an image or a project"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&mp_format_flag, &mp_native_flag, &mp_scale_flag, &mp_scan_lines_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};

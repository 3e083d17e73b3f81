#include "cli/flags.h"

#include "formats/gimp-palette.h"

static gboolean run(const MpCall *call, GError **error)
{
    g_autoptr(GBytes) text =
        mp_palette_to_gpl(mp_call_get(call, &mp_palette_flag, MP_PALETTE_FELINE));

    mp_call_heed(call, &mp_palette_flag);
    return mp_output_write(call->output, call->arguments[0], text, MP_FILE_OTHER, error);
}

const MpCommand mp_palette_command = {
    .name = "palette",
    .arguments = N_("OUT.gpl"),
    .summary = N_("Write the sixteen colors as a GIMP palette"),
    .least = 1,
    .most = 1,
    .flags = MP_FLAGS(&mp_palette_flag),
    .run = run,
};

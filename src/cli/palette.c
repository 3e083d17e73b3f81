#include "cli/flags.h"

#include "formats/gimp-palette.h"
#include "storage/project-store.h"
#include "storage/replace.h"

static gboolean run(const MpCall *call, GError **error)
{
    g_autoptr(GBytes) text =
        mp_palette_to_gpl(mp_call_get(call, &mp_palette_flag, MP_PALETTE_FELINE));

    return mp_check_not_project(call->arguments[0], error) &&
           mp_host_write(call->arguments[0], text, error);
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

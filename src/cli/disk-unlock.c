#include "cli/command.h"

#include "storage/catalog.h"

static gboolean run(const MpCall *call, GError **error)
{
    return mp_catalog_set_locked(call->arguments[0], call->arguments[1], FALSE, error);
}

const MpCommand mp_disk_unlock_command = {
    .name = "disk unlock",
    .arguments = N_("IMAGE NAME"),
    .summary = N_("Unlock a file on a disk"),
    .least = 2,
    .most = 2,
    .run = run,
};

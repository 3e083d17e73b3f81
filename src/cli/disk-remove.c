#include "cli/command.h"

#include "storage/catalog.h"

static gboolean run(const MpCall *call, GError **error)
{
    return mp_catalog_remove(call->arguments[0], call->arguments[1], error);
}

const MpCommand mp_disk_remove_command = {
    .name = "disk remove",
    .arguments = N_("IMAGE NAME"),
    .summary = N_("Remove a file from a disk"),
    .least = 2,
    .most = 2,
    .run = run,
};

#include "cli/command.h"

#include "storage/catalog.h"

static gboolean run(const MpCall *call, GError **error)
{
    return mp_catalog_set_locked(call->arguments[0], call->arguments[1], TRUE, error);
}

const MpCommand mp_disk_lock_command = {
    .name = "disk lock",
    .arguments = N_("IMAGE NAME"),
    .summary = N_("Lock a file on a disk"),
    .least = 2,
    .most = 2,
    .run = run,
};

#include "cli/command.h"

#include "storage/catalog.h"

static gboolean run(const MpCall *call, GError **error)
{
    g_autofree char *name =
        mp_catalog_rename(call->arguments[0], call->arguments[1], call->arguments[2], error);

    if (name)
        puts(name);
    return name != NULL;
}

const MpCommand mp_disk_rename_command = {
    .name = "disk rename",
    .arguments = N_("IMAGE NAME NEW"),
    .summary = N_("Rename a file on a disk"),
    .least = 3,
    .most = 3,
    .run = run,
};

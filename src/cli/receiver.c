#include "cli/command.h"

#include "machine/link.h"
#include "storage/disk-file.h"

static gboolean run(const MpCall *call, GError **error)
{
    const char *out = call->arguments[0];
    g_autoptr(MpDisk) disk = mp_receiver_disk_new(out, error);

    return disk ? mp_disk_save(disk, out, call->output, error) : mp_blame(error, out);
}

const MpCommand mp_receiver_command = {
    .name = "receiver",
    .arguments = N_("OUT.dsk"),
    .summary = N_("Make the disk with which an Apple II takes what is sent"),
    .least = 1,
    .most = 1,
    .run = run,
};

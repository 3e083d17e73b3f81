#include "cli/flags.h"

#include "machine/boot.h"
#include "storage/disk-file.h"

static const MpFlag fs_flag = {"fs", N_("The file system; by default prodos"), mp_file_systems};
static const MpFlag size_flag = {"size", N_("The size; by default 140k"), mp_media};

static gboolean run(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0];
    MpFs fs = mp_call_get(call, &fs_flag, MP_FS_PRODOS);
    int blocks = mp_medium_count_blocks(mp_call_get(call, &size_flag, MP_MEDIUM_140K));

    if (fs == MP_FS_DOS33 && blocks != MP_BLOCKS_140K)
        return mp_misuse(error, _("a DOS 3.3 disk can only be 140K"));
    call->output->cautious = TRUE;
    g_autoptr(MpDisk) disk = mp_disk_new(fs, blocks, path, error);

    return disk ? mp_disk_save(disk, path, call->output, error) : mp_blame(error, path);
}

const MpCommand mp_disk_new_command = {
    .name = "disk new",
    .arguments = N_("IMAGE"),
    .summary = N_("Make an empty disk image"),
    .least = 1,
    .most = 1,
    .flags = MP_FLAGS(&fs_flag, &size_flag),
    .run = run,
};

#include "cli/command.h"

#include "storage/open.h"

static gboolean run(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0];
    g_autoptr(MpDisk) disk = mp_disk_load(path, error);

    if (!disk)
        return FALSE;
    g_autofree char *volume = mp_disk_describe(disk);
    g_autoptr(GError) hazard = NULL;
    const GPtrArray *entries = mp_disk_get_entries(disk);

    for (guint i = 0; i < entries->len; i++) {
        const MpEntry *entry = entries->pdata[i];
        MpPicture picture;
        g_autoptr(MpPlace) place = mp_place_read(path, disk, entry->path, &picture, NULL, NULL);

        if (!entry->folder)
            printf("%s\t%s\t$%04X\t%zu\t%s\t%s\n", entry->path, entry->type_label, entry->aux,
                   entry->size, place ? mp_formats[place->encoding.format].name : "-",
                   entry->locked ? "locked" : "-");
    }
    printf(_("%s, %zu bytes free\n"), volume, mp_disk_get_room(disk));
    if (!mp_disk_get_damage(disk)) {
        if (!mp_disk_check_writable(disk, &hazard) && hazard->code == MP_ERROR_DAMAGED)
            mp_warn(path, hazard->message);
        return TRUE;
    }
    mp_fail(error, MP_ERROR_DAMAGED, "%s", mp_disk_get_damage(disk));
    return mp_blame(error, path);
}

const MpCommand mp_disk_list_command = {
    .name = "disk list",
    .arguments = N_("IMAGE"),
    .summary = N_("List the files on a disk"),
    .least = 1,
    .most = 1,
    .run = run,
    .only_reads = TRUE,
};

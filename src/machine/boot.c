#include "machine/boot.h"

#include <glib/gi18n.h>

#include "disk/disk-private.h"
#include "formats/format.h"

const MpName mp_media[] = {
    [MP_MEDIUM_140K] = {"140k", N_("5.25-Inch Disk (140K)")},
    [MP_MEDIUM_800K] = {"800k", N_("3.5-Inch Disk (800K)")},
    [MP_MEDIUM_32M] = {"32m", N_("Hard Disk (32 MB)")},
    {0},
};

static const struct {
    int blocks;
    const char *suffix;
} media[] = {
    [MP_MEDIUM_140K] = {MP_BLOCKS_140K, ".dsk"},
    [MP_MEDIUM_800K] = {MP_BLOCKS_800K, ".po"},
    [MP_MEDIUM_32M] = {G_MAXUINT16, ".hdv"},
};

MpMedium mp_medium_for_name(MpMedium wanted, const char *file_name)
{
    return wanted == MP_MEDIUM_140K && mp_name_has_suffix(file_name, ".hdv .hdv.gz") ? MP_MEDIUM_32M
                                                                                     : wanted;
}

gboolean mp_name_is_disk(const char *file_name)
{
    g_autofree char *unzipped =
        g_strndup(file_name, strlen(file_name) - (mp_name_has_suffix(file_name, ".gz") ? 3 : 0));

    return mp_name_has_suffix(unzipped, ".dsk .do .po .hdv .2mg .2img .woz .nib");
}

const char *mp_medium_get_suffix(MpMedium medium)
{
    return media[medium].suffix;
}

int mp_medium_count_blocks(MpMedium medium)
{
    return media[medium].blocks;
}

MpDisk *mp_boot_disk_new(MpMedium medium, const guint8 programs[2 * MP_BOOT_SIZE],
                         const char *file_name, GError **error)
{
    MpDisk *disk = mp_disk_new(MP_FS_PRODOS, media[medium].blocks, file_name, error);

    if (disk)
        memcpy(disk->container.volume, programs + (medium == MP_MEDIUM_140K ? MP_BOOT_SIZE : 0),
               MP_BOOT_SIZE);
    return disk;
}

int mp_boot_get_code(MpMode mode)
{
    return 1 + (mode == MP_MODE_MIXED ? 2 : mp_mode_is_mono(mode));
}

#include "machine/boot.h"

#include <glib/gi18n.h>

#include "disk/prodos.h"
#include "formats/format.h"

/* boot.s, assembled. */
static const guint8 boot_block[MP_BLOCK_SIZE] = {
#include "machine/boot.inc"
};

enum {
    AT_FIRST_BLOCK = 0x1FE,
    AT_BLOCK_COUNT = 0x1FF,
    SYSTEM_TYPE = 0xFF,
    SYSTEM_ADDRESS = 0x2000,
};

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

/* With its index. */
int mp_program_count_blocks(const MpProgram *program)
{
    return (int)(program->size + MP_BLOCK_SIZE - 1) / MP_BLOCK_SIZE + 1;
}

MpDisk *mp_boot_disk_new(MpMedium medium, const MpProgram *program, const char *file_name,
                         GError **error)
{
    g_autoptr(MpDisk) disk = mp_disk_new(MP_FS_PRODOS, media[medium].blocks, file_name, error);
    g_auto(MpFile) file = {NULL, g_bytes_new_static(program->code, program->size), SYSTEM_TYPE,
                           SYSTEM_ADDRESS};

    if (!disk || !mp_prodos_put(disk, NULL, NULL, program->name, &file, error))
        return NULL;
    mp_volume_survey(disk);

    guint8 *boot = memcpy(disk->container.volume, boot_block, sizeof boot_block);

    boot[AT_FIRST_BLOCK] = mp_prodos_get_first_block(disk, mp_disk_find(disk, program->name));
    boot[AT_BLOCK_COUNT] = mp_program_count_blocks(program) - 1;
    return g_steal_pointer(&disk);
}

int mp_boot_get_code(MpMode mode)
{
    return 1 + (mp_mode_types[mode]->mixes ? 2 : mp_mode_is_mono(mode));
}

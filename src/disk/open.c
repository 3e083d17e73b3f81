#include "disk/open.h"

#include <glib/gi18n.h>

#include "disk/archive.h"
#include "disk/disk-private.h"
#include "formats/foreign.h"
#include "formats/zip.h"

enum {
    DOS32_SIZE = MP_TRACKS * 13 * MP_SECTOR_SIZE,
    DOS32_VTOC = 17 * 13 * MP_SECTOR_SIZE,
    DOS32_VTOC_SECTORS = 0x35,
};

gboolean mp_disk_is_likely(const guint8 *start, gsize start_size, gsize size)
{
    static const char *const magics[] = {"\x1F\x8B\x08", "2IMG", "WOZ1\xFF", "WOZ2\xFF", "PK\3\4"};

    for (guint i = 0; i < G_N_ELEMENTS(magics); i++)
        if (start_size >= strlen(magics[i]) && memcmp(start, magics[i], strlen(magics[i])) == 0)
            return TRUE;
    return size >= MP_FLOPPY_SIZE / 4;
}

/* `lead` is how much more evidence there is for the file's being in DOS order than in ProDOS's. */
static MpSectorOrder choose_dos_order(MpContainer *container, int lead)
{
    MpSectorOrder stated = container->stated_order,
                  shown = lead >= 0 ? MP_ORDER_DOS : MP_ORDER_PRODOS;

    if (ABS(lead) >= MP_CLEAR_LEAD || stated == shown)
        return shown;
    if (!container->read_only && (stated == MP_ORDER_UNKNOWN || lead != 0))
        container->read_only =
            stated == MP_ORDER_UNKNOWN
                ? _("its sector order is in doubt, so writing could harm it; if you know the "
                    "order, end its name in .do or .po")
                : _("its sector order is in doubt, so writing could harm it; save to another disk");
    return stated == MP_ORDER_UNKNOWN ? shown : stated;
}

/* Tries each file system in each sector order, and leaves the volume in the best. */
static const MpFileSystem *recognize(MpContainer *container)
{
    int evidence[2];

    for (int swapped = 0; swapped < 2; swapped++) {
        if (mp_prodos.recognize(container))
            return &mp_prodos;
        evidence[swapped] = mp_dos33.recognize(container);
        mp_container_swap_order(container);
    }
    if (evidence[0] == 0)
        return NULL;
    if (choose_dos_order(container, evidence[0] - evidence[1]) == MP_ORDER_PRODOS)
        mp_container_swap_order(container);
    return &mp_dos33;
}

/* Its directory starts at block 2 with a record for blocks 0 to 6, which names the volume. */
static gboolean is_pascal(MpContainer *container)
{
    gboolean found = FALSE;

    for (int order = 0; order < 2 && container->size >= MP_TRACK_SIZE; order++) {
        const guint8 *record = container->volume + 2 * MP_BLOCK_SIZE;

        found |= memcmp(record, "\0\0\6\0\0\0", 6) == 0 && record[6] >= 1 && record[6] <= 7;
        mp_container_swap_order(container);
    }
    return found;
}

static void explain_refusal(MpContainer *container, GError **error)
{
    if (!mp_check_not_foreign(container->volume, container->size, error))
        return;
    if (container->thirteen_sectors ||
        (container->size == DOS32_SIZE && container->volume[DOS32_VTOC + DOS32_VTOC_SECTORS] == 13))
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("this is a 13-sector DOS 3.2 disk; copy its files to a DOS 3.3 disk with MUFFIN "
                  "or CiderPress II"));
    else if (is_pascal(container))
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("this is an Apple Pascal disk; take its files off with CiderPress II or "
                  "AppleCommander"));
    else if (container->size >= MP_FLOPPY_SIZE && container->size % MP_BLOCK_SIZE == 0 &&
             mp_is_uniform(container->volume, container->size))
        mp_fail(
            error, MP_ERROR_UNSUPPORTED,
            container->lost[0]
                ? _("this disk is unformatted or copy-protected: no sector can be read")
                : _("this is an unformatted disk; format it in an emulator, or make a new one"));
    else
        mp_fail(error, MP_ERROR_FOREIGN, _("not a disk with a DOS 3.3 or ProDOS catalog"));
}

static MpDisk *open_image(GBytes *image, const char *file_name, GError **error)
{
    g_autoptr(MpDisk) disk = g_new0(MpDisk, 1);

    if (!mp_container_open(&disk->container, image, file_name, error))
        return NULL;
    disk->fs = recognize(&disk->container);
    if (!disk->fs) {
        explain_refusal(&disk->container, error);
        return NULL;
    }
    mp_volume_survey(disk);
    return g_steal_pointer(&disk);
}

MpDisk *mp_disk_open(GBytes *image, const char *file_name, GError **error)
{
    if (!mp_zip_has_signature(g_bytes_get_data(image, NULL), g_bytes_get_size(image)))
        return open_image(image, file_name, error);
    g_autoptr(GBytes) zip = image;

    return mp_archive_open(zip, open_image, error);
}

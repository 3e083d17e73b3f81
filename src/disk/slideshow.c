#include "disk/slideshow.h"

#include <glib/gi18n.h>

#include "disk/prodos.h"
#include "formats/format.h"

/* viewer.s, assembled. */
static const guint8 viewer[2 * MP_BLOCK_SIZE] = {
#include "disk/viewer.inc"
};

enum {
    AT_SIGNATURE = 0x3C0,
    SIGNATURE_SIZE = 6, /* With the version. */
    AT_DELAY = AT_SIGNATURE + SIGNATURE_SIZE,
    AT_MODES = AT_DELAY + 2,
    TICKS_PER_SECOND = 16,
    FREE_BLOCKS = MP_BLOCKS_140K - 7,
};

static int count_blocks(const MpFile *file)
{
    int blocks = (g_bytes_get_size(file->data) + MP_BLOCK_SIZE - 1) / MP_BLOCK_SIZE;

    return blocks + (blocks > 1);
}

/* Other programs take an Extasie file to be in Chat Mauve mode, so other pictures are packed only
 * when the disk is `crowded`. */
static void encode_slide(const MpPicture *picture, gboolean crowded, MpFile *file)
{
    g_auto(MpEncoding) encoding;

    mp_encoding_init(&encoding, MP_FORMAT_EXTASIE, NULL);
    if ((crowded || picture->mode == MP_MODE_MIXED) && mp_encode(picture, &encoding, file, NULL))
        return;
    encoding.format = MP_FORMAT_RAW;
    mp_encode(picture, &encoding, file, NULL);
}

static int measure_room(const MpSlide *slides, int count, gboolean crowded)
{
    int room = FREE_BLOCKS;

    for (int i = 0; i < count; i++) {
        MpFile files[2] = {0};

        encode_slide(&slides[i].picture, crowded, files);
        room -= count_blocks(files);
        mp_file_clear(files);
    }
    return room;
}

int mp_slideshow_get_room(const MpSlide *slides, int count)
{
    int room = measure_room(slides, count, FALSE);

    return room >= 0 ? room : measure_room(slides, count, TRUE);
}

static int get_code(MpMode mode)
{
    return 1 + (mode == MP_MODE_MIXED ? 2 : mp_mode_is_mono(mode));
}

static char *choose_name(const MpDisk *disk, const char *text)
{
    g_autofree char *stem = mp_format_stem(text),
                    *short_name = mp_disk_legal_name(MP_FS_PRODOS, stem, 3);
    char *name = mp_disk_legal_name(MP_FS_PRODOS, stem, 0);

    for (int number = 2; mp_disk_find(disk, name); number++) {
        g_free(name);
        name = g_strdup_printf("%s.%d", short_name, number);
    }
    return name;
}

MpDisk *mp_slideshow_new(const MpSlide *slides, int count, int delay, const char *file_name,
                         GError **error)
{
    int room = count <= MP_MOST_SLIDES ? mp_slideshow_get_room(slides, count) : 0;

    if (count > MP_MOST_SLIDES || room < 0) {
        if (room < 0)
            mp_fail(error, MP_ERROR_LIMIT,
                    _("the pictures need %dK more than the disk has; leave some out"),
                    (1 - room) / 2);
        else
            mp_fail(error, MP_ERROR_LIMIT, _("a slide show holds at most 51 pictures"));
        return NULL;
    }
    g_autoptr(MpDisk) disk = mp_disk_new(MP_FS_PRODOS, MP_BLOCKS_140K, file_name, error);
    gboolean crowded = measure_room(slides, count, FALSE) < 0, sound = disk != NULL;

    if (disk) {
        memcpy(disk->container.volume, viewer, sizeof viewer);
        mp_put16(disk->container.volume + AT_DELAY, delay * TICKS_PER_SECOND);
    }
    for (int i = 0; sound && i < count; i++) {
        g_autofree char *name = choose_name(disk, slides[i].name);
        MpMode mode = slides[i].picture.mode;
        MpFile files[2] = {0};

        encode_slide(&slides[i].picture, crowded, files);
        disk->container.volume[AT_MODES + 1 + i] = get_code(mode);
        sound = mp_disk_put(disk, name, files, error);
        mp_file_clear(files);
    }
    return sound ? g_steal_pointer(&disk) : NULL;
}

gboolean mp_disk_is_slideshow(const MpDisk *disk)
{
    return disk->fs == &mp_prodos && memcmp(disk->container.volume + AT_SIGNATURE,
                                            viewer + AT_SIGNATURE, SIGNATURE_SIZE) == 0;
}

/* Returns NULL if the file is not one that a viewer shows. */
static guint8 *locate_code(const MpDisk *disk, const MpEntry *entry)
{
    gsize number = (entry->record / MP_BLOCK_SIZE - VOLUME_KEY) * RECORDS +
                   entry->record % MP_BLOCK_SIZE / RECORD_SIZE;

    return mp_disk_is_slideshow(disk) && number <= MP_MOST_SLIDES
               ? disk->container.volume + AT_MODES + number
               : NULL;
}

gboolean mp_slideshow_set_mode(MpDisk *disk, const MpEntry *entry, MpMode mode)
{
    guint8 *code = locate_code(disk, entry);

    /* Without a code, the viewer goes by the file's type. */
    if (!code ||
        get_code(mode) ==
            (*code ? *code
                   : get_code(entry->type == MP_TYPE_EXTASIE ? MP_MODE_MIXED : MP_MODE_COLOR)))
        return FALSE;
    *code = get_code(mode);
    return TRUE;
}

gboolean mp_slideshow_recall_mode(const MpDisk *disk, const MpEntry *entry, MpPicture *picture)
{
    static const MpMode modes[2][3] = {{MP_MODE_COLOR, MP_MODE_MONO, MP_MODE_MIXED},
                                       {MP_MODE_HGR, MP_MODE_HGR_MONO, MP_MODE_HGR}};
    const guint8 *code = locate_code(disk, entry);

    if (!code || *code == 0 || *code > 3)
        return FALSE;
    picture->mode = modes[mp_mode_is_hgr(picture->mode)][*code - 1];
    return TRUE;
}

/* Reads ProDOS volumes. */
#include "disk/prodos.h"

#include <glib/gi18n.h>

enum {
    DEEPEST = 32, /* A ProDOS path has at most 64 characters. */
};

static const guint8 *get_header(const MpContainer *container)
{
    return container->volume + VOLUME_KEY * MP_BLOCK_SIZE + FIRST_RECORD;
}

/* One emulator's hard disks have 65,536 blocks, which the header's word gives as 0. */
static int count_blocks(const MpContainer *container)
{
    int stated = mp_get16(get_header(container) + AT_TOTAL);

    return stated ? stated : (int)MIN(container->size / MP_BLOCK_SIZE, G_MAXUINT16);
}

static int recognize(const MpContainer *container)
{
    if (container->size < MP_TRACK_SIZE)
        return 0;
    const guint8 *header = get_header(container);

    return mp_get16(header - FIRST_RECORD) == 0 && header[0] >> 4 == VOLUME_HEADER &&
                   header[AT_RECORD_SIZE] == RECORD_SIZE && header[AT_RECORDS] == RECORDS &&
                   count_blocks(container) > VOLUME_KEY
               ? G_MAXINT
               : 0;
}

static int get_pointer(const guint8 *index, int position)
{
    return index[position] | index[INDEX_LENGTH + position] << 8;
}

static MpFork read_fork(const guint8 *description)
{
    return (MpFork){description[0] & 0xF, mp_get16(description + 1), mp_get16(description + 3),
                    mp_get24(description + 5)};
}

MpFork mp_prodos_get_fork(const MpDisk *disk, const guint8 *record)
{
    MpFork fork = {record[0] >> 4, mp_get16(record + AT_KEY), mp_get16(record + AT_BLOCKS),
                   mp_get24(record + AT_END)};
    const guint8 *key = mp_volume_get(disk, fork.key);

    return fork.storage == FORKED && key ? read_fork(key) : fork;
}

gboolean mp_prodos_walk_fork(MpDisk *disk, MpFork fork, MpUnitFunc *func)
{
    const guint8 *index = mp_volume_get(disk, fork.key);

    if (fork.key == 0)
        return TRUE;
    if (!index || fork.storage < SEEDLING || fork.storage > TREE || !func(disk, fork.key))
        return FALSE;
    for (int i = 0; fork.storage > SEEDLING && i < INDEX_LENGTH; i++)
        if (!mp_prodos_walk_fork(disk, (MpFork){fork.storage - 1, get_pointer(index, i)}, func))
            return FALSE;
    return TRUE;
}

gboolean mp_prodos_walk_file(MpDisk *disk, const guint8 *record, MpUnitFunc *func)
{
    int storage = record[0] >> 4, key = mp_get16(record + AT_KEY);
    const guint8 *forks = mp_volume_get(disk, key);

    if (storage == PASCAL_AREA) {
        for (int block = key; block < key + (int)mp_get16(record + AT_BLOCKS); block++)
            if (!mp_volume_get(disk, block) || !func(disk, block))
                return FALSE;
        return TRUE;
    }
    if (storage == FORKED && !(forks && func(disk, key) &&
                               mp_prodos_walk_fork(disk, read_fork(forks + INDEX_LENGTH), func)))
        return FALSE;
    return mp_prodos_walk_fork(disk, mp_prodos_get_fork(disk, record), func);
}

static const MpEntry *add_entry(MpDisk *disk, const MpEntry *folder, const guint8 *record)
{
    MpEntry *entry = mp_volume_add_entry(disk, folder, record + AT_NAME, record[0] & 0xF, record);

    entry->type = record[AT_TYPE];
    entry->aux = mp_get16(record + AT_AUX);
    entry->size = mp_prodos_get_fork(disk, record).size;
    entry->locked = (~record[AT_ACCESS] & (MAY_WRITE | MAY_DESTROY)) != 0;
    entry->folder = record[0] >> 4 == SUBDIRECTORY;
    g_snprintf(entry->type_label, sizeof entry->type_label, "$%02X", record[AT_TYPE]);
    return entry;
}

static void survey_folder(MpDisk *disk, const MpEntry *folder, int key, int depth)
{
    const guint8 *block = mp_volume_hold_vital(disk, key);

    if (block && folder && (block[FIRST_RECORD] >> 4 != SUBDIRECTORY_HEADER || depth > DEEPEST)) {
        if (!disk->damage)
            disk->damage =
                depth > DEEPEST
                    ? g_strdup_printf(_("its folders are nested deeper than the limit of %d"),
                                      DEEPEST)
                    : g_strdup_printf(_("the catalog is damaged: the folder %s cannot be read"),
                                      folder->path);
        return;
    }
    for (int first = 1; block; first = 0) {
        for (int i = first; i < RECORDS; i++) {
            const guint8 *record = block + FIRST_RECORD + i * RECORD_SIZE;
            const MpEntry *entry = record[0] >> 4 ? add_entry(disk, folder, record) : NULL;

            if (entry && entry->folder)
                survey_folder(disk, entry, mp_get16(record + AT_KEY), depth + 1);
            else if (entry && !mp_prodos_walk_file(disk, record, mp_volume_hold))
                mp_volume_distrust(disk, entry);
        }
        block = mp_get16(block + LINK_NEXT)
                    ? mp_volume_hold_vital(disk, mp_get16(block + LINK_NEXT))
                    : NULL;
    }
}

static void survey(MpDisk *disk)
{
    const guint8 *header = get_header(&disk->container);

    disk->name = g_strndup((const char *)header + AT_NAME, header[0] & 0xF);
    mp_volume_set_units(disk, count_blocks(&disk->container));
    survey_folder(disk, NULL, VOLUME_KEY, 0);
    for (int block = 0; block < VOLUME_KEY; block++)
        mp_volume_hold(disk, block);
    for (int i = 0; i * BITS_PER_BLOCK < disk->units; i++)
        mp_volume_hold_vital(disk, mp_get16(header + AT_BITMAP) + i);
}

static guint8 *locate_bit(const MpDisk *disk, int block, guint8 *mask)
{
    guint8 *bitmap = mp_volume_get(disk, mp_get16(get_header(&disk->container) + AT_BITMAP) +
                                             block / BITS_PER_BLOCK);

    *mask = 0x80 >> block % 8;
    return bitmap ? bitmap + block % BITS_PER_BLOCK / 8 : NULL;
}

/* The block at `position` of a fork: 0 for one that was never written, -1 if it is lost. */
static int find_block(const MpDisk *disk, MpFork fork, int position)
{
    int block = fork.key;

    if (position >> 8 * (fork.storage - SEEDLING))
        return 0;
    for (int level = fork.storage - SEEDLING; level > 0 && block != 0; level--) {
        const guint8 *index = mp_volume_get(disk, block);

        if (!index)
            return -1;
        block = get_pointer(index, position >> 8 * (level - 1) & 0xFF);
    }
    return block;
}

int mp_prodos_get_first_block(const MpDisk *disk, const MpEntry *entry)
{
    return find_block(disk, mp_prodos_get_fork(disk, disk->container.volume + entry->record), 0);
}

static gboolean read_file(const MpDisk *disk, const MpEntry *entry, GByteArray *data,
                          GError **error)
{
    static const guint8 zeros[MP_BLOCK_SIZE];
    MpFork fork = mp_prodos_get_fork(disk, disk->container.volume + entry->record);

    if (fork.storage < SEEDLING || fork.storage > TREE)
        return mp_volume_fail_unreadable(error);
    while (data->len < fork.size) {
        int block = find_block(disk, fork, data->len / MP_BLOCK_SIZE);
        const guint8 *bytes = block ? mp_volume_get(disk, block) : zeros;

        if (!bytes)
            return mp_volume_fail_unreadable(error);
        g_byte_array_append(data, bytes, MIN(MP_BLOCK_SIZE, fork.size - data->len));
    }
    return TRUE;
}

const MpFileSystem mp_prodos = {
    .name = &mp_file_systems[MP_FS_PRODOS],
    .unit_size = MP_BLOCK_SIZE,
    .name_length = 15,
    .recognize = recognize,
    .survey = survey,
    .locate_bit = locate_bit,
    .format = mp_prodos_format,
    .read = read_file,
    .put = mp_prodos_put,
    .remove = mp_prodos_remove,
    .lock = mp_prodos_lock,
    .rename = mp_prodos_rename,
    .add_folder = mp_prodos_add_folder,
};

/* Writes to ProDOS volumes. The survey has found every pointer sound before any of this runs. */
#include "disk/prodos.h"

#include <glib/gi18n.h>

enum {
    NEW_BITMAP = 6, /* After four directory blocks. */
    FOLDER_TYPE = 0x0F,
    FOLDER_MARK = 0x75,
};

/* SOURCE_DATE_EPOCH lets a Makefile build the same disk twice. */
static void stamp(guint8 *at)
{
    const char *epoch = g_getenv("SOURCE_DATE_EPOCH");
    g_autoptr(GDateTime) now = epoch
                                   ? g_date_time_new_from_unix_utc(g_ascii_strtoll(epoch, NULL, 10))
                                   : g_date_time_new_now_local();

    if (!now)
        return;
    mp_put16(at, g_date_time_get_year(now) % 100 << 9 | g_date_time_get_month(now) << 5 |
                     g_date_time_get_day_of_month(now));
    mp_put16(at + 2, g_date_time_get_hour(now) << 8 | g_date_time_get_minute(now));
}

static void set_name(guint8 *record, const char *name)
{
    gsize length = strlen(name);

    record[0] = (record[0] & 0xF0) | length;
    for (gsize i = 0; i < AT_TYPE - AT_NAME; i++)
        record[AT_NAME + i] = i < length ? name[i] : 0;
}

static void start_record(guint8 *record, int storage, const char *name)
{
    memset(record, 0, RECORD_SIZE);
    record[0] = storage << 4;
    set_name(record, name);
    record[AT_ACCESS] = MAY_READ | MAY_CHANGE | NEEDS_BACKUP;
    stamp(record + AT_CREATED);
}

void mp_prodos_format(MpContainer *container, const char *name)
{
    guint8 *header = container->volume + VOLUME_KEY * MP_BLOCK_SIZE + FIRST_RECORD;
    int total = container->size / MP_BLOCK_SIZE;

    for (int block = VOLUME_KEY; block + 1 < NEW_BITMAP; block++) {
        mp_put16(container->volume + block * MP_BLOCK_SIZE + LINK_NEXT, block + 1);
        mp_put16(container->volume + (block + 1) * MP_BLOCK_SIZE, block);
    }
    start_record(header, VOLUME_HEADER, name);
    header[AT_RECORD_SIZE] = RECORD_SIZE;
    header[AT_RECORDS] = RECORDS;
    mp_put16(header + AT_BITMAP, NEW_BITMAP);
    mp_put16(header + AT_TOTAL, total);
    for (int block = NEW_BITMAP + 1 + (total - 1) / BITS_PER_BLOCK; block < total; block++)
        container->volume[NEW_BITMAP * MP_BLOCK_SIZE + block / 8] |= 0x80 >> block % 8;
}

/* Takes the first free block after `previous`. There must be one. */
static int take_block(MpDisk *disk, int previous)
{
    int block = previous + 1;

    while (!mp_volume_is_free(disk, block))
        block++;
    mp_volume_take(disk, block);
    return block;
}

static void add_to_word(guint8 *word, int amount)
{
    mp_put16(word, MAX((int)mp_get16(word) + amount, 0));
}

/* Returns an unused record of the folder, which grows by a block if it must and can. */
static guint8 *find_record(MpDisk *disk, const MpEntry *folder, int key, GError **error)
{
    int last = key;

    for (int block = key; block; block = mp_get16(mp_volume_get(disk, block) + LINK_NEXT)) {
        for (int i = 0; i < RECORDS; i++) {
            guint8 *record = mp_volume_get(disk, block) + FIRST_RECORD + i * RECORD_SIZE;

            if (record[0] >> 4 == 0)
                return record;
        }
        last = block;
    }
    if (!folder) {
        mp_fail(error, MP_ERROR_LIMIT, _("the catalog is full; remove a file or use another disk"));
        return NULL;
    }
    if (!mp_volume_check_room(disk, 1, error))
        return NULL;
    int added = take_block(disk, 0);

    mp_put16(mp_volume_get(disk, last) + LINK_NEXT, added);
    mp_put16(mp_volume_get(disk, added), last);
    add_to_word(disk->container.volume + folder->record + AT_BLOCKS, 1);
    add_to_word(disk->container.volume + folder->record + AT_END + 1, MP_BLOCK_SIZE >> 8);
    return mp_volume_get(disk, added) + FIRST_RECORD;
}

static void set_pointer(MpDisk *disk, int index, int position, int block)
{
    mp_volume_get(disk, index)[position] = block & 0xFF;
    mp_volume_get(disk, index)[INDEX_LENGTH + position] = block >> 8;
}

/* No block is left sparse, and the indexes come first. So on a new disk, our 6502 programs can read
 * straight through a file. */
static gboolean write_fork(MpDisk *disk, GBytes *bytes, MpFork *fork, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    int count = (size + MP_BLOCK_SIZE - 1) / MP_BLOCK_SIZE, indexes[INDEX_LENGTH / 2];
    int n_indexes = (count + INDEX_LENGTH - 1) / INDEX_LENGTH;

    g_return_val_if_fail(size < 1 << 24, FALSE);
    *fork = n_indexes > 1 ? (MpFork){TREE, 0, count + n_indexes + 1, size}
            : count > 1   ? (MpFork){SAPLING, 0, count + 1, size}
                          : (MpFork){SEEDLING, 0, 1, size};
    if (!mp_volume_check_room(disk, fork->blocks, error))
        return FALSE;
    int block = fork->key = indexes[0] = take_block(disk, 0);

    for (int i = 0; fork->storage == TREE && i < n_indexes; i++)
        set_pointer(disk, fork->key, i, indexes[i] = block = take_block(disk, block));
    for (int i = 0; i < count; i++) {
        if (fork->storage != SEEDLING)
            set_pointer(disk, indexes[i / INDEX_LENGTH], i % INDEX_LENGTH,
                        block = take_block(disk, block));
        memcpy(mp_volume_get(disk, block), data + (gsize)i * MP_BLOCK_SIZE,
               MIN(MP_BLOCK_SIZE, size - (gsize)i * MP_BLOCK_SIZE));
    }
    return TRUE;
}

/* A record and a forked file's key block both have these three fields in a row. */
static void describe_fork(guint8 *at, MpFork fork)
{
    mp_put16(at, fork.key);
    mp_put16(at + 2, fork.blocks);
    mp_put16(at + 4, fork.size);
    at[6] = fork.size >> 16;
}

static guint8 *add_record(MpDisk *disk, const MpEntry *folder, const char *name, GError **error)
{
    int key = folder ? (int)mp_get16(disk->container.volume + folder->record + AT_KEY) : VOLUME_KEY;
    guint8 *record = find_record(disk, folder, key, error);

    if (record) {
        start_record(record, SEEDLING, name);
        mp_put16(record + AT_FOLDER, key);
        add_to_word(mp_volume_get(disk, key) + FIRST_RECORD + AT_FILE_COUNT, 1);
    }
    return record;
}

gboolean mp_prodos_put(MpDisk *disk, const MpEntry *old, const MpEntry *folder, const char *name,
                       const MpFile *file, GError **error)
{
    guint8 *record =
        old ? disk->container.volume + old->record : add_record(disk, folder, name, error);

    if (!record)
        return FALSE;
    MpFork before = mp_prodos_get_fork(disk, record), after;
    int key = mp_get16(record + AT_KEY), forked = record[0] >> 4 == FORKED;

    if ((forked && disk->holders[key] > 1) || !mp_prodos_walk_fork(disk, before, mp_volume_release))
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("this file cannot be replaced safely; use another name"));
    if (!write_fork(disk, file->data, &after, error))
        return FALSE;
    if (forked) {
        mp_volume_get(disk, key)[0] = after.storage;
        describe_fork(mp_volume_get(disk, key) + 1, after);
        add_to_word(record + AT_BLOCKS, after.blocks - before.blocks);
    } else {
        record[0] = after.storage << 4 | (record[0] & 0xF);
        describe_fork(record + AT_KEY, after);
    }
    record[AT_TYPE] = file->type;
    mp_put16(record + AT_AUX, file->aux);
    record[AT_ACCESS] |= NEEDS_BACKUP;
    stamp(record + AT_MODIFIED);
    return TRUE;
}

gboolean mp_prodos_add_folder(MpDisk *disk, const MpEntry *parent, const char *name,
                              MpEntry *folder, GError **error)
{
    guint8 *record =
        mp_volume_check_room(disk, 1, error) ? add_record(disk, parent, name, error) : NULL;

    if (!record)
        return FALSE;
    int key = take_block(disk, 0);
    guint8 *header = mp_volume_get(disk, key) + FIRST_RECORD;

    folder->record = record - disk->container.volume;
    record[0] = SUBDIRECTORY << 4 | (record[0] & 0xF);
    record[AT_TYPE] = FOLDER_TYPE;
    describe_fork(record + AT_KEY, (MpFork){SUBDIRECTORY, key, 1, MP_BLOCK_SIZE});
    stamp(record + AT_MODIFIED);
    start_record(header, SUBDIRECTORY_HEADER, name);
    header[AT_MARK] = FOLDER_MARK;
    header[AT_RECORD_SIZE] = header[AT_PARENT_RECORD_SIZE] = RECORD_SIZE;
    header[AT_RECORDS] = RECORDS;
    mp_put16(header + AT_PARENT_BLOCK, folder->record / MP_BLOCK_SIZE);
    header[AT_PARENT_RECORD] = folder->record % MP_BLOCK_SIZE / RECORD_SIZE + 1;
    return TRUE;
}

void mp_prodos_remove(MpDisk *disk, const MpEntry *entry)
{
    guint8 *record = disk->container.volume + entry->record;
    gsize folder_length = entry->name - entry->path;
    g_autofree char *folder_path = g_strndup(entry->path, folder_length ? folder_length - 1 : 0);
    const MpEntry *folder = folder_length ? mp_disk_find(disk, folder_path) : NULL;
    /* Not by the record's own pointer to its folder: other tools leave that wrong. */
    int key = folder && folder->folder
                  ? (int)mp_get16(disk->container.volume + folder->record + AT_KEY)
                  : VOLUME_KEY;

    mp_prodos_walk_file(disk, record, mp_volume_release);
    record[0] = 0;
    add_to_word(mp_volume_get(disk, key) + FIRST_RECORD + AT_FILE_COUNT, -1);
}

void mp_prodos_lock(MpDisk *disk, const MpEntry *entry, gboolean locked)
{
    guint8 *access = disk->container.volume + entry->record + AT_ACCESS;
    guint8 wanted = locked ? *access & ~MAY_CHANGE : *access | MAY_READ | MAY_CHANGE;

    if (wanted != *access)
        *access = wanted | NEEDS_BACKUP;
}

/* A folder has its name in its own header too. */
void mp_prodos_rename(MpDisk *disk, const MpEntry *entry, const char *name)
{
    guint8 *record = disk->container.volume + entry->record;

    set_name(record, name);
    record[AT_ACCESS] |= NEEDS_BACKUP;
    if (mp_get16(record + AT_CASE) & 0x8000)
        mp_put16(record + AT_CASE, 0);
    if (entry->folder)
        set_name(mp_volume_get(disk, mp_get16(record + AT_KEY)) + FIRST_RECORD, name);
}

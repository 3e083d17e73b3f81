#include "audit.h"

typedef struct {
    const guint8 *image;
    int unit_size;
    gboolean used[65536];
} Audit;

static int word(const guint8 *at)
{
    return at[0] + 256 * at[1];
}

static const guint8 *use(Audit *audit, int unit)
{
    require(!audit->used[unit], "unit %d is held twice", unit);
    audit->used[unit] = TRUE;
    return audit->image + unit * audit->unit_size;
}

static GHashTable *new_listing(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref);
}

/* `depth` is that of the indexes between the block and the data. Returns the blocks that it took.
 */
static int read_tree(Audit *audit, int block, int depth, GByteArray *data)
{
    const guint8 *bytes = use(audit, block);
    int blocks = 1;

    if (depth == 0)
        g_byte_array_append(data, bytes, 512);
    for (int i = 0; depth > 0 && i < 256 && (bytes[i] || bytes[256 + i]); i++)
        blocks += read_tree(audit, bytes[i] + 256 * bytes[256 + i], depth - 1, data);
    return blocks;
}

static GBytes *read_prodos_file(Audit *audit, const guint8 *record)
{
    GByteArray *data = g_byte_array_new();
    int size = word(record + 0x15) + 65536 * record[0x17];

    require(record[0] >> 4 <= 3, "an unknown storage type");
    require(read_tree(audit, word(record + 0x11), (record[0] >> 4) - 1, data) ==
                    word(record + 0x13) &&
                size <= (int)data->len,
            "wrong sizes");
    return g_byte_array_free_to_bytes(g_byte_array_set_size(data, size));
}

/* Returns the number of blocks in the directory. */
static int read_folder(Audit *audit, int key, const char *path, GHashTable *files)
{
    int count = 0, blocks = 0;

    for (int block = key, previous = 0; block;
         previous = block, block = word(audit->image + block * 512 + 2), blocks++) {
        const guint8 *bytes = use(audit, block);

        require(word(bytes) == previous, "a wrong link back");
        for (const guint8 *record = bytes + 4 + 39 * !previous; record < bytes + 500;
             record += 39) {
            const char *name = text("%s%.*s", path, record[0] & 15, record + 1);

            if (!record[0])
                continue;
            count++;
            require(word(record + 0x25) == key, "%s names another folder", name);
            if (record[0] >> 4 != 0xD)
                g_hash_table_insert(files, g_strdup(name), read_prodos_file(audit, record));
            else
                require(read_folder(audit, word(record + 0x11), text("%s/", name), files) ==
                                word(record + 0x13) &&
                            word(record + 0x15) == 512 * word(record + 0x13),
                        "%s has the wrong size", name);
        }
    }
    require(count == word(audit->image + key * 512 + 4 + 0x21), "a wrong count of files");
    return blocks;
}

GHashTable *audit_prodos(GBytes *image)
{
    Audit audit = {g_bytes_get_data(image, NULL), 512, {TRUE, TRUE}};
    const guint8 *header = audit.image + 1024 + 4,
                 *bitmap = audit.image + 512 * word(header + 0x23);
    GHashTable *files = new_listing();
    int total = word(header + 0x25);

    require(header[0] >> 4 == 15 && total * 512 == (int)g_bytes_get_size(image), "not a volume");
    for (int i = 0; i * 4096 < total; i++)
        use(&audit, word(header + 0x23) + i);
    read_folder(&audit, 2, "", files);
    for (int block = 0; block < (total + 4095) / 4096 * 4096; block++)
        require((bitmap[block / 8] >> (7 - block % 8) & 1) == (block < total && !audit.used[block]),
                "the bitmap is wrong about block %d", block);
    return files;
}

static GBytes *read_dos_file(Audit *audit, const guint8 *record)
{
    g_autoptr(GByteArray) data = g_byte_array_new();
    int sectors = 0;

    for (const guint8 *link = record; link[0]; sectors++) {
        const guint8 *list = use(audit, 16 * link[0] + link[1]);

        require(word(list + 5) * 256 == (int)data->len, "a wrong position");
        for (const guint8 *pair = list + 12; pair < list + 256 && pair[0]; pair += 2, sectors++)
            g_byte_array_append(data, use(audit, 16 * pair[0] + pair[1]), 256);
        link = list + 1;
    }
    require(record[2] == 4 && sectors == word(record + 33) &&
                (word(data->data + 2) + 4 + 255) / 256 * 256 == (int)data->len,
            "wrong sizes");
    return g_bytes_new(data->data + 4, word(data->data + 2));
}

GHashTable *audit_dos33(GBytes *image)
{
    Audit audit = {g_bytes_get_data(image, NULL), 256};
    const guint8 *vtoc = use(&audit, 17 * 16);
    GHashTable *files = new_listing();

    for (const guint8 *sector = vtoc; sector[1];) {
        sector = use(&audit, 16 * sector[1] + sector[2]);
        for (const guint8 *record = sector + 11; record < sector + 256; record += 35) {
            char name[31] = {0};

            for (int i = 0; i < 30; i++)
                name[i] = record[3 + i] ^ 0x80;
            if (record[0] != 0 && record[0] != 0xFF)
                g_hash_table_insert(files, g_strdup(g_strchomp(name)),
                                    read_dos_file(&audit, record));
        }
    }
    for (int unit = 0; unit < 560; unit++) {
        const guint8 *bits = vtoc + 0x38 + unit / 16 * 4;

        require(((bits[0] << 8 | bits[1]) >> unit % 16 & 1) == (unit >= 16 && !audit.used[unit]),
                "the bitmap is wrong about sector %d", unit);
    }
    return files;
}

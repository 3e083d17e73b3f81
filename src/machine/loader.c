#include "machine/loader.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "machine/applesoft.h"

enum {
    BINARY_ADDRESS = 0x0300,
    BINARY_SIZE = 0xD0,
    MOST_NAMESAKES = 99,
    PROGRAM = 0, /* Of the two files. */
    BINARY = 1,
};

static const guint8 binaries[MP_N_UNPACKERS * BINARY_SIZE] = {
#include "machine/unpack.inc"
};

gboolean mp_loader_can_show(MpFormat format)
{
    return mp_loader_choose_unpacker(format, MP_MODE_COLOR) != MP_N_UNPACKERS;
}

/* The name that the program of the picture `path` would like. From 2 on, `number` ends it. */
static char *spell_program(const MpLoader *loader, MpFs fs, const char *path, int number)
{
    g_autofree char *folder = mp_loader_place(loader, fs, ""),
                    *name = g_strconcat("SHOW.", path + strlen(folder), NULL),
                    *digits = number > 1 ? g_strdup_printf("%d", number) : g_strdup(""),
                    *legal = mp_disk_legal_name(fs, name, strlen(digits));

    return g_strconcat(folder, legal, digits, NULL);
}

static GBytes *make_program(const MpLoader *loader, const MpDisk *disk)
{
    int types[2] = {MP_TYPE_BINARY, MP_TYPE_BINARY};

    for (int half = 0; half < 2 && loader->names[half]; half++) {
        const MpEntry *entry = mp_disk_find(disk, loader->names[half]);

        types[half] = entry ? entry->type : types[half];
    }
    g_autofree char *text = mp_loader_write(loader, mp_disk_get_fs(disk), types);

    return mp_applesoft_tokenize(text);
}

static gboolean holds(const MpDisk *disk, const MpFile *file)
{
    const MpEntry *entry = file->name ? mp_disk_find(disk, file->name) : NULL;
    g_auto(MpFile) there = {0};

    if (!entry || entry->type != file->type || !mp_disk_read(disk, entry, &there, NULL))
        return !file->name;
    if (mp_disk_get_fs(disk) == MP_FS_PRODOS || file->type != MP_TYPE_BASIC)
        return g_bytes_equal(there.data, file->data);
    /* DOS 3.3 gives a program's whole sectors, which start with its length. */
    gsize size, wanted = g_bytes_get_size(file->data);
    const guint8 *data = g_bytes_get_data(there.data, &size);

    return size >= 2 + wanted && memcmp(data + 2, g_bytes_get_data(file->data, NULL), wanted) == 0;
}

static gboolean is_program(const MpDisk *disk, const char *path, MpLoader loader,
                           gboolean is_outdated)
{
    loader.is_outdated = is_outdated;

    g_auto(MpFile) program = {g_strdup(path), make_program(&loader, disk), MP_TYPE_BASIC};

    return holds(disk, &program);
}

/* The kind of loader that the file `path` is, if it is just as we write one for these names. */
static MpLoaderKind recognize(const MpDisk *disk, char *const *names, const char *path)
{
    MpLoader loader = {.names = names};

    if (!mp_disk_find(disk, path))
        return MP_LOADER_NONE;
    for (loader.kind = MP_LOADER_PLAIN; loader.kind < MP_N_LOADER_KINDS; loader.kind++) {
        for (loader.format = 0; loader.format < MP_N_FORMATS; loader.format++) {
            for (loader.mode = 0; mp_loader_can_show(loader.format) && loader.mode < MP_N_MODES;
                 loader.mode++) {
                if (is_program(disk, path, loader, FALSE) || is_program(disk, path, loader, TRUE))
                    return loader.kind;
            }
        }
    }
    return MP_LOADER_NONE;
}

/* Whether a file other than the picture's own would like the same name for its program. */
static gboolean has_namesake(const MpLoader *loader, const MpDisk *disk)
{
    MpFs fs = mp_disk_get_fs(disk);
    const GPtrArray *entries = mp_disk_get_entries(disk);
    g_autofree char *own = spell_program(loader, fs, loader->names[0], 1),
                    *folder = mp_loader_place(loader, fs, "");

    for (guint i = 0; i < entries->len; i++) {
        const MpEntry *entry = entries->pdata[i];
        g_autofree char *other = g_str_has_prefix(entry->path, folder)
                                     ? spell_program(loader, fs, entry->path, 1)
                                     : NULL;

        if (g_strcmp0(other, own) == 0 && entry != mp_disk_find(disk, loader->names[0]) &&
            !(loader->names[1] && entry == mp_disk_find(disk, loader->names[1])))
            return TRUE;
    }
    return FALSE;
}

/* Long names are cut, so two pictures can want the same program. The later one gets a number. */
static char *name_program(const MpLoader *loader, const MpDisk *disk)
{
    g_autofree char *vacant = NULL;

    for (int number = 1; number <= MOST_NAMESAKES; number++) {
        g_autofree char *path =
            spell_program(loader, mp_disk_get_fs(disk), loader->names[0], number);

        if (recognize(disk, loader->names, path))
            return g_steal_pointer(&path);
        if (!vacant && !mp_disk_find(disk, path))
            vacant = g_steal_pointer(&path);
    }
    return vacant && has_namesake(loader, disk)
               ? g_steal_pointer(&vacant)
               : spell_program(loader, mp_disk_get_fs(disk), loader->names[0], 1);
}

void mp_loader_name_files(const MpLoader *loader, const MpDisk *disk, char *paths[2])
{
    MpFs fs = mp_disk_get_fs(disk);
    const char *binary = mp_loader_get_binary(loader, fs);

    paths[PROGRAM] = name_program(loader, disk);
    paths[BINARY] = binary ? mp_loader_place(loader, fs, binary) : NULL;
}

/* Each is named by its path. The binary has no name if there is none. */
static void make_files(const MpLoader *loader, const MpDisk *disk, MpFile *program, MpFile *binary)
{
    const guint8 *code =
        binaries + mp_loader_choose_unpacker(loader->format, loader->mode) * BINARY_SIZE;
    char *paths[2];

    mp_loader_name_files(loader, disk, paths);
    *program =
        (MpFile){paths[PROGRAM], make_program(loader, disk), MP_TYPE_BASIC, MP_APPLESOFT_ADDRESS};
    *binary = (MpFile){paths[BINARY], g_bytes_new_static(code, BINARY_SIZE), MP_TYPE_BINARY,
                       BINARY_ADDRESS};
}

MpLoaderKind mp_loader_find(const MpDisk *disk, char *const *names)
{
    g_autofree char *path = name_program(&(MpLoader){.names = names}, disk);
    const MpEntry *entry = mp_disk_find(disk, path);

    return entry && !entry->locked ? recognize(disk, names, path) : MP_LOADER_NONE;
}

char *mp_loader_find_obstacle(const MpLoader *loader, const MpDisk *disk)
{
    g_auto(MpFile) program = {0}, binary = {0};

    make_files(loader, disk, &program, &binary);
    if (mp_disk_find(disk, program.name) && !mp_loader_find(disk, loader->names))
        return g_steal_pointer(&program.name);
    return !holds(disk, &binary) && mp_disk_find(disk, binary.name) ? g_steal_pointer(&binary.name)
                                                                    : NULL;
}

gboolean mp_loader_is_current(const MpLoader *loader, const MpDisk *disk)
{
    g_auto(MpFile) program = {0}, binary = {0};

    make_files(loader, disk, &program, &binary);
    return holds(disk, &program) && holds(disk, &binary);
}

/* A name that some other program gave may be past what a command can say. */
static gboolean check_name(const char *name, const MpFile *program, const MpFile *binary,
                           GError **error)
{
    if (!g_str_is_ascii(name) || !g_ascii_isalpha(*name) || strchr(name, ','))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("BASIC cannot load a file of this name; choose another"));
    if (g_ascii_strcasecmp(name, program->name) == 0 ||
        (binary->name && g_ascii_strcasecmp(name, binary->name) == 0))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("the loader needs this name for itself; choose another"));
    return TRUE;
}

static gboolean put_file(MpDisk *disk, const MpFile *file, GError **error)
{
    return holds(disk, file) || mp_disk_put(disk, file->name, file, error);
}

gboolean mp_loader_put(const MpLoader *loader, MpDisk *disk, GError **error)
{
    g_auto(MpFile) program = {0}, binary = {0};

    make_files(loader, disk, &program, &binary);
    for (int half = 0; half < 2 && loader->names[half]; half++)
        if (!check_name(loader->names[half], &program, &binary, error))
            return mp_blame(error, loader->names[half]);
    return put_file(disk, &program, error) && put_file(disk, &binary, error);
}

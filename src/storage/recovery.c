/* docs/formats.md describes the file. */
#include "storage/recovery.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/error.h"
#include "storage/host.h"
#include "storage/open.h"
#include "storage/replace.h"

#define FOLDER "recovery"
#define SUFFIX ".recovery"
#define GROUP "Mauve Paint Recovery"

enum {
    RECOVERY_VERSION = 1
};

struct MpRecovery {
    char *path;
    char *lock_path; /* Apart from `path`, whose file is replaced at each write. */
    int lock;
    GThread *writer;
    GBytes *pending;
};

static MpRecovery *make_recovery(const char *name)
{
    MpRecovery *recovery = g_new0(MpRecovery, 1);
    g_autofree char *folder = mp_host_state_path(FOLDER, FALSE);

    recovery->path = g_build_filename(folder, name, NULL);
    recovery->lock_path = g_strconcat(recovery->path, ".lock", NULL);
    recovery->lock = -1;
    return recovery;
}

MpRecovery *mp_recovery_new(void)
{
    g_autofree char *id = g_uuid_string_random(), *name = g_strconcat(id, SUFFIX, NULL);

    return make_recovery(name);
}

static gboolean take_lock(MpRecovery *recovery)
{
    int lock = open(recovery->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

    if (lock < 0)
        return FALSE;
    /* Its last holder may have removed the file between our opening and our locking it. */
    if (flock(lock, LOCK_EX | LOCK_NB) != 0 || !mp_host_is_at(lock, recovery->lock_path)) {
        close(lock);
        return FALSE;
    }
    recovery->lock = lock;
    return TRUE;
}

gboolean mp_recovery_finish(MpRecovery *recovery, GError **error)
{
    GError *failure = recovery->writer ? g_thread_join(g_steal_pointer(&recovery->writer)) : NULL;

    g_clear_pointer(&recovery->pending, g_bytes_unref);
    if (failure)
        g_propagate_error(error, failure);
    return !failure;
}

void mp_recovery_free(MpRecovery *recovery)
{
    mp_recovery_finish(recovery, NULL);
    if (recovery->lock >= 0) {
        g_unlink(recovery->lock_path);
        close(recovery->lock);
    }
    g_free(recovery->lock_path);
    g_free(recovery->path);
    g_free(recovery);
}

void mp_recovery_clear(MpRecovery *recovery)
{
    mp_recovery_finish(recovery, NULL);
    if (recovery->lock >= 0)
        g_unlink(recovery->path);
}

/* Of the files that a place was read from, to tell later whether they have changed. */
static char *digest_place(const MpPlace *place)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);

    for (int i = 0; i < 2 && place->known[i].data; i++)
        g_checksum_update(checksum, g_bytes_get_data(place->known[i].data, NULL),
                          g_bytes_get_size(place->known[i].data));
    return g_strdup(g_checksum_get_string(checksum));
}

static void set_bytes(GKeyFile *file, const char *key, const char *bytes)
{
    g_autofree char *escaped = bytes ? g_uri_escape_string(bytes, "/", FALSE) : NULL;

    if (escaped)
        g_key_file_set_value(file, GROUP, key, escaped);
}

static char *get_bytes(GKeyFile *file, const char *key)
{
    g_autofree char *escaped = g_key_file_get_value(file, GROUP, key, NULL);

    return g_uri_unescape_string(escaped, NULL);
}

static GBytes *spell(const MpPicture *picture, MpDisplay display, const MpPlace *place,
                     const char *title)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    guint8 memory[MP_SCREEN_SIZE];
    gsize size = mp_picture_memory_size(picture);

    mp_picture_to_memory(picture, memory);

    g_autofree char *coded = g_base64_encode(memory, size),
                    *digest = g_compute_checksum_for_data(G_CHECKSUM_SHA256, memory, size);
    g_autofree char *origin = place ? digest_place(place) : NULL;

    g_key_file_set_integer(file, GROUP, "version", RECOVERY_VERSION);
    set_bytes(file, "title", title);
    set_bytes(file, "mode", mp_modes[picture->mode].name);
    set_bytes(file, "display", mp_displays[display].name);
    if (place) {
        set_bytes(file, "disk", place->disk);
        set_bytes(file, "name", place->names[0]);
        set_bytes(file, "format", mp_formats[place->encoding.format].name);
        set_bytes(file, "origin", origin);
    }
    set_bytes(file, "sha256", digest);
    g_key_file_set_value(file, GROUP, "memory", coded);

    char *text = g_key_file_to_data(file, &size, NULL);

    return g_bytes_new_take(text, size);
}

static gpointer write_pending(gpointer data)
{
    const MpRecovery *recovery = data;
    GError *error = NULL;

    mp_host_write(recovery->path, recovery->pending, &error);
    return error;
}

gboolean mp_recovery_write(MpRecovery *recovery, const MpPicture *picture, MpDisplay display,
                           const MpPlace *place, const char *title, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(recovery->path);
    mp_recovery_finish(recovery, NULL);

    if (recovery->lock < 0 && (g_mkdir_with_parents(folder, 0700) != 0 || !take_lock(recovery))) {
        mp_fail(error, MP_ERROR_READ_ONLY, "%s", g_strerror(errno));
        return mp_blame(error, folder);
    }
    recovery->pending = spell(picture, display, place, title);
    recovery->writer = g_thread_new("recovery", write_pending, recovery);
    return TRUE;
}

void mp_recovered_free(MpRecovered *recovered)
{
    g_clear_pointer(&recovered->recovery, mp_recovery_free);
    g_clear_pointer(&recovered->place, mp_place_free);
    g_free(recovered->title);
    g_free(recovered);
}

/* The place as it was read, if it is still the same; otherwise a new one, so that saving asks. */
static MpPlace *find_place(GKeyFile *file)
{
    g_autofree char *disk_path = get_bytes(file, "disk"), *name = get_bytes(file, "name"),
                    *origin = get_bytes(file, "origin"), *format_name = get_bytes(file, "format");
    int format = mp_names_find(mp_formats, format_name);
    g_auto(MpOpened) opened = {0};

    if (!name || format < 0)
        return NULL;
    if (mp_open(disk_path ? disk_path : name, &opened, NULL) && disk_path && opened.disk)
        mp_open_on_disk(disk_path, opened.disk, name, &opened, NULL);

    g_autofree char *digest = opened.place ? digest_place(opened.place) : NULL;

    return digest && g_strcmp0(digest, origin) == 0 ? g_steal_pointer(&opened.place)
                                                    : mp_place_new(disk_path, name, format);
}

MpRecovered *mp_recovered_parse(GBytes *bytes, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    int version =
        g_bytes_get_size(bytes) && g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_NONE, NULL)
            ? g_key_file_get_integer(file, GROUP, "version", NULL)
            : 0;
    g_autofree char *mode_name = get_bytes(file, "mode"), *digest = get_bytes(file, "sha256"),
                    *title = get_bytes(file, "title");
    g_autofree char *coded = g_key_file_get_value(file, GROUP, "memory", NULL);
    int mode = mp_names_find(mp_modes, mode_name);
    gsize size = 0;
    g_autofree guint8 *memory = g_base64_decode(coded ? coded : "", &size);
    g_autofree char *found = g_compute_checksum_for_data(G_CHECKSUM_SHA256, memory, size);

    if (version > RECOVERY_VERSION) {
        mp_fail(error, MP_ERROR_UNSUPPORTED, _("it was written by a later version of Mauve Paint"));
        return NULL;
    }
    if (version < 1 || mode < 0 || !title || g_strcmp0(digest, found) != 0 ||
        size != (mp_mode_is_hgr(mode) ? MP_BANK_SIZE : MP_SCREEN_SIZE)) {
        mp_fail(error, MP_ERROR_DAMAGED, _("the recovery file is damaged"));
        return NULL;
    }
    MpRecovered *recovered = g_new0(MpRecovered, 1);
    g_autofree char *display_name = get_bytes(file, "display");
    int display = mp_names_find(mp_displays, display_name);

    recovered->display = display >= 0 ? (MpDisplay)display : mp_display_for_mode(mode);
    mp_picture_from_memory(&recovered->picture, mode, memory);
    recovered->title = mp_printable(title);
    recovered->place = find_place(file);
    return recovered;
}

static MpRecovered *claim(const char *name, GString *complaints)
{
    g_autoptr(MpRecovery) recovery = make_recovery(name);
    g_autoptr(GError) error = NULL;

    if (!take_lock(recovery) || !g_file_test(recovery->path, G_FILE_TEST_EXISTS))
        return NULL;
    g_autoptr(GBytes) bytes = mp_host_read(recovery->path, MP_PICTURE_FILE_LIMIT, &error);
    MpRecovered *recovered = bytes ? mp_recovered_parse(bytes, &error) : NULL;
    g_autofree char *aside = g_strconcat(recovery->path, ".damaged", NULL);

    if (recovered) {
        recovered->recovery = g_steal_pointer(&recovery);
        return recovered;
    }
    /* A later version's file is left for that version. */
    if (g_error_matches(error, MP_ERROR, MP_ERROR_UNSUPPORTED))
        return NULL;
    gboolean moved = g_rename(recovery->path, aside) == 0;

    if (bytes)
        mp_blame(&error, moved ? aside : recovery->path);
    g_string_append_printf(complaints, "%s%s", complaints->len ? "\n" : "", error->message);
    return NULL;
}

GPtrArray *mp_recovery_claim_all(GString *complaints)
{
    GPtrArray *found = g_ptr_array_new_with_free_func((GDestroyNotify)mp_recovered_free);
    g_autofree char *folder = mp_host_state_path(FOLDER, FALSE);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);

    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        MpRecovered *recovered = g_str_has_suffix(name, SUFFIX) ? claim(name, complaints) : NULL;

        if (recovered)
            g_ptr_array_add(found, recovered);
    }
    return found;
}

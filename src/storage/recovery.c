/* docs/formats.md describes the file. */
#include "storage/recovery.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "host/host.h"
#include "host/replace.h"
#include "project-file/manifest.h"
#include "storage/open.h"

#define FOLDER "recovery"
#define SUFFIX ".recovery"
#define GROUP "Mauve Paint Recovery"

enum {
    RECOVERY_VERSION = 2
};

/* What the copy is to become. Without `work` it is removed. */
typedef struct {
    MpProjectFile *work;
    char *header;
} Job;

struct MpRecovery {
    char *path;
    char *lock_path; /* Apart from `path`, whose file is replaced at each write. */
    MpLock *lock;
    GThread *writer;

    GMutex mutex; /* For the rest, which the writer shares. */
    Job *next;
    gboolean busy;
    GError *failure;
};

static MpRecovery *make_recovery(const char *name)
{
    MpRecovery *recovery = g_new0(MpRecovery, 1);
    g_autofree char *folder = mp_host_state_path(FOLDER, FALSE);

    recovery->path = g_build_filename(folder, name, NULL);
    recovery->lock_path = g_strconcat(recovery->path, ".lock", NULL);
    g_mutex_init(&recovery->mutex);
    return recovery;
}

MpRecovery *mp_recovery_new(void)
{
    g_autofree char *id = g_uuid_string_random(), *name = g_strconcat(id, SUFFIX, NULL);

    return make_recovery(name);
}

static gboolean take_lock(MpRecovery *recovery)
{
    recovery->lock =
        mp_host_create(recovery->lock_path) ? mp_system_lock(recovery->lock_path) : NULL;
    return recovery->lock != NULL;
}

gboolean mp_recovery_poll(MpRecovery *recovery, GError **error)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&recovery->mutex);

    if (recovery->failure)
        g_propagate_error(error, g_steal_pointer(&recovery->failure));
    return recovery->busy;
}

void mp_recovery_free(MpRecovery *recovery)
{
    g_clear_pointer(&recovery->writer, g_thread_join);
    g_clear_error(&recovery->failure);
    g_mutex_clear(&recovery->mutex);
    if (recovery->lock) {
        g_unlink(recovery->lock_path);
        mp_system_unlock(recovery->lock);
    }
    g_free(recovery->lock_path);
    g_free(recovery->path);
    g_free(recovery);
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
    mp_manifest_set_text(file, GROUP, key, bytes);
}

static char *get_bytes(GKeyFile *file, const char *key)
{
    return mp_manifest_get_text(file, GROUP, key);
}

static char *spell_header(const MpProjectFile *work, const MpPlace *place, const char *title)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *origin = place ? digest_place(place) : NULL;

    g_key_file_set_integer(file, GROUP, "version", RECOVERY_VERSION);
    set_bytes(file, "title", title);
    if (place) {
        set_bytes(file, "disk", place->disk);
        set_bytes(file, "name", place->names[0]);
        set_bytes(file, "format", mp_formats[place->encoding.format].name);
        set_bytes(file, "origin", origin);
    }
    if (work->path) {
        set_bytes(file, "project", work->path);
        g_key_file_set_uint64(file, GROUP, "fingerprint", work->fingerprint);
    }
    return g_key_file_to_data(file, NULL, NULL);
}

static void free_job(Job *job)
{
    g_clear_pointer(&job->work, mp_project_file_free);
    g_free(job->header);
    g_free(job);
}

static gboolean write_copy(const Job *job, const char *path, GError **error)
{
    GBytes *zip = mp_project_encode_quickly(job->work, error);

    if (!zip)
        return mp_blame(error, path);
    g_autoptr(GBytes) whole = g_byte_array_free_to_bytes(g_byte_array_prepend(
        g_bytes_unref_to_array(zip), (const guint8 *)job->header, strlen(job->header) + 1));

    return mp_host_write(path, whole, error);
}

/* Takes `failure` over. Without another job, the writer counts as done. */
static Job *take_job(MpRecovery *recovery, GError *failure)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&recovery->mutex);

    if (failure) {
        g_clear_error(&recovery->failure);
        recovery->failure = failure;
    }
    recovery->busy = recovery->next != NULL;
    return g_steal_pointer(&recovery->next);
}

static gpointer do_jobs(gpointer data)
{
    MpRecovery *recovery = data;
    GError *failure = NULL;

    for (Job *job; (job = take_job(recovery, g_steal_pointer(&failure))); free_job(job)) {
        if (job->work)
            write_copy(job, recovery->path, &failure);
        else
            g_unlink(recovery->path);
    }
    return NULL;
}

/* Returns whether the writer was at work, and so will see to it. */
static gboolean post_job(MpRecovery *recovery, Job job, gboolean only_if_busy)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&recovery->mutex);
    gboolean was_busy = recovery->busy;

    if (was_busy || !only_if_busy) {
        g_clear_pointer(&recovery->next, free_job);
        recovery->next = g_memdup2(&job, sizeof job);
        recovery->busy = TRUE;
    }
    return was_busy;
}

void mp_recovery_clear(MpRecovery *recovery)
{
    if (recovery->lock && !post_job(recovery, (Job){0}, TRUE))
        g_unlink(recovery->path);
}

gboolean mp_recovery_write(MpRecovery *recovery, const MpProjectFile *work, const MpPlace *place,
                           const char *title, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(recovery->path);

    if (!recovery->lock && (g_mkdir_with_parents(folder, 0700) != 0 || !take_lock(recovery))) {
        mp_fail(error, MP_ERROR_READ_ONLY, "%s", g_strerror(errno));
        return mp_blame(error, folder);
    }
    MpProjectFile copy = {mp_project_ref(work->project), work->look,
                          .exports = mp_exports_copy(work->exports)};

    if (!post_job(recovery, (Job){g_memdup2(&copy, sizeof copy), spell_header(work, place, title)},
                  FALSE)) {
        g_clear_pointer(&recovery->writer, g_thread_join);
        recovery->writer = g_thread_new("recovery", do_jobs, recovery);
    }
    return TRUE;
}

void mp_recovered_free(MpRecovered *recovered)
{
    g_clear_pointer(&recovered->recovery, mp_recovery_free);
    g_clear_pointer(&recovered->place, mp_place_free);
    g_clear_pointer(&recovered->project, mp_project_unref);
    g_clear_pointer(&recovered->exports, g_ptr_array_unref);
    g_free(recovered->project_path);
    g_free(recovered->damage);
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

static gboolean read_version_1(GKeyFile *file, MpRecovered *recovered)
{
    g_autofree char *mode_name = get_bytes(file, "mode"), *digest = get_bytes(file, "sha256"),
                    *display_name = get_bytes(file, "display");
    g_autofree char *coded = g_key_file_get_value(file, GROUP, "memory", NULL);
    int mode = mp_names_find(mp_modes, mode_name),
        display = mp_names_find(mp_displays, display_name);
    gsize size = 0;
    g_autofree guint8 *memory = g_base64_decode(coded ? coded : "", &size);
    g_autofree char *found = g_compute_checksum_for_data(G_CHECKSUM_SHA256, memory, size);
    MpPicture picture;

    if (mode < 0 || g_strcmp0(digest, found) != 0 || size != mp_mode_memory_size(mode))
        return FALSE;
    mp_picture_from_memory(&picture, mode, memory);
    recovered->project = mp_project_new(&picture);
    recovered->look.display = display >= 0 ? (MpDisplay)display : mp_display_for_mode(mode);
    recovered->exports = mp_exports_new();
    recovered->place = find_place(file);
    return TRUE;
}

static gboolean read_version_2(GKeyFile *file, GBytes *zip, MpRecovered *recovered)
{
    g_autoptr(MpProjectFile) work = mp_project_decode(zip, NULL, NULL);

    if (!work)
        return FALSE;
    recovered->project = g_steal_pointer(&work->project);
    recovered->look = work->look;
    recovered->has_knobs = TRUE;
    recovered->exports = g_steal_pointer(&work->exports);
    recovered->damage = g_steal_pointer(&work->damage);
    /* A part of the work must not be saved over the whole. */
    if (recovered->damage)
        return TRUE;
    recovered->project_path = mp_manifest_get_path(file, GROUP, "project", NULL);
    recovered->fingerprint = g_key_file_get_uint64(file, GROUP, "fingerprint", NULL);
    recovered->place = recovered->project_path ? NULL : find_place(file);
    return TRUE;
}

MpRecovered *mp_recovered_parse(GBytes *bytes, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(MpRecovered) recovered = g_new0(MpRecovered, 1);
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    gsize length = size ? strnlen(data, MIN(size, MP_PICTURE_FILE_LIMIT)) : 0,
          start = MIN(length + 1, size);
    int version = length && g_key_file_load_from_data(file, data, length, G_KEY_FILE_NONE, NULL)
                      ? g_key_file_get_integer(file, GROUP, "version", NULL)
                      : 0;
    g_autofree char *title = get_bytes(file, "title");
    g_autoptr(GBytes) zip = g_bytes_new_from_bytes(bytes, start, size - start);

    if (version > RECOVERY_VERSION) {
        mp_fail(error, MP_ERROR_UNSUPPORTED, _("it was written by a later version of Mauve Paint"));
        return NULL;
    }
    if (version < 1 || !title ||
        !(version == 1 ? read_version_1(file, recovered) : read_version_2(file, zip, recovered))) {
        mp_fail(error, MP_ERROR_DAMAGED, _("the recovery file is damaged"));
        return NULL;
    }
    recovered->title = mp_printable(title);
    return g_steal_pointer(&recovered);
}

static MpRecovered *claim(const char *name, GString *complaints)
{
    g_autoptr(MpRecovery) recovery = make_recovery(name);
    g_autoptr(GError) error = NULL;

    if (!take_lock(recovery) || !g_file_test(recovery->path, G_FILE_TEST_EXISTS))
        return NULL;
    g_autoptr(GBytes) bytes = mp_host_read(recovery->path, MP_PROJECT_FILE_LIMIT, &error);
    MpRecovered *recovered = bytes ? mp_recovered_parse(bytes, &error) : NULL;
    g_autofree char *aside = g_strconcat(recovery->path, ".damaged", NULL);

    if (recovered && recovered->damage)
        g_string_append_printf(complaints, "%s%s: %s", complaints->len ? "\n" : "",
                               recovered->title, recovered->damage);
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

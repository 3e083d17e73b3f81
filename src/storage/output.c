#include "storage/output.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "host/host.h"
#include "host/replace.h"
#include "storage/kept.h"
#include "storage/state-file.h"

#define LEDGER_GROUP "Written"
#define KIND(name) (1 << MP_FILE_##name)
#define PICTURES (KIND(PICTURE) | KIND(PNG_PICTURE))
#define IMAGES (KIND(OWN_GIF) | KIND(IMAGE) | KIND(PNG_PICTURE))
#define DISKS (KIND(EMPTY_DISK) | KIND(SLIDESHOW) | KIND(PLAYER) | KIND(DISK))
#define ANYTHING G_MAXINT

enum {
    MOST_COPIES_TOLD = 3
};

/* What we last wrote to each path, so that a build that runs again neither asks nor keeps. */
static const MpStateFile ledger_file = {"written.ini", 1};

/* For each kind of file that is there: the kinds that may take its place without a question. */
static const struct {
    int freely;    /* And without a word. */
    int once_kept; /* After a copy is made, unless it is just as we wrote it. */
    gboolean ours; /* Only we make such files, so even a cautious call replaces them. */
} rules[] = {
    [MP_FILE_NOTHING] = {ANYTHING},
    [MP_FILE_EMPTY_DISK] = {DISKS},
    [MP_FILE_SLIDESHOW] = {0, KIND(SLIDESHOW), TRUE},
    [MP_FILE_PLAYER] = {0, KIND(PLAYER), TRUE},
    [MP_FILE_DISK] = {0},
    [MP_FILE_PROJECT] = {0, KIND(PROJECT)},
    [MP_FILE_PICTURE] = {PICTURES},
    [MP_FILE_PNG_PICTURE] = {PICTURES},
    [MP_FILE_OWN_GIF] = {0, IMAGES, TRUE},
    [MP_FILE_IMAGE] = {0, IMAGES},
    [MP_FILE_OTHER] = {0, ANYTHING},
};

typedef struct {
    char *path;
    GBytes *data;
    MpFileKind kind;
    gboolean cautious, keeps_old;
} NewFile;

static void clear_file(gpointer data)
{
    NewFile *file = data;

    g_free(file->path);
    g_bytes_unref(file->data);
}

void mp_output_clear(MpOutput *output)
{
    g_clear_pointer(&output->files, g_array_unref);
    g_clear_pointer(&output->notes, g_free);
}

void mp_output_add(MpOutput *output, const char *path, GBytes *data, MpFileKind kind)
{
    if (!output->files) {
        output->files = g_array_new(FALSE, FALSE, sizeof(NewFile));
        g_array_set_clear_func(output->files, clear_file);
    }
    g_array_append_vals(output->files,
                        &(NewFile){g_strdup(path), g_bytes_ref(data), kind, output->cautious}, 1);
}

void mp_output_note(MpOutput *output, const char *path, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *note = g_strdup_vprintf(format, arguments), *name = mp_printable(path);
    va_end(arguments);
    mp_add_line(&output->notes, _("%s: %s"), name, note);
}

/* Pictures need no entry, and a project is kept whoever wrote it. */
static gboolean goes_in_ledger(MpFileKind kind)
{
    return !(1 << kind & (PICTURES | KIND(PROJECT) | KIND(EMPTY_DISK) | KIND(DISK)));
}

static char *make_entry(GBytes *data, MpFileKind kind)
{
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, data);

    return g_strconcat(mp_file_kinds[kind].name, " ", digest, NULL);
}

static void add_to_ledger(GKeyFile *ledger, gpointer data)
{
    const GArray *files = data;

    for (guint i = 0; i < files->len; i++) {
        const NewFile *file = &g_array_index(files, NewFile, i);

        if (goes_in_ledger(file->kind)) {
            g_autofree char *key = mp_state_make_key(file->path, ""),
                            *entry = make_entry(file->data, file->kind);

            mp_state_set(ledger, LEDGER_GROUP, key, entry);
        }
    }
}

static gboolean was_written_before(const NewFile *file, GBytes *old)
{
    g_autoptr(GKeyFile) ledger =
        goes_in_ledger(file->kind) ? mp_state_file_load(&ledger_file) : NULL;
    g_autofree char *key = ledger ? mp_state_make_key(file->path, "") : NULL;
    g_autofree char *known = key ? g_key_file_get_string(ledger, LEDGER_GROUP, key, NULL) : NULL;
    g_autofree char *entry = known ? make_entry(old, file->kind) : NULL;

    return entry && g_str_equal(entry, known);
}

/* The plain bytes of a sprite can pass for a picture, and then so can those that follow them. */
static gboolean is_look_alike(const NewFile *file, GBytes *old, MpFileKind kind)
{
    return file->kind == MP_FILE_OTHER && kind == MP_FILE_PICTURE &&
           (g_bytes_get_size(old) == g_bytes_get_size(file->data) ||
            mp_file_kind_of(file->data, file->path) == kind);
}

static gboolean judge(NewFile *file, gboolean replaces, GError **error)
{
    g_autoptr(GBytes) old = mp_host_map(file->path);

    if (mp_host_is_stream(file->path) ||
        (old && (g_bytes_equal(old, file->data) || was_written_before(file, old))))
        return TRUE;

    MpFileKind kind = mp_file_kind_at(file->path);

    file->keeps_old = !(rules[kind].freely & 1 << file->kind);
    if (!file->keeps_old || replaces ||
        ((rules[kind].once_kept & 1 << file->kind || (old && is_look_alike(file, old, kind))) &&
         (!file->cautious || rules[kind].ours)))
        return TRUE;
    mp_fail(error, MP_ERROR_WOULD_LOSE, "%s", _(mp_file_kinds[kind].label));
    return mp_blame(error, file->path);
}

/* `count` is how many were kept before this one. */
static gboolean keep_old(MpOutput *output, const char *path, int count, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autofree char *copy = mp_keep_file(path, &cause), *shown = copy ? mp_printable(copy) : NULL;

    if (!copy && !output->replaces) {
        mp_fail(error, MP_ERROR_WOULD_LOSE,
                _("no copy of it can be kept (%s), so it would be lost"), cause->message);
        return mp_blame(error, path);
    }
    if (!copy)
        mp_output_note(output, path, _("no copy of the old file could be kept (%s)"),
                       cause->message);
    else if (count < MOST_COPIES_TOLD)
        mp_output_note(output, path, _("the old file is kept as %s"), shown);
    else if (count == MOST_COPIES_TOLD)
        mp_output_note(output, path, _("this and the other old files are kept in the same folder"));
    return TRUE;
}

gboolean mp_output_commit(MpOutput *output, GError **error)
{
    g_autoptr(GArray) files = g_steal_pointer(&output->files);
    int count = files ? files->len : 0, kept = 0;
    g_autofree MpHostFile *plain = g_new(MpHostFile, count + 1);
    gboolean has_entries = FALSE;

    for (int i = 0; i < count; i++) {
        NewFile *file = &g_array_index(files, NewFile, i);

        if (!judge(file, output->replaces, error))
            return FALSE;
        plain[i] = (MpHostFile){file->path, file->data};
        has_entries |= goes_in_ledger(file->kind);
    }
    for (int i = 0; i < count; i++)
        if (g_array_index(files, NewFile, i).keeps_old &&
            !keep_old(output, plain[i].path, kept++, error))
            return FALSE;
    if (kept > 0)
        mp_trim_kept_files(kept);
    if (!mp_host_write_all(plain, count, error))
        return FALSE;
    if (has_entries)
        mp_state_file_change(&ledger_file, add_to_ledger, files);
    return TRUE;
}

gboolean mp_output_write(MpOutput *output, const char *path, GBytes *data, MpFileKind kind,
                         GError **error)
{
    mp_output_add(output, path, data, kind);
    return mp_output_commit(output, error);
}

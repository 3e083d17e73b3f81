#include "storage/catalog.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/pair.h"
#include "storage/modes.h"
#include "storage/place-private.h"

typedef struct {
    const char *name, *new_name;
    gboolean locked;
    char *renamed;
} Request;

/* A file that cannot be read has no other half. */
static MpPlace *find_files(const MpDisk *disk, const char *name)
{
    MpPlace *place = mp_place_find_files(NULL, disk, name, NULL);

    return place ? place : mp_place_new(NULL, name, MP_FORMAT_RAW);
}

static gboolean remove_files(MpDisk *disk, gpointer data, GError **error)
{
    g_autoptr(MpPlace) place = find_files(disk, ((Request *)data)->name);

    return mp_disk_remove(disk, place->names[0], error) &&
           (!place->names[1] || mp_disk_remove(disk, place->names[1], error));
}

gboolean mp_catalog_remove(const char *path, const char *name, GError **error)
{
    return mp_disk_change(path, remove_files, &(Request){name}, error);
}

static gboolean lock_files(MpDisk *disk, gpointer data, GError **error)
{
    const Request *request = data;
    g_autoptr(MpPlace) place = find_files(disk, request->name);

    return mp_disk_set_locked(disk, place->names[0], request->locked, error) &&
           (!place->names[1] || mp_disk_set_locked(disk, place->names[1], request->locked, error));
}

gboolean mp_catalog_set_locked(const char *path, const char *name, gboolean locked, GError **error)
{
    return mp_disk_change(path, lock_files, &(Request){name, .locked = locked}, error);
}

/* Purplesoft's halves are known by their suffixes alone, so they keep them. */
static MpPlace *name_files(const MpDisk *disk, const MpPlace *old, const char *text)
{
    const char *kept = old->names[1] && mp_pair_is_purplesoft(old->names[1]) ? ".FOTO2" : "";
    g_autofree char *stem = *kept ? mp_format_stem(text) : g_strdup(text);
    int spare = *kept ? strlen(kept) : old->names[1] ? strlen(".AUX") : 0;
    g_autofree char *legal = mp_disk_legal_name(mp_disk_get_fs(disk), stem, spare),
                    *name = g_strconcat(legal, kept, NULL);

    return mp_place_new(NULL, name, old->names[1] ? MP_FORMAT_PAIR : MP_FORMAT_RAW);
}

static gboolean rename_files(MpDisk *disk, gpointer data, GError **error)
{
    Request *request = data;
    g_autoptr(MpPlace) old = find_files(disk, request->name);
    const MpEntry *entry = mp_disk_find(disk, old->names[0]);
    g_autofree char *folder =
        entry ? g_strndup(entry->path, entry->name - entry->path) : g_strdup("");
    const char *text = request->new_name;

    if (g_ascii_strncasecmp(text, folder, strlen(folder)) == 0)
        text += strlen(folder);
    if (!*text)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("the new name is empty"));
    if (mp_disk_get_fs(disk) == MP_FS_PRODOS && strchr(text, '/'))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("renaming cannot move a file to another folder"));
    g_autoptr(MpPlace) new = name_files(disk, old, text);

    request->renamed = g_strconcat(folder, new->names[0], NULL);
    return mp_disk_rename(disk, old->names[0], new->names[0], error) &&
           (!old->names[1] || mp_disk_rename(disk, old->names[1], new->names[1], error));
}

char *mp_catalog_rename(const char *path, const char *name, const char *new_name, GError **error)
{
    Request request = {name, new_name};

    if (!mp_disk_change(path, rename_files, &request, error)) {
        g_free(request.renamed);
        return NULL;
    }
    g_autoptr(MpPlace) old = mp_place_new(path, name, MP_FORMAT_RAW),
                       new = mp_place_new(path, request.renamed, MP_FORMAT_RAW);
    MpMode mode;
    MpDisplay display;

    if (mp_recall_mode(old, &mode, &display))
        mp_remember_mode(new, mode, display);
    return request.renamed;
}

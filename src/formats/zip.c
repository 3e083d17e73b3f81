#include "formats/zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

#include "base/error.h"
#include "base/names.h"
#include "host/system.h"

enum {
    MOST_MEMBERS = 100000,
    CHUNK = 1 << 16,
};

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_free)

gboolean mp_zip_has_signature(const guint8 *start, gsize size)
{
    return size >= 4 && memcmp(start, "PK\3\4", 4) == 0;
}

static void free_member(gpointer data)
{
    MpMember *member = data;

    g_clear_pointer(&member->data, g_bytes_unref);
    g_free(member->path);
    g_free(member);
}

GPtrArray *mp_members_new(void)
{
    return g_ptr_array_new_with_free_func(free_member);
}

/* The size that a member states may be missing or false, so what it gives is counted too. */
static GBytes *read_data(Archive *archive, gint64 *room)
{
    g_autoptr(GByteArray) data = g_byte_array_new();
    guint8 chunk[CHUNK];
    gssize count;

    while ((count = archive_read_data(archive, chunk, sizeof chunk)) > 0 && (*room -= count) >= 0)
        g_byte_array_append(data, chunk, count);
    return count == 0 ? g_bytes_new(data->data, data->len) : NULL;
}

/* Adds up the sizes that are stated, which takes no unzipping. */
static gboolean states_too_much(GBytes *zip, gint64 room)
{
    g_autoptr(Archive) archive = archive_read_new();
    struct archive_entry *entry;

    archive_read_support_format_zip_seekable(archive);
    if (archive_read_open_memory(archive, g_bytes_get_data(zip, NULL), g_bytes_get_size(zip)) <
        ARCHIVE_WARN)
        return FALSE;
    for (int i = 0; i < MOST_MEMBERS && archive_read_next_header(archive, &entry) == ARCHIVE_OK;
         i++) {
        if (archive_entry_size(entry) > room)
            return TRUE;
        room -= MAX(archive_entry_size(entry), 0);
    }
    return FALSE;
}

/* A name that is not marked as UTF-8 is in code page 437, but macOS leaves the mark out. */
static char *decode_path(const char *path)
{
    char *decoded = g_utf8_validate(path, -1, NULL)
                        ? NULL
                        : g_convert(path, -1, "UTF-8", "CP437", NULL, NULL, NULL);

    return decoded ? decoded : g_strdup(path);
}

/* A wide name has been decoded already, so one from macOS has to be taken back. */
static char *get_path(struct archive_entry *entry)
{
    gconstpointer wide = mp_system.has_wide_names ? archive_entry_pathname_w(entry) : NULL;
    g_autofree char *whole = wide ? g_utf16_to_utf8(wide, -1, NULL, NULL, NULL) : NULL;
    g_autofree char *bytes =
        whole ? g_convert(whole, -1, "CP437", "UTF-8", NULL, NULL, NULL) : NULL;
    const char *path = bytes ? bytes : whole ? whole : archive_entry_pathname(entry);

    return decode_path(path ? path : "?");
}

/* With no `limit`, only the names are read. */
static GPtrArray *read_members(GBytes *zip, gsize limit, guint count, GError **error)
{
    g_autoptr(Archive) archive = archive_read_new();
    g_autoptr(GPtrArray) members = mp_members_new();
    struct archive_entry *entry;
    gint64 room = limit && count > MOST_MEMBERS && states_too_much(zip, limit) ? -1 : (gint64)limit;

    archive_read_support_format_zip(archive);
    if (mp_system.has_wide_names)
        archive_read_set_format_option(archive, "zip", "hdrcharset", "CP437");
    int status =
        archive_read_open_memory(archive, g_bytes_get_data(zip, NULL), g_bytes_get_size(zip));

    while (status >= ARCHIVE_WARN && room >= 0 && members->len < count &&
           (status = archive_read_next_header(archive, &entry)) != ARCHIVE_EOF &&
           status >= ARCHIVE_WARN) {
        if (limit && archive_entry_size(entry) > room) {
            room = -1;
        } else if (archive_entry_filetype(entry) == AE_IFREG) {
            MpMember member = {get_path(entry), limit ? read_data(archive, &room) : NULL};

            g_ptr_array_add(members, g_memdup2(&member, sizeof member));
        }
    }
    if (room < 0)
        mp_fail(error, MP_ERROR_LIMIT, _("it unzips to more than the limit of %zu MB"),
                limit >> 20);
    else if (members->len > MOST_MEMBERS)
        mp_fail(error, MP_ERROR_LIMIT, _("the zip holds more than the limit of %s files"),
                mp_spell_count(MOST_MEMBERS).text);
    else if (members->len == 0 && status != ARCHIVE_EOF)
        mp_fail(error, MP_ERROR_DAMAGED, _("the zip is damaged or cut short"));
    else
        return g_steal_pointer(&members);
    return NULL;
}

typedef struct {
    GBytes *zip;
    gsize limit;
    guint count;
    GError **error;
    GPtrArray *members;
} Reading;

static void run_reading(gpointer data)
{
    Reading *reading = data;

    reading->members = read_members(reading->zip, reading->limit, reading->count, reading->error);
}

/* libarchive spells names for the locale, and drops those that it cannot spell. */
static GPtrArray *read_in_utf8(GBytes *zip, gsize limit, guint count, GError **error)
{
    Reading reading = {zip, limit, count, error};

    mp_system_run_in_utf8(run_reading, &reading);
    return reading.members;
}

GPtrArray *mp_zip_read(GBytes *zip, gsize limit, GError **error)
{
    return read_in_utf8(zip, limit, MOST_MEMBERS + 1, error);
}

GPtrArray *mp_zip_read_start(GBytes *zip, gsize limit, guint count)
{
    return read_in_utf8(zip, limit, count, NULL);
}

GPtrArray *mp_zip_list(GBytes *zip)
{
    return read_in_utf8(zip, 0, MOST_MEMBERS + 1, NULL);
}

static la_ssize_t append_data(G_GNUC_UNUSED Archive *archive, void *zip, const void *data,
                              size_t size)
{
    g_byte_array_append(zip, data, size);
    return size;
}

/* It has no time and no owner. */
static gboolean write_member(Archive *archive, const MpMember *member)
{
    struct archive_entry *entry = archive_entry_new();
    gsize size;
    const void *data = g_bytes_get_data(member->data, &size);

    archive_entry_set_pathname(entry, member->path);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, size);
    if (member->deflated)
        archive_write_zip_set_compression_deflate(archive);
    else
        archive_write_zip_set_compression_store(archive);

    gboolean written = archive_write_header(archive, entry) == ARCHIVE_OK &&
                       (size == 0 || archive_write_data(archive, data, size) == (la_ssize_t)size);

    archive_entry_free(entry);
    return written;
}

GBytes *mp_zip_write(const GPtrArray *members, gsize limit, GError **error)
{
    g_autoptr(GByteArray) zip = g_byte_array_new();
    g_autoptr(Archive) archive = archive_write_new();
    gsize size = 0;

    for (guint i = 0; i < members->len; i++)
        size += g_bytes_get_size(((MpMember *)members->pdata[i])->data);
    if (size > limit) {
        mp_fail(error, MP_ERROR_LIMIT, _("it would unzip to more than the limit of %zu MB"),
                limit >> 20);
        return NULL;
    }
    archive_write_set_format_zip(archive);
    archive_write_set_format_option(archive, "zip", "compression-level", "1");
    archive_write_set_bytes_per_block(archive, 0);

    gboolean written = archive_write_open(archive, zip, NULL, append_data, NULL) == ARCHIVE_OK;

    for (guint i = 0; written && i < members->len; i++)
        written = write_member(archive, members->pdata[i]);
    if (written && archive_write_close(archive) == ARCHIVE_OK)
        return g_byte_array_free_to_bytes(g_steal_pointer(&zip));
    mp_fail(error, MP_ERROR_UNSUPPORTED, _("the zip could not be made: %s"),
            archive_error_string(archive));
    return NULL;
}

void mp_members_add(GPtrArray *members, int index, const char *path, GBytes *data,
                    gboolean deflated)
{
    MpMember member = {g_strdup(path), data, deflated};

    g_ptr_array_insert(members, index, g_memdup2(&member, sizeof member));
}

#include "formats/zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <locale.h>

#include "base/error.h"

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

static GPtrArray *read_members(GBytes *zip, gsize limit, GError **error)
{
    g_autoptr(Archive) archive = archive_read_new();
    g_autoptr(GPtrArray) members = g_ptr_array_new_with_free_func(free_member);
    struct archive_entry *entry;
    gint64 room = limit;

    archive_read_support_format_zip(archive);
    int status =
        archive_read_open_memory(archive, g_bytes_get_data(zip, NULL), g_bytes_get_size(zip));

    while (status >= ARCHIVE_WARN && room >= 0 && members->len <= MOST_MEMBERS &&
           (status = archive_read_next_header(archive, &entry)) != ARCHIVE_EOF &&
           status >= ARCHIVE_WARN) {
        const char *path = archive_entry_pathname(entry);

        if (archive_entry_size(entry) > room) {
            room = -1;
        } else if (archive_entry_filetype(entry) == AE_IFREG) {
            MpMember member = {g_strdup(path ? path : "?"), read_data(archive, &room)};

            g_ptr_array_add(members, g_memdup2(&member, sizeof member));
        }
    }
    if (room < 0)
        mp_fail(error, MP_ERROR_LIMIT, _("it unzips to more than the limit of %zu MB"),
                limit >> 20);
    else if (members->len > MOST_MEMBERS)
        mp_fail(error, MP_ERROR_LIMIT, _("the zip holds more than the limit of 100,000 files"));
    else if (members->len == 0 && status != ARCHIVE_EOF)
        mp_fail(error, MP_ERROR_DAMAGED, _("the zip is damaged or cut short"));
    else
        return g_steal_pointer(&members);
    return NULL;
}

/* libarchive spells names for the locale, and drops those that it cannot spell. */
GPtrArray *mp_zip_read(GBytes *zip, gsize limit, GError **error)
{
    locale_t base = duplocale(LC_GLOBAL_LOCALE), utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", base);
    locale_t before = uselocale(utf8 ? utf8 : base);
    GPtrArray *members = read_members(zip, limit, error);

    freelocale(uselocale(before));
    return members;
}

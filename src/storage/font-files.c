#include "storage/font-files.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "host/host.h"
#include "storage/disk-file.h"

enum {
    TYPE_FONT = 0x07
};

/* A DOS Toolkit font is known only by its size, which other files have too. */
static gboolean looks_like_letters(const MpFont *font)
{
    static const guint32 blank[MP_TALLEST_GLYPH];
    MpGlyph space, letter;

    mp_font_get_glyph(font, ' ', &space);
    mp_font_get_glyph(font, 'A', &letter);
    return memcmp(space.rows, blank, sizeof blank) == 0 &&
           memcmp(letter.rows, blank, sizeof blank) != 0;
}

static void search_disk(const MpDisk *disk, GPtrArray *fonts)
{
    const GPtrArray *entries = mp_disk_get_entries(disk);

    for (guint i = 0; i < entries->len; i++) {
        const MpEntry *entry = entries->pdata[i];
        g_auto(MpFile) file = {0};

        if (entry->folder || entry->size > MP_FONT_FILE_LIMIT ||
            !mp_disk_read(disk, entry, &file, NULL))
            continue;
        const MpFont *font = mp_font_from_file(file.name, file.data);

        if (font && (entry->type == TYPE_FONT || looks_like_letters(font)))
            g_ptr_array_add(fonts, (gpointer)font);
    }
}

GPtrArray *mp_read_fonts(const char *path, GError **error)
{
    g_autoptr(GPtrArray) fonts = g_ptr_array_new();
    g_auto(MpFile) file = {.data = mp_host_read(path, MP_FONT_FILE_LIMIT, NULL)};
    g_autoptr(GError) cause = NULL;

    mp_file_name_from_path(&file, path);

    const MpFont *font = file.data ? mp_font_from_file(file.name, file.data) : NULL;
    g_autoptr(MpDisk) disk = font ? NULL : mp_disk_load(path, &cause);

    if (font)
        g_ptr_array_add(fonts, (gpointer)font);
    if (disk)
        search_disk(disk, fonts);
    if (fonts->len > 0)
        return g_steal_pointer(&fonts);
    if (cause && !g_error_matches(cause, MP_ERROR, MP_ERROR_FOREIGN)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return NULL;
    }
    mp_fail(error, MP_ERROR_FOREIGN,
            disk ? _("this disk has no DOS Toolkit or MouseGraphics font")
                 : _("neither a DOS Toolkit or MouseGraphics font nor a disk image"));
    mp_blame(error, path);
    return NULL;
}

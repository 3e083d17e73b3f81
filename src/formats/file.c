#include "formats/file.h"

enum {
    TYPES_LENGTH = sizeof "#TTAAAA" - 1
};

void mp_file_clear(MpFile *file)
{
    g_clear_pointer(&file->name, g_free);
    g_clear_pointer(&file->data, g_bytes_unref);
}

gsize mp_name_length(const char *name)
{
    const char *mark = strrchr(name, '#');

    if (mark && strlen(mark) == TYPES_LENGTH &&
        strspn(mark + 1, "0123456789ABCDEFabcdef") == TYPES_LENGTH - 1)
        return mark - name;
    return strlen(name);
}

void mp_file_name_from_path(MpFile *file, const char *path)
{
    char *name = g_path_get_basename(path), *mark = name + mp_name_length(name);
    guint64 types = *mark ? g_ascii_strtoull(mark + 1, NULL, 16) : 0;

    file->type = *mark ? (int)(types >> 16) : MP_TYPE_UNKNOWN;
    file->aux = types & 0xFFFF;
    *mark = '\0';
    g_free(file->name);
    file->name = name;
}

gsize mp_name_measure_suffix(const char *name, const char *suffixes)
{
    gsize length = mp_name_length(name);

    while (*suffixes) {
        gsize size = strcspn(suffixes, " ");

        if (size <= length && g_ascii_strncasecmp(name + length - size, suffixes, size) == 0)
            return size;
        suffixes += size + (suffixes[size] == ' ');
    }
    return 0;
}

gboolean mp_name_has_suffix(const char *name, const char *suffixes)
{
    return mp_name_measure_suffix(name, suffixes) > 0;
}

int mp_file_count_packed_banks(const MpFile *file)
{
    if (file->type != MP_TYPE_PHOTO)
        return 0;
    return file->aux == MP_AUX_PACKED_DHGR ? 2 : file->aux == MP_AUX_PACKED_HGR;
}

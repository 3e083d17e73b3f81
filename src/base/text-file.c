#include "base/text-file.h"

static char *decode(GBytes *file)
{
    gsize size;
    const char *data = g_bytes_get_data(file, &size);

    if (size >= 2 && (memcmp(data, "\xFF\xFE", 2) == 0 || memcmp(data, "\xFE\xFF", 2) == 0))
        return g_convert(data, size, "UTF-8", "UTF-16", NULL, NULL, NULL);
    if (size == 0)
        return g_strdup("");
    if (memchr(data, 0, size))
        return NULL;
    return g_utf8_validate(data, size, NULL)
               ? g_strndup(data, size)
               : g_convert(data, size, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}

char *mp_decode_text(GBytes *file)
{
    g_autofree char *decoded = decode(file);

    if (!decoded)
        return NULL;

    GString *text = g_string_new(decoded + (g_str_has_prefix(decoded, "\xEF\xBB\xBF") ? 3 : 0));
    char *to = text->str;

    for (const char *from = text->str; *from; from++)
        if (*from != '\r' || from[1] != '\n')
            *to++ = *from == '\r' ? '\n' : *from;
    *to = '\0';
    return g_string_free(text, FALSE);
}

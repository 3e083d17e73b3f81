#include "base/names.h"

#include <glib/gi18n.h>

int mp_names_find(const MpName *table, const char *name)
{
    for (int i = 0; name && table[i].name; i++)
        if (g_ascii_strcasecmp(table[i].name, name) == 0)
            return i;
    return -1;
}

char *mp_names_join(const MpName *table)
{
    GString *list = g_string_new(table->name);

    while ((++table)->name)
        g_string_append_printf(list, "|%s", table->name);
    return g_string_free(list, FALSE);
}

char *mp_printable(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *safe = g_string_new(NULL);

    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);

        if (g_unichar_iscntrl(c))
            g_string_append_printf(safe, "^%c", (int)(c ^ 0x40) & 0x5F);
        else
            g_string_append_unichar(safe, c);
    }
    return g_string_free(safe, FALSE);
}

void mp_add_line(char **lines, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments), *before = *lines;
    va_end(arguments);
    *lines = before ? g_strconcat(before, "\n", line, NULL) : g_steal_pointer(&line);
}

MpCount mp_spell_count(int number)
{
    MpCount count;

    if (number < 1000)
        g_snprintf(count.text, sizeof count.text, "%d", number);
    else
        /* Translators: the thousands of a number, and its last three digits. */
        g_snprintf(count.text, sizeof count.text, _("%s,%03d"), mp_spell_count(number / 1000).text,
                   number % 1000);
    return count;
}

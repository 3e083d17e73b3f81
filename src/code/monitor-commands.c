#include "code/monitor-commands.h"

/* In a line, N ends one store so that another can begin. */
static void add_switches(GString *text, MpMode mode)
{
    g_string_append(text, "C07E:0");
    for (const guint8 *low = mp_mode_types[mode]->switches; *low; low++)
        g_string_append_printf(text, " N C0%02X:0", *low);
    g_string_append(text, " N C057:0 N C050:0\n");
}

/* The aux bank is let go within the line, as the echo of the next would not survive it. */
static void add_line(GString *text, const MpPicture *picture, int y, int first, int last)
{
    MpByte start = mp_picture_get_byte(picture, first, y);

    g_string_append_printf(text, "%s%04X", start.aux ? "C001:0 N C055:0 N " : "", start.address);
    for (int column = first; column <= last; column += mp_kind(picture->mode)->banks)
        g_string_append_printf(text, "%c%02X", column == first ? ':' : ' ',
                               picture->bytes[y][column]);
    g_string_append(text, start.aux ? " N C054:0\n" : "\n");
}

char *mp_monitor_commands(const MpPicture *picture, MpRect rect)
{
    GString *text = g_string_new(NULL);
    int size = mp_mode_byte_dots(picture->mode), first = rect.x / size,
        last = (rect.x + rect.width - 1) / size;
    gboolean has_aux = mp_mode_has_aux(picture->mode);

    if (has_aux)
        add_switches(text, picture->mode);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        add_line(text, picture, y, first, last);
        if (has_aux && first < last)
            add_line(text, picture, y, first + 1, last);
    }
    return g_string_free(text, FALSE);
}

#include "display/palette.h"

#include <glib/gi18n.h>

const MpName mp_palettes[] = {
    [MP_PALETTE_FELINE] = {"feline", N_("Féline")},
    [MP_PALETTE_APPLEWIN] = {"applewin", N_("AppleWin")},
    [MP_PALETTE_IIGS] = {"iigs", N_("Apple IIgs")},
    [MP_PALETTE_MAME] = {"mame", N_("MAME")},
    [MP_PALETTE_OPENEMULATOR] = {"openemulator", N_("OpenEmulator")},
    [MP_PALETTE_VIRTUAL2] = {"virtual2", N_("Virtual ][")},
    {0},
};

static const guint32 palettes[MP_N_PALETTES][MP_N_COLORS] = {
    [MP_PALETTE_FELINE] = {0x000000, 0xAC124C, 0x000783, 0xAA1AD1, 0x00832F, 0x9F977E, 0x008AB5,
                           0x9F9EFF, 0x7A5F00, 0xFF7247, 0x78687F, 0xFF7ACF, 0x6FE62C, 0xFFF67B,
                           0x6CEEB2, 0xFFFFFF},
    [MP_PALETTE_APPLEWIN] = {0x000000, 0x930B7C, 0x1F35D3, 0xBB36FF, 0x00760C, 0x7E7E7E, 0x07A8E0,
                             0x9DACFF, 0x624C00, 0xF9561D, 0x7E7E7E, 0xFF81EC, 0x43C800, 0xDCCD16,
                             0x5DF784, 0xFFFFFF},
    [MP_PALETTE_IIGS] = {0x000000, 0xDD0033, 0x000099, 0xDD22DD, 0x007722, 0x555555, 0x2222FF,
                         0x66AAFF, 0x885500, 0xFF6600, 0xAAAAAA, 0xFF9988, 0x11DD00, 0xFFFF00,
                         0x44FF99, 0xFFFFFF},
    [MP_PALETTE_MAME] = {0x000000, 0xA70B40, 0x401CF7, 0xE628FF, 0x007440, 0x808080, 0x1990FF,
                         0xBF9CFF, 0x406300, 0xE66F00, 0x808080, 0xFF8BBF, 0x19D700, 0xBFE308,
                         0x58F4BF, 0xFFFFFF},
    [MP_PALETTE_OPENEMULATOR] = {0x000000, 0xCB0079, 0x1400F6, 0xE600F4, 0x009600, 0x828282,
                                 0x00AEF3, 0xA09CF4, 0x636700, 0xF44E00, 0x828282, 0xF469EB,
                                 0x00EB00, 0xD6DA00, 0x19F388, 0xF4F7F4},
    [MP_PALETTE_VIRTUAL2] = {0x000000, 0xE72442, 0x011EA9, 0xE649E4, 0x00872D, 0x686868, 0x2F45FF,
                             0x78BBFF, 0x9A6800, 0xFF7C00, 0xB9B9B9, 0xFFAB99, 0x00DE00, 0xFFFC00,
                             0x53FAD0, 0xFFFFFF},
};

enum {
    SPELLED_COLOR = sizeof "RRGGBB",
    SPELLED_PALETTE = MP_N_COLORS * SPELLED_COLOR,
};

typedef struct {
    MpRgb rgb[MP_N_COLORS];
    char spelled[SPELLED_PALETTE + 1];
    MpName name;
} Custom;

/* Files are read, and images converted, on other threads. */
static GMutex customs_lock;
static GPtrArray *customs;

static const Custom *get_custom(MpPalette palette)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&customs_lock);

    return customs->pdata[palette - MP_N_PALETTES];
}

MpRgb mp_palette_color(MpPalette palette, int color)
{
    return 0xFF000000 |
           (mp_palette_is_custom(palette) ? get_custom(palette)->rgb : palettes[palette])[color];
}

void mp_palette_get_colors(MpPalette palette, MpRgb rgb[MP_N_COLORS])
{
    for (int color = 0; color < MP_N_COLORS; color++)
        rgb[color] = mp_palette_color(palette, color);
}

static Custom *make_custom(const guint32 rgb[MP_N_COLORS])
{
    Custom *custom = g_new(Custom, 1);

    memcpy(custom->rgb, rgb, sizeof custom->rgb);
    for (int color = 0; color < MP_N_COLORS; color++)
        g_snprintf(custom->spelled + color * SPELLED_COLOR, SPELLED_COLOR + 1, "%06X,", rgb[color]);
    custom->spelled[SPELLED_PALETTE - 1] = '\0';
    /* Translators: a palette that was read from a file. */
    custom->name = (MpName){custom->spelled, N_("Custom")};
    return custom;
}

MpPalette mp_palette_from_colors(const MpRgb rgb[MP_N_COLORS])
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&customs_lock);
    guint32 plain[MP_N_COLORS];

    for (int color = 0; color < MP_N_COLORS; color++)
        plain[color] = rgb[color] & 0xFFFFFF;
    for (int palette = 0; palette < MP_N_PALETTES; palette++)
        if (memcmp(plain, palettes[palette], sizeof plain) == 0)
            return palette;
    if (!customs)
        customs = g_ptr_array_new();
    for (guint i = 0; i < customs->len; i++)
        if (memcmp(plain, ((Custom *)customs->pdata[i])->rgb, sizeof plain) == 0)
            return MP_N_PALETTES + i;
    g_ptr_array_add(customs, make_custom(plain));
    return MP_N_PALETTES + customs->len - 1;
}

const MpName *mp_palette_get_name(MpPalette palette)
{
    return mp_palette_is_custom(palette) ? &get_custom(palette)->name : &mp_palettes[palette];
}

int mp_palette_find(const char *name)
{
    MpRgb rgb[MP_N_COLORS] = {0};

    if (!name || strlen(name) != SPELLED_PALETTE - 1)
        return mp_names_find(mp_palettes, name);
    for (int i = 0; name[i]; i++) {
        if (i % SPELLED_COLOR == SPELLED_COLOR - 1 ? name[i] != ',' : !g_ascii_isxdigit(name[i]))
            return -1;
        if (name[i] != ',')
            rgb[i / SPELLED_COLOR] = rgb[i / SPELLED_COLOR] << 4 | g_ascii_xdigit_value(name[i]);
    }
    return mp_palette_from_colors(rgb);
}

const MpName mp_colors[] = {
    {"0", N_("Black")},
    {"1", N_("Magenta")},
    {"2", N_("Dark Blue")},
    {"3", N_("Violet")},
    {"4", N_("Dark Green")},
    {"5", N_("Gray 1")},
    {"6", N_("Medium Blue")},
    {"7", N_("Light Blue")},
    {"8", N_("Brown")},
    {"9", N_("Orange")},
    {"10", N_("Gray 2")},
    {"11", N_("Pink")},
    {"12", N_("Green")},
    {"13", N_("Yellow")},
    {"14", N_("Aqua")},
    {"15", N_("White")},
    {0},
};

const char *mp_color_label(int color)
{
    return _(mp_colors[color].label);
}

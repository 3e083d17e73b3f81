#include "ink/pattern.h"

#include <glib/gi18n.h>

#include "ink/clipboard.h"

const MpStockPattern mp_stock_patterns[] = {
    {MP_PATTERN_SOLID, N_("Solid")},
    {0xFFDDFF77FFDDFF77, N_("Dither 7/8")},
    {0xFF55FF55FF55FF55, N_("Dither 3/4")},
    {0xEE55BB55EE55BB55, N_("Dither 5/8")},
    {0xAA55AA55AA55AA55, N_("Dither 1/2")},
    {0xAA44AA11AA44AA11, N_("Dither 3/8")},
    {0xAA00AA00AA00AA00, N_("Dither 1/4")},
    {0x8800220088002200, N_("Dither 1/8")},
    {0xFF00FF00FF00FF00, N_("Lines")},
    {0xCCCCCCCCCCCCCCCC, N_("Stripes")},
    {0x8888444422221111, N_("Rain")},
    {0x00EEEEEE00BBBBBB, N_("Bricks")},
    {0x00601886000C30C3, N_("Waves")},
    {0x0040A04000040A04, N_("Blossoms")},
    {0xE0EEEE0E0EEEEEE0, N_("Weave")},
    {0x1082200540099024, N_("Sand")},
    {0},
};

int mp_dither_rank(int column, int row)
{
    int rank = 0;

    for (int bit = 0; bit < 3; bit++)
        rank = rank << 2 | ((column ^ row) >> bit & 1) << 1 | (row >> bit & 1);
    return rank;
}

MpPattern mp_dither_pattern(int eighths)
{
    return mp_stock_patterns[8 - eighths].pattern;
}

const MpClip *mp_motif_get(const MpClip *clip)
{
    static GMutex mutex; /* Projects are read on other threads. */
    static GHashTable *motifs;

    if (clip->rect.width > MP_WIDTH || clip->rect.height > MP_HEIGHT)
        return NULL;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&mutex);
    g_autoptr(GBytes) bytes = mp_clip_to_bytes(clip);

    if (!motifs)
        motifs = g_hash_table_new(g_bytes_hash, g_bytes_equal);
    if (!g_hash_table_contains(motifs, bytes))
        g_hash_table_insert(motifs, g_bytes_ref(bytes), mp_clip_copy(clip));
    return g_hash_table_lookup(motifs, bytes);
}

const MpClip *mp_motif_from_bytes(GBytes *bytes)
{
    g_autofree MpClip *clip = bytes ? mp_clip_from_bytes(bytes) : NULL;

    return clip ? mp_motif_get(clip) : NULL;
}

static int wrap(int value, int length)
{
    return value - mp_floor_div(value, length) * length;
}

/* Between kinds whose pixels differ in size, each mark of the motif becomes one of the picture. */
static void get_resized_row(const MpClip *motif, MpMode mode, int y, MpInk inks[MP_WIDTH])
{
    MpPoint own = mp_clip_get_step(motif), pixel = mp_mode_get_pixel(mp_kind(mode)->first);
    const MpInk *row = mp_clip_row(motif, y / pixel.y * own.y % motif->rect.height);

    for (int x = 0; x < MP_WIDTH; x += pixel.x) {
        MpInk ink = row[x / pixel.x * own.x % motif->rect.width];

        memset(inks + x, ink ? mp_ink_for_mode(ink, mp_kind(mode)->first) : MP_INK_NONE, pixel.x);
    }
}

void mp_motif_get_row(const MpClip *motif, MpMode mode, int y, MpInk inks[MP_WIDTH])
{
    MpRect rect = motif->rect;

    if (mp_kind(mode)->pixel_dots != mp_kind(motif->kind)->pixel_dots) {
        get_resized_row(motif, mode, y, inks);
        return;
    }
    g_autofree MpClip *row = mp_clip_crop(
        motif, (MpRect){rect.x, rect.y + wrap(y - rect.y, rect.height), rect.width, 1});

    if (!mp_same_kind(motif->kind, mode))
        row = mp_clip_adapt(row, mode);
    for (int x = 0, step = row->step, start = mp_floor_div(rect.x, step) * step; x < MP_WIDTH; x++)
        inks[x] = row->inks[wrap(x - start, rect.width)];
    /* A dot is half a hi-res bit. */
    for (int x = 0; mp_mode_has_pairs(mode) && x < MP_WIDTH; x += 2)
        inks[x + 1] = inks[x];
}

int mp_motif_get_unit(const MpClip *motif, MpMode mode)
{
    return mp_kind(mode)->pixel_dots != mp_kind(motif->kind)->pixel_dots
               ? mp_kind(mode)->pixel_dots
               : MAX(motif->step, mp_mode_bit_dots(mode));
}

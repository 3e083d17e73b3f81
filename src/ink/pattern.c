#include "ink/pattern.h"

#include <glib/gi18n.h>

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

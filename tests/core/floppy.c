#include "floppy.h"

enum {
    TRACK = 6656
};

static const char disk_bytes[] =
    "\x96\x97\x9A\x9B\x9D\x9E\x9F\xA6\xA7\xAB\xAC\xAD\xAE\xAF\xB2\xB3\xB4\xB5\xB6\xB7\xB9\xBA"
    "\xBB\xBC\xBD\xBE\xBF\xCB\xCD\xCE\xCF\xD3\xD6\xD7\xD9\xDA\xDB\xDC\xDD\xDE\xDF\xE5\xE6\xE7"
    "\xE9\xEA\xEB\xEC\xED\xEE\xEF\xF2\xF3\xF4\xF5\xF6\xF7\xF9\xFA\xFB\xFC\xFD\xFE\xFF";

static guint8 *write_mark(guint8 *at, guint8 first, guint8 third)
{
    return mempcpy(at, (guint8[]){first, 0xAA, third}, 3);
}

static void write_sector(guint8 *at, int track, int sector, const guint8 *data)
{
    const int address[] = {254, track, sector, 254 ^ track ^ sector};
    guint8 values[1 + 343] = {0};

    at = write_mark(at, 0xD5, 0x96);
    for (int i = 0; i < 8; i++)
        *at++ = address[i / 2] >> !(i % 2) | 0xAA;
    at = write_mark(write_mark(at, 0xDE, 0xEB) + 6, 0xD5, 0xAD);
    for (int i = 0; i < 256; i++) {
        values[1 + i % 86] |= ((data[i] & 1) << 1 | (data[i] >> 1 & 1)) << 2 * (i / 86);
        values[1 + 86 + i] = data[i] >> 2;
    }
    for (int i = 0; i < 343; i++)
        *at++ = disk_bytes[values[i] ^ values[i + 1]];
    write_mark(at, 0xDE, 0xEB);
}

GBytes *floppy_to_nibbles(GBytes *image)
{
    static const int positions[] = {0, 7, 14, 6, 13, 5, 12, 4, 11, 3, 10, 2, 9, 1, 8, 15};
    const guint8 *sectors = g_bytes_get_data(image, NULL);
    guint8 *out = memset(g_malloc(35 * TRACK), 0xFF, 35 * TRACK);

    for (int track = 0; track < 35; track++)
        for (int sector = 0; sector < 16; sector++)
            write_sector(out + track * TRACK + 40 + sector * 400, track, sector,
                         sectors + (track * 16 + positions[sector]) * 256);
    return g_bytes_new_take(out, 35 * TRACK);
}

GBytes *floppy_to_woz(GBytes *image, int version)
{
    g_autoptr(GBytes) nibbles = floppy_to_nibbles(image);
    gsize start = version == 1 ? 256 : 1536, size = start + 35 * TRACK;
    guint8 *out = g_malloc0(size);

    memcpy(out,
           (guint8[]){'W',
                      'O',
                      'Z',
                      '0' + version,
                      0xFF,
                      0x0A,
                      0x0D,
                      0x0A,
                      [12] = 'I',
                      'N',
                      'F',
                      'O',
                      60,
                      [20] = version,
                      1,
                      [80] = 'T',
                      'M',
                      'A',
                      'P',
                      160,
                      [248] = 'T',
                      'R',
                      'K',
                      'S',
                      0,
                      (size - 256) >> 8,
                      (size - 256) >> 16},
           255);
    memcpy(out + start, g_bytes_get_data(nibbles, NULL), 35 * TRACK);
    memset(out + 88, 0xFF, 160);
    for (int track = 0; track < 35; track++) {
        int block = 3 + 13 * track;

        out[88 + 4 * track] = track;
        /* 0xCC00 bits. */
        if (version == 1)
            memcpy(out + start + track * TRACK + 6648, (guint8[]){0, 0xCC}, 2);
        else
            memcpy(out + 256 + 8 * track, (guint8[]){block, block >> 8, 13, 0, 0, 0xCC}, 6);
    }
    return g_bytes_new_take(out, size);
}

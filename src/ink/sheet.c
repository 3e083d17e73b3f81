#include "ink/sheet.h"

void mp_layer_clear(MpLayer *layer)
{
    memset(layer->inks[layer->top], MP_INK_NONE,
           (layer->bottom - layer->top) * sizeof *layer->inks);
    layer->top = layer->bottom = 0;
}

MpInk *mp_layer_edit_row(MpLayer *layer, int y)
{
    layer->top = layer->bottom == 0 ? y : MIN(layer->top, y);
    layer->bottom = MAX(layer->bottom, y + 1);
    return layer->inks[y];
}

void mp_layer_set_span(MpLayer *layer, int y, int left, int right, MpInk ink)
{
    left = MAX(left, 0);
    right = MIN(right, MP_WIDTH);
    if (y >= 0 && y < MP_HEIGHT && left < right)
        memset(mp_layer_edit_row(layer, y) + left, ink, right - left);
}

MpRect mp_layer_get_bounds(const MpLayer *layer)
{
    int left = MP_WIDTH, right = 0, top = MP_HEIGHT, bottom = 0;

    for (int y = layer->top; y < layer->bottom; y++) {
        int from = 0, to = MP_WIDTH;

        if (mp_layer_row_is_empty(layer, y))
            continue;
        while (!layer->inks[y][from])
            from++;
        while (!layer->inks[y][to - 1])
            to--;
        left = MIN(left, from);
        right = MAX(right, to);
        top = MIN(top, y);
        bottom = y + 1;
    }
    return right ? (MpRect){left, top, right - left, bottom - top} : (MpRect){0};
}

gboolean mp_layer_row_is_empty(const MpLayer *layer, int y)
{
    static const MpInk empty[MP_WIDTH];

    return memcmp(layer->inks[y], empty, sizeof empty) == 0;
}

void mp_layer_mirror(MpLayer *layer, gboolean across, gboolean down)
{
    for (int y = layer->top, bottom = layer->bottom; y < bottom; y++) {
        MpInk *row = layer->inks[y],
              *facing = down ? mp_layer_edit_row(layer, MP_HEIGHT - 1 - y) : NULL;

        for (int x = 0; across && x < MP_WIDTH; x++)
            row[x] = row[x] ? row[x] : row[MP_WIDTH - 1 - x];
        for (int x = 0; down && x < MP_WIDTH; x++)
            facing[x] = facing[x] ? facing[x] : row[x];
    }
}

#include "machine/stream-blocks.h"

#include "machine/boot.h"
#include "machine/pace.h"

enum {
    PAGE = 256,
    SLOTS = 256,
    TAG_SPAN = 0x20,
    TAG_MAIN = 0x80,
    TAG_AUX = 0x81,
    TAG_BLOCK = 0x82,
    TAG_FLIP = 0x83,
};

/* Cycles, as streamer.s takes them. */
enum {
    LIST_CYCLES = 40,
    PAIR_CYCLES = 19,
    SPAN_CYCLES = 36,
    BOTH_CYCLES = 32,
    BANK_CYCLES = 28,
    BLOCK_CYCLES = 110,
    FLIP_CYCLES = 330,
    SLOT_CYCLES = 28, /* To read one, from a memory card. */
};

int mp_blocks_get_current(const MpBlocks *blocks)
{
    return blocks->slots / SLOTS;
}

static void put(MpBlocks *blocks, int key, int value, int cycles)
{
    int slot = blocks->slots++ % SLOTS;

    blocks->cycles += cycles;
    if (!blocks->bytes)
        return;
    if (slot == 0)
        g_byte_array_set_size(blocks->bytes, blocks->bytes->len + MP_BLOCK_SIZE);

    guint8 *block = blocks->bytes->data + blocks->bytes->len - MP_BLOCK_SIZE;

    block[slot] = key;
    block[SLOTS + slot] = value;
}

/* But for the slot that ends the block. */
static int get_room(const MpBlocks *blocks)
{
    return SLOTS - 1 - blocks->slots % SLOTS;
}

static void end_block(MpBlocks *blocks)
{
    put(blocks, 0, TAG_BLOCK, BLOCK_CYCLES);
    while (blocks->slots % SLOTS)
        put(blocks, 0, 0, 0);
}

/* Returns whether that took a new block. */
static gboolean make_room(MpBlocks *blocks, int slots)
{
    if (get_room(blocks) >= slots)
        return FALSE;
    end_block(blocks);
    return TRUE;
}

static void choose_bank(MpBlocks *blocks, gboolean aux)
{
    if (blocks->in_aux == aux)
        return;
    make_room(blocks, 1);
    put(blocks, 0, aux ? TAG_AUX : TAG_MAIN, BANK_CYCLES);
    blocks->in_aux = aux;
}

/* Marks the bytes of a page that are quickest stored in spans, changed or not. For each byte, it
 * finds the cheapest way to get there inside a span and outside of one. */
static void choose_spans(const guint8 *differs, guint8 *in_span)
{
    const int pair = PAIR_CYCLES + SLOT_CYCLES, byte = (BOTH_CYCLES + SLOT_CYCLES) / 2,
              start = SPAN_CYCLES + 2 * SLOT_CYCLES + byte / 2;
    guint8 came_from_span[PAGE][2];
    int costs[2] = {0, start};

    for (int at = 0; at < PAGE; at++) {
        came_from_span[at][0] = costs[1] < costs[0];
        came_from_span[at][1] = costs[1] < costs[0] + start;

        int outside = MIN(costs[0], costs[1]) + differs[at] * pair;

        costs[1] = MIN(costs[1], costs[0] + start) + byte;
        costs[0] = outside;
    }
    for (int at = PAGE - 1, inside = costs[1] < costs[0]; at >= 0; at--) {
        in_span[at] = inside;
        inside = came_from_span[at][inside];
    }
}

/* The last bytes of a page are a screen hole, so a span has room to be made even. */
static void add_span(MpBlocks *blocks, int page, const guint8 *data, int start, int end)
{
    while (start < end) {
        make_room(blocks, 3);

        int slots = MIN((end - start + 1) / 2, get_room(blocks) - 2);

        put(blocks, 0, TAG_SPAN | page, SPAN_CYCLES);
        put(blocks, start, start + 2 * slots, 0);
        for (; slots > 0; slots--, start += 2)
            put(blocks, data[start], data[start + 1], BOTH_CYCLES);
    }
}

/* The holes of lo-res page 1 belong to the cards, so with `spares_holes` no span reaches one. */
static void add_page(MpBlocks *blocks, int page, const guint8 *data, const guint8 *differs,
                     gboolean spares_holes)
{
    guint8 in_span[PAGE];
    gboolean listing = FALSE;

    choose_spans(differs, in_span);
    for (int at = 0; spares_holes && at < PAGE; at++)
        in_span[at] &= !mp_is_hole(at);
    for (int at = 0; at < PAGE; at++) {
        blocks->stores += differs[at];
        if (!differs[at] || in_span[at])
            continue;
        if (make_room(blocks, listing ? 1 : 2) || !listing)
            put(blocks, 0, page, LIST_CYCLES);
        listing = TRUE;
        put(blocks, at + 1, data[at], PAIR_CYCLES);
    }
    for (int start = 0, end; start < PAGE; start = end + 1) {
        for (end = start; end < PAGE && in_span[end];)
            end++;
        add_span(blocks, page, data, start - (spares_holes && mp_is_hole(end) && (end - start) % 2),
                 end);
    }
}

void mp_blocks_add_changes(MpBlocks *blocks, const MpPicture *old, const MpPicture *new)
{
    const MpKind *kind = mp_kind(new->mode);
    guint8 memory[MP_SCREEN_SIZE], differs[MP_SCREEN_SIZE];
    int size = mp_picture_memory_size(new);

    mp_picture_to_memory(old ? old : new, differs);
    mp_picture_to_memory(new, memory);
    for (int at = 0; at < size; at++)
        differs[at] = !mp_is_hole(at) && (!old || differs[at] != memory[at]);
    for (int at = 0; at < size; at += PAGE) {
        if (!memchr(differs + at, TRUE, PAGE))
            continue;
        choose_bank(blocks, at < size - kind->bank_size);
        add_page(blocks, at % kind->bank_size / PAGE, memory + at, differs + at, kind->has_blocks);
    }
}

int mp_blocks_add_flip(MpBlocks *blocks, gint64 ticks)
{
    make_room(blocks, 3);
    put(blocks, 0, TAG_FLIP, FLIP_CYCLES);

    int cycles = blocks->cycles, rounds = cycles / MP_ROUND_CYCLES, time = mp_spell_ticks(ticks);

    put(blocks, rounds & 0xFF, rounds >> 8, 0);
    put(blocks, time & 0xFF, time >> 8, 0);
    blocks->cycles = 0;
    return cycles;
}

void mp_blocks_end(MpBlocks *blocks)
{
    choose_bank(blocks, FALSE);
    end_block(blocks);
}

#include "machine/live-packets.h"

#include "base/bytes.h"
#include "machine/boot.h"

enum {
    FLAG = 0x7E,
    TAG_HELLO = 0xFF,
    TAG_MODE = 0x80,
    AUX_MARK = 0x40,
    RUN_HEADER = 3,
    LINE = 128,        /* A run stays within so many bytes, */
    LINE_VISIBLE = 120 /* of which the rest are a screen hole. */
};

/* Cycles, as receiver.s takes them. */
enum {
    WIRE_BYTE_CYCLES = 88,
    PACKET_CYCLES = 260,
    RUN_CYCLES = 70,
    BYTE_CYCLES = 16,
    MODE_CYCLES = 320,
};

typedef struct {
    MpPacket *packets;
    int count, most;
} Plan;

/* NULL if there can be no more. */
static MpPacket *find_room(Plan *plan, int size)
{
    if (plan->count && plan->packets[plan->count - 1].size + size <= MP_LONGEST_PACKET)
        return plan->packets + plan->count - 1;
    if (plan->count == plan->most)
        return NULL;
    plan->packets[plan->count] = (MpPacket){.size = 1};
    return plan->packets + plan->count++;
}

static gboolean add_item(Plan *plan, const guint8 *head, int head_size, const guint8 *data,
                         int size, int cycles)
{
    MpPacket *packet = find_room(plan, head_size + size);

    if (!packet)
        return FALSE;
    memcpy(packet->bytes + packet->size, head, head_size);
    if (size > 0)
        memcpy(packet->bytes + packet->size + head_size, data, size);
    packet->size += head_size + size;
    packet->cycles += cycles;
    return TRUE;
}

/* `wanted` is the line at `address`. A gap that is shorter than a run's header is sent too. */
static gboolean add_line(Plan *plan, MpMirror *mirror, int aux, int address, const guint8 *wanted)
{
    const guint8 *there = mirror->memory[aux] + address;
    guint8 *is_known = mirror->is_known[aux] + address;

    for (int start = 0, end; start < LINE_VISIBLE; start = end) {
        end = start + 1;
        if (is_known[start] && there[start] == wanted[start])
            continue;
        for (int at = end; at < MIN(end + RUN_HEADER + 1, LINE_VISIBLE); at++)
            if (!is_known[at] || there[at] != wanted[at])
                end = at + 1;

        int size = end - start;
        guint8 head[] = {aux * AUX_MARK | address >> 8, address + start, size - 1};

        if (!add_item(plan, head, RUN_HEADER, wanted + start, size,
                      RUN_CYCLES + size * BYTE_CYCLES))
            return FALSE;
        memset(is_known + start, FALSE, size);
    }
    return TRUE;
}

int mp_mirror_plan(MpMirror *mirror, const MpPicture *picture, MpPacket *packets, int most)
{
    Plan plan = {packets, 0, most};
    guint8 memory[MP_SCREEN_SIZE], switches[] = {TAG_MODE | mp_boot_get_code(picture->mode),
                                                 mp_mode_types[picture->mode]->sequence};
    const MpKind *kind = mp_kind(picture->mode);

    if (!mirror->is_greeted) {
        add_item(&plan, (guint8[]){TAG_HELLO}, 1, NULL, 0, 0);
        return plan.count;
    }
    mp_picture_to_memory(picture, memory);
    for (int at = 0; at < kind->bank_size; at += LINE)
        for (int bank = 0; bank < kind->banks; bank++)
            if (!add_line(&plan, mirror, bank < kind->banks - 1, kind->address + at,
                          memory + bank * kind->bank_size + at))
                return plan.count;
    if (memcmp(switches, mirror->switches, sizeof switches) != 0 &&
        add_item(&plan, switches, sizeof switches, NULL, 0, MODE_CYCLES))
        mirror->switches[0] = 0;
    return plan.count;
}

void mp_mirror_take(MpMirror *mirror, const MpPacket *packet)
{
    const guint8 *item = packet->bytes + 1, *end = packet->bytes + packet->size;

    for (; item < end && *item < TAG_MODE; item += RUN_HEADER + item[2] + 1) {
        int aux = (*item & AUX_MARK) != 0, address = (*item & ~AUX_MARK) << 8 | item[1];

        memcpy(mirror->memory[aux] + address, item + RUN_HEADER, item[2] + 1);
        memset(mirror->is_known[aux] + address, TRUE, item[2] + 1);
    }
    if (item < end && *item == TAG_HELLO)
        mirror->is_greeted = TRUE;
    else if (item < end)
        memcpy(mirror->switches, item, sizeof mirror->switches);
}

/* A packet is too short to hold every value. So there is a key that turns none of its bytes into a
 * FLAG, and is none itself. */
void mp_packet_encode(const MpPacket *packet, GByteArray *wire)
{
    guint8 plain[MP_LONGEST_PACKET + 3] = {packet->size}, sum = packet->size, sum_of_sums = sum;
    int size = 1, absent = 1;

    for (int i = 0; i < packet->size; i++) {
        sum += plain[size++] = packet->bytes[i];
        sum_of_sums += sum;
    }
    plain[size++] = sum;
    plain[size++] = sum_of_sums;
    while (memchr(plain, absent, size))
        absent++;
    mp_append8(wire, FLAG);
    mp_append8(wire, absent ^ FLAG);
    for (int i = 0; i < size; i++)
        mp_append8(wire, plain[i] ^ absent ^ FLAG);
    for (int left = PACKET_CYCLES + packet->cycles; left > 0; left -= WIRE_BYTE_CYCLES)
        mp_append8(wire, FLAG);
}

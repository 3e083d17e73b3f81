/* What goes over the serial line to receiver.s. docs/formats.md has the layout. */
#pragma once

#include "picture/picture.h"

enum {
    MP_LIVE_BYTES_PER_SECOND = 11520,
    MP_LONGEST_PACKET = 247, /* Before it is put on the wire. */
    MP_ANSWER_TAKEN = 0xFF,  /* What the two bytes of an answer differ by. */
    MP_ANSWER_FRESH = 0x55,  /* The receiver has started, and has not been greeted since. */
};

/* What the machine is known to show. All zeros is to know nothing. */
typedef struct {
    gboolean is_greeted;
    guint8 switches[2];
    guint8 memory[2][2 * MP_BANK_SIZE]; /* Main, then aux, by address. */
    guint8 is_known[2][2 * MP_BANK_SIZE];
} MpMirror;

typedef struct {
    guint8 bytes[MP_LONGEST_PACKET]; /* The first is its number. */
    int size;
    int cycles; /* That the machine takes to carry it out. */
} MpPacket;

/* Fills in up to `most` packets that bring the machine nearer to showing `picture`, and returns how
 * many. They are not numbered yet. What they would change is no longer known. */
int mp_mirror_plan(MpMirror *mirror, const MpPicture *picture, MpPacket *packets, int most);

/* The machine has carried it out. */
void mp_mirror_take(MpMirror *mirror, const MpPacket *packet);

/* Adds it to `wire`, and then enough idle bytes for the machine to be ready for the next. */
void mp_packet_encode(const MpPacket *packet, GByteArray *wire);

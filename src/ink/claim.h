/* Lays inks on a row, and settles who owns bit 7. */
#pragma once

#include "ink/ink.h"

/* How much an ink claims, in the modes where bit 7 matters. */
typedef enum {
    MP_MIXING_CELL = 0,    /* All four bytes, which leaves no seam. In hi-res, the same as byte. */
    MP_MIXING_BYTE = 1,    /* The bytes needed to show right under both Chat Mauve rules. */
    MP_MIXING_PROTECT = 2, /* Nothing: the ink lands only where its kind already is. */
} MpMixing;

extern const MpName mp_mixings[];

/* What becomes of colors whose bit 7 an ink turns over without painting them. */
typedef enum {
    MP_GROUND_SOLID,
    MP_GROUND_HALFTONE, /* As light as the color was. */
    MP_GROUND_BITS,     /* They keep their bits, and so show as bars or in the other pair. */
} MpGround;

extern const MpName mp_grounds[];

/* How inks treat what they land on. */
typedef struct {
    MpMixing mixing;
    MpGround ground;
    gboolean on_white; /* A solid ground is white, as black dots need, rather than black. */
} MpManner;

/* Whether the ground lights a dot that was `color`. */
int mp_ground_dot(const MpManner *manner, MpMode mode, int color, MpPoint at);

typedef enum {
    MP_CLAIM_NONE,
    MP_CLAIM_KEPT,   /* Claimed, and already of the right kind. */
    MP_CLAIM_TURNED, /* Claimed, and bit 7 changed. */
} MpClaim;

typedef struct {
    MpMode mode;
    MpManner manner;
    int y;
    /* Optional, an entry a dot. A claim is refused if it would change how a dot outside looks. */
    const guint8 *selected;
    /* Optional. Receives an MpClaim for each dot. */
    guint8 *claims;
} MpLaying;

/* Paints `inks` on `row`, and clears those of them that could not land. Only bytes that hold a
 * painted dot or that were claimed can change. */
void mp_lay_inks(MpRow *row, MpInk inks[MP_WIDTH], const MpLaying *laying);

/* Byte for a picture that already mixes inside its cells, otherwise Cell. */
MpMixing mp_mixing_of_picture(const MpPicture *picture);

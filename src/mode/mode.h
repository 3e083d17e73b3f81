/* The modes. All that differs between them is read from their descriptors. */
#pragma once

#include "mode/type.h"

extern const MpName mp_modes[];
extern const MpModeType *const mp_mode_types[];

static inline const MpKind *mp_kind(MpMode mode)
{
    return mp_mode_types[mode]->kind;
}

static inline gboolean mp_same_kind(MpMode a, MpMode b)
{
    return mp_kind(a) == mp_kind(b);
}

/* Each kind has one such mode. */
static inline gboolean mp_mode_is_first(MpMode mode)
{
    return mp_kind(mode)->first == mode;
}

/* Counts the modes of `mode`'s kind from 0. Gives -1 past the last. */
int mp_nth_mode(MpMode mode, int index);

/* The mode of `kind`'s kind that is mono if `is_mono` and there is one, or else its first. */
MpMode mp_mode_of_kind(MpMode kind, gboolean is_mono);

/* The first mode of the kind whose memory has this size, with or without its last hole; or -1. */
int mp_kind_of_size(gsize size);

static inline gsize mp_mode_memory_size(MpMode mode)
{
    return (gsize)mp_kind(mode)->banks * mp_kind(mode)->bank_size;
}

static inline gboolean mp_mode_has_aux(MpMode mode)
{
    return mp_kind(mode)->banks == 2;
}

/* `column` counts bytes in screen order. */
static inline gboolean mp_column_is_aux(const MpKind *kind, int column)
{
    return kind->banks == 2 && column % 2 == 0;
}

/* Whether page 1 or page 2 starts there. */
static inline gboolean mp_is_page(int address, MpMode mode)
{
    return address == mp_kind(mode)->address || address == 2 * mp_kind(mode)->address;
}

static inline gboolean mp_mode_has_blocks(MpMode mode)
{
    return mp_kind(mode)->has_blocks;
}

static inline gboolean mp_mode_has_pairs(MpMode mode)
{
    return mp_kind(mode)->has_pairs;
}

static inline gboolean mp_mode_is_mono(MpMode mode)
{
    return mp_mode_types[mode]->is_mono;
}

static inline gboolean mp_mode_uses_bit7(MpMode mode)
{
    return mp_mode_types[mode]->uses_bit7;
}

/* Whether every pixel is a color, so that no dot is seen by itself. */
static inline gboolean mp_mode_is_color(MpMode mode)
{
    return !mp_mode_is_mono(mode) && !mp_mode_types[mode]->mixes;
}

static inline int mp_mode_byte_dots(MpMode mode)
{
    return mp_kind(mode)->byte_dots;
}

static inline int mp_mode_bit_dots(MpMode mode)
{
    return mp_kind(mode)->bit_dots;
}

/* The width of a pixel of art, which in mono is a bit. */
static inline int mp_mode_pixel_dots(MpMode mode)
{
    return mp_mode_is_mono(mode) ? mp_mode_bit_dots(mode) : mp_kind(mode)->pixel_dots;
}

static inline int mp_mode_rows(MpMode mode)
{
    return mp_kind(mode)->rows;
}

/* Those two together. */
static inline MpPoint mp_mode_get_pixel(MpMode mode)
{
    return (MpPoint){mp_mode_pixel_dots(mode), mp_mode_rows(mode)};
}

/* Commands and the status bar count in a mode's units: dots, hi-res bits, or blocks. */
MpRect mp_rect_from_units(MpRect rect, MpMode mode);
MpRect mp_rect_to_units(MpRect rect, MpMode mode);

/* Fails unless the rectangle, which is in dots, is on the screen. */
gboolean mp_rect_check(MpRect rect, MpMode mode, GError **error);

/* In a mask, a plate or a row, the middle dot of its top row speaks for a whole block. This gives
 * all the dots of each block of `row` the value of that one. */
void mp_snap_to_blocks(MpMode mode, const guint8 *row, guint8 snapped[MP_WIDTH]);

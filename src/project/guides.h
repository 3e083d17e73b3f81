/* The lines that a project is drawn along: its guides, and its axes of symmetry. */
#pragma once

#include "picture/picture.h"

enum {
    MP_MOST_GUIDES = 32
};

/* It runs between two dots or two rows: just before the one `at`. */
typedef struct {
    gboolean is_upright;
    int at;
} MpGuide;

/* A plain value. All zeros has no guides, and the axes in the middle. */
typedef struct {
    /* From the middle of the screen, in half dots and half rows: an axis can halve a row. */
    MpPoint axes;
    int count;
    MpGuide list[MP_MOST_GUIDES]; /* Zeros past the last. */
} MpGuides;

/* A guide that is not on the picture is left out, or removed. There must be room to add one. */
void mp_guides_add(MpGuides *guides, MpGuide guide);
void mp_guides_move(MpGuides *guides, int index, int at);

/* `at` is in half dots and half rows, and is kept on the picture. Across, the axis goes on the edge
 * or the middle of a mark `unit` dots wide. */
void mp_guides_set_axes(MpGuides *guides, MpPoint at, int unit);

/* The same. A dot and its mirror image add up to one less than this. */
MpPoint mp_guides_get_axes(const MpGuides *guides, MpPoint unit);

/* What draws the pointer to it. */
typedef struct {
    const MpGuides *guides;
    MpPoint grid; /* The size of its squares. Zero for no lines that way. */
    int reach;    /* Of a guide, in dots. A grid takes whatever no guide does. */
} MpMagnet;

/* Where a drag from `ends[0]` to `ends[1]` lies between lines, with both of its ends inside them.
 */
void mp_snap_drag(const MpMagnet *magnet, MpPoint ends[2]);

/* The shortest move that puts a side of `box` on a line, each way. */
MpPoint mp_snap_box(const MpMagnet *magnet, MpRect box);

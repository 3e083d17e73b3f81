/* How a window shows its picture. Nothing here is ever saved into it. */
#pragma once

#include "editor/editor.h"
#include "image/image.h"
#include "project/onion.h"

typedef enum {
    MP_GRID_DOTS,
    MP_GRID_PIXELS,
    MP_GRID_BYTES,
    MP_GRID_CELLS,
    MP_N_GRIDS,
} MpGrid;

/* In dots. Blocks have only the grid of pixels. */
static inline int mp_grid_get_spacing(MpGrid grid, MpMode mode)
{
    if (mp_mode_has_blocks(mode))
        return grid == MP_GRID_PIXELS ? mp_mode_pixel_dots(mode) : 0;
    return (int[]){mp_mode_bit_dots(mode), MP_PIXEL_DOTS, mp_mode_byte_dots(mode),
                   MP_CELL_DOTS}[grid];
}

/* What the second pane and the Monitor can show: each display, and then this. */
enum {
    MP_SIGHT_SOURCE = MP_N_DISPLAYS
};

typedef struct {
    int second_display, monitor_display; /* The first canvas has the editor's look. */
    gboolean source, misses; /* It shows in the place of the dots; where they are far from it. */
    gboolean side_by_side, hides_panels, history;

    gboolean grids[MP_N_GRIDS];
    gboolean
        bits; /* Lit bits are marked, where they are large enough and the display hides them. */
    gboolean areas;
    gboolean text_guide, masks_text; /* Of the text window. The mask is for what is only watched. */
    gboolean tint, fringes, seams, claims;
    gboolean has_seam;
    MpPoint seam; /* The one last stepped to. */

    gboolean inspector, pinned;
    MpPoint inspected;

    gboolean plays, plays_in_monitor; /* At most one of them. */
    gboolean plays_all;               /* And not just the range of the active frame. */
    const MpPicture *playing;         /* The frame that playback is at, or NULL. */

    gboolean cel_grid; /* The timeline has it open. */
    gboolean onion_skin;
    MpOnionStyle onion_style;
    MpOnion *onion; /* NULL if there is nothing to show. */

    MpImage *tracing;
    gboolean tracing_over; /* Otherwise it shows only through the second ink. */
    int tracing_opacity;   /* Percent. */
} MpScene;

/* `picture`, or in `room` a copy of it without what the text window would hide. */
static inline const MpPicture *mp_scene_mask(const MpScene *scene, const MpPicture *picture,
                                             MpPicture *room)
{
    if (!scene->masks_text)
        return picture;
    *room = *picture;
    mp_picture_mask_text_window(room);
    return room;
}

/* The editor's look on another display. One that the mode lacks gives way to the mode's own. */
static inline MpLook mp_look_on_display(MpEditor *editor, int display)
{
    MpMode mode = mp_editor_get_picture(editor)->mode;
    MpLook look = *mp_editor_get_look(editor);

    look.display = display != MP_SIGHT_SOURCE && mp_display_exists(display, mode)
                       ? (MpDisplay)display
                       : mp_display_for_mode(mode);
    return look;
}

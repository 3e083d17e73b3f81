#pragma once

#include "base/bytes.h"
#include "base/error.h"
#include "image/aseprite.h"

/* Reading past the end gives zeros, and is noted. */
typedef struct {
    const guint8 *at;
    gsize left;
    gboolean is_short;
} MpCursor;

const guint8 *mp_cursor_take(MpCursor *cursor, gsize size);
/* A number of 1, 2 or 4 bytes. */
guint32 mp_cursor_read(MpCursor *cursor, int size);
char *mp_cursor_read_text(MpCursor *cursor);

enum {
    LOSS_OPACITY,
    LOSS_BLEND,
    LOSS_REFERENCE,
    LOSS_NESTING,
    LOSS_TILE_MAP,
    LOSS_ORDER,
    LOSS_DIRECTION,
    LOSS_SLICE_KEYS,
    N_LOSSES,
};

/* A layer or a group, as the file counts them. */
typedef struct {
    char *name;
    int number, layer; /* The second is in the art, or -1. */
    guint32 flags, kind, opacity, tile_set;
    int depth;
    gboolean is_background;
} Entry;

typedef struct {
    MpPixelArt *art;
    GArray *entries;
    GHashTable *tile_sets; /* By their numbers. */
    int pixel_size;        /* In bytes. */
    int clear_index;
    gboolean has_opacity, has_new_palette;
    guint8 palette[256][4];
    gint64 pixels; /* That have been taken so far. */
    gboolean lost[N_LOSSES];
} Reading;

/* aseprite-pixels.c. Damage is told by the cursor's being short. */
gboolean mp_aseprite_read_cel(Reading *reading, int frame, MpCursor *chunk, GError **error);
gboolean mp_aseprite_read_tile_set(Reading *reading, MpCursor *chunk, GError **error);
void mp_aseprite_free_tile_set(gpointer tile_set);

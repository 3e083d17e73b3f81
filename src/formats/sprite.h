/* An area of a picture as data for a program. docs/sprites.md gives the layout. */
#pragma once

#include "picture/film.h"

typedef enum {
    MP_SYNTAX_CA65,
    MP_SYNTAX_MERLIN,
    MP_SYNTAX_C,
    MP_SYNTAX_BIN,
} MpSyntax;

extern const MpName mp_syntaxes[];

enum {
    MP_SPRITE_SHIFTS = 7,
    MP_MOST_FRAMES = 64,
};

typedef struct {
    MpRect rect;      /* In dots. */
    const char *name; /* Any text: labels are made from it. */
    MpSyntax syntax;
    gboolean apart; /* All aux bytes, then all main bytes. */
    gboolean shifts;
    gboolean mask;
    int transparent;    /* The color number that the mask lets the background through. */
    int across, down;   /* Frames. */
    const MpFilm *film; /* Or NULL. Its stills are cut in turn, in the place of the picture. */
} MpSprite;

/* Fails if the area is off the picture or does not cut into equal frames. */
gboolean mp_sprite_check(const MpSprite *sprite, MpMode mode, GError **error);

/* Frames count along each row of the sheet first, and through the film last. */
int mp_sprite_count_frames(const MpSprite *sprite);
const MpPicture *mp_sprite_get_picture(const MpSprite *sprite, const MpPicture *picture, int frame);
MpRect mp_sprite_get_frame(const MpSprite *sprite, int frame);

/* Bytes in a row of every copy. */
int mp_sprite_get_width(const MpSprite *sprite, MpMode mode);

/* Gives one copy of one frame in screen order: its width times its height of each. */
void mp_sprite_cut(const MpSprite *sprite, const MpPicture *picture, int frame, int shift,
                   guint8 *data, guint8 *mask);

/* The source or the plain bytes. */
GBytes *mp_sprite_export(const MpSprite *sprite, const MpPicture *picture, GError **error);

/* The syntax that a file name asks for; ca65 if none. */
MpSyntax mp_syntax_from_name(const char *path);

/* Lines for the Apple II monitor that store the bytes under `rect` of a hi-res picture. */
char *mp_monitor_commands(const MpPicture *picture, MpRect rect);

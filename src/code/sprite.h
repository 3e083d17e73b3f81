/* An area of a picture as data for a program. docs/sprites.md gives the layout. */
#pragma once

#include "code/listing.h"
#include "picture/film.h"
#include "project/project.h"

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
    gboolean routine;   /* Code that draws it follows. That keeps aux and main apart too. */
    int transparent;    /* The color number that the mask lets the background through. */
    int across, down;   /* Frames. */
    const MpFilm *film; /* Or NULL. Its stills are cut in turn, in the place of the picture. */
    gboolean compiled;  /* It is written as code that draws it. */
    gboolean by_layers; /* Its film is to have covers, under which nothing is transparent. */
} MpSprite;

/* Fails if the area is off the picture or does not cut into equal frames. */
gboolean mp_sprite_check(const MpSprite *sprite, MpMode mode, GError **error);

/* Frames count along each row of the sheet first, and through the film last. */
int mp_sprite_count_frames(const MpSprite *sprite);
const MpPicture *mp_sprite_get_picture(const MpSprite *sprite, const MpPicture *picture, int frame);
MpRect mp_sprite_get_frame(const MpSprite *sprite, int frame);

/* 2 if aux and main are apart, otherwise 1. */
static inline int mp_sprite_count_planes(const MpSprite *sprite, MpMode mode)
{
    return (sprite->apart || sprite->routine || sprite->compiled) && mp_mode_has_aux(mode) ? 2 : 1;
}

/* How many copies each frame has. Those of dots are a pixel apart. Those of blocks start in either
 * half of a byte, and in double lo-res in either bank: the bank counts first. */
static inline int mp_sprite_count_shifts(const MpSprite *sprite, MpMode mode)
{
    return !sprite->shifts            ? 1
           : mp_mode_has_blocks(mode) ? 2 * mp_kind(mode)->banks
                                      : MP_SPRITE_SHIFTS;
}

/* Bytes in a row of every copy, and rows of bytes. */
int mp_sprite_get_width(const MpSprite *sprite, MpMode mode);
int mp_sprite_get_height(const MpSprite *sprite, MpMode mode);

/* Gives one copy of one frame in screen order: its width times its height of each. */
void mp_sprite_cut(const MpSprite *sprite, const MpPicture *picture, int frame, int shift,
                   guint8 *data, guint8 *mask);

/* The source or the plain bytes. */
GBytes *mp_sprite_export(const MpSprite *sprite, const MpPicture *picture, GError **error);

/* Each named area of the project, cut as `model` says, in one file. Errors name the area. */
GBytes *mp_sprite_export_areas(const MpSprite *model, const MpProject *project,
                               const MpPicture *picture, GError **error);

/* A film as the 6502 player holds it: a script, and the patches that turn each page into a later
 * frame. docs/formats.md has the layout. */
#pragma once

#include "picture/film.h"

enum {
    MP_REEL_ROOM = 92416, /* Bytes of a 128K machine, beside the two pages and the player. */
};

/* Memory that the reel fills, in order. */
typedef struct {
    int space;          /* Bit 0 for aux memory, and bit 3 for the language card's second bank. */
    int page, pages;    /* Of 256 bytes. */
    int kilobytes;      /* Of the smallest machine that has it. */
    gboolean is_prodos; /* ProDOS is there, if that has started the player. */
} MpReelArea;

typedef struct {
    GByteArray *bytes; /* There may be more than there is room for. */
    const MpReelArea *areas;
    gboolean covers_prodos;
    int kilobytes; /* Of the smallest machine that plays it: 48, 64 or 128. */
    int *cycles;   /* By still: that it takes to draw. */
    int *delays;   /* By still: the video frames at 60 Hz by which it comes late. */
    int n_late;
} MpReel;

MpReel *mp_reel_new(const MpFilm *film);
void mp_reel_free(MpReel *reel);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpReel, mp_reel_free)

static inline gboolean mp_reel_fits(const MpReel *reel)
{
    return reel->bytes->len <= MP_REEL_ROOM;
}

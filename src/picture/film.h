/* A film: flat pictures in order, each with its time on screen. It is what an animation is once
 * its layers no longer matter. */
#pragma once

#include "picture/picture.h"

typedef struct {
    MpPicture picture;
    int duration; /* Milliseconds. */
} MpStill;

/* What takes frames as they are made. */
typedef struct {
    gboolean (*add)(const MpStill *still, gpointer data, GError **error);
    /* Optional: if it would leave the next frame out anyway, it counts that as gone by. */
    gboolean (*skips)(int duration, gpointer data);
    gpointer data;
} MpStillSink;

/* A part of a film, in milliseconds. Zeros are all of it. */
typedef struct {
    gint64 from, to;
} MpPeriod;

/* How much of a frame that starts at `*clock` lies in the span. Moves the clock past the frame. */
int mp_period_take(MpPeriod span, gint64 *clock, int duration);

/* It has one owner. All of its pictures are in one mode. */
typedef struct {
    int count;
    MpStill *stills;
    int plays; /* How many times; 0 is for ever. */
    /* NULL, or for each still the dots that a layer lies on. Elsewhere black is then transparent.
     */
    MpPicture *covers;
} MpFilm;

/* Black stills that last no time. */
MpFilm *mp_film_new(int count);
MpFilm *mp_film_copy(const MpFilm *film);
void mp_film_free(MpFilm *film);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFilm, mp_film_free)

enum {
    MP_MOST_PLAYS = G_MAXUINT16,
    MP_HIGHEST_RATE = 60, /* Frames a second, which is what the machine shows. */
};

/* The duration of frame `index` at `rate` frames a second. They differ by a millisecond, so that
 * they add up. */
static inline int mp_rate_get_duration(int rate, int index)
{
    return 1000 * (index % rate + 1) / rate - 1000 * (index % rate) / rate;
}

#include "picture/film.h"

MpFilm *mp_film_new(int count)
{
    MpFilm *film = g_new(MpFilm, 1);

    *film = (MpFilm){count, g_new0(MpStill, count)};
    return film;
}

MpFilm *mp_film_copy(const MpFilm *film)
{
    MpFilm *copy = mp_film_new(film->count);

    memcpy(copy->stills, film->stills, film->count * sizeof *film->stills);
    copy->plays = film->plays;
    copy->covers = g_memdup2(film->covers, film->count * sizeof *film->covers);
    return copy;
}

void mp_film_free(MpFilm *film)
{
    if (!film)
        return;
    g_free(film->stills);
    g_free(film->covers);
    g_free(film);
}

int mp_period_take(MpPeriod span, gint64 *clock, int duration)
{
    gint64 start = MAX(*clock, span.from);

    *clock += duration;
    return (int)MAX((span.to ? MIN(*clock, span.to) : *clock) - start, 0);
}

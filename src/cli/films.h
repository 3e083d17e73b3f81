/* Reading and writing animations as the flags say. */
#pragma once

#include "cli/flags.h"
#include "project/project.h"
#include "storage/film-store.h"
#include "storage/footage.h"

extern const MpFlag mp_cut_flag, mp_device_flag, mp_fps_flag, mp_from_flag, mp_shrink_flag,
    mp_to_flag;

/* Makes `out` from the files `paths`. It is a project if `goal` is NULL. */
gboolean mp_cli_animate(const MpCall *call, const char *const *paths, const char *out,
                        const MpFilmGoal *goal, GError **error);

/* The frames of a project that --range or --frame choose; by default all. */
MpFilm *mp_cli_get_film(const MpCall *call, const MpProject *project, gboolean covered,
                        GError **error);

/* Follows --fps, --swap-banks and --mark-color. */
void mp_cli_shape_film(const MpCall *call, MpFilm *film);

/* The files as they are, or with --cut the pieces of one. `is_passed` is as in MpTaking. */
MpFootage *mp_cli_open_footage(const MpCall *call, const char *const *paths, gboolean is_passed,
                               GError **error);

/* Screens on which an artist can judge a sprite. */
#pragma once

#include "picture/film.h"

/* Each changes every still of a film of at most MP_MOST_FRAMES. The first repeats the sprite over
 * the screen. The second draws it over `ground` at each shift, byte for byte as its routine would.
 */
void mp_film_tile_sprite(MpFilm *film, MpRect sprite);
void mp_film_lay_sprite(MpFilm *film, MpRect sprite, const MpPicture *ground);

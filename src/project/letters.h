/* Grids of letters that are images or projects. */
#pragma once

#include "image/image.h"
#include "project/project.h"
#include "text/letters.h"

/* As mp_letters_cut(). The letters may be light on dark or dark on light, or on nothing. */
gboolean mp_letters_from_image(MpLetters *letters, const MpImage *image, MpPoint size, int first,
                               GError **error);

/* In mono, with the grid as its canvas. */
MpProject *mp_project_from_letters(const MpLetters *letters);

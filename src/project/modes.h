/* Takes what was drawn in one mode into another of its kind, in a project that is not shared. */
#pragma once

#include "project/project.h"

/* Gives the project `mode`. Chat Mauve needs bits 7 that `from` left alone, so every cel gets those
 * that keep its look. No dot changes. */
void mp_project_carry_into_mode(MpProject *project, MpMode from, MpMode mode);

/* Scans and photos of paper, which is never white and seldom evenly lit. */
#pragma once

#include "convert/target.h"

/* Divides `part` by the light of its paper, which so becomes white. */
void mp_target_even_paper(MpTarget *target, MpRect part);

/* Whether all of it is thin marks on paper that needs evening out. */
gboolean mp_target_is_on_paper(const MpTarget *target);

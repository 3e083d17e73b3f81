/* Small drafts of the other ways to convert an image, to choose from by eye. */
#pragma once

#include <gtk/gtk.h>

#include "convert/source/advice.h"

/* Signal: "chosen", with the MpConvertOptions of the one that was clicked. */
#define MP_TYPE_CANDIDATE_ROW (mp_candidate_row_get_type())
G_DECLARE_FINAL_TYPE(MpCandidateRow, mp_candidate_row, MP, CANDIDATE_ROW, GtkBox)

/* They fill in one by one, from another thread. */
void mp_candidate_row_show(MpCandidateRow *self, const MpImage *image,
                           const MpCandidate *candidates, int count);

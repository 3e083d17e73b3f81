/* What the user keeps for every picture: fonts of the machine, motifs and brushes. Errors name the
 * file. */
#pragma once

#include "ink/clip.h"
#include "text/font.h"

/* MpFont, by label. */
GPtrArray *mp_shelf_list_fonts(void);

/* Gives the font as it is kept, which is under another label if its own was taken; or NULL. */
const MpFont *mp_shelf_keep_font(const MpFont *font, GError **error);
void mp_shelf_forget_font(const MpFont *font);

/* Any font by its name. One that is no longer kept gives Mauve Small. */
const MpFont *mp_shelf_find_font(const char *name);

/* Motifs, the oldest first. */
GPtrArray *mp_shelf_list_motifs(void);
gboolean mp_shelf_keep_motif(const MpClip *motif, GError **error);
void mp_shelf_forget_motif(const MpClip *motif);

/* The same for brushes. */
GPtrArray *mp_shelf_list_brushes(void);
gboolean mp_shelf_keep_brush(const MpClip *brush, GError **error);
void mp_shelf_forget_brush(const MpClip *brush);

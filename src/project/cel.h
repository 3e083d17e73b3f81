/* A cel: what one layer holds in one frame. It is reference counted and never changed once made, so
 * frames, undo steps and threads may share it. (A cell is something else: 28 dots.) */
#pragma once

#include "convert/touchup/touch.h"
#include "text/text.h"

/* The background's cels are exact pictures. Any other is inks, kept deflated so that thousands of
 * cels fit in memory. An empty cel is NULL, unless frames share it or it has text: then it is
 * zero wide. */
typedef struct {
    MpPicture *picture; /* Its mode tells only its kind. */
    GBytes *packed;     /* The inks of `rect`, row by row, as a zlib stream. */
    MpRect rect;        /* Within MP_CEL_LIMITS. */
    MpText *text;       /* What it was painted from, or NULL. */
    MpTouch *touches;   /* Its touch-up, or NULL. They may be given until the cel is shared. */
} MpCel;

/* How far off the picture a cel may reach. */
#define MP_CEL_LIMITS ((MpRect){-2 * MP_WIDTH, -2 * MP_HEIGHT, 5 * MP_WIDTH, 5 * MP_HEIGHT})

MpCel *mp_cel_from_picture(const MpPicture *picture);
/* An empty background. */
MpCel *mp_cel_new_black(MpMode mode);

/* Trimmed to the inks. NULL if there are none. */
MpCel *mp_cel_from_clip(const MpClip *clip);

MpCel *mp_cel_from_packed(GBytes *packed, MpRect rect);

MpCel *mp_cel_new_empty(void);
/* The inks of `cel`, which may be NULL, with a copy of `text`. */
MpCel *mp_cel_with_text(const MpCel *cel, const MpText *text);
/* The same inks, text and touches in another place. */
MpCel *mp_cel_move(const MpCel *cel, MpPoint by);

static inline gboolean mp_cel_is_empty(const MpCel *cel)
{
    return !cel || cel->rect.width == 0;
}

static inline MpTouch *mp_cel_get_touches(const MpCel *cel)
{
    return cel ? cel->touches : NULL;
}

/* For a cel that is not shared yet, or NULL. Takes `touches` over. */
void mp_cel_give_touches(MpCel *cel, MpTouch *touches);

/* These take NULL. A copy holds the same, but painting one of the two leaves the other alone. */
MpCel *mp_cel_copy(const MpCel *cel);
MpCel *mp_cel_ref(MpCel *cel);
void mp_cel_unref(MpCel *cel);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpCel, mp_cel_unref)

/* The inks of a cel that is not a picture. One that is NULL or does not unpack gives no inks. */
MpClip *mp_cel_unpack(const MpCel *cel, MpMode mode);

/* Whether the inks of a cel from a file unpack, and fill its rectangle. */
gboolean mp_cel_is_whole(const MpCel *cel);

/* Whether both hold the same, in the same place. */
gboolean mp_cel_equal(const MpCel *a, const MpCel *b);

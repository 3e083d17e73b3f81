/* Copies of unsaved work in the user's state folder. The program that writes one holds a lock on
 * it, which the system lets go of however the program ends; a copy without one is an orphan. */
#pragma once

#include "storage/place.h"

typedef struct MpRecovery MpRecovery;

/* Nothing is on disk until the first write. */
MpRecovery *mp_recovery_new(void);

/* Lets go of the copy but leaves it there, unless it was cleared. */
void mp_recovery_free(MpRecovery *recovery);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRecovery, mp_recovery_free)

/* Writes in the background. `place` may be NULL. */
gboolean mp_recovery_write(MpRecovery *recovery, const MpPicture *picture, MpDisplay display,
                           const MpPlace *place, const char *title, GError **error);

/* Waits for the last write, and tells how it went. */
gboolean mp_recovery_finish(MpRecovery *recovery, GError **error);

void mp_recovery_clear(MpRecovery *recovery);

typedef struct {
    MpRecovery *recovery; /* Now ours. */
    MpPicture picture;
    MpDisplay display;
    MpPlace *place; /* NULL if the work was never saved. */
    char *title;
} MpRecovered;

void mp_recovered_free(MpRecovered *recovered);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRecovered, mp_recovered_free)

/* Claims the orphans, as MpRecovered. One that cannot be read is set aside, and gets a line in
 * `complaints`. */
GPtrArray *mp_recovery_claim_all(GString *complaints);

/* Reads the contents of a recovery file. */
MpRecovered *mp_recovered_parse(GBytes *bytes, GError **error);

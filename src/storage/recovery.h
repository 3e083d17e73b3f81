/* Copies of unsaved work in the user's state folder. The program that writes one holds a lock on
 * it, which the system lets go of however the program ends; a copy without one is an orphan. */
#pragma once

#include "project-file/project-file.h"
#include "storage/place.h"

typedef struct MpRecovery MpRecovery;

/* Nothing is on disk until the first write. */
MpRecovery *mp_recovery_new(void);

/* Waits for the writer. Then lets go of the copy but leaves it there, unless it was cleared. */
void mp_recovery_free(MpRecovery *recovery);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRecovery, mp_recovery_free)

/* These two never wait: a busy writer turns to the latest of them when it is done. `work` is
 * copied. Its path is that of the project's file, if it has one. `place` may be NULL. */
gboolean mp_recovery_write(MpRecovery *recovery, const MpProjectFile *work, const MpPlace *place,
                           const char *title, GError **error);
void mp_recovery_clear(MpRecovery *recovery);

/* Whether the writer is still at work. Sets `error` if a write has failed since the last call. */
gboolean mp_recovery_poll(MpRecovery *recovery, GError **error);

typedef struct {
    MpRecovery *recovery; /* Now ours. */
    MpProject *project;
    MpLook look;
    gboolean has_knobs; /* If not, `look` gives only the display. */
    MpPlace *place;     /* This and the next are NULL if the work was never saved. */
    char *project_path;
    guint64 fingerprint;
    GPtrArray *exports;
    char *title;
    char *damage; /* As in MpProjectFile. */
} MpRecovered;

void mp_recovered_free(MpRecovered *recovered);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRecovered, mp_recovered_free)

/* Claims the orphans, as MpRecovered. One that cannot be read is set aside. It gets a line in
 * `complaints`, as does one that is read only in part. */
GPtrArray *mp_recovery_claim_all(GString *complaints);

/* Reads the contents of a recovery file. */
MpRecovered *mp_recovered_parse(GBytes *bytes, GError **error);

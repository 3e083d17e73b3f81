/* The emulators that we know how to start. */
#pragma once

#include <gio/gio.h>

#define MP_MAME "MAME"

/* What an emulator is to run: a disk, or in MAME a live picture. */
typedef struct {
    const char *disk;
    gboolean is_hard_disk;
    gboolean needs_rgb_card;
    const char *live_file;
} MpLaunch;

/* The names of those that are installed. */
char **mp_find_emulators(void);

/* A `choice` is such a name, or else a command. The disk's path takes the place of each %f in a
 * command, or is added at its end. */
gboolean mp_emulator_is_known(const char *choice);
gboolean mp_emulator_takes_hard_disks(const char *choice);

/* What it prints goes to the file `log`. Errors name the choice. */
GSubprocess *mp_emulator_start(const char *choice, const MpLaunch *launch, const char *log,
                               GError **error);

/* The last lines of such a log, printable; or NULL. */
char *mp_emulator_read_complaint(const char *log);

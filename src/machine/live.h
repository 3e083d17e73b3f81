/* Keeps a machine showing a picture that changes. The work is done on a thread, so that nothing
 * here waits for the machine. */
#pragma once

#include "machine/link.h"

typedef struct MpLive MpLive;

/* A real machine, on a serial port. Errors name the port. */
MpLive *mp_live_new_on_port(const char *port, const MpPicture *picture, GError **error);

/* MAME, whose script mame.lua reads this file. */
MpLive *mp_live_new_in_file(const char *path, const MpPicture *picture);

/* The thread ends in its own time. */
void mp_live_free(MpLive *live);

void mp_live_show(MpLive *live, const MpPicture *picture);

/* A reset is told once. */
MpLinkState mp_live_take_state(MpLive *live);

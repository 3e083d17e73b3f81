/* The serial line to a machine that runs our receiver. Errors name the port. */
#pragma once

#include "machine/boot.h"

typedef enum {
    MP_LINK_SENDING,
    MP_LINK_SHOWN,
    MP_LINK_RESET,  /* The receiver has started again, and everything will be sent anew. */
    MP_LINK_SILENT, /* Nothing has answered for a while, or the port is gone. */
} MpLinkState;

typedef struct MpLink MpLink;

MpLink *mp_link_open(const char *port, GError **error);
void mp_link_free(MpLink *link);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLink, mp_link_free)

/* Sends some of what the machine lacks of `picture`, or else asks whether it is still there, and
 * waits for the answers. That takes about a second at most. */
MpLinkState mp_link_step(MpLink *link, const MpPicture *picture);

/* Until it shows. Fails if the machine stays silent. */
gboolean mp_link_send(MpLink *link, const MpPicture *picture, GError **error);

/* A disk that boots the receiver. `file_name` is as for mp_disk_new(). */
MpDisk *mp_receiver_disk_new(const char *file_name, GError **error);

/* A film as the machine plays it from its drive. It is made a frame at a time, and keeps none. */
#pragma once

#include "base/names.h"
#include "picture/film.h"

typedef enum {
    MP_DEVICE_AUTO, /* A memory card for a hard disk. Smaller disks then do not stream. */
    MP_DEVICE_EMULATOR,
    MP_DEVICE_CARD,
    MP_DEVICE_CABLE,
    MP_DEVICE_35_INCH,
} MpDevice;

extern const MpName mp_devices[];

typedef struct {
    GByteArray *bytes; /* Whole blocks. */
    int loop_block;    /* Where it goes on after the last. */
    MpMode mode;
    gint64 ticks;             /* How long it is. */
    int frames, shown, exact; /* Those that were given, that show at all, and byte for byte. */
    int stores;               /* Bytes of the screen that it changes. */
} MpStream;

void mp_stream_free(MpStream *stream);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpStream, mp_stream_free)

typedef struct MpStreamer MpStreamer;

/* What the machine will show is added to `shown`, an array of MpStill, unless that is NULL. */
MpStreamer *mp_streamer_new(MpDevice device, GArray *shown);
void mp_streamer_free(MpStreamer *streamer);

/* A frame that can be drawn in its time is exact. Otherwise changes that would hardly show are left
 * out of it, and if that is not enough the whole frame is. Gives the stream so far. */
const MpStream *mp_streamer_add(MpStreamer *streamer, const MpStill *still);

/* If a frame so soon after the last would surely be left out, it is, and need not be made. */
gboolean mp_streamer_skips(MpStreamer *streamer, int duration);

/* After at least one frame. */
MpStream *mp_streamer_finish(MpStreamer *streamer);

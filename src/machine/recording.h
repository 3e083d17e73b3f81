/* What a film becomes on its way to a disk: a reel that fits in the machine's memory, perhaps after
 * shrinking, or else a stream. */
#pragma once

#include "machine/boot.h"
#include "machine/reel.h"
#include "machine/shrink.h"
#include "machine/stream.h"

/* A plain value. */
typedef struct {
    MpMedium medium;
    MpShrink shrink;
    MpDevice device;
} MpPlaying;

/* Whether a film that is too large for memory would play from the drive. */
gboolean mp_playing_may_stream(const MpPlaying *playing);

typedef struct {
    MpPlaying playing;

    /* Once it is finished, it has one of these two. */
    MpReel *reel;
    MpStream *stream;
    MpFilm film; /* What the machine will show. Of a stream, only if that was asked for. */
    char *loss;  /* A sentence on what was dropped, or NULL. */

    /* Private. */
    GArray *stills;
    MpStreamer *streamer;
    gboolean keeps_film;
} MpRecording;

/* Unless it `keeps_film`, a stream takes no more memory than its disk. */
MpRecording *mp_recording_new(const MpPlaying *playing, gboolean keeps_film);
void mp_recording_free(MpRecording *recording);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRecording, mp_recording_free)

/* These two make an MpStillSink. The first fails once the disk is full. */
gboolean mp_recording_add(const MpStill *still, gpointer data, GError **error);
gboolean mp_recording_skips(int duration, gpointer recording);
/* After at least one frame. A reel that is too large is no failure yet. */
gboolean mp_recording_finish(MpRecording *recording, MpProgress *progress, GError **error);

/* All three steps. */
MpRecording *mp_film_record(const MpFilm *film, const MpPlaying *playing, gboolean keeps_film,
                            MpProgress *progress, GError **error);

/* Fails if the reel does not fit in the machine, and says by how much. */
gboolean mp_recording_check(const MpRecording *recording, GError **error);

/* From 0 to 1: of the memory, or for a stream of the disk. */
double mp_recording_get_fullness(const MpRecording *recording);

/* Two sentences on two lines: the room that it takes, and how true it is to the film's times. */
char *mp_recording_describe(const MpRecording *recording);
/* Whether the second tells of a flaw. */
gboolean mp_recording_is_flawed(const MpRecording *recording);

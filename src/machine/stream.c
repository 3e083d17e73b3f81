#include "machine/stream.h"

#include <glib/gi18n.h>

#include "machine/glance.h"
#include "machine/pace.h"
#include "machine/stream-blocks.h"

const MpName mp_devices[] = {
    [MP_DEVICE_AUTO] = {"auto", N_("Automatic")},
    [MP_DEVICE_EMULATOR] = {"emulator", N_("An Emulator’s Hard Disk")},
    [MP_DEVICE_CARD] = {"cffa", N_("A Memory Card, Such as a CFFA")},
    [MP_DEVICE_CABLE] = {"smartport", N_("A Drive on a SmartPort Cable")},
    [MP_DEVICE_35_INCH] = {"3.5", N_("A 3.5-Inch Drive")},
    {0},
};

/* The cycles that each takes to read a block, with the call. The card is a CFFA 2.0 in MAME. */
static const int read_cycles[] = {
    [MP_DEVICE_AUTO] = 7600,   [MP_DEVICE_EMULATOR] = 1100, [MP_DEVICE_CARD] = 7600,
    [MP_DEVICE_CABLE] = 24000, [MP_DEVICE_35_INCH] = 35000,
};

/* As streamer.s has them. */
enum {
    RING_BLOCKS = 46, /* Beside the one that is being drawn from. */
    FETCH_CYCLES = 130,
    AHEAD_CYCLES = 400,
    MARGIN_CYCLES = 900,
};

enum {
    /* A long frame is tried again so often, in case it was left out or was not exact. */
    PIECE_TICKS = MP_TICKS_PER_SECOND / 10,
    N_MACHINES = 2,
};

typedef struct {
    MpPace pace;
    int ahead; /* The blocks that it has read. */
} Machine;

struct MpStreamer {
    MpStream *stream;
    GArray *shown;
    int read_cycles;
    MpBlocks blocks;
    Machine machines[N_MACHINES];
    gint64 flipped; /* When the page on display was due. */
    gint64 soonest; /* When the frame that was last left out could have shown. */
    double over;

    MpPicture first, on_display, hidden;
    MpScreen *screen;
    MpGlance old, new;
};

MpStreamer *mp_streamer_new(MpDevice device, GArray *shown)
{
    MpStreamer *streamer = g_new0(MpStreamer, 1);

    streamer->stream = g_new0(MpStream, 1);
    streamer->stream->bytes = streamer->blocks.bytes = g_byte_array_new();
    streamer->shown = shown;
    streamer->read_cycles = read_cycles[device] + FETCH_CYCLES;
    streamer->machines[0].pace = MP_PACE_60;
    streamer->machines[1].pace = MP_PACE_50;
    streamer->screen = mp_screen_new();
    return streamer;
}

void mp_stream_free(MpStream *stream)
{
    g_byte_array_unref(stream->bytes);
    g_free(stream);
}

void mp_streamer_free(MpStreamer *streamer)
{
    g_clear_pointer(&streamer->stream, mp_stream_free);
    mp_screen_free(streamer->screen);
    g_free(streamer);
}

typedef struct {
    int cycles, blocks;
} Work;

static Work add_frame(MpBlocks *blocks, const MpPicture *old, const MpPicture *new, gint64 ticks)
{
    int before = mp_blocks_get_current(blocks);

    mp_blocks_add_changes(blocks, old, new);

    int cycles = mp_blocks_add_flip(blocks, ticks);

    return (Work){cycles, mp_blocks_get_current(blocks) - before};
}

static int count_cycles(const MpStreamer *streamer, const Machine *machine, Work work)
{
    return work.cycles + MAX(work.blocks - machine->ahead, 0) * streamer->read_cycles;
}

static gboolean has_time_for(const MpStreamer *streamer, const MpPicture *picture, gint64 now)
{
    MpBlocks trial = streamer->blocks;

    trial.bytes = NULL;

    Work work = add_frame(&trial, &streamer->hidden, picture, 0);

    for (const Machine *machine = streamer->machines; machine < streamer->machines + N_MACHINES;
         machine++)
        if (!mp_pace_allows(&machine->pace, now - streamer->flipped,
                            count_cycles(streamer, machine, work)))
            return FALSE;
    return TRUE;
}

static int to_milliseconds(gint64 ticks)
{
    return (int)MIN(ticks * 1000 / MP_TICKS_PER_SECOND, G_MAXINT);
}

static void keep_still(MpStreamer *streamer, gint64 until)
{
    if (streamer->shown)
        g_array_append_vals(streamer->shown,
                            &(MpStill){streamer->on_display,
                                       to_milliseconds(until) - to_milliseconds(streamer->flipped)},
                            1);
}

static void show(MpStreamer *streamer, const MpPicture *picture, gint64 now)
{
    gint64 ticks = now - streamer->flipped;
    Work work = add_frame(&streamer->blocks, &streamer->hidden, picture, ticks);

    for (Machine *machine = streamer->machines; machine < streamer->machines + N_MACHINES;
         machine++) {
        int spare =
            mp_pace_flip(&machine->pace, ticks, count_cycles(streamer, machine, work)).spare;
        int read = MAX(spare - MARGIN_CYCLES, 0) / (streamer->read_cycles + AHEAD_CYCLES);

        machine->ahead = MIN(MAX(machine->ahead - work.blocks, 0) + read, RING_BLOCKS);
    }
    streamer->hidden = streamer->on_display;
    streamer->on_display = *picture;
    streamer->flipped = now;
}

/* Gives the most of `wanted` that there is time for, unless that lacks a change that would show. */
static gboolean thin_out(MpStreamer *streamer, const MpPicture *wanted, gint64 now,
                         MpPicture *thinned)
{
    MpChanges changes;
    int enough = MP_PLAIN_CHANGE - 1, too_little = 0;

    mp_glance_take(&streamer->old, &streamer->hidden, streamer->screen);
    mp_glance_take(&streamer->new, wanted, streamer->screen);
    mp_glance_compare(&streamer->old, &streamer->new, changes);
    *thinned = streamer->hidden;
    mp_make_changes(thinned, wanted, changes, enough);
    if (!has_time_for(streamer, thinned, now)) {
        for (streamer->soonest = now; !has_time_for(streamer, thinned, streamer->soonest);)
            streamer->soonest += MP_PACE_60.period;
        return FALSE;
    }
    while (enough - too_little > 1) {
        MpPicture tried = streamer->hidden;
        int middle = (enough + too_little) / 2;

        mp_make_changes(&tried, wanted, changes, middle);
        if (has_time_for(streamer, &tried, now)) {
            *thinned = tried;
            enough = middle;
        } else {
            too_little = middle;
        }
    }
    return TRUE;
}

static gboolean is_on_display(const MpStreamer *streamer, const MpPicture *picture)
{
    return memcmp(streamer->on_display.bytes, picture->bytes, sizeof picture->bytes) == 0;
}

/* Returns whether the picture shows from `now` on, exact or not. */
static gboolean offer(MpStreamer *streamer, const MpPicture *wanted, gint64 now)
{
    MpPicture picture = *wanted;

    if (is_on_display(streamer, wanted))
        return TRUE;
    if (!has_time_for(streamer, wanted, now) && !thin_out(streamer, wanted, now, &picture))
        return FALSE;
    keep_still(streamer, now);
    show(streamer, &picture, now);
    return TRUE;
}

/* Both pages get the first frame before anything shows, and again at the end of each round. */
static void start(MpStreamer *streamer, const MpPicture *first)
{
    streamer->stream->mode = first->mode;
    streamer->first = streamer->on_display = streamer->hidden = *first;
    for (int page = 0; page < 2; page++)
        add_frame(&streamer->blocks, NULL, first, 0);
    mp_blocks_end(&streamer->blocks);
    streamer->stream->loop_block = mp_blocks_get_current(&streamer->blocks);
    streamer->blocks.stores = 0;
}

const MpStream *mp_streamer_add(MpStreamer *streamer, const MpStill *still)
{
    MpStream *stream = streamer->stream;
    int ticks = mp_count_ticks(still->duration, &streamer->over),
        pieces = MAX(ticks / PIECE_TICKS, 1);
    gboolean shows = FALSE;

    if (stream->frames++ == 0)
        start(streamer, &still->picture);
    for (int i = 0; i < pieces; i++)
        shows |= offer(streamer, &still->picture, stream->ticks + (gint64)ticks * i / pieces);
    stream->ticks += ticks;
    stream->shown += shows;
    stream->exact += is_on_display(streamer, &still->picture);
    stream->stores = streamer->blocks.stores;
    return stream;
}

/* A long frame is always tried, since it may be what the motion ends on. */
gboolean mp_streamer_skips(MpStreamer *streamer, int duration)
{
    MpStream *stream = streamer->stream;

    if (stream->ticks + MP_PACE_60.period >= streamer->soonest ||
        duration * (gint64)MP_TICKS_PER_SECOND >= 2000LL * PIECE_TICKS)
        return FALSE;
    stream->frames++;
    stream->ticks += mp_count_ticks(duration, &streamer->over);
    return TRUE;
}

MpStream *mp_streamer_finish(MpStreamer *streamer)
{
    gint64 end = streamer->stream->ticks;

    keep_still(streamer, end);
    show(streamer, &streamer->first, end);
    show(streamer, &streamer->first, end);
    mp_blocks_end(&streamer->blocks);
    return g_steal_pointer(&streamer->stream);
}

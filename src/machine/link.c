#include "machine/link.h"

#include <errno.h>
#include <glib/gi18n.h>

#include "base/error.h"
#include "host/host.h"
#include "machine/live-packets.h"

/* receiver.s, assembled. */
static const guint8 receiver[] = {
#include "machine/receiver.inc"
};

enum {
    BATCH = 32,        /* Packets that go before any answer is waited for. */
    PATIENCE_MS = 150, /* For an answer, once its packet should have come. */
    SILENCE_MS = 1000, /* Until the machine counts as gone. */
    SILENT_STEPS = 20, /* Until a single sending gives up. */
    MOST_STEPS = 200,  /* On a line so bad that nearly nothing comes through. */
};

struct MpLink {
    char *name;
    MpPort *port; /* NULL while it is gone. */
    MpMirror mirror;
    guint8 number; /* Of the next packet. */
    gint64 heard;  /* When the machine last answered. */
};

static gint64 get_milliseconds(void)
{
    return g_get_monotonic_time() / 1000;
}

MpLink *mp_link_open(const char *port, GError **error)
{
    MpPort *opened = mp_system_open_port(port);

    if (!opened && errno == ENOTTY) {
        mp_fail(error, MP_ERROR_FOREIGN, _("this is not a serial port"));
        mp_blame(error, port);
    } else if (!opened) {
        mp_host_fail(error, port, errno);
    }
    if (!opened)
        return NULL;
    MpLink *link = g_new0(MpLink, 1);

    link->name = g_strdup(port);
    link->port = opened;
    link->heard = get_milliseconds();
    return link;
}

void mp_link_free(MpLink *link)
{
    g_clear_pointer(&link->port, mp_system_close_port);
    g_free(link->name);
    g_free(link);
}

/* Returns whether the machine said that it was fresh. An answer is a packet's number, and then that
 * with some bits turned over. */
static gboolean take_answers(MpLink *link, const MpPacket *packets, int count, gint64 end)
{
    guint8 first = packets->bytes[0], pair[2] = {first - 1};

    for (gint64 now; (now = get_milliseconds()) < end; pair[0] = pair[1]) {
        int got = mp_system_read_port(link->port, pair + 1, (int)(end - now));
        int index = (guint8)(pair[0] - first), answer = pair[0] ^ pair[1];

        if (got < 0)
            g_clear_pointer(&link->port, mp_system_close_port);
        if (got <= 0)
            break;
        if (index >= count || (answer != MP_ANSWER_TAKEN && answer != MP_ANSWER_FRESH))
            continue;
        link->heard = get_milliseconds();
        end = MAX(end, link->heard + PATIENCE_MS);
        if (answer == MP_ANSWER_FRESH)
            return TRUE;
        mp_mirror_take(&link->mirror, packets + index);
        if (index == count - 1)
            break;
    }
    return FALSE;
}

static gboolean is_silent(const MpLink *link)
{
    return !link->port || get_milliseconds() - link->heard > SILENCE_MS;
}

/* A silent machine is only asked whether it is there, so that little is under way when it is. */
MpLinkState mp_link_step(MpLink *link, const MpPicture *picture)
{
    MpPacket packets[BATCH] = {{.size = 1}};
    g_autoptr(GByteArray) wire = g_byte_array_new();
    int planned = is_silent(link) ? 0 : mp_mirror_plan(&link->mirror, picture, packets, BATCH),
        count = MAX(planned, 1);
    gboolean was_greeted = link->mirror.is_greeted;

    if (!link->port && !(link->port = mp_system_open_port(link->name))) {
        g_usleep(PATIENCE_MS * 1000L);
        return MP_LINK_SILENT;
    }
    for (int i = 0; i < count; i++) {
        packets[i].bytes[0] = link->number++;
        mp_packet_encode(packets + i, wire);
    }

    int time = (int)(wire->len * 1000 / MP_LIVE_BYTES_PER_SECOND) + PATIENCE_MS;
    gint64 end = get_milliseconds() + time, heard = link->heard;

    if (!mp_system_write_port(link->port, wire->data, wire->len, time + SILENCE_MS)) {
        g_clear_pointer(&link->port, mp_system_close_port);
        g_usleep(PATIENCE_MS * 1000L);
    } else if (take_answers(link, packets, count, MAX(end, get_milliseconds() + PATIENCE_MS))) {
        memset(&link->mirror, 0, sizeof link->mirror);
        return was_greeted ? MP_LINK_RESET : MP_LINK_SENDING;
    }
    if (link->heard == heard && is_silent(link))
        return MP_LINK_SILENT;
    return mp_mirror_plan(&link->mirror, picture, packets, 1) ? MP_LINK_SENDING : MP_LINK_SHOWN;
}

gboolean mp_link_send(MpLink *link, const MpPicture *picture, GError **error)
{
    for (int step = 0, silent = 0; step < MOST_STEPS && silent < SILENT_STEPS; step++) {
        MpLinkState state = mp_link_step(link, picture);

        if (state == MP_LINK_SHOWN)
            return TRUE;
        silent += state == MP_LINK_SILENT;
    }
    mp_fail(error, MP_ERROR_UNSUPPORTED,
            _("no Apple II answers there; start it from the receiver disk, and check the cable"));
    return mp_blame(error, link->name);
}

MpDisk *mp_receiver_disk_new(const char *file_name, GError **error)
{
    return mp_boot_disk_new(mp_medium_for_name(MP_MEDIUM_140K, file_name),
                            &(MpProgram){"LIVE.SYSTEM", receiver, sizeof receiver}, file_name,
                            error);
}

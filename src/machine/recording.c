#include "machine/recording.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "machine/pace.h"

enum {
    MOST_REEL_FRAMES = 2000, /* The script must lie in the reel's first area. */
    FIRST_LOOK = 16,         /* From so many frames on, it looks whether a reel could still fit. */
    LOOP_SIZE = 48 * 1024,   /* The most that the patches back to the start can take. */
    OWN_BLOCKS = 32,         /* The catalog, the bitmap and the program. */
    ENDING_BLOCKS = 130,     /* What leads back to the start of a stream. */
    LONGEST_LIST = 50,       /* Bytes. */
};

gboolean mp_playing_may_stream(const MpPlaying *playing)
{
    return playing->shrink == MP_SHRINK_NOTHING && playing->medium != MP_MEDIUM_140K &&
           (playing->medium == MP_MEDIUM_32M || playing->device != MP_DEVICE_AUTO);
}

static GArray *make_stills(void)
{
    return g_array_new(FALSE, FALSE, sizeof(MpStill));
}

MpRecording *mp_recording_new(const MpPlaying *playing, gboolean keeps_film)
{
    MpRecording *recording = g_new(MpRecording, 1);

    *recording = (MpRecording){*playing, .stills = make_stills(), .keeps_film = keeps_film};
    return recording;
}

void mp_recording_free(MpRecording *recording)
{
    g_clear_pointer(&recording->reel, mp_reel_free);
    g_clear_pointer(&recording->stream, mp_stream_free);
    g_clear_pointer(&recording->streamer, mp_streamer_free);
    g_array_unref(recording->stills);
    g_free(recording->loss);
    g_free(recording);
}

static MpFilm as_film(const GArray *stills)
{
    return (MpFilm){(int)stills->len, (MpStill *)stills->data};
}

/* Each 256 blocks of a file need one more for their index. */
static int count_stream_blocks(MpMedium medium)
{
    return (mp_medium_count_blocks(medium) - OWN_BLOCKS) * 256 / 257;
}

static gboolean add_to_stream(MpRecording *recording, const MpStill *still, GError **error)
{
    const MpStream *stream = mp_streamer_add(recording->streamer, still);

    return (int)(stream->bytes->len / MP_BLOCK_SIZE) + ENDING_BLOCKS <=
               count_stream_blocks(recording->playing.medium) ||
           mp_fail(error, MP_ERROR_LIMIT,
                   _("the disk is full after %d seconds; take a shorter part, or count on a slower "
                     "drive"),
                   (int)(stream->ticks / MP_TICKS_PER_SECOND));
}

static gboolean start_stream(MpRecording *recording, GError **error)
{
    g_autoptr(GArray) given = g_steal_pointer(&recording->stills);

    recording->stills = make_stills();
    recording->streamer = mp_streamer_new(recording->playing.device,
                                          recording->keeps_film ? recording->stills : NULL);
    for (guint i = 0; i < given->len; i++)
        if (!add_to_stream(recording, &g_array_index(given, MpStill, i), error))
            return FALSE;
    return TRUE;
}

/* It looks each time that their number has doubled. */
static gboolean outgrows_memory(const GArray *stills)
{
    MpFilm film = as_film(stills);
    g_autoptr(MpReel) reel = film.count >= FIRST_LOOK && (film.count & (film.count - 1)) == 0
                                 ? mp_reel_new(&film)
                                 : NULL;

    return film.count > MOST_REEL_FRAMES || (reel && reel->bytes->len > MP_REEL_ROOM + LOOP_SIZE);
}

gboolean mp_recording_add(const MpStill *still, gpointer data, GError **error)
{
    MpRecording *recording = data;

    if (recording->streamer)
        return add_to_stream(recording, still, error);
    g_array_append_vals(recording->stills, still, 1);
    if (mp_playing_may_stream(&recording->playing))
        return !outgrows_memory(recording->stills) || start_stream(recording, error);
    return recording->stills->len <= MOST_REEL_FRAMES ||
           mp_fail(error, MP_ERROR_LIMIT, _("so many frames can only play from a hard disk"));
}

gboolean mp_recording_skips(int duration, gpointer recording)
{
    MpStreamer *streamer = ((MpRecording *)recording)->streamer;

    return streamer && mp_streamer_skips(streamer, duration);
}

static gboolean make_reel(MpRecording *recording, MpProgress *progress, GError **error)
{
    MpFilm given = as_film(recording->stills);
    g_autoptr(MpFilm) film =
        mp_film_shrink(&given, recording->playing.shrink, &recording->loss, progress, error);

    if (!film)
        return FALSE;
    g_array_append_vals(g_array_set_size(recording->stills, 0), film->stills, film->count);
    recording->reel = mp_reel_new(film);
    if (mp_reel_fits(recording->reel) || !mp_playing_may_stream(&recording->playing))
        return TRUE;
    g_clear_pointer(&recording->reel, mp_reel_free);
    return start_stream(recording, error);
}

gboolean mp_recording_finish(MpRecording *recording, MpProgress *progress, GError **error)
{
    if (!recording->streamer && !make_reel(recording, progress, error))
        return FALSE;
    if (recording->streamer)
        recording->stream = mp_streamer_finish(recording->streamer);
    recording->film = as_film(recording->stills);
    return TRUE;
}

MpRecording *mp_film_record(const MpFilm *film, const MpPlaying *playing, gboolean keeps_film,
                            MpProgress *progress, GError **error)
{
    g_autoptr(MpRecording) recording = mp_recording_new(playing, keeps_film);

    for (int i = 0; i < film->count; i++)
        if (!mp_recording_add(film->stills + i, recording, error) ||
            (recording->streamer && !mp_progress_advance(progress, i, film->count, error)))
            return NULL;
    return mp_recording_finish(recording, progress, error) ? g_steal_pointer(&recording) : NULL;
}

gboolean mp_recording_check(const MpRecording *recording, GError **error)
{
    const MpReel *reel = recording->reel;

    return !reel || mp_reel_fits(reel) ||
           mp_fail(error, MP_ERROR_LIMIT, _("the animation needs %dK more than the machine has"),
                   (int)(reel->bytes->len - MP_REEL_ROOM + 1023) / 1024);
}

double mp_recording_get_fullness(const MpRecording *recording)
{
    if (recording->reel)
        return MIN((double)recording->reel->bytes->len / MP_REEL_ROOM, 1);
    return (double)recording->stream->bytes->len / MP_BLOCK_SIZE /
           count_stream_blocks(recording->playing.medium);
}

/* As ranges, such as "2–5, 9". */
static char *list_late(const MpFilm *film, const MpReel *reel)
{
    GString *list = g_string_new(NULL);

    for (int first = 0, end; first < film->count; first = end) {
        for (end = first + 1; end < film->count && !reel->delays[end] == !reel->delays[first];)
            end++;
        if (!reel->delays[first])
            continue;
        if (list->len > LONGEST_LIST)
            return g_string_free(g_string_append(list, "…"), FALSE);
        g_string_append_printf(list, "%s%d", list->len ? ", " : "", first + 1);
        if (end - first > 1)
            g_string_append_printf(list, "–%d", end);
    }
    return g_string_free(list, FALSE);
}

static char *describe_reel(const MpFilm *film, const MpReel *reel)
{
    GString *text = g_string_new(NULL);
    g_autofree char *late = list_late(film, reel);
    int most = 0;

    g_string_printf(text, _("It takes %dK of the %dK that there is room for."),
                    (int)(reel->bytes->len + 1023) / 1024, (MP_REEL_ROOM + 1023) / 1024);
    if (mp_reel_fits(reel)) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text,
                               reel->kilobytes == 128 ? _("It needs a IIe, IIc or IIgs with %dK.")
                                                      : _("It plays on any Apple II with %dK."),
                               reel->kilobytes);
    }
    g_string_append_c(text, '\n');
    for (int i = 0; i < film->count; i++)
        most = MAX(most, reel->delays[i]);
    if (reel->n_late == 0)
        g_string_append(text, _("Every frame comes on time."));
    else
        g_string_append_printf(text,
                               ngettext("%d frame comes up to %d ms late: %s",
                                        "%d frames come up to %d ms late: %s", reel->n_late),
                               reel->n_late, (1000 * most + 30) / 60, late);
    return g_string_free(text, FALSE);
}

static char *describe_stream(const MpStream *stream)
{
    GString *text = g_string_new(NULL);
    double seconds = (double)stream->ticks / MP_TICKS_PER_SECOND;

    g_string_printf(text, _("It plays from the drive, and takes %sK of the disk."),
                    mp_spell_count((int)(stream->bytes->len / 1024)).text);
    g_string_append_c(text, '\n');
    if (stream->exact == stream->frames)
        g_string_append(text, _("Every frame comes on time."));
    else
        g_string_append_printf(text,
                               _("To keep time, it shows %s of the %s frames, or %.1f a second. "
                                 "Exact frames: %s."),
                               mp_spell_count(stream->shown).text,
                               mp_spell_count(stream->frames).text, stream->shown / seconds,
                               mp_spell_count(stream->exact).text);
    return g_string_free(text, FALSE);
}

char *mp_recording_describe(const MpRecording *recording)
{
    return recording->reel ? describe_reel(&recording->film, recording->reel)
                           : describe_stream(recording->stream);
}

gboolean mp_recording_is_flawed(const MpRecording *recording)
{
    return recording->reel ? recording->reel->n_late > 0
                           : recording->stream->exact < recording->stream->frames;
}

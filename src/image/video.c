#include "image/video.h"

#include <glib/gi18n.h>

#include "host/host.h"
#include "host/programs.h"
#include "image/image-private.h"

/* Kinds that hold their own frames. A playlist could lead to any other file, or to the network. */
#define CONTAINERS "mov,matroska,avi,mpeg,mpegvideo,ogg,asf,flv"

enum {
    LONGEST_COMPLAINT = 200
};

struct MpVideo {
    char *path;
    GSubprocess *ffmpeg;
    GDataInputStream *frames;
    GThread *listener; /* Keeps ffmpeg from waiting for its complaints to be read. */
    int count;
};

gboolean mp_video_has_signature(const guint8 *start, gsize size)
{
    static const struct {
        int offset;
        char mark[8];
    } marks[] = {{4, "ftyp"},
                 {4, "moov"},
                 {4, "mdat"},
                 {8, "AVI "},
                 {0, "OggS"},
                 {0, "FLV\1"},
                 {0, "\x1A\x45\xDF\xA3"},
                 {0, "\0\0\1\xBA"},
                 {0, "\x30\x26\xB2\x75"}};

    for (guint i = 0; size >= 12 && i < G_N_ELEMENTS(marks); i++)
        if (memcmp(start + marks[i].offset, marks[i].mark, 4) == 0)
            return TRUE;
    return FALSE;
}

/* The first dots of a raw screen can spell any signature. */
gboolean mp_is_video_file(const char *path)
{
    guint8 start[MP_IMAGE_SIGNATURE_SIZE];
    gsize size;
    g_autoptr(FILE) stream = mp_host_open(path, &size, NULL);
    gsize count = stream ? fread(start, 1, sizeof start, stream) : 0;

    return mp_video_has_signature(start, count) && !mp_image_has_signature(start, count) &&
           !(size <= MP_SCREEN_SIZE && (size + 8) % MP_BANK_SIZE <= 8);
}

/* `before` and `after` are the options that go before and after the file's name. */
static GSubprocess *start_ffmpeg(const char *path, const char *before, const char *after,
                                 GError **error)
{
    g_autofree char *found = g_find_program_in_path("ffmpeg"),
                    *whole = g_canonicalize_filename(path, NULL),
                    *input = g_strconcat("file:", whole, NULL);
    g_auto(GStrv) first = g_strsplit(before, " ", -1), last = g_strsplit(after, " ", -1);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    if (!found) {
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("a video is read through the program ffmpeg, which is not installed"));
        mp_blame(error, path);
        return NULL;
    }
    g_strv_builder_add_many(builder, found, "-nostdin", "-hide_banner", "-protocol_whitelist",
                            "file", "-format_whitelist", CONTAINERS, NULL);
    g_strv_builder_addv(builder, (const char **)first);
    g_strv_builder_add_many(builder, "-i", input, NULL);
    g_strv_builder_addv(builder, (const char **)last);

    g_auto(GStrv) words = g_strv_builder_end(builder);
    GSubprocess *ffmpeg =
        mp_host_start((const char *const *)words, NULL, NULL,
                      G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE, error);

    if (!ffmpeg)
        mp_blame(error, path);
    return ffmpeg;
}

static char *read_line(GDataInputStream *stream)
{
    return g_data_input_stream_read_line(stream, NULL, NULL, NULL);
}

/* Gives the last line that it wrote, or NULL. */
static gpointer listen_to(gpointer ffmpeg)
{
    g_autoptr(GDataInputStream) lines =
        g_data_input_stream_new(g_subprocess_get_stderr_pipe(ffmpeg));
    g_autofree char *last = NULL;

    for (char *line; (line = read_line(lines)); last = line)
        g_free(last);
    if (!last)
        return NULL;
    /* It starts with the name of the file, or of the part of ffmpeg that speaks. */
    const char *name_end = g_str_has_prefix(last, "file:") ? g_strrstr(last, ": ")
                           : *last == '['                  ? strstr(last, "] ")
                                                           : NULL;
    g_autofree char *cut = g_strndup(name_end ? name_end + 2 : last, LONGEST_COMPLAINT);

    return mp_printable(g_strchomp(cut));
}

gboolean mp_video_measure(const char *path, gint64 *length, GError **error)
{
    g_autoptr(GSubprocess) ffmpeg = start_ffmpeg(path, "", "", error);
    g_autoptr(GDataInputStream) lines =
        ffmpeg ? g_data_input_stream_new(g_subprocess_get_stderr_pipe(ffmpeg)) : NULL;

    *length = 0;
    for (char *line; lines && (line = read_line(lines)); g_free(line)) {
        g_auto(GStrv) parts = g_regex_split_simple(
            "^  Duration: (\\d{1,4}):(\\d\\d):(\\d\\d\\.\\d+)", line, G_REGEX_RAW, 0);

        for (int i = 1; g_strv_length(parts) > 3 && i <= 3; i++)
            *length = (i > 1 ? *length * 60 : 0) + (gint64)(1000 * g_ascii_strtod(parts[i], NULL));
    }
    return ffmpeg != NULL;
}

MpVideo *mp_video_open(const char *path, MpPeriod span, int rate, GError **error)
{
    gint64 length = span.to ? span.to - span.from : G_MAXINT;
    g_autofree char *before = g_strdup_printf("-v error -ss %" G_GINT64_FORMAT "ms", span.from),
                    *after = g_strdup_printf("-t %" G_GINT64_FORMAT "ms -map 0:V:0 -vf "
                                             "fps=%d,scale=iw*sar:ih -f image2pipe -c:v ppm "
                                             "-pix_fmt rgb24 pipe:1",
                                             length, rate);
    GSubprocess *ffmpeg = start_ffmpeg(path, before, after, error);

    if (!ffmpeg)
        return NULL;
    MpVideo *video = g_new(MpVideo, 1);

    *video = (MpVideo){g_strdup(path), ffmpeg,
                       g_data_input_stream_new(g_subprocess_get_stdout_pipe(ffmpeg)),
                       g_thread_new("ffmpeg", listen_to, ffmpeg)};
    return video;
}

void mp_video_free(MpVideo *video)
{
    g_subprocess_force_exit(video->ffmpeg);
    if (video->listener)
        g_free(g_thread_join(video->listener));
    g_object_unref(video->frames);
    g_object_unref(video->ffmpeg);
    g_free(video->path);
    g_free(video);
}

/* NULL if the frame is cut short. */
static MpImage *read_pixels(GInputStream *stream, int width, int height)
{
    g_autoptr(MpReducer) reducer = mp_reducer_new(width, height);
    g_autofree guint8 *row = g_malloc_n(width, 4);
    gsize size = (gsize)3 * width, count;

    for (int y = 0; y < height; y++) {
        if (!g_input_stream_read_all(stream, row + width, size, &count, NULL, NULL) || count < size)
            return NULL;
        for (int x = 0; x < width; x++) {
            memmove(row + 4 * x, row + width + 3 * x, 3);
            row[4 * x + 3] = 255;
        }
        mp_reducer_add(reducer, y, 0, 1, row);
    }
    return mp_reducer_finish(reducer);
}

static void finish(MpVideo *video, char **damage, GError **error)
{
    g_autofree char *complaint = g_thread_join(g_steal_pointer(&video->listener));

    if (video->count > 0) {
        *damage = g_steal_pointer(&complaint);
        return;
    }
    if (complaint)
        mp_fail(error, MP_ERROR_DAMAGED, _("ffmpeg cannot read it (%s)"), complaint);
    else
        mp_fail(error, MP_ERROR_LIMIT, _("the video has no frame in that part"));
    mp_blame(error, video->path);
}

/* Each is a PPM file: three lines, of which the second has its size, and then its pixels. */
MpImage *mp_video_read(MpVideo *video, char **damage, GError **error)
{
    g_autofree char *kind = read_line(video->frames), *size = read_line(video->frames),
                    *depth = read_line(video->frames);
    char *end = NULL;
    gint64 width = depth && g_str_equal(kind, "P6") ? g_ascii_strtoll(size, &end, 10) : 0,
           height = end ? g_ascii_strtoll(end, NULL, 10) : 0;

    if (end && !mp_image_check_size(width, height, error)) {
        mp_blame(error, video->path);
        return NULL;
    }
    MpImage *image =
        end ? read_pixels(G_INPUT_STREAM(video->frames), (int)width, (int)height) : NULL;

    if (image)
        video->count++;
    else
        finish(video, damage, error);
    return image;
}

MpImage *mp_video_read_one(const char *path, gint64 time, GError **error)
{
    g_autoptr(MpVideo) video = mp_video_open(path, (MpPeriod){time}, MP_USUAL_VIDEO_RATE, error);

    return video ? mp_video_read(video, NULL, error) : NULL;
}

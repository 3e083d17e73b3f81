#include "storage/footage-private.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "convert/source/ground.h"
#include "host/host.h"
#include "image/frames.h"
#include "image/video.h"
#include "project/films.h"
#include "project/pixel-art.h"
#include "storage/project-store.h"

enum {
    MOST_PASSED_FRAMES = 1000 * 1000
};

gboolean mp_is_animated_image(const char *path)
{
    g_autoptr(FILE) stream = mp_host_open(path, &(gsize){0}, NULL);

    return stream && (mp_count_frames(stream, 2) >= 2 || mp_is_video_file(path));
}

int mp_footage_get_rate(const MpFootage *footage)
{
    return footage->taking.video_rate ? footage->taking.video_rate : MP_USUAL_VIDEO_RATE;
}

/* ffmpeg can go straight to a part of one video. Other frames have to be gone through. */
gboolean mp_footage_seeks(const MpFootage *footage)
{
    return footage->paths && !footage->paths[1] && mp_is_video_file(footage->paths[0]);
}

static int count_video_frames(const MpFootage *footage, const char *path, GError **error)
{
    MpPeriod span = mp_footage_seeks(footage) ? footage->taking.span : (MpPeriod){0};
    gint64 length;

    if (!mp_video_measure(path, &length, error))
        return 0;
    length = (span.to && (!length || span.to < length) ? span.to : length) - span.from;
    return (int)CLAMP(length * mp_footage_get_rate(footage) / 1000, 1, MOST_PASSED_FRAMES + 1);
}

/* Returns 0 if the file cannot be read. */
static int count_frames(const MpFootage *footage, const char *path, int most, GError **error)
{
    if (mp_is_video_file(path))
        return count_video_frames(footage, path, error);
    if (mp_opens_as_project(path)) {
        g_auto(MpOpened) opened = {0};

        if (!mp_open(path, &opened, error))
            return 0;
        return opened.project ? mp_project_count_frames(opened.project->project) : 1;
    }
    g_autoptr(FILE) stream = mp_host_open(path, &(gsize){0}, error);
    int count = stream ? mp_count_frames(stream, most + 1) : 0;

    return stream ? MAX(count, 1) : 0;
}

gboolean mp_footage_open_one(const char *path, MpOpened *opened, GError **error)
{
    if (!mp_open(path, opened, error))
        return FALSE;
    if (!opened->disk)
        return !opened->project || mp_project_check_whole(opened->project, path, error);
    mp_fail(error, MP_ERROR_FOREIGN, _("this is a disk image, not a picture"));
    return mp_blame(error, path);
}

static gboolean fail_changed(const char *path, GError **error)
{
    mp_fail(error, MP_ERROR_DAMAGED, _("it changed while it was being read"));
    return mp_blame(error, path);
}

typedef struct {
    FILE *stream;
    MpFrames *frames;
} Reading;

static void clear_reading(Reading *reading)
{
    g_clear_pointer(&reading->frames, mp_frames_free);
    g_clear_pointer(&reading->stream, fclose);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reading, clear_reading)

static gboolean start_reading(Reading *reading, const char *path, GError **error)
{
    reading->stream = mp_host_open(path, &(gsize){0}, error);
    reading->frames = reading->stream ? mp_frames_open(reading->stream, error) : NULL;
    return reading->frames || (reading->stream && mp_blame(error, path));
}

/* Decodes the frames of one file, to learn how many of them are whole. */
static gboolean survey(MpFootage *footage, int file, GError **error)
{
    const char *path = footage->paths[file];
    g_auto(Reading) reading = {0};
    g_autoptr(GError) damage = NULL;
    int whole = 0;

    if (!start_reading(&reading, path, error))
        return FALSE;
    while (whole < footage->counts[file] && mp_frames_advance(reading.frames, &(int){0}, &damage))
        whole++;
    if (whole == 0 || (damage && damage->code == MP_ERROR_LIMIT)) {
        if (!damage)
            return fail_changed(path, error);
        g_propagate_error(error, g_steal_pointer(&damage));
        return mp_blame(error, path);
    }
    footage->count -= footage->counts[file] - whole;
    footage->counts[file] = whole;
    if (!footage->paths[1])
        footage->plays = MIN(mp_frames_get_plays(reading.frames), MP_MOST_PLAYS);
    if (damage) {
        mp_blame(&damage, path);
        mp_add_line(
            &footage->notice,
            ngettext("%s; its %d whole frame is taken", "%s; its %d whole frames are taken", whole),
            damage->message, whole);
    }
    return TRUE;
}

static MpImage *read_frame(const char *path, int frame, GError **error)
{
    g_auto(Reading) reading = {0};
    gboolean sound = start_reading(&reading, path, error);

    for (int i = 0; sound && i <= frame; i++)
        sound = mp_frames_advance(reading.frames, &(int){0}, NULL) || fail_changed(path, error);
    return sound ? mp_frames_get_image(reading.frames) : NULL;
}

static gboolean open_sample(MpFootage *footage, GError **error)
{
    int file = 0, frame = (footage->count - 1) / 2;

    while (frame >= footage->counts[file])
        frame -= footage->counts[file++];
    const char *path = footage->paths[file];
    gint64 start = mp_footage_seeks(footage) ? footage->taking.span.from : 0;

    if (!mp_is_animated_image(path))
        return mp_footage_open_one(path, &footage->sample, error);
    if (!mp_is_video_file(path))
        footage->sample.image = read_frame(path, frame, error);
    else if (!(footage->sample.image = mp_video_read_one(
                   path, start + frame * 1000LL / mp_footage_get_rate(footage), NULL)))
        footage->sample.image = mp_video_read_one(path, start, error);
    return footage->sample.image != NULL;
}

gboolean mp_check_frame_count(gint64 count, int most, GError **error)
{
    return count <= most || mp_fail(error, MP_ERROR_LIMIT, _("an animation has at most %s frames"),
                                    mp_spell_count(most).text);
}

MpFootage *mp_footage_open(const char *const *paths, const MpTaking *taking, GError **error)
{
    g_autoptr(MpFootage) footage = g_atomic_rc_box_new0(MpFootage);

    g_return_val_if_fail(paths[0], NULL);
    footage->paths = g_strdupv((char **)paths);
    footage->taking = *taking;
    footage->counts = g_new0(int, g_strv_length(footage->paths));

    gboolean is_cut = (taking->span.from || taking->span.to) && !mp_footage_seeks(footage);
    int most = taking->is_passed || is_cut ? MOST_PASSED_FRAMES : MP_MOST_PROJECT_FRAMES;

    for (int i = 0; paths[i]; i++) {
        footage->counts[i] = count_frames(footage, paths[i], most, error);
        footage->count += footage->counts[i];
        if (footage->counts[i] == 0)
            return NULL;
        if (!mp_check_frame_count(footage->count, most, error)) {
            mp_blame(error, paths[i]);
            return NULL;
        }
    }
    for (int i = 0; paths[i]; i++)
        if (mp_is_animated_image(paths[i]) && !mp_is_video_file(paths[i]) &&
            !survey(footage, i, error))
            return NULL;
    return open_sample(footage, error) ? g_steal_pointer(&footage) : NULL;
}

static MpImage *cut_piece(const MpFootage *footage, int index)
{
    const MpImage *sheet = footage->sheet;
    MpPoint size = footage->piece;
    int columns = sheet->full_width / size.x;
    /* A very large image was reduced as it was read. */
    double scale = (double)sheet->width / sheet->full_width;
    MpImage *piece = mp_image_new(MAX((int)(size.x * scale), 1), MAX((int)(size.y * scale), 1));
    int row = index / columns,
        left = MIN((int)(index % columns * size.x * scale), sheet->width - piece->width),
        top = MIN((int)(row * size.y * scale), sheet->height - piece->height);

    for (int y = 0; y < piece->height; y++)
        memcpy(mp_image_at(piece, 0, y), mp_image_at(sheet, left, top + y),
               (gsize)4 * piece->width);
    return piece;
}

static gboolean is_piece_empty(const MpFootage *footage, int index)
{
    g_autoptr(MpImage) piece = cut_piece(footage, index);

    return mp_image_get_argb(piece, 0, 0) == 0 && mp_image_is_blank(piece);
}

MpFootage *mp_footage_cut(MpImage *sheet, MpPoint size, GError **error)
{
    g_autoptr(MpFootage) footage = g_atomic_rc_box_new0(MpFootage);
    gint64 count = (gint64)(sheet->full_width / size.x) * (sheet->full_height / size.y);

    if (count == 0) {
        mp_fail(error, MP_ERROR_LIMIT, _("a frame must lie within the image, which is %d by %d"),
                sheet->full_width, sheet->full_height);
        return NULL;
    }
    if (!mp_check_frame_count(count, MP_MOST_PROJECT_FRAMES, error))
        return NULL;
    footage->sheet = mp_image_ref(sheet);
    footage->piece = size;
    footage->count = (int)count;
    while (footage->count > 1 && is_piece_empty(footage, footage->count - 1))
        footage->count--;
    if (sheet->full_width % size.x || sheet->full_height % size.y)
        mp_add_line(
            &footage->notice,
            _("Pixels that fill no frame were left out: %d at the right, and %d at the bottom"),
            sheet->full_width % size.x, sheet->full_height % size.y);
    footage->sample.image = cut_piece(footage, (footage->count - 1) / 2);
    return g_steal_pointer(&footage);
}

MpPixelArt *mp_footage_to_sprite(const MpFootage *footage, const char *name,
                                 const MpConvertOptions *options)
{
    if (!mp_sheet_holds_sprites(footage->sheet, footage->piece, options))
        return NULL;

    MpPixelArt *art = mp_pixel_art_from_sheet(footage->sheet, footage->piece, name);

    art->notice = g_strdup(footage->notice);
    return art;
}

MpFootage *mp_footage_ref(MpFootage *footage)
{
    return g_atomic_rc_box_acquire(footage);
}

static void clear_footage(gpointer data)
{
    MpFootage *footage = data;

    g_strfreev(footage->paths);
    g_free(footage->counts);
    g_clear_pointer(&footage->sheet, mp_image_unref);
    g_free(footage->notice);
    mp_opened_clear(&footage->sample);
}

void mp_footage_unref(MpFootage *footage)
{
    g_atomic_rc_box_release_full(footage, clear_footage);
}

static gboolean read_video(const MpFootage *footage, const char *path, MpImageFunc *func,
                           gpointer data, char **notice, GError **error)
{
    int rate = mp_footage_get_rate(footage);
    g_autoptr(MpVideo) video = mp_video_open(
        path, mp_footage_seeks(footage) ? footage->taking.span : (MpPeriod){0}, rate, error);
    g_autoptr(GError) cause = NULL;
    g_autofree char *damage = NULL, *name = mp_printable(path);

    for (int i = 0; video; i++) {
        g_autoptr(MpImage) image = mp_video_read(video, &damage, &cause);

        if (!image)
            break;
        if (!func(image, mp_rate_get_duration(rate, i), data, error))
            return FALSE;
    }
    if (damage && notice)
        mp_add_line(notice, _("%s: some of it could not be read (%s)"), name, damage);
    if (!cause)
        return video != NULL;
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

static gboolean read_frames(const char *path, int count, MpImageFunc *func, gpointer data,
                            GError **error)
{
    g_auto(Reading) reading = {0};

    if (!start_reading(&reading, path, error))
        return FALSE;
    for (int i = 0, duration; i < count; i++) {
        if (!mp_frames_advance(reading.frames, &duration, NULL))
            return fail_changed(path, error);

        g_autoptr(MpImage) image = mp_frames_get_image(reading.frames);

        if (!func(image, MIN(duration, MP_LONGEST_DURATION), data, error))
            return FALSE;
    }
    return TRUE;
}

gboolean mp_footage_read_images(const MpFootage *footage, int file, MpImageFunc *func,
                                gpointer data, char **notice, GError **error)
{
    const char *path = footage->paths[file];

    return mp_is_video_file(path) ? read_video(footage, path, func, data, notice, error)
                                  : read_frames(path, footage->counts[file], func, data, error);
}

gboolean mp_footage_for_each_image(const MpFootage *footage, MpImageFunc *func, gpointer data,
                                   GError **error)
{
    if (!footage->sheet)
        return mp_footage_read_images(footage, 0, func, data, NULL, error);
    for (int i = 0; i < footage->count; i++) {
        g_autoptr(MpImage) piece = cut_piece(footage, i);

        if (!func(piece, MP_USUAL_DURATION, data, error))
            return FALSE;
    }
    return TRUE;
}

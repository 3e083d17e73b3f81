#include "storage/open.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "convert/source/advice.h"
#include "convert/source/source.h"
#include "disk/open.h"
#include "formats/png.h"
#include "formats/zip.h"
#include "host/host.h"
#include "image/aseprite.h"
#include "image/frames.h"
#include "image/video.h"
#include "machine/slide-modes.h"
#include "project/pixel-art.h"
#include "project/stack.h"
#include "storage/file-kind.h"
#include "storage/modes.h"
#include "storage/project-store.h"

void mp_opened_clear(MpOpened *opened)
{
    g_clear_pointer(&opened->place, mp_place_free);
    g_clear_pointer(&opened->project, mp_project_file_free);
    g_clear_pointer(&opened->image, mp_image_unref);
    g_clear_pointer(&opened->disk, mp_disk_free);
    g_clear_pointer(&opened->art, mp_pixel_art_free);
    g_clear_pointer(&opened->notice, g_free);
}

static void recall_mode(MpOpened *opened, gboolean stated)
{
    MpMode *mode = &opened->picture.mode, chosen;
    MpDisplay display;

    MpDisplay made_for = opened->place->encoding.made_for;

    opened->display = mp_display_types[made_for]->is_eves ? made_for : mp_display_for_mode(*mode);
    if (mp_display_types[made_for]->is_eves || !mp_recall_mode(opened->place, &chosen, &display))
        return;
    /* The mode byte of type $08 has no value for Chat Mauve, and says color instead. */
    if (chosen == MP_MODE_MIXED && *mode == MP_MODE_COLOR &&
        opened->place->encoding.spellings->type == MP_TYPE_PHOTO)
        stated = FALSE;
    if (!stated && mp_same_kind(chosen, *mode))
        *mode = chosen;
    if (*mode == chosen)
        opened->display = display;
}

gboolean mp_open_on_disk(const char *path, const MpDisk *disk, const char *name, MpOpened *opened,
                         GError **error)
{
    gboolean stated;

    opened->place = mp_place_read(path, disk, name, &opened->picture, &stated, error);
    if (!opened->place)
        return FALSE;
    if (disk && mp_slideshow_recall_mode(disk, mp_disk_find(disk, opened->place->names[0]),
                                         &opened->picture))
        stated = FALSE;
    recall_mode(opened, stated);
    return TRUE;
}

void mp_remember_mode_if_needed(const MpPlace *place, MpMode mode, MpDisplay display)
{
    g_autoptr(MpDisk) disk = place->disk ? mp_disk_load(place->disk, NULL) : NULL;
    g_auto(MpOpened) opened = {0};

    if (place->encoding.format != MP_FORMAT_PNG &&
        mp_open_on_disk(place->disk, disk, place->names[0], &opened, NULL) &&
        (opened.picture.mode != mode || opened.display != display))
        mp_remember_mode(place, mode, display);
}

static gboolean open_image(const char *path, FILE *stream, MpOpened *opened, GError **error)
{
    MpDecoded decoded;

    opened->image = mp_image_read(stream, error);
    if (!opened->image)
        return mp_blame(error, path);
    opened->image->file = mp_host_read(path, MP_IMAGE_FILE_KEPT, NULL);
    opened->is_animated = mp_count_frames(stream, 2) >= 2;
    if (mp_png_recover(opened->image, &decoded)) {
        g_clear_pointer(&opened->image, mp_image_unref);
        opened->picture = decoded.picture;
        opened->display = decoded.encoding.look.display;
        opened->place = mp_place_new(NULL, path, MP_FORMAT_PNG);
        opened->place->encoding = decoded.encoding;
        mp_file_name_from_path(opened->place->known, path);
        opened->place->known->data = mp_host_read(path, MP_DISK_LIMIT, NULL);
    }
    return TRUE;
}

static gboolean open_project(const char *path, MpOpened *opened, GError **error)
{
    opened->project = mp_project_load(path, error);
    if (!opened->project)
        return FALSE;
    const MpProject *project = opened->project->project;

    mp_project_flatten(project, project->frame, &opened->picture);
    opened->display = opened->project->look.display;
    return TRUE;
}

void mp_opened_take_art(MpOpened *opened, const MpConvertOptions *options)
{
    g_clear_pointer(&opened->project, mp_project_file_free);
    g_free(opened->notice);
    opened->notice = g_strdup(opened->art->notice);
    opened->project = g_new0(MpProjectFile, 1);
    opened->project->project = mp_project_from_pixel_art(opened->art, options, &opened->notice);
    opened->project->look = options->look;
    opened->project->exports = mp_exports_new();
    opened->display = options->look.display;
    mp_project_flatten(opened->project->project, 0, &opened->picture);
}

static gboolean open_aseprite(const char *path, MpOpened *opened, GError **error)
{
    g_autoptr(GBytes) file = mp_host_read(path, MP_ASEPRITE_FILE_LIMIT, error);
    MpConvertOptions options;

    if (!file)
        return FALSE;
    opened->art = mp_aseprite_read(file, error);
    if (!opened->art)
        return mp_blame(error, path);
    mp_pixel_art_suggest(opened->art, &options);
    mp_opened_take_art(opened, &options);
    return TRUE;
}

/* One that is cut short is known by its name. */
static gboolean is_aseprite(const char *path, const guint8 *start, gsize count, gsize size)
{
    return mp_aseprite_has_signature(start, count, size) ||
           mp_name_has_suffix(path, MP_ASEPRITE_SUFFIXES);
}

gboolean mp_opens_as_project(const char *path)
{
    g_autoptr(GBytes) file = mp_host_map(path);
    gsize size = 0;
    const guint8 *data = file ? g_bytes_get_data(file, &size) : NULL;

    return mp_is_project_file(path) || (data && is_aseprite(path, data, size, size));
}

gboolean mp_open(const char *path, MpOpened *opened, GError **error)
{
    guint8 start[MP_PROJECT_SIGNATURE_SIZE];
    gsize size;
    g_autoptr(FILE) stream = mp_host_open(path, &size, error);
    g_autoptr(GError) cause = NULL;

    if (!stream)
        return FALSE;
    gsize count = fread(start, 1, sizeof start, stream);

    /* One that is damaged, or was zipped anew, may have only its name to tell it by. */
    if (mp_project_has_signature(start, count) ||
        (mp_zip_has_signature(start, count) &&
         (mp_name_is_project(path) || mp_is_project_file(path))))
        return open_project(path, opened, error);
    if (mp_name_is_project(path) && open_project(path, opened, NULL))
        return TRUE;
    if (is_aseprite(path, start, count, size))
        return open_aseprite(path, opened, error);
    count = MIN(count, MP_IMAGE_SIGNATURE_SIZE);

    gboolean image = mp_image_has_signature(start, count),
             disk = mp_disk_is_likely(start, count, size);

    if (mp_is_video_file(path)) {
        opened->is_animated = opened->is_video = TRUE;
        return (opened->image = mp_video_read_one(path, 0, error)) != NULL;
    }
    if (!image && !disk)
        return mp_open_on_disk(NULL, NULL, path, opened, error);
    if (image ? open_image(path, stream, opened, &cause)
              : (opened->disk = mp_disk_load(path, &cause)) != NULL)
        return TRUE;
    /* The first dots of a raw screen can spell any signature, and AppleSingle can be large. */
    if ((!image || mp_format_from_name(path) == MP_FORMAT_RAW) &&
        mp_open_on_disk(NULL, NULL, path, opened, NULL))
        return TRUE;
    if (!image && g_error_matches(cause, MP_ERROR, MP_ERROR_FOREIGN)) {
        mp_fail(error, MP_ERROR_FOREIGN,
                _("not a picture, and not a disk with a DOS 3.3 or ProDOS catalog"));
        return mp_blame(error, path);
    }
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

static void tell_of_fonts(const MpProject *project, char **notice)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    for (int layer = 0; layer < project->n_layers; layer++) {
        for (int frame = 0; frame < mp_project_count_frames(project); frame++) {
            const MpCel *cel = mp_project_get_cel(project, layer, frame);
            const MpFont *font = cel && cel->text ? cel->text->style.font : NULL;

            if (font && g_hash_table_add(seen, (gpointer)font) && mp_font_is_missing(font))
                mp_add_line(notice,
                            _("The font “%s” is not installed. Its text keeps its dots until you "
                              "change it."),
                            font->label);
        }
    }
}

char *mp_opened_get_notice(const MpOpened *opened)
{
    char *notice = opened->place   ? mp_format_notice(&opened->place->encoding)
                   : opened->image ? g_strdup(opened->image->notice)
                                   : g_strdup(opened->notice);

    if (opened->project)
        tell_of_fonts(opened->project->project, &notice);
    return notice;
}

void mp_opened_convert(MpOpened *opened)
{
    g_autoptr(MpSource) source = mp_source_new(opened->image);
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    mp_source_suggest(source, &options);
    options.fitting.background = mp_advise_ground(source, &options);
    options.fitting.trims = mp_advise_trimming(source, &options);
    mp_advise_crispness(source, &options);
    mp_source_convert(source, &options, NULL, &opened->picture);
    opened->display = options.look.display;
}

gboolean mp_open_as_picture(const char *path, MpOpened *opened, GError **error)
{
    if (!mp_open(path, opened, error))
        return FALSE;
    if (opened->image)
        mp_opened_convert(opened);
    if (!opened->disk)
        return TRUE;
    mp_fail(error, MP_ERROR_FOREIGN, _("this is a disk image, not a picture"));
    return mp_blame(error, path);
}

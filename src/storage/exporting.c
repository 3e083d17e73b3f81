#include "storage/exporting.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "code/routines.h"
#include "code/tile-source.h"
#include "project/films.h"
#include "storage/exports.h"
#include "storage/film-store.h"
#include "storage/open.h"
#include "storage/place-private.h"

static GBytes *spell_tiles(const MpExport *export, const MpPicture *picture, GError **error)
{
    g_autoptr(MpAtlas) atlas = mp_atlas_new(picture->mode, export->tile_size);
    const MpSprite *choices = &export->sprite;

    mp_atlas_add_picture(atlas, export->label, picture);
    return mp_atlas_export(
        atlas, &(MpTileSpelling){choices->syntax, export->label, choices->apart, choices->routine},
        error);
}

GBytes *mp_export_to_source(const MpExport *export, const MpProject *project, MpFrameCache *cache,
                            GError **error)
{
    MpRange frames;
    g_autoptr(MpProject) taken = mp_take_apply(&export->take, project, &frames, error);

    if (!taken)
        return NULL;

    const MpPicture *picture = mp_frame_cache_get(cache, taken, taken->frame);

    if (export->kind == MP_EXPORT_TILES)
        return spell_tiles(export, picture, error);
    if (export->kind == MP_EXPORT_SOURCE)
        return mp_picture_to_source(picture, export->sprite.syntax, export->label);

    g_autoptr(MpFilm) film = mp_frame_cache_get_film(cache, taken, &frames);
    MpSprite sprite = export->sprite;

    if (sprite.by_layers && film->count <= MP_MOST_FRAMES)
        mp_project_cover_film(taken, &frames, film);
    sprite.name = export->label;
    sprite.film = film;
    return export->kind == MP_EXPORT_AREAS ? mp_sprite_export_areas(&sprite, taken, picture, error)
                                           : mp_sprite_export(&sprite, picture, error);
}

/* A picture, and where it goes. */
typedef struct {
    MpPlace *place;
    MpPicture picture;
} Delivery;

typedef struct {
    const MpProject *project;
    MpDisplay display;
    MpOutput *output;
    MpProgress *progress;
    MpFrameCache *cache;
    GArray *deliveries;
} Exporting;

static void clear_delivery(gpointer delivery)
{
    mp_place_free(((Delivery *)delivery)->place);
}

/* The list may come from a stranger's file, so on a disk too a picture replaces only a picture. */
static gboolean check_disk(const MpPlace *place, const MpOutput *output, GError **error)
{
    g_autoptr(MpDisk) disk = mp_disk_load(place->disk, error);

    if (disk && !mp_disk_check_writable(disk, error))
        return mp_blame(error, place->disk);
    for (int i = 0; disk && !output->replaces && i < 2 && place->names[i]; i++) {
        g_auto(MpOpened) opened = {0};

        if (mp_disk_find(disk, place->names[i]) &&
            !mp_open_on_disk(place->disk, disk, place->names[i], &opened, NULL)) {
            mp_fail(error, MP_ERROR_WOULD_LOSE, "%s", _(mp_file_kinds[MP_FILE_OTHER].label));
            return mp_place_blame(error, place->disk, place->names[i]);
        }
    }
    return disk != NULL;
}

static gboolean stage_picture(Exporting *exporting, const MpExport *export, const MpProject *taken,
                              GError **error)
{
    Delivery delivery = {mp_export_get_place(export),
                         *mp_frame_cache_get(exporting->cache, taken, taken->frame)};
    MpPlace *place = delivery.place;
    g_autofree char *edited = mp_place_find_loader_obstacle(place, taken->mode);

    g_array_append_val(exporting->deliveries, delivery);
    if (edited) {
        mp_output_note(exporting->output, edited, _("this is not as it was written, so it stays"));
        place->loader = MP_LOADER_NONE;
    }
    if (!mp_display_exists(place->encoding.look.display, taken->mode))
        place->encoding.look.display = exporting->display;
    return place->disk ? check_disk(place, exporting->output, error)
                       : mp_place_stage(place, &delivery.picture, exporting->output, error);
}

static gboolean stage_film(Exporting *exporting, const MpExport *export, const MpFilm *film,
                           GError **error)
{
    MpFilmGoal goal = export->film;

    if (!mp_display_exists(goal.look.display, exporting->project->mode))
        goal.look.display = exporting->display;
    return mp_film_stage(film, &goal, export->name, exporting->output, exporting->progress, error);
}

static gboolean stage(Exporting *exporting, const MpExport *export, GError **error)
{
    MpRange frames;
    g_autoptr(MpProject) taken = mp_take_apply(&export->take, exporting->project, &frames, error);

    if (!taken)
        return mp_place_blame(error, export->disk, export->name);
    exporting->output->cautious = export->kind == MP_EXPORT_PICTURE;
    if (export->kind == MP_EXPORT_PICTURE)
        return stage_picture(exporting, export, taken, error);
    if (export->kind == MP_EXPORT_FILM) {
        g_autoptr(MpFilm) film = mp_project_get_film(taken, &frames);

        if (export->film.alpha)
            mp_project_cover_film(taken, &frames, film);
        return stage_film(exporting, export, film, error);
    }
    g_autoptr(GBytes) source =
        mp_export_to_source(export, exporting->project, exporting->cache, error);

    if (!source)
        return mp_blame(error, export->name);
    mp_output_add(exporting->output, export->name, source, MP_FILE_OTHER);
    return TRUE;
}

gboolean mp_exports_write(const GPtrArray *exports, const MpProject *project, MpDisplay display,
                          MpOutput *output, MpProgress *progress, GError **error)
{
    g_autoptr(MpFrameCache) cache = mp_frame_cache_new();
    g_autoptr(GArray) deliveries = g_array_new(FALSE, FALSE, sizeof(Delivery));
    Exporting exporting = {project, display, output, progress, cache, deliveries};

    g_array_set_clear_func(deliveries, clear_delivery);
    for (int i = 0; i < (int)exports->len; i++)
        if (!stage(&exporting, exports->pdata[i], error) ||
            !mp_progress_advance(progress, i + 1, exports->len, error))
            return FALSE;
    if (!mp_output_commit(output, error))
        return FALSE;
    for (guint i = 0; i < deliveries->len; i++) {
        Delivery *delivery = &g_array_index(deliveries, Delivery, i);

        if (delivery->place->disk &&
            !mp_place_save(delivery->place, &delivery->picture, output, error))
            return FALSE;
        mp_remember_mode_if_needed(delivery->place, project->mode, display);
    }
    return TRUE;
}

#include "code/sprite.h"
#include "cli/films.h"
#include "cli/pictures.h"
#include "cli/sources.h"
#include "convert/drawing/pixels.h"
#include "project/pixel-art.h"

static const MpFlag shifts_flag = {"shifts", N_("Write a copy for each place within a byte")};
static const MpFlag mask_flag = {"mask", N_("Write an AND mask after each copy")};
static const MpFlag transparent_flag = {
    "transparent",
    N_("The color that the mask leaves out; by default what is empty"),
    NULL,
    "0..15",
    1,
    0,
    MP_WHITE,
    .only_for = N_("a sprite with --mask")};
static const MpFlag frames_flag = {
    "frames", N_("Cut the area into equal frames"), NULL, N_("ACROSS,DOWN"), 2, 1, MP_MOST_FRAMES};
static const MpFlag routine_flag = {"routine", N_("Add the row tables, and routines that draw it")};
static const MpFlag areas_flag = {
    "areas", N_("Write all the named areas of a project, in the place of --rect")};
static const MpFlag compiled_flag = {"compiled",
                                     N_("Write it as code that draws it, which is faster")};

static gboolean ask_for_area(GError **error)
{
    return mp_misuse(error,
                     _("either --areas or --rect X,Y,W,H is needed, with a width and a height"));
}

/* Makes a layer of the image, with `rect` of it at the top left of the screen. That is then where
 * it has come to be. An image can be larger than the screen, so the rectangle is not checked yet.
 */
static gboolean take_pixels(const MpCall *call, MpOpened *opened, MpRect *rect, GError **error)
{
    const int *sides = mp_call_get_numbers(call, &mp_rect_flag);
    const MpImage *image = opened->image;
    MpConvertOptions options;

    mp_cli_read_pixel_options(call, mp_call_get(call, &mp_mode_flag, MP_MODE_COLOR), &options);

    MpPoint pixel = mp_get_art_pixel(&options);
    MpRect whole = {0, 0, image->width * pixel.x, image->height * pixel.y};
    MpRect asked =
               mp_rect_from_units((MpRect){sides[0], sides[1], sides[2], sides[3]}, options.mode),
           size = mp_rect_to_units(whole, options.mode);

    *rect = sides[2] ? asked : whole;
    if (!mp_check_unreduced(image, error))
        return FALSE;
    if (mp_rect_intersect(*rect, whole).width == 0)
        return mp_fail(error, MP_ERROR_LIMIT, _("the area is off the image, which is %d by %d"),
                       size.width, size.height);
    rect->x %= pixel.x;
    rect->y %= pixel.y;
    if (!mp_rect_is_on_screen(*rect))
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("it is larger than the screen; choose a part with --rect"));
    opened->art =
        mp_pixel_art_new((rect->x + rect->width + pixel.x - 1) / pixel.x,
                         (rect->y + rect->height + pixel.y - 1) / pixel.y, 1, MP_USUAL_DURATION);
    opened->art->notice = g_strdup(image->notice);
    *mp_art_layer_get_cel(mp_pixel_art_add_layer(opened->art, ""), 0) =
        (MpArtCel){g_steal_pointer(&opened->image), {-asked.x / pixel.x, -asked.y / pixel.y}};
    return TRUE;
}

/* Shapes what was opened, and gives the area of it that is meant, unless --areas does. */
static gboolean read_area(const MpCall *call, MpSourceCall *source, MpRect *rect, GError **error)
{
    MpOpened *opened = &source->opened;
    const char *in = call->arguments[0];

    if (!opened->project && (mp_call_has(call, &mp_range_flag) || mp_call_has(call, &areas_flag)))
        return mp_misuse(error, "%s",
                         mp_call_has(call, &areas_flag)
                             ? _("--areas needs a project to read")
                             : _("--range, --frame, --hide and --show need one project to read"));
    if (opened->image && mp_cli_is_pixel_art(call, opened->image))
        return (take_pixels(call, opened, rect, error) || mp_blame(error, in)) &&
               mp_source_call_shape(call, source, error);
    if (!mp_source_call_shape(call, source, error))
        return FALSE;
    if (mp_call_has(call, &mp_rect_flag) || mp_call_has(call, &areas_flag))
        return mp_cli_read_rect(call, opened->picture.mode, rect, error) || mp_blame(error, in);
    if (!opened->project || !(opened->art || opened->project->project->canvas.x))
        return ask_for_area(error);
    *rect = mp_project_get_canvas(opened->project->project);
    return TRUE;
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *in = call->arguments[0];
    const int *sides = mp_call_get_numbers(call, &mp_rect_flag),
              *frames = mp_call_get_numbers(call, &frames_flag);
    gboolean areas = mp_call_has(call, &areas_flag);
    g_auto(MpSourceCall) source = {0};
    MpRect rect = {0};

    if (mp_call_has(call, &mp_rect_flag) && (areas || sides[2] == 0 || sides[3] == 0))
        return ask_for_area(error);
    if (!mp_source_call_open(call, &source, error) || !read_area(call, &source, &rect, error))
        return FALSE;
    const MpPicture *picture = &source.opened.picture;
    const MpProject *project = source.opened.project ? source.opened.project->project : NULL;
    gboolean by_layers = mp_call_has(call, &mask_flag) && !mp_call_has(call, &transparent_flag);
    g_autoptr(MpFilm) film = project ? mp_cli_get_film(call, project, by_layers, error) : NULL;
    MpSprite sprite = {
        .rect = rect,
        .name = source.name,
        .syntax = source.syntax,
        .apart = mp_call_has(call, &mp_apart_flag),
        .shifts = mp_call_has(call, &shifts_flag),
        .mask = mp_call_has(call, &mask_flag),
        .routine = mp_call_has(call, &routine_flag),
        .transparent = mp_call_get(call, &transparent_flag, MP_BLACK),
        .across = MAX(frames[0], 1),
        .down = MAX(frames[1], 1),
        .film = film,
        .compiled = mp_call_has(call, &compiled_flag),
    };

    if (project && !film)
        return mp_blame(error, in);
    if (sprite.mask)
        mp_call_heed(call, &transparent_flag);
    if (mp_mode_has_aux(picture->mode))
        mp_call_heed(call, &mp_apart_flag);
    if (film)
        mp_cli_shape_film(call, film);
    return mp_source_call_finish(call,
                                 areas ? mp_sprite_export_areas(&sprite, project, picture, error)
                                       : mp_sprite_export(&sprite, picture, error),
                                 error);
}

const MpCommand mp_sprite_command = {
    .name = "sprite",
    .arguments = N_("PICTURE OUT"),
    .summary = N_("Write an area as source code or bytes"),
    .least = 2,
    .most = 2,
    .flags =
        MP_FLAGS(&mp_mode_flag, &mp_frame_flag, &mp_range_flag, &mp_hide_flag, &mp_show_flag,
                 &mp_swap_banks_flag, &mp_name_flag, &mp_invert_flag, &mp_rect_flag, &areas_flag,
                 &mp_syntax_flag, &routine_flag, &shifts_flag, &mask_flag, &transparent_flag,
                 &mp_apart_flag, &frames_flag, &compiled_flag, &mp_pixel_flag),
    .run = run,
};

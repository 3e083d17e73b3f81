#include "cli/pictures.h"

#include "cli/projects.h"
#include "convert/source/kind.h"
#include "display/quirks.h"
#include "host/host.h"
#include "storage/project-store.h"

static gboolean is_for_extasie(MpFormat format)
{
    return format == MP_FORMAT_EXTASIE || format == MP_FORMAT_SECTION;
}

/* The kind that the output's name or format asks for, or else that of the screenshot. */
static MpMode choose_kind(MpFormat format, int named, const MpMode *shot)
{
    if (named >= 0)
        return named;
    if (shot && mp_format_can_write(format, *shot))
        return *shot;
    for (MpMode mode = 0; mode < MP_N_MODES; mode++)
        if (mp_format_can_write(format, mode))
            return mode;
    return MP_MODE_HGR;
}

/* Without --mode, an image's mode follows from the output, the display, and whether it is a
 * screenshot. */
static MpMode choose_mode(const MpCall *call, MpFormat format, int named, const MpMode *shot)
{
    int display = mp_call_get(call, &mp_display_flag, -1);
    MpMode kind = mp_kind(choose_kind(format, named, shot))->first;

    if (named >= 0 && mp_mode_is_mono(named))
        return named;
    if (shot && mp_same_kind(*shot, kind))
        return *shot;
    if (display == MP_DISPLAY_MONO || (shot && mp_mode_is_mono(*shot) && display < 0))
        return mp_mode_of_kind(kind, TRUE);
    return kind == MP_MODE_COLOR &&
                   (display < 0 ? is_for_extasie(format) : mp_can_solve_for(display, MP_MODE_MIXED))
               ? MP_MODE_MIXED
               : kind;
}

/* What the picture is bound for. */
typedef struct {
    MpFormat format;
    int named_mode; /* For an image, or -1. */
    gboolean is_project;
    MpOriginal *original; /* For a project, receives the image. */
    gboolean is_footage;
} Goal;

/* How an image is converted, and in `look` the display to draw it on. */
static gboolean choose_options(const MpCall *call, const char *name, const Goal *goal,
                               MpSource *source, MpConvertOptions *options, MpLook *look,
                               GError **error)
{
    MpConvertOptions suggested;

    mp_convert_options_init(&suggested, MP_MODE_COLOR);
    mp_cli_read_options(call, &suggested);
    if (!mp_cli_read_crop(call, mp_source_get_image(source), &suggested.fitting, error))
        return FALSE;
    gboolean is_screenshot = mp_source_suggest(source, &suggested);

    mp_convert_options_init(options,
                            mp_call_get(call, &mp_mode_flag,
                                        choose_mode(call, goal->format, goal->named_mode,
                                                    is_screenshot ? &suggested.mode : NULL)));
    if (is_screenshot && options->mode == suggested.mode)
        options->look = suggested.look;
    mp_cli_read_options(call, options);
    *look = options->look;
    if (!mp_can_solve_for(look->display, options->mode)) {
        if (goal->format != MP_FORMAT_PNG && !is_screenshot)
            return mp_misuse(error, _("mode %s cannot be solved for display %s"),
                             mp_modes[options->mode].name, mp_displays[look->display].name);
        options->look = mp_look_for_solving(*look, options->mode);
    }
    options->fitting = suggested.fitting;
    if (!mp_cli_check_style(call, options, error))
        return FALSE;
    mp_cli_advise(call, name, source, !goal->is_footage, options);
    return mp_cli_settle_style(call, source, options, error);
}

static gboolean import(const MpCall *call, const char *name, Goal *goal, MpOpened *opened,
                       MpLook *look, GError **error)
{
    g_autoptr(MpSource) source = mp_source_new(opened->image);
    MpConvertOptions options;

    if (!choose_options(call, name, goal, source, &options, look, error))
        return FALSE;
    MpOutcome outcome = mp_source_convert(source, &options, NULL, &opened->picture);

    mp_cli_note_outcome(call, name, &options, &outcome);
    opened->display = options.look.display;
    if (goal->is_project)
        goal->original = mp_cli_keep_image(name, source, &options, MP_SCREEN_RECT);
    if (is_for_extasie(goal->format) && options.mode == MP_MODE_COLOR)
        mp_picture_mark_color(&opened->picture);
    return TRUE;
}

static gboolean check_bit7(const MpCall *call, MpMode mode, GError **error)
{
    return !mp_mode_has_blocks(mode) || !mp_call_has(call, &mp_invert_flag) ||
           mp_fail(error, MP_ERROR_UNSUPPORTED, _("a lo-res picture has no bit 7 to invert"));
}

static gboolean reshape(const MpCall *call, const char *name, const Goal *goal, MpOpened *opened,
                        MpLook *look, GError **error)
{
    MpPicture *picture = &opened->picture;
    MpConvertOptions options;

    /* A name makes no change between the two hi-res kinds, where scripts count on the bytes. */
    gboolean follows_name =
        goal->named_mode >= 0 && !mp_same_kind(goal->named_mode, picture->mode) &&
        (mp_mode_has_blocks(goal->named_mode) || mp_mode_has_blocks(picture->mode));

    mp_convert_options_init(
        &options,
        mp_call_get(call, &mp_mode_flag, follows_name ? goal->named_mode : (int)picture->mode));
    options.made_for = opened->display;

    MpDisplay display = mp_display_for_mode(options.mode), solved_for = options.look.display;

    if (mp_display_types[opened->display]->is_eves &&
        (options.mode == picture->mode || mp_call_has(call, &mp_adapt_flag)))
        display = opened->display;
    if (opened->project) {
        options.look = opened->project->look;
        options.look.display = solved_for;
        display = options.mode == picture->mode ? opened->display : display;
    } else if (opened->place && mp_palette_is_custom(opened->place->encoding.look.palette)) {
        options.look.palette = opened->place->encoding.look.palette;
    }
    mp_cli_read_options(call, &options);
    *look = options.look;
    look->display = mp_call_get(call, &mp_display_flag, display);
    if (options.mode != picture->mode || mp_call_has(call, &mp_display_flag))
        opened->display = look->display;
    if (mp_call_has(call, &mp_swap_banks_flag)) {
        if (!mp_mode_has_aux(picture->mode))
            return mp_fail(error, MP_ERROR_UNSUPPORTED,
                           _("this picture has one bank, and so none to swap"));
        mp_picture_swap_banks(picture);
        mp_call_heed(call, &mp_swap_banks_flag);
    }
    if (!check_bit7(call, picture->mode, error))
        return FALSE;
    if (mp_call_has(call, &mp_invert_flag))
        mp_picture_invert_bit7(picture);
    options.look = mp_look_for_solving(options.look, options.mode);
    if (opened->project && goal->is_project)
        mp_cli_change_mode(opened->project, &options);
    if (!mp_same_kind(options.mode, picture->mode)) {
        gboolean had_blocks = mp_mode_has_blocks(picture->mode);

        if (!mp_kind_holds(options.mode, picture->mode))
            mp_cli_heed_solving(call, &options);
        mp_picture_change_kind(picture, &options);
        opened->display = options.look.display;
        if (options.mode == MP_MODE_MIXED && had_blocks)
            mp_picture_mark_color(picture);
    }
    if (picture->mode == MP_MODE_COLOR && options.mode == MP_MODE_MIXED &&
        !mp_call_has(call, &mp_mark_color_flag) && mp_picture_is_unmarked(picture))
        mp_warn(name, _("Chat Mauve shows its colors as mono dots; --mark-color keeps them."));
    picture->mode = options.mode;
    if (mp_call_has(call, &mp_adapt_flag) && !opened->project &&
        !mp_call_has(call, &mp_display_flag) && !mp_can_solve_for(look->display, MP_MODE_MONO) &&
        !mp_display_types[look->display]->is_eves)
        return mp_misuse(
            error, _("--adapt-to needs --display, for the one that the picture was made for"));
    return mp_cli_adapt(call, name, opened, look, error);
}

static gboolean check_kind(const MpCall *call, MpMode mode, const MpLook *look, GError **error)
{
    if (!mp_kind(mode)->has_card_modes &&
        (!mp_display_exists(look->display, mode) || mp_call_has(call, &mp_mark_color_flag)))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("Chat Mauve mode exists only in double hi-res"));
    return check_bit7(call, mode, error);
}

void mp_cli_give_notice(const char *name, const MpOpened *opened)
{
    g_autofree char *notice = mp_opened_get_notice(opened);

    if (notice)
        mp_warn(name, notice);
    if (opened->is_animated)
        mp_note(name, _("this is an animation, of which only “animate” and “layer add” take more "
                        "than one frame"));
}

void mp_cli_read_pixel_options(const MpCall *call, MpMode mode, MpConvertOptions *options)
{
    mp_pixel_options_init(options, mode);
    mp_cli_read_options(call, options);
    options->look = mp_look_for_solving(options->look, mode);
    mp_call_heed(call, &mp_pixel_flag);
}

gboolean mp_cli_is_pixel_art(const MpCall *call, const MpImage *image)
{
    return mp_call_has(call, &mp_pixel_flag) || mp_image_is_pixel_art(image);
}

static void take_art(const MpCall *call, MpOpened *opened)
{
    MpConvertOptions options;

    mp_cli_read_pixel_options(
        call,
        mp_call_get(call, &mp_mode_flag, opened->project ? opened->picture.mode : MP_MODE_COLOR),
        &options);
    mp_opened_take_art(opened, &options);
}

/* Makes the picture of what was opened. */
static gboolean shape(const MpCall *call, const char *name, Goal *goal, MpOpened *opened,
                      MpLook *look, GError **error)
{
    MpPicture *picture = &opened->picture;
    gboolean is_image = opened->image != NULL;

    if (opened->art)
        take_art(call, opened);
    if (opened->disk)
        mp_fail(error, MP_ERROR_FOREIGN,
                _("this is a disk image; take pictures from it with “disk get”"));
    else if (!mp_cli_choose(call, name, opened, error) ||
             !(is_image ? import(call, name, goal, opened, look, error)
                        : reshape(call, name, goal, opened, look, error)))
        return mp_blame(error, name);
    else
        check_kind(call, picture->mode, look, error);
    if (*error)
        return mp_blame(error, name);
    if (mp_call_has(call, &mp_invert_flag) && is_image)
        mp_picture_invert_bit7(picture);
    if (mp_call_has(call, &mp_mark_color_flag))
        mp_picture_mark_color(picture);
    mp_cli_give_notice(name, opened);
    return TRUE;
}

gboolean mp_cli_read(const MpCall *call, const char *path, MpFormat format, MpOpened *opened,
                     MpLook *look, GError **error)
{
    return mp_open(path, opened, error) &&
           shape(call, path, &(Goal){format, -1}, opened, look, error);
}

gboolean mp_cli_shape(const MpCall *call, const char *name, MpOpened *opened, MpLook *look,
                      GError **error)
{
    return shape(call, name, &(Goal){MP_FORMAT_RAW, -1}, opened, look, error);
}

gboolean mp_cli_shape_project(const MpCall *call, const char *name, MpOpened *opened, MpLook *look,
                              GError **error)
{
    return shape(call, name, &(Goal){MP_FORMAT_RAW, -1, .is_project = TRUE}, opened, look, error);
}

gboolean mp_cli_plan(const MpCall *call, const char *name, const MpOpened *sample, MpFormat format,
                     int named_mode, MpConvertOptions *options, MpLook *look, GError **error)
{
    Goal goal = {format, named_mode, .is_footage = TRUE};

    if (!sample->image) {
        mp_convert_options_init(options, mp_call_get(call, &mp_mode_flag, sample->picture.mode));
        mp_cli_read_options(call, options);
        *look = options->look;
        look->display = mp_call_get(call, &mp_display_flag, mp_display_for_mode(options->mode));
        options->look = mp_look_for_solving(options->look, options->mode);
        if (!mp_same_kind(options->mode, sample->picture.mode) &&
            !mp_kind_holds(options->mode, sample->picture.mode))
            mp_cli_heed_solving(call, options);
        return check_kind(call, options->mode, look, error) || mp_blame(error, name);
    }
    g_autoptr(MpSource) source = mp_source_new(sample->image);

    if (!choose_options(call, name, &goal, source, options, look, error) ||
        !check_kind(call, options->mode, look, error))
        return mp_blame(error, name);

    MpOutcome outcome = mp_source_foresee(source, options);

    mp_cli_note_outcome(call, name, options, &outcome);
    return TRUE;
}

gboolean mp_cli_save(const MpCall *call, MpPlace *place, const MpOpened *opened, GError **error)
{
    const MpPicture *picture = &opened->picture;
    g_autofree char *warning = mp_format_warning(&place->encoding, picture);

    if (!mp_place_save(place, picture, call->output, error))
        return FALSE;
    mp_remember_mode_if_needed(place, picture->mode, opened->display);
    mp_call_heed(call, &mp_display_flag, &mp_format_flag);
    if (place->encoding.format == MP_FORMAT_PNG)
        mp_cli_heed_look(call, &place->encoding.look);
    if (warning)
        mp_warn(place->names[0], warning);
    if (!place->disk && mp_name_contradicts(place->names[0], picture->mode))
        mp_warn(place->names[0],
                _("The name is of another kind than the picture; --mode changes the kind."));
    return TRUE;
}

int mp_cli_get_format(const MpCall *call, const char *out, GError **error)
{
    int format = mp_call_get(call, &mp_format_flag,
                             mp_name_is_project(out) ? MP_CLI_PROJECT : mp_format_from_name(out));

    if (format < 0)
        mp_misuse(error, _("%s: the name does not tell the format; add --format"), out);
    return format < 0 ? -1 : mp_cli_settle_format(call, format, error);
}

int mp_cli_settle_format(const MpCall *call, int format, GError **error)
{
    gboolean apart = mp_call_has(call, &mp_apart_flag);

    mp_call_heed(call, &mp_apart_flag);
    if (apart && format == MP_FORMAT_ZX02)
        return MP_FORMAT_ZX02_PAIR;
    if (apart && (format == MP_CLI_PROJECT || !mp_codecs[format]->is_pair))
        mp_misuse(error, _("--apart is for the format zx02; raw halves are the format pair"));
    else if (mp_call_has(call, &mp_rect_flag) && format != MP_FORMAT_SECTION)
        mp_misuse(error, _("--rect is for an Extasie section, whose name ends in .f1"));
    else
        return format;
    return -1;
}

gboolean mp_cli_choose_part(const MpCall *call, const char *name, const MpOpened *opened,
                            MpPlace *place, GError **error)
{
    if (opened->place && place != opened->place)
        mp_encoding_inherit(&place->encoding, &opened->place->encoding);
    return !mp_call_has(call, &mp_rect_flag) ||
           mp_cli_read_rect(call, opened->picture.mode, &place->encoding.part, error) ||
           mp_blame(error, name);
}

static gboolean write_project(const MpCall *call, const char *name, MpOpened *opened,
                              const char *out, GError **error)
{
    Goal goal = {MP_FORMAT_RAW, -1, .is_project = TRUE};
    MpLook look;

    if (opened->project &&
        (mp_call_has(call, &mp_swap_banks_flag) || mp_call_has(call, &mp_mark_color_flag) ||
         mp_call_has(call, &mp_invert_flag)))
        return mp_misuse(error, _("--swap-banks, --mark-color and --invert-bit7 need a flat "
                                  "picture to read or to write"));
    if (opened->project && mp_host_is_same_file(name, out) &&
        !mp_project_check_whole(opened->project, name, error))
        return FALSE;
    gboolean shaped = shape(call, name, &goal, opened, &look, error);
    g_autoptr(MpOriginal) original = goal.original;

    if (!shaped)
        return FALSE;
    if (!opened->project) {
        opened->project = g_new0(MpProjectFile, 1);
        opened->project->project = mp_project_new(&opened->picture);
        mp_project_set_original(opened->project->project, MP_BACKGROUND, original);
    }
    opened->project->look = look;
    opened->project->look.display = opened->display;
    return mp_cli_save_project(call, opened->project, out, error);
}

gboolean mp_cli_read_style(const MpCall *call, gboolean is_drawn, MpPngStyle *style, GError **error)
{
    *style = (MpPngStyle){mp_call_has(call, &mp_native_flag), mp_call_get(call, &mp_scale_flag, 1),
                          mp_call_has(call, &mp_scan_lines_flag)};
    if (is_drawn)
        mp_call_heed(call, &mp_native_flag, &mp_scale_flag, &mp_scan_lines_flag);
    return (style->scale == 1 && !style->scan_lines) || (is_drawn && !style->native) ||
           mp_misuse(error, _("--scale and --scan-lines are for PNG and GIF, without --native"));
}

gboolean mp_cli_write(const MpCall *call, const char *name, MpOpened *opened, const char *out,
                      int format, GError **error)
{
    MpPngStyle style;

    if (!mp_cli_read_style(call, format == MP_FORMAT_PNG, &style, error))
        return FALSE;
    if (format == MP_CLI_PROJECT)
        return write_project(call, name, opened, out, error);

    /* A file that is converted onto itself keeps its format and its spelling. */
    gboolean in_place = opened->place && !opened->place->disk && g_str_equal(name, out) &&
                        !mp_call_has(call, &mp_format_flag) && !mp_call_has(call, &mp_rect_flag) &&
                        !mp_call_has(call, &mp_apart_flag);
    g_autoptr(MpPlace) fresh = mp_place_new(NULL, out, format);
    MpPlace *place =
        in_place && opened->place->encoding.format != MP_FORMAT_PNG ? opened->place : fresh;

    if (!shape(call, name, &(Goal){format, mp_mode_from_name(out)}, opened, &place->encoding.look,
               error))
        return FALSE;
    place->encoding.png = style;
    return mp_cli_choose_part(call, name, opened, place, error) &&
           mp_cli_save(call, place, opened, error);
}

/* The commands that read a picture and write it another way. */
#include "cli/cli.h"

#include "convert/source.h"
#include "formats/gimp-palette.h"
#include "storage/replace.h"

/* Changes in `options` what the flags say. The mode is settled already. */
static void read_options(const MpCall *call, MpConvertOptions *options)
{
    MpLook *look = &options->look;

    *look = (MpLook){mp_call_get(call, FLAG_DISPLAY, look->display),
                     mp_call_get(call, FLAG_PALETTE, look->palette),
                     mp_call_get(call, FLAG_TV, look->tv), mp_call_get(call, FLAG_HUE, 0),
                     mp_call_get(call, FLAG_TV_SATURATION, 0)};
    options->mixing = mp_call_get(call, FLAG_MIXING, options->mixing);
    options->quality = mp_call_get(call, FLAG_QUALITY, options->quality);
    options->dither = mp_call_get(call, FLAG_DITHER, options->dither);
    options->strength = mp_call_get(call, FLAG_STRENGTH, options->strength);
    options->color_noise = mp_call_get(call, FLAG_COLOR_NOISE, options->color_noise);
    options->fitting.fit = mp_call_get(call, FLAG_FIT, options->fitting.fit);
    options->fitting.background = mp_call_get(call, FLAG_BACKGROUND, MP_BLACK);
    options->adjustments =
        (MpAdjustments){mp_call_get(call, FLAG_BRIGHTNESS, 0), mp_call_get(call, FLAG_CONTRAST, 0),
                        mp_call_get(call, FLAG_SATURATION, 0), mp_call_get(call, FLAG_GAMMA, 0),
                        mp_call_get(call, FLAG_SHARPNESS, 0)};
}

static gboolean read_crop(const MpCall *call, const MpImage *image, MpFitting *fitting,
                          GError **error)
{
    const int *rect = call->flags[FLAG_CROP].numbers;
    double width = image->full_width, height = image->full_height;

    if (!call->flags[FLAG_CROP].given)
        return fitting->fit != MP_FIT_CROP || mp_cli_misuse(error, _("--fit crop needs --crop"));
    if (rect[2] < 1 || rect[3] < 1 || rect[0] + rect[2] > width || rect[1] + rect[3] > height)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("the crop must lie within the image, which is %d by %d"),
                       image->full_width, image->full_height);
    fitting->fit = MP_FIT_CROP;
    fitting->crop = (MpCrop){rect[0] / width, rect[1] / height, rect[2] / width, rect[3] / height};
    return TRUE;
}

/* Without --mode, an image's mode follows from the output, the display, and whether it is art. */
static MpMode choose_mode(const MpCall *call, MpFormat format, int named, const MpMode *art)
{
    int display = mp_call_get(call, FLAG_DISPLAY, -1);
    gboolean hgr = named >= 0
                       ? mp_mode_is_hgr(named)
                       : !mp_format_can_write(format, MP_MODE_COLOR) ||
                             (art && mp_mode_is_hgr(*art) && mp_format_can_write(format, *art));

    if (named >= 0 && mp_mode_is_mono(named))
        return named;
    if (art && mp_mode_is_hgr(*art) == hgr)
        return *art;
    if (display == MP_DISPLAY_MONO)
        return hgr ? MP_MODE_HGR_MONO : MP_MODE_MONO;
    if (hgr)
        return MP_MODE_HGR;
    return (display < 0 ? format == MP_FORMAT_EXTASIE : mp_can_solve_for(display, MP_MODE_MIXED))
               ? MP_MODE_MIXED
               : MP_MODE_COLOR;
}

static gboolean import(const MpCall *call, MpFormat format, int named_mode, MpOpened *opened,
                       MpLook *look, GError **error)
{
    g_autoptr(MpSource) source = mp_source_new(opened->image);
    MpConvertOptions suggested, options;

    mp_convert_options_init(&suggested, MP_MODE_COLOR);
    mp_source_suggest(source, &suggested);
    mp_convert_options_init(
        &options, mp_call_get(call, FLAG_MODE,
                              choose_mode(call, format, named_mode,
                                          mp_source_is_art(source) ? &suggested.mode : NULL)));
    if (options.mode == suggested.mode)
        options.look = suggested.look;
    read_options(call, &options);
    *look = options.look;
    if (!mp_can_solve_for(look->display, options.mode)) {
        if (format != MP_FORMAT_PNG && !mp_source_is_art(source))
            return mp_cli_misuse(error, _("mode %s cannot be solved for display %s"),
                                 mp_modes[options.mode].name, mp_displays[look->display].name);
        options.look.display = mp_solve_display_for_mode(options.mode);
    }
    if (!read_crop(call, opened->image, &options.fitting, error))
        return FALSE;
    mp_source_convert(source, &options, NULL, &opened->picture);
    opened->display = options.look.display;
    if (format == MP_FORMAT_EXTASIE && options.mode == MP_MODE_COLOR)
        mp_picture_mark_color(&opened->picture);
    return TRUE;
}

static void warn_of_image_flags(const MpCall *call, const char *name)
{
    const char *flag = mp_call_find_given(call, IMAGE_FLAGS);
    g_autofree char *warning =
        flag ? g_strdup_printf(_("It is an Apple II picture already, so --%s has no effect."), flag)
             : NULL;

    if (warning)
        mp_cli_warn(name, warning);
}

static gboolean reshape(const MpCall *call, const char *name, MpOpened *opened, MpLook *look,
                        GError **error)
{
    MpPicture *picture = &opened->picture;
    MpConvertOptions options;

    mp_convert_options_init(&options, mp_call_get(call, FLAG_MODE, picture->mode));
    read_options(call, &options);
    *look = options.look;
    look->display = mp_call_get(call, FLAG_DISPLAY, mp_display_for_mode(options.mode));
    if (options.mode != picture->mode || call->flags[FLAG_DISPLAY].given)
        opened->display = look->display;
    if (call->flags[FLAG_SWAP_BANKS].given) {
        if (mp_mode_is_hgr(picture->mode))
            return mp_fail(error, MP_ERROR_UNSUPPORTED, _("a hi-res picture has no banks to swap"));
        mp_picture_swap_banks(picture);
    }
    if (!mp_can_solve_for(options.look.display, options.mode))
        options.look.display = mp_solve_display_for_mode(options.mode);
    if (mp_mode_is_hgr(options.mode) != mp_mode_is_hgr(picture->mode)) {
        mp_picture_change_kind(picture, &options);
        opened->display = options.look.display;
    }
    if (picture->mode == MP_MODE_COLOR && options.mode == MP_MODE_MIXED &&
        !call->flags[FLAG_MARK_COLOR].given && mp_picture_is_unmarked(picture))
        mp_cli_warn(name, _("Chat Mauve shows its colors as mono dots; --mark-color keeps them."));
    picture->mode = options.mode;
    return TRUE;
}

/* Makes the picture of what was opened. `named_mode` is for an image, or -1. */
static gboolean shape(const MpCall *call, const char *name, MpFormat format, int named_mode,
                      MpOpened *opened, MpLook *look, GError **error)
{
    MpPicture *picture = &opened->picture;

    if (!opened->place && !opened->image)
        mp_fail(error, MP_ERROR_FOREIGN,
                _("this is a disk image; take pictures from it with “disk get”"));
    else if (!(opened->image ? import(call, format, named_mode, opened, look, error)
                             : reshape(call, name, opened, look, error)))
        return mp_blame(error, name);
    else if (!mp_display_exists(look->display, picture->mode) ||
             (mp_mode_is_hgr(picture->mode) && call->flags[FLAG_MARK_COLOR].given))
        mp_fail(error, MP_ERROR_UNSUPPORTED, _("Chat Mauve mode exists only in double hi-res"));
    if (*error)
        return mp_blame(error, name);
    if (call->flags[FLAG_MARK_COLOR].given)
        mp_picture_mark_color(picture);
    if (!opened->image)
        warn_of_image_flags(call, name);
    return TRUE;
}

gboolean mp_cli_read(const MpCall *call, const char *path, MpFormat format, MpOpened *opened,
                     MpLook *look, GError **error)
{
    return mp_open(path, opened, error) && shape(call, path, format, -1, opened, look, error);
}

void mp_cli_warn(const char *path, const char *warning)
{
    g_autofree char *name = mp_printable(path);

    fprintf(stderr, _("mauvepaint-cli: %s: warning: %s\n"), name, warning);
}

gboolean mp_cli_save(MpPlace *place, const MpOpened *opened, GError **error)
{
    const MpPicture *picture = &opened->picture;
    g_autofree char *warning = mp_format_warning(place->encoding.format, picture);

    if (!mp_place_save(place, picture, error))
        return FALSE;
    mp_remember_mode_if_needed(place, picture->mode, opened->display);
    if (warning)
        mp_cli_warn(place->names[0], warning);
    return TRUE;
}

static int get_format(const MpCall *call, const char *out, GError **error)
{
    int format = mp_call_get(call, FLAG_FORMAT, mp_format_from_name(out));

    if (format < 0)
        mp_cli_misuse(error, _("%s: the name does not tell the format; add --format"), out);
    return format;
}

static gboolean write_out(const MpCall *call, const char *name, MpOpened *opened, const char *out,
                          MpFormat format, GError **error)
{
    /* A file that is converted onto itself keeps its format and its spelling. */
    gboolean in_place = opened->place && !opened->place->disk && g_str_equal(name, out) &&
                        !call->flags[FLAG_FORMAT].given;
    g_autoptr(MpPlace) fresh = mp_place_new(NULL, out, format);
    MpPlace *place =
        in_place && opened->place->encoding.format != MP_FORMAT_PNG ? opened->place : fresh;

    if (!shape(call, name, format, mp_mode_from_name(out), opened, &place->encoding.look, error))
        return FALSE;
    place->encoding.native = call->flags[FLAG_NATIVE].given;
    return mp_cli_save(place, opened, error);
}

gboolean mp_cli_convert(const MpCall *call, GError **error)
{
    const char *in = call->arguments[0], *out = call->arguments[1];
    int format = get_format(call, out, error);
    g_auto(MpOpened) opened = {0};

    return format >= 0 && mp_open(in, &opened, error) &&
           write_out(call, in, &opened, out, format, error);
}

gboolean mp_cli_disk_get(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0], *name = call->arguments[1], *out = call->arguments[2];
    int format = get_format(call, out, error);
    g_autoptr(MpDisk) disk = format >= 0 ? mp_disk_load(path, error) : NULL;
    g_auto(MpOpened) opened = {0};

    return disk && mp_open_on_disk(path, disk, name, &opened, error) &&
           write_out(call, name, &opened, out, format, error);
}

gboolean mp_cli_palette(const MpCall *call, GError **error)
{
    g_autoptr(GBytes) text = mp_palette_to_gpl(mp_call_get(call, FLAG_PALETTE, MP_PALETTE_FELINE));

    return mp_host_write(call->arguments[0], text, error);
}

#include "cli/pictures.h"

#include "machine/slideshow.h"

static const MpFlag loader_flag = {"loader",
                                   N_("Also write SHOW.NAME, a BASIC program that shows it")};
static const MpFlag window_flag = {"text-window",
                                   N_("The same, but it leaves the last four lines to PRINT")};

/* Without --format, one that the loader can show takes the place of the picture's own. */
static int choose_format(const MpCall *call, const MpOpened *opened, MpLoaderKind loader,
                         GError **error)
{
    MpFormat own = mp_place_choose_disk_format(opened->place, opened->picture.mode);

    return mp_cli_settle_format(
        call,
        mp_call_get(call, &mp_format_flag,
                    loader && !mp_loader_can_show(own) ? MP_FORMAT_RAW : own),
        error);
}

static gboolean check_room(const MpCall *call, const MpPlace *place, MpMode mode, GError **error)
{
    g_autofree char *taken = mp_place_is_taken(place) ? g_strdup(place->names[0])
                                                      : mp_place_find_loader_obstacle(place, mode);

    return !taken || call->output->replaces || mp_refuse_to_replace(error, taken);
}

static void print_names(const MpPlace *place, const MpDisk *disk, MpMode mode)
{
    MpLoader loader = mp_place_get_loader(place, mode);
    g_auto(GStrv) paths = g_new0(char *, 3);

    puts(place->names[0]);
    if (loader.kind)
        mp_loader_name_files(&loader, disk, paths);
    for (char **path = paths; *path; path++)
        puts(*path);
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0], *in = call->arguments[1],
               *wanted = mp_call_get_text(call, &mp_name_flag);
    g_autofree char *file_name = g_path_get_basename(in);
    int format = mp_call_get(call, &mp_format_flag, MP_FORMAT_RAW);
    MpLoaderKind loader = mp_call_has(call, &window_flag)      ? MP_LOADER_TEXT_WINDOW
                          : mp_call_has(call, &mp_feline_flag) ? MP_LOADER_FELINE
                          : mp_call_has(call, &loader_flag)    ? MP_LOADER_PLAIN
                                                               : MP_LOADER_NONE;
    g_auto(MpOpened) opened = {0};
    MpLook look;

    if (loader == MP_LOADER_TEXT_WINDOW && mp_call_has(call, &mp_feline_flag))
        return mp_misuse(error, _("--feline and --text-window do not go together"));
    if (!mp_codecs[format]->suits_disks)
        return mp_misuse(error, _("this format cannot go on a disk; choose another"));
    if (loader && !mp_loader_can_show(format))
        return mp_misuse(error, _("there is a loader only for raw, Extasie and ZX02 pictures"));
    g_autoptr(MpDisk) disk = mp_disk_load(path, error);

    if (!disk || !mp_cli_read(call, in, format, &opened, &look, error))
        return FALSE;
    format = choose_format(call, &opened, loader, error);
    if (format < 0)
        return FALSE;
    g_autofree char *own =
        opened.place ? mp_place_get_disk_name(opened.place, format) : mp_format_stem(file_name);
    g_autoptr(MpPlace) place = mp_place_new_on_disk(path, disk, wanted ? wanted : own, format);

    mp_call_heed(call, &mp_name_flag);
    if (opened.picture.mode == MP_MODE_HGR_MONO)
        mp_call_heed(call, &mp_feline_flag);
    place->loader = loader;
    mp_place_keep_types(place, opened.place, opened.picture.mode);
    if (!mp_disk_check_writable(disk, error) ||
        !check_room(call, place, opened.picture.mode, error))
        return mp_blame(error, path);
    if (!mp_cli_choose_part(call, in, &opened, place, error) ||
        !mp_cli_save(call, place, &opened, error))
        return FALSE;

    const char *passed_over = mp_slideshow_warn_of(disk, opened.picture.mode);

    if (passed_over)
        mp_warn(path, passed_over);
    print_names(place, disk, opened.picture.mode);
    return TRUE;
}

const MpCommand mp_disk_put_command = {
    .name = "disk put",
    .arguments = N_("IMAGE PICTURE"),
    .summary = N_("Put a picture on a disk"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&mp_format_flag, &mp_apart_flag, &mp_rect_flag, &mp_name_flag, &loader_flag,
                      &window_flag, &mp_feline_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};

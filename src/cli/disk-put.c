#include "cli/pictures.h"

static gboolean run(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0], *in = call->arguments[1],
               *wanted = mp_call_get_text(call, &mp_name_flag);
    g_autofree char *file_name = g_path_get_basename(in);
    MpFormat format = mp_call_get(call, &mp_format_flag, MP_FORMAT_RAW);
    g_auto(MpOpened) opened = {0};
    MpLook look;

    if (!mp_codecs[format]->suits_disks)
        return mp_misuse(error, _("this format cannot go on a disk; choose another"));
    g_autoptr(MpDisk) disk = mp_disk_load(path, error);

    if (!disk || !mp_cli_read(call, in, format, &opened, &look, error))
        return FALSE;
    format = mp_call_get(call, &mp_format_flag,
                         mp_place_choose_disk_format(opened.place, opened.picture.mode));

    g_autofree char *own =
        opened.place ? mp_place_get_disk_name(opened.place, format) : mp_format_stem(file_name);
    g_autoptr(MpPlace) place = mp_place_new_on_disk(path, disk, wanted ? wanted : own, format);

    mp_place_keep_types(place, opened.place);
    if (!mp_disk_check_writable(disk, error))
        return mp_blame(error, path);
    if (mp_place_is_taken(place) && !mp_call_has(call, &mp_replace_flag)) {
        mp_refuse_to_replace(error, place->names[0]);
        return mp_blame(error, path);
    }
    if (!mp_cli_save(place, &opened, error))
        return FALSE;
    puts(place->names[0]);
    return TRUE;
}

const MpCommand mp_disk_put_command = {
    .name = "disk put",
    .arguments = N_("IMAGE PICTURE"),
    .summary = N_("Put a picture on a disk"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&mp_format_flag, &mp_name_flag, &mp_replace_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};

/* The commands that list, make and change disks. */
#include "cli/cli.h"

#include "disk/slideshow.h"
#include "storage/catalog.h"

static gboolean refuse_to_replace(GError **error, const char *name)
{
    mp_fail(error, MP_ERROR_READ_ONLY, _("it exists already; add --replace to replace it"));
    return mp_blame(error, name);
}

gboolean mp_cli_disk_new(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0];
    MpFs fs = mp_call_get(call, FLAG_FS, MP_FS_PRODOS);
    gboolean large = mp_call_get(call, FLAG_SIZE, FALSE);

    if (fs == MP_FS_DOS33 && large)
        return mp_cli_misuse(error, _("a DOS 3.3 disk can only be 140K"));
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !call->flags[FLAG_REPLACE].given)
        return refuse_to_replace(error, path);
    g_autoptr(MpDisk) disk = mp_disk_new(fs, large ? MP_BLOCKS_800K : MP_BLOCKS_140K, path, error);

    return disk ? mp_disk_save(disk, path, error) : mp_blame(error, path);
}

gboolean mp_cli_disk_list(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0];
    g_autoptr(MpDisk) disk = mp_disk_load(path, error);

    if (!disk)
        return FALSE;
    g_autofree char *volume = mp_disk_describe(disk);
    g_autoptr(GError) hazard = NULL;
    const GPtrArray *entries = mp_disk_get_entries(disk);

    for (guint i = 0; i < entries->len; i++) {
        const MpEntry *entry = entries->pdata[i];
        MpPicture picture;
        g_autoptr(MpPlace) place = mp_place_read(path, disk, entry->path, &picture, NULL, NULL);

        if (!entry->folder)
            printf("%s\t%s\t$%04X\t%zu\t%s\t%s\n", entry->path, entry->type_label, entry->aux,
                   entry->size, place ? mp_formats[place->encoding.format].name : "-",
                   entry->locked ? "locked" : "-");
    }
    printf(_("%s, %zu bytes free\n"), volume, mp_disk_get_room(disk));
    if (!mp_disk_get_damage(disk)) {
        if (!mp_disk_check_writable(disk, &hazard) && hazard->code == MP_ERROR_DAMAGED)
            mp_cli_warn(path, hazard->message);
        return TRUE;
    }
    mp_fail(error, MP_ERROR_DAMAGED, "%s", mp_disk_get_damage(disk));
    return mp_blame(error, path);
}

gboolean mp_cli_disk_put(const MpCall *call, GError **error)
{
    const char *path = call->arguments[0], *in = call->arguments[1],
               *wanted = call->flags[FLAG_NAME].text;
    g_autofree char *file_name = g_path_get_basename(in);
    MpFormat format = mp_call_get(call, FLAG_FORMAT, MP_FORMAT_RAW);
    g_auto(MpOpened) opened = {0};
    MpLook look;

    if (!mp_format_suits_disks(format))
        return mp_cli_misuse(error, _("this format cannot go on a disk; choose another"));
    g_autoptr(MpDisk) disk = mp_disk_load(path, error);

    if (!disk || !mp_cli_read(call, in, format, &opened, &look, error))
        return FALSE;
    format = mp_call_get(call, FLAG_FORMAT,
                         mp_place_choose_disk_format(opened.place, opened.picture.mode));

    g_autofree char *own =
        opened.place ? mp_place_get_disk_name(opened.place, format) : mp_format_stem(file_name);
    g_autoptr(MpPlace) place = mp_place_new_on_disk(path, disk, wanted ? wanted : own, format);

    mp_place_keep_types(place, opened.place);
    if (!mp_disk_check_writable(disk, error))
        return mp_blame(error, path);
    if (mp_place_is_taken(place) && !call->flags[FLAG_REPLACE].given) {
        refuse_to_replace(error, place->names[0]);
        return mp_blame(error, path);
    }
    if (!mp_cli_save(place, &opened, error))
        return FALSE;
    puts(place->names[0]);
    return TRUE;
}

gboolean mp_cli_disk_remove(const MpCall *call, GError **error)
{
    return mp_catalog_remove(call->arguments[0], call->arguments[1], error);
}

gboolean mp_cli_disk_lock(const MpCall *call, GError **error)
{
    return mp_catalog_set_locked(call->arguments[0], call->arguments[1], TRUE, error);
}

gboolean mp_cli_disk_unlock(const MpCall *call, GError **error)
{
    return mp_catalog_set_locked(call->arguments[0], call->arguments[1], FALSE, error);
}

gboolean mp_cli_disk_rename(const MpCall *call, GError **error)
{
    g_autofree char *name =
        mp_catalog_rename(call->arguments[0], call->arguments[1], call->arguments[2], error);

    if (name)
        puts(name);
    return name != NULL;
}

/* A Makefile may write its slide show again, but not over a picture or another disk's files. */
static gboolean holds_other_work(const char *path)
{
    g_auto(MpOpened) opened = {0};

    return mp_open(path, &opened, NULL) &&
           !(opened.disk &&
             (mp_disk_is_slideshow(opened.disk) || mp_disk_get_entries(opened.disk)->len == 0));
}

gboolean mp_cli_slideshow(const MpCall *call, GError **error)
{
    const char *out = call->arguments[0];
    char **paths = call->arguments + 1;
    int count = MIN(g_strv_length(paths), MP_MOST_SLIDES + 1);
    g_autofree MpSlide *slides = g_new0(MpSlide, count);

    /* Leaving the disk's name out must not cost the first picture. */
    if (mp_format_from_name(out) >= 0)
        return mp_cli_misuse(error, _("%s: the first name is for the disk, and should end in .dsk"),
                             out);
    if (!call->flags[FLAG_REPLACE].given && holds_other_work(out))
        return refuse_to_replace(error, out);
    for (int i = 0; i < count; i++) {
        g_auto(MpOpened) opened = {0};
        MpLook look;

        if (!mp_cli_read(call, paths[i], MP_FORMAT_RAW, &opened, &look, error))
            return FALSE;
        slides[i] = (MpSlide){strrchr(paths[i], '/') ? strrchr(paths[i], '/') + 1 : paths[i],
                              opened.picture};
    }
    g_autoptr(MpDisk) disk =
        mp_slideshow_new(slides, count, mp_call_get(call, FLAG_DELAY, 0), out, error);

    return disk ? mp_disk_save(disk, out, error) : mp_blame(error, out);
}

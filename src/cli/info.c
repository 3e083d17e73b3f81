/* The keys and values are for scripts, and are not translated. */
#include "cli/command.h"

#include "convert/source.h"
#include "display/quirks.h"
#include "storage/open.h"

static void describe_picture(const MpPlace *place, const MpPicture *picture, MpDisplay display)
{
    gsize size = 0;

    for (int i = 0; i < 2 && place->known[i].data; i++)
        size += g_bytes_get_size(place->known[i].data);
    printf("kind: %s\n", mp_mode_is_hgr(picture->mode) ? "hi-res" : "double hi-res");
    printf("format: %s\n", mp_formats[place->encoding.format].name);
    printf("mode: %s\n", mp_modes[picture->mode].name);
    printf("bytes: %zu\n", size);
    if (picture->mode == MP_MODE_MIXED) {
        printf("mixing: %s\n", mp_mixings[mp_mixing_of_picture(picture)].name);
        printf("seam dots: %d\n", mp_count_seams(picture));
    }
    printf("display: %s\n", mp_displays[display].name);
}

static void describe_image(MpImage *image)
{
    g_autoptr(MpSource) source = mp_source_new(image);
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    mp_source_suggest(source, &options);
    printf("kind: image\nsize: %dx%d\n", image->full_width, image->full_height);
    if (mp_source_is_art(source))
        printf("mode: %s\npalette: %s\n", mp_modes[options.mode].name,
               mp_palettes[options.look.palette].name);
}

static void describe_disk(const MpDisk *disk)
{
    g_autofree char *volume = mp_disk_describe(disk);

    printf("kind: disk\nformat: %s\nvolume: %s\n", mp_disk_get_fs_name(disk), volume);
    printf("entries: %u\nfree bytes: %zu\n", mp_disk_get_entries(disk)->len,
           mp_disk_get_room(disk));
    printf("writable: %s\n", mp_disk_check_writable(disk, NULL) ? "yes" : "no");
}

static gboolean run(const MpCall *call, GError **error)
{
    g_autofree char *name = mp_printable(call->arguments[0]);
    g_auto(MpOpened) opened = {0};

    if (!mp_open(call->arguments[0], &opened, error))
        return FALSE;
    printf("file: %s\n", name);
    if (opened.place)
        describe_picture(opened.place, &opened.picture, opened.display);
    else if (opened.image)
        describe_image(opened.image);
    else
        describe_disk(opened.disk);
    return TRUE;
}

const MpCommand mp_info_command = {
    .name = "info",
    .arguments = N_("FILE"),
    .summary = N_("Describe a picture, an image or a disk"),
    .least = 1,
    .most = 1,
    .run = run,
};

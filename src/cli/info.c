/* The keys and values are for scripts, and are not translated. */
#include "cli/pictures.h"
#include "cli/projects.h"

#include "convert/source/source.h"
#include "display/quirks.h"
#include "storage/exports.h"
#include "storage/open.h"

static void describe_mixing(const MpPicture *picture)
{
    if (picture->mode == MP_MODE_MIXED) {
        printf("mixing: %s\n", mp_mixings[mp_mixing_of_picture(picture)].name);
        printf("seam dots: %d\n", mp_count_seams(picture));
    }
}

static void describe_picture(const MpPlace *place, const MpPicture *picture, MpDisplay display)
{
    gsize size = 0;

    for (int i = 0; i < 2 && place->known[i].data; i++)
        size += g_bytes_get_size(place->known[i].data);
    printf("kind: %s\n", mp_kind(picture->mode)->name);
    printf("format: %s\n", mp_formats[place->encoding.format].name);
    printf("mode: %s\n", mp_modes[picture->mode].name);
    if (mp_display_types[place->encoding.made_for]->is_eves) {
        g_autofree char *eve = g_ascii_strup(mp_displays[place->encoding.made_for].name, -1);

        printf("eve mode: %s\n", eve);
    }
    if (place->encoding.part.width)
        printf("size: %dx%d\n", place->encoding.part.width, place->encoding.part.height);
    printf("bytes: %zu\n", size);
    describe_mixing(picture);
    printf("display: %s\n", mp_displays[display].name);
    printf("layers: 1\nframes: 1\n");
}

static void describe_project(const MpProjectFile *file, const MpPicture *picture)
{
    const MpProject *project = file->project;

    printf("kind: %s\n", mp_kind(project->mode)->name);
    printf("format: project\nmode: %s\n", mp_modes[project->mode].name);
    describe_mixing(picture);
    printf("display: %s\n", mp_displays[file->look.display].name);
    printf("layers: %d\nframes: %d\n", project->n_layers, mp_project_count_frames(project));
    if (project->plays)
        printf("plays: %d\n", project->plays);
    for (int i = 0; i < project->n_layers; i++)
        printf("layer %d%s: %s\n", i, project->layers[i].visible ? "" : " (hidden)",
               project->layers[i].name);
    for (int i = 0; i < project->n_layers; i++) {
        MpSpan group = mp_project_get_group(project, i);

        if (project->layers[i].group && i == group.first)
            printf("group %d-%d: %s\n", group.first, group.last, project->layers[i].group_name);
    }
    for (int i = 0; i < (int)project->areas->len; i++) {
        const MpArea *area = mp_project_get_area(project, i);
        MpRect rect = mp_rect_to_units(area->rect, project->mode);

        printf("area %d,%d,%d,%d: %s\n", rect.x, rect.y, rect.width, rect.height, area->name);
    }
    for (guint i = 0; i < file->exports->len; i++) {
        g_autofree char *destination = mp_export_describe(file->exports->pdata[i]);

        printf("export: %s\n", destination);
    }
    if (file->damage)
        puts("damaged: yes");
}

static void describe_image(MpImage *image)
{
    g_autoptr(MpSource) source = mp_source_new(image);
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    printf("kind: image\nsize: %dx%d\n", image->full_width, image->full_height);
    if (mp_source_suggest(source, &options))
        printf("mode: %s\npalette: %s\n", mp_modes[options.mode].name,
               mp_source_foresee(source, &options).exactness == MP_EXACT_BUT_PALETTE
                   ? "unknown"
                   : mp_palette_get_name(options.look.palette)->name);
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
    if (!mp_cli_choose(call, call->arguments[0], &opened, error))
        return mp_blame(error, call->arguments[0]);
    mp_cli_give_notice(call->arguments[0], &opened);
    printf("file: %s\n", name);
    if (opened.place)
        describe_picture(opened.place, &opened.picture, opened.display);
    else if (opened.project)
        describe_project(opened.project, &opened.picture);
    else if (opened.image)
        describe_image(opened.image);
    else
        describe_disk(opened.disk);
    return TRUE;
}

const MpCommand mp_info_command = {
    .name = "info",
    .arguments = N_("FILE"),
    .summary = N_("Describe a picture, a project, an image or a disk"),
    .least = 1,
    .most = 1,
    .run = run,
    .only_reads = TRUE,
};

#include "app/flows/opening.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/disk-browser.h"
#include "app/dialogs/footage-job.h"
#include "app/dialogs/reading.h"
#include "app/dialogs/sheet-dialog.h"
#include "app/dialogs/video-dialog.h"
#include "app/flows/recent.h"
#include "image/aseprite.h"

typedef enum {
    TO_OPEN,
    TO_FLOAT,
    TO_LAY,
    TO_TRACE,
    TO_ANIMATE,
    TO_CUT,
} Purpose;

static MpClip *lift_opened(const MpOpened *opened)
{
    g_autofree MpMask *mask = g_new0(MpMask, 1);

    mp_mask_add_rect(mask, mp_opened_get_part(opened));
    return mp_clip_lift(&opened->picture, mask);
}

/* A window that has nothing yet takes the mode that shows it. */
static void float_part(MpWorkspace *workspace, const MpOpened *opened)
{
    if (mp_document_is_blank(mp_workspace_get_document(workspace)))
        mp_editor_load(mp_workspace_get_editor(workspace),
                       &(MpPicture){.mode = opened->picture.mode}, FALSE);
    mp_workspace_paste_clip(workspace, lift_opened(opened));
    mp_workspace_offer(workspace,
                       _("This file holds part of a picture, so it floats as a selection."),
                       _("Use as a _Brush"), "win.lift-as-brush");
}

static void give_notice(MpWorkspace *workspace, const MpOpened *opened)
{
    g_autofree char *notice = mp_opened_get_notice(opened);

    if (notice)
        mp_workspace_offer(workspace, notice, NULL, NULL);
}

void mp_show_picture(MpWorkspace *workspace, MpOpened *opened)
{
    if (mp_opened_is_part(opened)) {
        float_part(workspace, opened);
        return;
    }
    for (GList *link = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default()));
         link; link = link->next) {
        if (MP_IS_WORKSPACE(link->data) &&
            mp_document_holds(mp_workspace_get_document(link->data), opened)) {
            gtk_window_present(link->data);
            return;
        }
    }
    MpWorkspace *room = mp_workspace_find_room(workspace);

    if (opened->project && opened->project->damage)
        mp_tell(GTK_WINDOW(room), _("Only Part of the Project Could Be Read"),
                opened->project->damage);
    give_notice(room, opened);
    mp_document_open(mp_workspace_get_document(room), opened);
    mp_workspace_recall_view(room);
}

static void show_art(MpWorkspace *workspace, const MpOpened *opened, const char *file)
{
    g_autofree char *name =
        g_strndup(file, strlen(file) - mp_name_measure_suffix(file, MP_ASEPRITE_SUFFIXES));
    MpWorkspace *room = mp_workspace_find_room(workspace);

    mp_document_load(mp_workspace_get_document(room), opened->project->project, NULL, name);
    mp_editor_set_display(mp_workspace_get_editor(room), opened->display);
    give_notice(room, opened);
}

static void lay_picture(MpWorkspace *workspace, const MpOpened *opened, const char *file)
{
    g_autofree char *name = mp_format_stem(file);
    MpRect part = mp_opened_get_part(opened);

    mp_workspace_operate(workspace, "add-picture-layer",
                         &(MpRequest){g_variant_new_take_string(mp_printable(name)),
                                      .picture = &opened->picture, .part = part, .rect = part});
}

/* Apple II pictures need no choices. */
static void take_footage(MpWorkspace *workspace, MpReading *reading, const char *name)
{
    MpFootage *footage = reading->footage;
    MpConvertOptions options;

    mp_convert_options_init(&options, footage->sample.picture.mode);
    if (footage->notice && reading->purpose == TO_LAY)
        mp_workspace_offer(workspace, footage->notice, NULL, NULL);
    if (footage->sample.image)
        mp_import_dialog_show_frames(workspace, footage, reading->opened.image, name,
                                     reading->purpose == TO_LAY ? MP_IMPORT_AS_LAYER
                                                                : MP_IMPORT_AS_FRAMES);
    else
        mp_start_converting_footage(workspace, footage, &options, name);
}

static void tell_of_frames(MpWorkspace *workspace, const MpReading *reading)
{
    g_autofree char *text = g_strdup_printf(_("Only the first frame can be imported. %s"),
                                            reading->no_frames ? reading->no_frames->message : "");

    if (reading->opened.is_animated && !reading->footage)
        mp_workspace_offer(workspace, g_strchomp(text), NULL, NULL);
}

static void on_read(GtkWindow *window, MpReading *reading)
{
    static const MpImportUse uses[] = {[TO_OPEN] = MP_IMPORT_AS_PICTURE,
                                       [TO_FLOAT] = MP_IMPORT_AS_SELECTION,
                                       [TO_LAY] = MP_IMPORT_AS_LAYER};
    MpWorkspace *workspace = MP_WORKSPACE(window);
    MpOpened *opened = &reading->opened;
    const char *path = reading->paths[0];
    g_autofree char *name = g_path_get_basename(path);
    MpLook look = {opened->display};
    g_autoptr(MpImage) drawn = opened->image || opened->disk ||
                                       (reading->purpose != TO_TRACE && reading->purpose != TO_CUT)
                                   ? NULL
                                   : mp_image_from_picture(&opened->picture, &look, 1);

    if (opened->image || (reading->footage && reading->footage->sample.image))
        mp_note_source_image(path);
    if (reading->purpose != TO_OPEN || opened->image)
        give_notice(workspace, opened);
    if (opened->is_video && reading->purpose == TO_OPEN) {
        mp_video_dialog_show(workspace, path);
        return;
    }
    tell_of_frames(workspace, reading);
    if (reading->footage)
        take_footage(workspace, reading, name);
    else if (opened->disk)
        mp_disk_browser_show(workspace, path, g_steal_pointer(&opened->disk));
    else if (reading->purpose == TO_TRACE)
        mp_workspace_trace(workspace, mp_image_ref(opened->image ? opened->image : drawn));
    else if (reading->purpose == TO_CUT)
        mp_sheet_dialog_show(workspace, opened->image ? opened->image : drawn, name);
    else if (opened->image)
        mp_import_dialog_show(workspace, opened->image, name, uses[reading->purpose]);
    else if (reading->purpose == TO_LAY)
        lay_picture(workspace, opened, name);
    else if (reading->purpose == TO_FLOAT)
        mp_workspace_paste_clip(workspace, lift_opened(opened));
    else if (opened->art)
        show_art(workspace, opened, name);
    else
        mp_show_picture(workspace, opened);
    if (reading->purpose == TO_OPEN)
        mp_note_recent(path);
}

static void on_bytes_read(GtkWindow *window, MpReading *reading)
{
    give_notice(MP_WORKSPACE(window), &reading->opened);
    mp_import_dialog_show(MP_WORKSPACE(window), reading->opened.image, _("Pasted Image"),
                          reading->purpose);
}

void mp_open_image_bytes(MpWorkspace *workspace, GBytes *bytes, MpImportUse use)
{
    mp_read(GTK_WINDOW(workspace), &(MpReading){on_bytes_read, .purpose = use, .bytes = bytes});
}

static void start_reading(GtkWindow *window, const char *path, Purpose purpose)
{
    mp_read(window, &(MpReading){on_read,
                                 purpose == TO_OPEN || purpose == TO_LAY ? MP_READ_WITH_FRAMES
                                                                         : MP_READ_AS_IS,
                                 purpose, (char *[]){(char *)path, NULL}});
}

static void animate_paths(GtkWindow *window, const char *const *paths)
{
    mp_read(window, &(MpReading){on_read, MP_READ_AS_FOOTAGE, TO_ANIMATE, (char **)paths});
}

static void open_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_OPEN);
}

static void float_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_FLOAT);
}

static void lay_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_LAY);
}

static void cut_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_CUT);
}

static void trace_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_TRACE);
}

void mp_open_file(MpWorkspace *workspace, GFile *file)
{
    g_autofree char *path = mp_take_path(GTK_WINDOW(workspace), file);

    if (path)
        open_path(GTK_WINDOW(workspace), path);
}

MP_ACTION(mp_open_chosen)
{
    mp_choose_file(
        GTK_WINDOW(workspace),
        &(MpChooser){_("Open"), MP_FILES_PICTURES | MP_FILES_IMAGES | MP_FILES_DISKS, TRUE},
        open_path);
}

MP_ACTION(mp_open_image)
{
    mp_choose_file(GTK_WINDOW(workspace), &(MpChooser){_("Convert an Image"), MP_FILES_IMAGES},
                   open_path);
}

MP_ACTION(mp_open_disk)
{
    mp_choose_file(GTK_WINDOW(workspace), &(MpChooser){_("Open a Disk"), MP_FILES_DISKS},
                   open_path);
}

MP_ACTION(mp_import_selection)
{
    mp_choose_file(GTK_WINDOW(workspace),
                   &(MpChooser){_("Import as a Selection"), MP_FILES_PICTURES | MP_FILES_IMAGES},
                   float_path);
}

MP_ACTION(mp_import_layer)
{
    mp_choose_file(GTK_WINDOW(workspace),
                   &(MpChooser){_("Import as a Layer"), MP_FILES_PICTURES | MP_FILES_IMAGES},
                   lay_path);
}

MP_ACTION(mp_import_frames)
{
    mp_choose_series(GTK_WINDOW(workspace),
                     &(MpChooser){_("Import Frames"), MP_FILES_PICTURES | MP_FILES_IMAGES, TRUE},
                     animate_paths);
}

MP_ACTION(mp_import_sheet)
{
    mp_choose_file(GTK_WINDOW(workspace),
                   &(MpChooser){_("Cut a Sheet into Frames"), MP_FILES_IMAGES}, cut_path);
}

MP_ACTION(mp_choose_tracing)
{
    mp_choose_file(GTK_WINDOW(workspace),
                   &(MpChooser){_("Choose an Image to Trace"), MP_FILES_IMAGES}, trace_path);
}

MP_ACTION(mp_remove_tracing)
{
    mp_workspace_trace(workspace, NULL);
}

MP_ACTION(mp_open_uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));

    mp_open_file(workspace, file);
}

static void open_resource(MpWorkspace *workspace, const char *path)
{
    g_autoptr(GBytes) zip = g_resources_lookup_data(path, 0, NULL);
    g_autoptr(MpProjectFile) sample = mp_project_decode(zip, NULL, NULL);
    MpDocument *document = mp_workspace_get_document(mp_workspace_find_room(workspace));

    mp_document_load(document, sample->project, NULL, _("Sample"));
    mp_editor_mark_saved(document->editor);
}

MP_ACTION(mp_open_sample)
{
    open_resource(workspace, APP_PATH "/sample.mauve");
}

MP_ACTION(mp_open_sample_animation)
{
    open_resource(workspace, APP_PATH "/sample-animation.mauve");
}

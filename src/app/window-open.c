/* Every way that a file comes in: the chooser, the recent list, the command line. */
#include "app/window-private.h"

#include "app/dialogs/disk-browser.h"
#include "base/error.h"
#include "project/films.h"
#include "project/import.h"

typedef enum {
    TO_OPEN,
    TO_FLOAT,
    TO_LAY,
    TO_TRACE,
    TO_ANIMATE,
} Purpose;

typedef struct {
    char **paths; /* Several only to animate. */
    Purpose purpose;
    MpOpened opened;
    MpFootage *footage; /* To animate, or of an animated GIF. */
    GError *error;
    GError *no_frames; /* Why only the first frame of a GIF can be had. */
} Opening;

MpWindow *mp_window_find_room(MpWindow *self)
{
    MpWindow *window = mp_document_is_blank(self->document) ? self : mp_window_new(MP_MODE_COLOR);

    gtk_window_present(GTK_WINDOW(window));
    return window;
}

static MpClip *lift_opened(const MpOpened *opened)
{
    g_autofree MpMask *mask = g_new0(MpMask, 1);

    mp_mask_add_rect(mask, mp_opened_get_part(opened));
    return mp_clip_lift(&opened->picture, mask);
}

/* A window that has nothing yet takes the mode that shows it. */
static void float_part(MpWindow *self, const MpOpened *opened)
{
    if (mp_document_is_blank(self->document))
        mp_editor_load(self->editor, &(MpPicture){.mode = opened->picture.mode}, FALSE);
    mp_window_paste_clip(MP_WORKSPACE(self), lift_opened(opened));
    mp_window_offer(self, _("This file holds part of a picture, so it floats as a selection."),
                    _("Use as a _Brush"), "win.lift-as-brush");
}

static void give_notice(MpWindow *self, const MpOpened *opened)
{
    g_autofree char *notice = opened->place ? mp_format_notice(&opened->place->encoding) : NULL;

    if (notice)
        mp_window_offer(self, notice, NULL, NULL);
}

void mp_window_show_picture(MpWorkspace *workspace, MpOpened *opened)
{
    if (mp_opened_is_part(opened)) {
        float_part(MP_WINDOW(workspace), opened);
        return;
    }
    for (GList *link = gtk_application_get_windows(GTK_APPLICATION(g_application_get_default()));
         link; link = link->next) {
        if (MP_IS_WINDOW(link->data) &&
            mp_document_holds(MP_WINDOW(link->data)->document, opened)) {
            gtk_window_present(link->data);
            return;
        }
    }
    MpWindow *window = mp_window_find_room(MP_WINDOW(workspace));

    if (opened->project && opened->project->damage)
        mp_tell(GTK_WINDOW(window), _("Only Part of the Project Could Be Read"),
                opened->project->damage);
    give_notice(window, opened);
    mp_document_open(window->document, opened);
}

static void set_tracing(MpWindow *self, MpImage *image)
{
    g_clear_pointer(&self->scene.tracing, mp_image_unref);
    self->scene.tracing = image;
    mp_window_refresh_scene(self);
}

static void lay_picture(MpWindow *self, const MpOpened *opened, const char *file)
{
    if (!mp_editor_check_room(self->editor))
        return;
    g_autofree char *name = mp_format_stem(file);
    MpProject *project = mp_editor_begin_change(self->editor);

    mp_project_insert_layer(project, project->layer + 1, name);
    mp_project_set_constant(project, project->layer, mp_project_count_frames(project) > 1);
    mp_project_place_picture(project, &opened->picture, mp_opened_get_part(opened),
                             mp_opened_get_part(opened));
    mp_editor_end_change(self->editor, project);
}

/* Apple II pictures need no choices. */
static void take_pictures(MpWindow *self, const MpFootage *footage, const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *title = mp_format_stem(name);
    MpConvertOptions options;

    mp_convert_options_init(&options, footage->sample.picture.mode);

    g_autoptr(MpFilm) film = mp_footage_convert(footage, &options, NULL, &error);
    g_autoptr(MpProject) project = film ? mp_project_from_film(film) : NULL;

    if (project)
        mp_document_load(mp_window_find_room(self)->document, project, NULL, title);
    else
        mp_tell(GTK_WINDOW(self), _("Could Not Open the File"), error->message);
}

static void show_opened(MpWindow *self, Opening *opening)
{
    static const MpImportUse uses[] = {[TO_OPEN] = MP_IMPORT_AS_PICTURE,
                                       [TO_FLOAT] = MP_IMPORT_AS_SELECTION,
                                       [TO_LAY] = MP_IMPORT_AS_LAYER};
    MpOpened *opened = &opening->opened;
    const char *path = opening->paths[0];
    g_autofree char *name = g_path_get_basename(path);
    MpLook look = {opened->display};

    if (opened->image || (opening->footage && opening->footage->sample.image))
        mp_note_source_image(path);
    if (opening->footage && opening->footage->sample.image)
        mp_import_dialog_show_frames(MP_WORKSPACE(self), opening->footage, opened->image, name);
    else if (opening->footage)
        take_pictures(self, opening->footage, name);
    else if (opened->disk)
        mp_disk_browser_show(MP_WORKSPACE(self), path, g_steal_pointer(&opened->disk));
    else if (opening->purpose == TO_TRACE)
        set_tracing(self, opened->image ? g_steal_pointer(&opened->image)
                                        : mp_image_from_picture(&opened->picture, &look, 1));
    else if (opened->image)
        mp_import_dialog_show(MP_WORKSPACE(self), opened->image, name, uses[opening->purpose]);
    else if (opening->purpose == TO_LAY)
        lay_picture(self, opened, name);
    else if (opening->purpose == TO_FLOAT)
        mp_window_paste_clip(MP_WORKSPACE(self), lift_opened(opened));
    else
        mp_window_show_picture(MP_WORKSPACE(self), opened);
    if (opening->purpose == TO_OPEN)
        mp_window_note_recent(path);
    else
        give_notice(self, opened);
}

static void free_opening(gpointer data)
{
    Opening *opening = data;

    mp_opened_clear(&opening->opened);
    g_clear_error(&opening->error);
    g_clear_error(&opening->no_frames);
    g_clear_pointer(&opening->footage, mp_footage_unref);
    g_strfreev(opening->paths);
    g_free(opening);
}

static void read_in_thread(GTask *task, G_GNUC_UNUSED gpointer window, gpointer data,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    Opening *opening = data;
    const char *const *paths = (const char *const *)opening->paths;

    if (opening->purpose == TO_ANIMATE)
        opening->footage = mp_footage_open(paths, &opening->error);
    else if (mp_open(*paths, &opening->opened, &opening->error) && opening->purpose == TO_OPEN &&
             mp_is_animated_image(*paths))
        opening->footage = mp_footage_open(paths, &opening->no_frames);
    g_task_return_boolean(task, TRUE);
}

static void on_read(GObject *window, GAsyncResult *result, G_GNUC_UNUSED gpointer data)
{
    Opening *opening = g_task_get_task_data(G_TASK(result));

    /* It may have been closed meanwhile. */
    if (!gtk_widget_get_visible(GTK_WIDGET(window)))
        return;
    if (opening->error)
        mp_tell(GTK_WINDOW(window), _("Could Not Open the File"), opening->error->message);
    else
        show_opened(MP_WINDOW(window), opening);
    if (opening->no_frames) {
        g_autofree char *text = g_strdup_printf(_("Only the first frame can be imported. %s"),
                                                opening->no_frames->message);

        mp_window_offer(MP_WINDOW(window), text, NULL, NULL);
    }
}

static void start_reading_all(GtkWindow *window, const char *const *paths, Purpose purpose)
{
    g_autoptr(GTask) task = g_task_new(window, NULL, on_read, NULL);
    Opening *opening = g_new0(Opening, 1);

    opening->paths = g_strdupv((char **)paths);
    opening->purpose = purpose;
    g_task_set_task_data(task, opening, free_opening);
    g_task_run_in_thread(task, read_in_thread);
}

static void start_reading(GtkWindow *window, const char *path, Purpose purpose)
{
    start_reading_all(window, (const char *[]){path, NULL}, purpose);
}

static void animate_paths(GtkWindow *window, const char *const *paths)
{
    start_reading_all(window, paths, TO_ANIMATE);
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

static void trace_path(GtkWindow *window, const char *path)
{
    start_reading(window, path, TO_TRACE);
}

void mp_window_open(MpWindow *self, GFile *file)
{
    g_autofree char *path = mp_take_path(GTK_WINDOW(self), file);

    if (path)
        open_path(GTK_WINDOW(self), path);
}

ACTION(mp_window_choose_file)
{
    mp_choose_file(
        GTK_WINDOW(self),
        &(MpChooser){_("Open"), MP_FILES_PICTURES | MP_FILES_IMAGES | MP_FILES_DISKS, TRUE},
        open_path);
}

ACTION(mp_window_import_selection)
{
    mp_choose_file(GTK_WINDOW(self),
                   &(MpChooser){_("Import as a Selection"), MP_FILES_PICTURES | MP_FILES_IMAGES},
                   float_path);
}

ACTION(mp_window_import_layer)
{
    mp_choose_file(GTK_WINDOW(self),
                   &(MpChooser){_("Import as a Layer"), MP_FILES_PICTURES | MP_FILES_IMAGES},
                   lay_path);
}

ACTION(mp_window_import_frames)
{
    mp_choose_series(GTK_WINDOW(self),
                     &(MpChooser){_("Import Frames"), MP_FILES_PICTURES | MP_FILES_IMAGES, TRUE},
                     animate_paths);
}

ACTION(mp_window_choose_tracing)
{
    mp_choose_file(GTK_WINDOW(self), &(MpChooser){_("Choose an Image to Trace"), MP_FILES_IMAGES},
                   trace_path);
}

ACTION(mp_window_remove_tracing)
{
    set_tracing(self, NULL);
}

ACTION(mp_window_open_uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(parameter, NULL));

    mp_window_open(self, file);
}

static void open_resource(MpWindow *self, const char *path)
{
    g_autoptr(GBytes) zip = g_resources_lookup_data(path, 0, NULL);
    g_autoptr(MpProjectFile) sample = mp_project_decode(zip, NULL, NULL);
    MpDocument *document = mp_window_find_room(self)->document;

    mp_document_load(document, sample->project, NULL, _("Sample"));
    mp_editor_mark_saved(document->editor);
}

ACTION(mp_window_open_sample)
{
    open_resource(self, APP_PATH "/sample.mauve");
}

ACTION(mp_window_open_sample_animation)
{
    open_resource(self, APP_PATH "/sample-animation.mauve");
}

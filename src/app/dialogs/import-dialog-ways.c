/* The ways into the dialog: importing, converting again and attaching. */
#include "app/dialogs/import-dialog-private.h"

#include "app/dialogs/reading.h"
#include "project/touchup.h"

/* Takes `source` and `file` over. */
static MpImportDialog *make_dialog(MpWorkspace *workspace, MpSource *source, const char *name,
                                   GBytes *file)
{
    MpImportDialog *self = g_object_new(MP_TYPE_IMPORT_DIALOG, "transient-for", workspace, NULL);
    MpConvertOptions *options = &self->values.options;

    self->source = source;
    self->name = g_strdup(name);
    self->file = file;
    mp_editor_commit(get_editor(self));
    mp_crop_view_set_image(self->image, mp_source_get_image(source));
    options->mode = mp_editor_get_picture(get_editor(self))->mode;
    options->look = *mp_editor_get_look(get_editor(self));
    options->look.display = mp_solve_display_for_mode(options->mode);
    return self;
}

void mp_import_dialog_show(MpWorkspace *workspace, MpImage *image, const char *name,
                           MpImportUse use)
{
    MpImportDialog *self =
        make_dialog(workspace, mp_source_new(image), name, mp_image_to_file(image));

    self->values.use = use == MP_IMPORT_AS_PICTURE || mp_editor_check_room(get_editor(self))
                           ? use
                           : MP_IMPORT_AS_PICTURE;
    mp_import_dialog_update(self);
    mp_dialog_present(self, workspace);
}

void mp_import_dialog_show_frames(MpWorkspace *workspace, MpFootage *footage, MpImage *first,
                                  const char *name, MpImportUse use)
{
    MpImage *sample = footage->sample.image;
    MpImportDialog *self = make_dialog(workspace, mp_source_new(sample), name,
                                       mp_image_to_file(first ? first : sample));
    g_autofree char *title = g_strdup_printf(
        ngettext("Import %d Frame", "Import %d Frames", footage->count), footage->count);

    self->footage = mp_footage_ref(footage);
    self->other_source = first ? mp_source_new(first) : NULL;
    self->values.use = use == MP_IMPORT_AS_FRAMES || mp_editor_check_room(get_editor(self))
                           ? use
                           : MP_IMPORT_AS_FRAMES;
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_widget_set_visible(self->use_row, first != NULL);
    gtk_widget_show(self->as_frames);
    mp_import_dialog_update(self);
    mp_dialog_present(self, workspace);
}

static void show_for_layer(MpImportDialog *self, Purpose purpose)
{
    const MpProject *project = mp_editor_get_project(get_editor(self));

    self->purpose = purpose;
    gtk_window_set_title(GTK_WINDOW(self), purpose == TO_ATTACH    ? _("Attach an Image")
                                           : get_scope(self)       ? _("Reconvert the Selection")
                                           : project->n_layers > 1 ? _("Reconvert the Layer")
                                                                   : _("Reconvert the Picture"));
    gtk_button_set_label(GTK_BUTTON(self->accept),
                         purpose == TO_ATTACH ? _("_Attach") : _("_Reconvert"));
    gtk_widget_hide(self->use_row);
    gtk_widget_set_visible(self->keep, purpose == TO_RECONVERT && !get_scope(self) &&
                                           mp_project_has_source(project, project->layer));
    mp_import_dialog_update(self);
    mp_dialog_present(self, mp_dialog_get_workspace(self));
}

static void on_image_read(GtkWindow *window, MpReading *reading)
{
    MpImage *image = reading->opened.image;
    g_autofree char *name = g_path_get_basename(reading->paths[0]);

    if (image)
        show_for_layer(
            make_dialog(MP_WORKSPACE(window), mp_source_new(image), name, mp_image_to_file(image)),
            reading->purpose);
    else
        mp_tell(window, _("Could Not Open the File"),
                _("Choose a PNG, JPEG, GIF, BMP, WebP, AVIF, HEIC, TIFF or SVG image."));
}

static void open_for_layer(GtkWindow *window, const char *path, Purpose purpose)
{
    mp_note_source_image(path);
    mp_read(window, &(MpReading){on_image_read, .purpose = purpose,
                                 .paths = (char *[]){(char *)path, NULL}});
}

static void on_source_chosen(GtkWindow *window, const char *path)
{
    open_for_layer(window, path, TO_RECONVERT);
}

static void on_attachment_chosen(GtkWindow *window, const char *path)
{
    open_for_layer(window, path, TO_ATTACH);
}

static gboolean decode_original(gpointer original, MpProgress *progress, GError **error)
{
    if (original)
        mp_original_get_source(original);
    return mp_progress_advance(progress, 1, 1, error);
}

static void on_original_decoded(GtkWindow *window, gpointer data, const GError *error)
{
    MpWorkspace *workspace = MP_WORKSPACE(window);
    MpOriginal *original = data;
    MpSource *source = original ? mp_original_get_source(original) : NULL;

    if (error)
        return;
    if (!source) {
        mp_choose_file(GTK_WINDOW(workspace),
                       &(MpChooser){_("Choose the Picture’s Source Image"), MP_FILES_IMAGES},
                       on_source_chosen);
        return;
    }
    MpImportDialog *self =
        make_dialog(workspace, mp_source_ref(source), original->name, g_bytes_ref(original->file));

    MpConvertOptions options = mp_original_get_options(original, self->values.options.mode);

    self->values.options = options;
    if (options.has_second)
        self->values.second = options.second == MP_DISPLAY_RGB ? ALSO_RGB : ALSO_COMPOSITE;
    self->has_mixing =
        options.mixing != mp_style_get_mixing(mp_source_choose_style(source, &options));
    show_for_layer(self, TO_RECONVERT);
}

void mp_import_dialog_reconvert(MpWorkspace *workspace)
{
    static const MpJobClass class = {decode_original, on_original_decoded,
                                     (GDestroyNotify)mp_original_unref};
    const MpProject *project = mp_editor_get_project(mp_workspace_get_editor(workspace));

    mp_workspace_run(workspace, _("Reading…"), &class,
                     mp_original_ref(mp_project_get_active(project)->original));
}

void mp_import_dialog_attach(MpWorkspace *workspace)
{
    mp_choose_file(GTK_WINDOW(workspace), &(MpChooser){_("Attach an Image"), MP_FILES_IMAGES},
                   on_attachment_chosen);
}

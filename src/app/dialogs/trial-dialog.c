#include "app/dialogs/trial-dialog.h"

#include "app/dialogs/dialog.h"
#include "code/sprite.h"
#include "code/trial.h"
#include "convert/source/kind.h"
#include "storage/open.h"

enum {
    REBUILD_MILLISECONDS = 100
};

struct _MpTrialDialog {
    GtkWindow parent;
    MpEditor *editor;
    MpPicture ground;
    gboolean tiled;
    MpForm *form;
    guint timer;
    MpMonitor *screen;
};

G_DEFINE_FINAL_TYPE(MpTrialDialog, mp_trial_dialog, GTK_TYPE_WINDOW)

static void fit_ground(MpTrialDialog *self, MpMode mode)
{
    MpConvertOptions options;

    mp_convert_options_init(&options, mode);
    if (!mp_same_kind(mode, self->ground.mode))
        mp_picture_change_kind(&self->ground, &options);
    if (mode == MP_MODE_MIXED && self->ground.mode == MP_MODE_COLOR)
        mp_picture_mark_color(&self->ground);
    self->ground.mode = mode;
}

static gboolean rebuild(gpointer data)
{
    MpTrialDialog *self = data;
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);
    const MpMask *selection = project->canvas.x ? NULL : mp_editor_get_selection(self->editor);
    MpRect sprite = selection ? mp_mask_get_bounds(selection) : mp_project_get_canvas(project);
    MpRange range = mp_project_get_active_range(project);

    range.last = MIN(range.last, range.first + MP_MOST_FRAMES / 2 - 1);

    g_autoptr(MpFilm) film = mp_project_get_film(project, &range);

    if (self->tiled) {
        mp_film_tile_sprite(film, sprite);
    } else {
        fit_ground(self, project->mode);
        mp_project_cover_film(project, &range, film);
        mp_film_lay_sprite(film, sprite, &self->ground);
    }
    mp_monitor_play_film(self->screen, film, mp_editor_get_look(self->editor));
    self->timer = 0;
    return G_SOURCE_REMOVE;
}

static void invalidate(MpTrialDialog *self)
{
    if (!self->timer && self->editor)
        self->timer = g_timeout_add(REBUILD_MILLISECONDS, rebuild, self);
}

static void on_changed(GtkWidget *self, G_GNUC_UNUSED const MpField *field)
{
    invalidate(MP_TRIAL_DIALOG(self));
}

static void take_ground(GtkWindow *window, const char *path)
{
    MpTrialDialog *self = MP_TRIAL_DIALOG(window);
    g_auto(MpOpened) opened = {0};
    g_autoptr(GError) error = NULL;

    if (!mp_open_as_picture(path, &opened, &error)) {
        mp_tell_failure(window, _("Could Not Open the File"), error);
        return;
    }
    self->ground = opened.picture;
    self->tiled = FALSE;
    mp_form_sync(self->form);
    invalidate(self);
}

static void on_choose(MpTrialDialog *self)
{
    mp_choose_file(GTK_WINDOW(self), &(MpChooser){_("Open"), MP_FILES_PICTURES | MP_FILES_IMAGES},
                   take_ground);
}

void mp_trial_dialog_show(MpWorkspace *workspace)
{
    MpTrialDialog *self = g_object_new(MP_TYPE_TRIAL_DIALOG, NULL);

    self->editor = g_object_ref(mp_workspace_get_editor(workspace));
    self->ground.mode = mp_editor_get_project(self->editor)->mode;
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(invalidate), self,
                            G_CONNECT_SWAPPED);
    rebuild(self);
    mp_dialog_present(self, workspace);
}

static void mp_trial_dialog_dispose(GObject *object)
{
    MpTrialDialog *self = MP_TRIAL_DIALOG(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->editor);
    G_OBJECT_CLASS(mp_trial_dialog_parent_class)->dispose(object);
}

static void mp_trial_dialog_class_init(MpTrialDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_trial_dialog_dispose;
    mp_dialog_class_init(widget, APP_PATH "/ui/trial-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpTrialDialog, screen);
    gtk_widget_class_bind_template_callback(widget, on_choose);
}

static void mp_trial_dialog_init(MpTrialDialog *self)
{
    static const MpField fields[] = {{"tiled"}, {0}};
    static const MpFormClass class = {fields, on_changed};

    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->tiled);
    gtk_widget_init_template(GTK_WIDGET(self));
}

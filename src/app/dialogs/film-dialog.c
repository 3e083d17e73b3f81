#include "app/dialogs/film-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"
#include "app/widgets/job.h"
#include "base/error.h"
#include "formats/gif.h"
#include "formats/png.h"
#include "machine/player.h"
#include "project/films.h"
#include "storage/film-store.h"

typedef struct {
    MpFilmGoal goal;
    gboolean only_range, only_selection;
} Values;

/* What the choices give, worked out on a thread. */
typedef struct {
    MpProject *project;
    Values values;
    MpFilm *film;
    MpRecording *recording; /* For a disk. */
} Plan;

struct _MpFilmDialog {
    GtkWindow parent;
    MpProject *project;
    Values values;
    MpRect selection; /* Its box, or zeros. */
    MpForm *form;
    MpFittedFunc *when_fitted; /* Or NULL, to export. */
    Plan *plan;                /* NULL while it is being made. */
    char *path;

    MpMonitor *preview;
    GtkGrid *choices;
    GtkLevelBar *level;
    GtkLabel *report;
    GtkProgressBar *bar;
    GtkWidget *accept;
};

G_DEFINE_FINAL_TYPE(MpFilmDialog, mp_film_dialog, GTK_TYPE_WINDOW)

static void clear_plan(gpointer data)
{
    Plan *plan = data;

    mp_project_unref(plan->project);
    g_clear_pointer(&plan->film, mp_film_free);
    g_clear_pointer(&plan->recording, mp_recording_free);
}

static void unref_plan(gpointer plan)
{
    g_rc_box_release_full(plan, clear_plan);
}

static gboolean make_plan(gpointer data, MpProgress *progress, GError **error)
{
    Plan *plan = data;
    MpRange range = mp_project_get_active_range(plan->project);

    plan->film = mp_project_get_film(plan->project, plan->values.only_range ? &range : NULL);
    if (plan->values.goal.kind != MP_FILM_DISK)
        return TRUE;
    plan->recording = mp_film_record(plan->film, &plan->values.goal.disk, TRUE, progress, error);
    return plan->recording != NULL;
}

static char *describe_disk(const Plan *plan)
{
    g_autofree char *text = mp_recording_describe(plan->recording);
    g_autoptr(GError) error = NULL;

    if (mp_recording_check(plan->recording, &error))
        return g_strjoin("\n", text, plan->recording->loss, NULL);

    g_autofree char *excess = mp_as_sentence(error->message);

    return g_strjoin("\n", excess,
                     _("Choose what to drop, under “If Too Large”. A hard disk can also play it "
                       "from the drive."),
                     NULL);
}

static char *describe_images(const Plan *plan, const MpFilmGoal *goal)
{
    int count = plan->film->count,
        columns = goal->kind == MP_FILM_SHEET ? mp_sheet_count_columns(count, goal->columns) : 1;
    int rows = goal->kind == MP_FILM_SHEET ? (count + columns - 1) / columns : 1;
    MpRect part = goal->part;

    if (goal->kind == MP_FILM_NUMBERED)
        return g_strdup_printf(_("Frames: %d. Each file’s name gets its number."), count);
    return g_strdup_printf(_("Frames: %d. Size: %d × %d."), count,
                           columns * goal->style.scale * part.width,
                           rows * goal->style.scale * 2 * part.height);
}

static void show_plan(MpFilmDialog *self)
{
    const Plan *plan = self->plan;
    g_autofree char *text =
        plan->recording ? describe_disk(plan) : describe_images(plan, &self->values.goal);
    gboolean fits = !plan->recording || mp_recording_check(plan->recording, NULL);

    gtk_label_set_text(self->report, text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->report),
                               (const char *[]){fits ? NULL : "error", NULL});
    if (plan->recording)
        gtk_level_bar_set_value(self->level, mp_recording_get_fullness(plan->recording));
    gtk_widget_set_sensitive(self->accept, fits);
    mp_monitor_play_film(self->preview, plan->recording ? &plan->recording->film : plan->film,
                         &self->values.goal.look);
}

static void on_planned(GtkWindow *window, gpointer plan, const GError *error)
{
    MpFilmDialog *self = MP_FILM_DIALOG(window);
    g_autofree char *cause = error ? mp_as_sentence(error->message) : NULL;

    if (error) {
        gtk_label_set_text(self->report, cause);
        gtk_widget_add_css_class(GTK_WIDGET(self->report), "error");
        return;
    }
    self->plan = g_rc_box_acquire(plan);
    show_plan(self);
}

static void show_choices(MpFilmDialog *self)
{
    MpFilmKind kind = self->values.goal.kind;
    gboolean is_disk = kind == MP_FILM_DISK, exports = !self->when_fitted,
             is_one_image = kind == MP_FILM_GIF || kind == MP_FILM_SHEET,
             is_drawn =
                 kind == MP_FILM_NUMBERED ? self->values.goal.format == MP_FORMAT_PNG : !is_disk;
    const struct {
        const char *field;
        gboolean shown;
    } rows[] = {{"film-kind", exports},
                {"frames", self->project->ranges->len > 0},
                {"medium", is_disk && exports},
                {"shrink", is_disk},
                {"device", is_disk && self->values.goal.disk.medium != MP_MEDIUM_140K &&
                               self->values.goal.disk.shrink == MP_SHRINK_NOTHING},
                {"format", kind == MP_FILM_NUMBERED},
                {"display", is_drawn},
                {"scale", is_drawn},
                {"scan-lines", is_drawn},
                {"columns", kind == MP_FILM_SHEET},
                {"alpha", is_one_image},
                {"only-selection", is_one_image && self->selection.width > 0},
                {"plays", kind == MP_FILM_GIF}};

    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        mp_grid_show_field(self->choices, rows[i].field, rows[i].shown);
    gtk_widget_set_opacity(GTK_WIDGET(self->level), is_disk);
}

static void update(GtkWidget *widget, G_GNUC_UNUSED const MpField *field)
{
    static const MpJobClass planning = {make_plan, on_planned, unref_plan};
    MpFilmDialog *self = MP_FILM_DIALOG(widget);
    const Values *values = &self->values, *old = self->plan ? &self->plan->values : NULL;

    self->values.goal.part =
        values->only_selection ? self->selection : mp_project_get_canvas(self->project);
    show_choices(self);
    if (old && old->goal.kind == values->goal.kind && old->only_range == values->only_range &&
        memcmp(&old->goal.disk, &values->goal.disk, sizeof old->goal.disk) == 0) {
        show_plan(self);
        return;
    }
    g_clear_pointer(&self->plan, unref_plan);
    gtk_widget_set_sensitive(self->accept, FALSE);

    Plan plan = {mp_project_ref(self->project), *values};

    mp_job_start(self->bar, &planning, g_rc_box_dup(sizeof plan, &plan));
}

static gboolean offers(GtkWidget *widget, const MpField *field, int value)
{
    const MpProject *project = MP_FILM_DIALOG(widget)->project;

    if (field->names == mp_formats)
        return mp_format_can_write(value, project->mode);
    if (field->offset == offsetof(Values, only_range))
        return !value || mp_project_find_range_at(project, project->frame) >= 0;
    return field->names != mp_displays ||
           mp_display_is_offered(value, project->mode, MP_DISPLAY_RGB);
}

static void start_writing(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer != MP_ANSWER_YES)
        return;

    MpFilmDialog *self = MP_FILM_DIALOG(window);
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    MpExport export = {MP_EXPORT_FILM,
                       .take = mp_take_as_shown(
                           self->project, self->values.only_range ? MP_TAKE_RANGE : MP_TAKE_ALL),
                       .name = self->path, .film = self->values.goal};

    if (export.film.kind != MP_FILM_GIF)
        export.film.plays = 0;
    if (export.film.kind == MP_FILM_DISK || export.film.kind == MP_FILM_NUMBERED) {
        export.film.alpha = FALSE;
        export.film.part = MP_SCREEN_RECT;
    }
    if (mp_rect_equal(export.film.part, MP_SCREEN_RECT))
        export.film.part = (MpRect){0};
    export.film.disk.medium = mp_medium_for_name(export.film.disk.medium, self->path);

    MpSave *save = mp_save_export(mp_workspace_get_document(workspace), &export);

    mp_dialog_finish(window);
    mp_write_export(GTK_WINDOW(workspace), save, NULL);
}

/* The chooser has asked only about the name without a number. */
static void on_path_chosen(GtkWindow *window, const char *path)
{
    MpFilmDialog *self = MP_FILM_DIALOG(window);
    int count = self->plan->film->count;

    g_free(self->path);
    self->path = g_strdup(path);
    for (int i = 0; self->values.goal.kind == MP_FILM_NUMBERED && i < count; i++) {
        g_autofree char *numbered = mp_number_path(path, i, count), *name = mp_printable(numbered);

        if (g_file_test(numbered, G_FILE_TEST_EXISTS)) {
            mp_ask(window,
                   &(MpQuestion){_("Replace the Numbered Pictures?"), name, _("_Replace"),
                                 .yes_destroys = TRUE},
                   start_writing, NULL);
            return;
        }
    }
    start_writing(window, MP_ANSWER_YES, NULL);
}

static char *make_name(MpFilmDialog *self)
{
    const MpFilmGoal *goal = &self->values.goal;
    const char *suffixes[] = {[MP_FILM_DISK] = mp_medium_get_suffix(goal->disk.medium),
                              [MP_FILM_GIF] = MP_GIF_SUFFIX,
                              [MP_FILM_SHEET] = ".png",
                              [MP_FILM_NUMBERED] = ""};
    g_autofree char *name = mp_document_make_name(
        mp_workspace_get_document(mp_dialog_get_workspace(self)), suffixes[goal->kind]);

    return goal->kind == MP_FILM_NUMBERED
               ? mp_format_rename(name, goal->format, self->project->mode)
               : g_steal_pointer(&name);
}

static void on_accept(MpFilmDialog *self)
{
    g_autofree char *name = make_name(self);

    if (!self->when_fitted) {
        mp_choose_destination(GTK_WINDOW(self), _("Export Animation"), name, on_path_chosen);
        return;
    }
    self->when_fitted(mp_dialog_get_workspace(self), self->plan->recording);
    gtk_window_destroy(GTK_WINDOW(self));
}

static MpFilmDialog *make_dialog(MpWorkspace *workspace)
{
    MpFilmDialog *self = g_object_new(MP_TYPE_FILM_DIALOG, NULL);
    MpEditor *editor = mp_workspace_get_document(workspace)->editor;

    self->project = mp_editor_take_snapshot(editor);
    if (mp_editor_get_selection(editor))
        self->selection = mp_mask_get_bounds(mp_editor_get_selection(editor));
    self->values.goal.plays = self->project->plays;
    self->values.goal.look = *mp_editor_get_look(editor);
    return self;
}

static void present(MpFilmDialog *self, MpWorkspace *workspace)
{
    mp_form_sync(self->form);
    mp_dialog_present(self, workspace);
    update(GTK_WIDGET(self), NULL);
}

void mp_film_dialog_show(MpWorkspace *workspace)
{
    present(make_dialog(workspace), workspace);
}

void mp_film_dialog_fit(MpWorkspace *workspace, gboolean only_range, MpMedium medium,
                        MpFittedFunc *func)
{
    MpFilmDialog *self = make_dialog(workspace);

    self->when_fitted = func;
    self->values.goal.kind = MP_FILM_DISK;
    self->values.goal.disk.medium = medium;
    self->values.only_range = only_range;
    gtk_window_set_title(GTK_WINDOW(self), _("Try in Emulator"));
    gtk_button_set_label(GTK_BUTTON(self->accept), _("_Try It"));
    present(self, workspace);
}

static void mp_film_dialog_finalize(GObject *object)
{
    MpFilmDialog *self = MP_FILM_DIALOG(object);

    mp_project_unref(self->project);
    g_clear_pointer(&self->plan, unref_plan);
    g_free(self->path);
    G_OBJECT_CLASS(mp_film_dialog_parent_class)->finalize(object);
}

static void mp_film_dialog_class_init(MpFilmDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_film_dialog_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/film-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpFilmDialog, preview);
    gtk_widget_class_bind_template_child(widget, MpFilmDialog, choices);
    gtk_widget_class_bind_template_child(widget, MpFilmDialog, level);
    gtk_widget_class_bind_template_child(widget, MpFilmDialog, report);
    gtk_widget_class_bind_template_child(widget, MpFilmDialog, bar);
    gtk_widget_class_bind_template_child(widget, MpFilmDialog, accept);
    gtk_widget_class_bind_template_callback(widget, on_accept);
}

#define GOAL(member) offsetof(Values, goal.member)

static void mp_film_dialog_init(MpFilmDialog *self)
{
    static const MpName frames[] = {
        {"all", N_("All Frames")}, {"range", N_("This Frame’s Range")}, {0}};
    static const MpField fields[] = {
        {"film-kind", GOAL(kind), mp_film_kinds, .remembered = TRUE},
        {"frames", offsetof(Values, only_range), frames},
        {"medium", GOAL(disk.medium), mp_media, .remembered = TRUE},
        {"shrink", GOAL(disk.shrink), mp_shrinks},
        {"device", GOAL(disk.device), mp_devices, .remembered = TRUE},
        {"format", GOAL(format), mp_formats},
        {"display", GOAL(look.display), mp_displays},
        {"scale", GOAL(style.scale), NULL, 1, MP_LARGEST_PNG_SCALE},
        {"scan-lines", GOAL(style.scan_lines)},
        {"plays", GOAL(plays), NULL, 0, MP_MOST_PLAYS},
        {"columns", GOAL(columns), NULL, 0, MP_MOST_PROJECT_FRAMES},
        {"alpha", GOAL(alpha)},
        {"only-selection", offsetof(Values, only_selection)},
        {0},
    };
    static const MpFormClass class = {fields, update, offers};

    self->values.goal = (MpFilmGoal){.format = MP_FORMAT_RAW, .style.scale = 1};
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
    /* It would turn green. */
    gtk_level_bar_remove_offset_value(self->level, GTK_LEVEL_BAR_OFFSET_FULL);
}

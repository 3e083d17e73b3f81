#include "app/flows/emulator.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/film-dialog.h"
#include "app/widgets/settings.h"
#include "host/host.h"
#include "host/programs.h"
#include "host/replace.h"
#include "machine/player.h"
#include "machine/slideshow.h"
#include "project/films.h"

#define TRY_NAME "try.dsk"

/* No shell is involved: the command is split into words, and the path is always one word. */
static gboolean start_emulator(const char *command, const char *path, GError **error)
{
    g_auto(GStrv) words = mp_system_split_command(command, error);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    if (!words)
        return mp_blame(error, command);
    for (char **word = words; *word; word++)
        g_strv_builder_add(builder, g_str_equal(*word, "%f") ? path : *word);
    if (!g_strv_contains((const char *const *)words, "%f"))
        g_strv_builder_add(builder, path);

    g_auto(GStrv) arguments = g_strv_builder_end(builder);
    g_autoptr(GSubprocess) process = mp_host_start((const char *const *)arguments, 0, error);

    return process != NULL;
}

static void on_emulator_failure(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        mp_set_emulator(MP_WORKSPACE(window), NULL);
}

static void on_emulator_command(GtkWindow *window, const char *command)
{
    g_settings_set_string(mp_get_settings(), "emulator", command);
    if (*command)
        mp_try_in_emulator(MP_WORKSPACE(window), NULL);
}

MP_ACTION(mp_set_emulator)
{
    g_autofree char *command = g_settings_get_string(mp_get_settings(), "emulator");

    mp_ask_for_text(
        GTK_WINDOW(workspace),
        &(MpQuestion){_("Emulator Command"),
                      _("The path of a disk that shows the picture is added at the end, or takes "
                        "the place of %f."),
                      _("_Try It")},
        command, MP_EMULATOR_EXAMPLE, on_emulator_command);
}

/* Takes `made` and `cause` over. One of them is NULL. */
static void try_disk(MpWorkspace *workspace, MpDisk *made, GError *cause)
{
    g_autofree char *command = g_settings_get_string(mp_get_settings(), "emulator");
    g_autofree char *path = mp_host_cache_path(TRY_NAME);
    g_autoptr(MpDisk) disk = made;
    g_autoptr(GError) error = cause;
    g_autoptr(GBytes) image = disk ? mp_disk_to_bytes(disk) : NULL;

    if (image && mp_host_write(path, image, &error) && start_emulator(command, path, &error))
        mp_workspace_say(workspace, _("Started the emulator"));
    else
        mp_ask(GTK_WINDOW(workspace),
               &(MpQuestion){_("Could Not Start the Emulator"), error->message,
                             _("Change the _Command…"), .cancel = _("_Close")},
               on_emulator_failure, NULL);
}

static void try_film(MpWorkspace *workspace, const MpFilm *film, const MpReel *reel)
{
    GError *error = NULL;
    MpDisk *disk = mp_player_disk_new(film, reel, MP_MEDIUM_140K, TRY_NAME, &error);

    try_disk(workspace, disk, error);
}

typedef struct {
    MpProject *project;
    MpRange range;
    MpFilm *film;
    MpReel *reel;
} Trial;

static gboolean make_reel(gpointer data, MpProgress *progress, GError **error)
{
    Trial *trial = data;

    trial->film = mp_project_get_film(trial->project, &trial->range);
    trial->reel = mp_reel_new(trial->film);
    return mp_progress_advance(progress, 1, 1, error);
}

static void on_reel_made(GtkWindow *window, gpointer data, const GError *error)
{
    const Trial *trial = data;

    if (error)
        mp_tell_failure(window, _("Could Not Start the Emulator"), error);
    else if (mp_reel_fits(trial->reel))
        try_film(MP_WORKSPACE(window), trial->film, trial->reel);
    else
        mp_film_dialog_fit(MP_WORKSPACE(window), *trial->range.name != '\0', try_film);
}

static void free_trial(gpointer data)
{
    g_autofree Trial *trial = data;

    mp_project_unref(trial->project);
    g_clear_pointer(&trial->film, mp_film_free);
    g_clear_pointer(&trial->reel, mp_reel_free);
}

/* It tries the frames that Play goes through. */
static void try_frames(MpWorkspace *workspace)
{
    static const MpJobClass class = {make_reel, on_reel_made, free_trial};
    g_autoptr(GVariant) plays_all =
        g_action_group_get_action_state(G_ACTION_GROUP(workspace), "play-all");
    MpProject *project = mp_editor_take_snapshot(mp_workspace_get_editor(workspace));
    Trial trial = {project, mp_project_get_played_range(project, g_variant_get_boolean(plays_all))};

    mp_workspace_run(workspace, _("Making the disk…"), &class, g_memdup2(&trial, sizeof trial));
}

MP_ACTION(mp_try_in_emulator)
{
    g_autofree char *command = g_settings_get_string(mp_get_settings(), "emulator");
    MpSlide slide = {mp_workspace_get_document(workspace)->title,
                     *mp_editor_get_picture(mp_workspace_get_editor(workspace))};
    GError *error = NULL;

    if (!*command) {
        mp_set_emulator(workspace, parameter);
    } else if (mp_project_count_frames(mp_editor_get_project(mp_workspace_get_editor(workspace))) >
               1) {
        try_frames(workspace);
    } else {
        MpDisk *disk = mp_slideshow_new(&(MpSlideshow){&slide, 1}, TRY_NAME, &error);

        try_disk(workspace, disk, error);
    }
}

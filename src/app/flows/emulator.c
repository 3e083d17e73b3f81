#include "app/flows/emulator.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/emulator-dialog.h"
#include "app/dialogs/film-dialog.h"
#include "app/flows/launching.h"
#include "app/widgets/settings.h"
#include "machine/player.h"
#include "machine/slideshow.h"
#include "project/films.h"

static char *get_choice(void)
{
    return g_settings_get_string(mp_get_settings(), "emulator");
}

static void on_chosen(MpWorkspace *workspace, const char *choice)
{
    g_settings_set_string(mp_get_settings(), "emulator", choice);
    if (*choice)
        mp_try_in_emulator(workspace, NULL);
}

MP_ACTION(mp_set_emulator)
{
    g_autofree char *choice = get_choice();

    mp_emulator_dialog_show(workspace, choice, on_chosen);
}

static const char *name_disk(MpMedium medium)
{
    return medium == MP_MEDIUM_140K ? "try.dsk" : "try.hdv";
}

/* Takes `made` and `cause` over. One of them is NULL. */
static void try_disk(MpWorkspace *workspace, MpDisk *made, MpMedium medium, GError *cause)
{
    g_autofree char *choice = get_choice();
    g_autoptr(MpDisk) disk = made;
    g_autoptr(GError) error = cause;
    g_autoptr(GBytes) image = disk ? mp_disk_to_bytes(disk) : NULL;
    MpMode mode = mp_editor_get_picture(mp_workspace_get_editor(workspace))->mode;

    if (image)
        mp_launch(workspace, choice,
                  &(MpLaunch){name_disk(medium), medium != MP_MEDIUM_140K, mode == MP_MODE_MIXED},
                  image, NULL);
    else
        mp_tell_failure(GTK_WINDOW(workspace), _("Could Not Start the Emulator"), error);
}

static void try_film(MpWorkspace *workspace, const MpRecording *recording)
{
    GError *error = NULL;
    MpMedium medium = recording->playing.medium;
    MpDisk *disk = mp_player_disk_new(recording, name_disk(medium), &error);

    try_disk(workspace, disk, medium, error);
}

typedef struct {
    MpProject *project;
    MpRange range;
    MpRecording *recording;
} Trial;

static gboolean record(gpointer data, MpProgress *progress, GError **error)
{
    Trial *trial = data;
    g_autoptr(MpFilm) film = mp_project_get_film(trial->project, &trial->range);

    trial->recording = mp_film_record(film, &(MpPlaying){MP_MEDIUM_140K}, FALSE, progress, error);
    return trial->recording && mp_progress_advance(progress, 1, 1, error);
}

static void on_recorded(GtkWindow *window, gpointer data, const GError *error)
{
    const Trial *trial = data;
    g_autofree char *choice = get_choice();

    if (error)
        mp_tell_failure(window, _("Could Not Start the Emulator"), error);
    else if (mp_recording_check(trial->recording, NULL))
        try_film(MP_WORKSPACE(window), trial->recording);
    else
        mp_film_dialog_fit(MP_WORKSPACE(window), *trial->range.name != '\0',
                           mp_emulator_takes_hard_disks(choice) ? MP_MEDIUM_32M : MP_MEDIUM_140K,
                           try_film);
}

static void free_trial(gpointer data)
{
    g_autofree Trial *trial = data;

    mp_project_unref(trial->project);
    g_clear_pointer(&trial->recording, mp_recording_free);
}

/* It tries the frames that Play goes through. */
static void try_frames(MpWorkspace *workspace)
{
    static const MpJobClass class = {record, on_recorded, free_trial};
    g_autoptr(GVariant) plays_all =
        g_action_group_get_action_state(G_ACTION_GROUP(workspace), "play-all");
    MpProject *project = mp_editor_take_snapshot(mp_workspace_get_editor(workspace));
    Trial trial = {project, mp_project_get_played_range(project, g_variant_get_boolean(plays_all))};

    mp_workspace_run(workspace, _("Making the disk…"), &class, g_memdup2(&trial, sizeof trial));
}

MP_ACTION(mp_try_in_emulator)
{
    g_autofree char *choice = get_choice();
    MpSlide slide = {mp_workspace_get_document(workspace)->title,
                     *mp_editor_get_picture(mp_workspace_get_editor(workspace))};
    GError *error = NULL;

    if (!*choice) {
        mp_set_emulator(workspace, parameter);
    } else if (mp_project_count_frames(mp_editor_get_project(mp_workspace_get_editor(workspace))) >
               1) {
        try_frames(workspace);
    } else {
        MpDisk *disk =
            mp_slideshow_new(&(MpSlideshow){&slide, 1}, name_disk(MP_MEDIUM_140K), &error);

        try_disk(workspace, disk, MP_MEDIUM_140K, error);
    }
}

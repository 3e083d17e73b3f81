/* What leaves the window without becoming its file. */
#include "app/window-private.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/film-dialog.h"
#include "base/error.h"
#include "formats/gimp-palette.h"
#include "machine/player.h"
#include "machine/slideshow.h"
#include "project/films.h"
#include "storage/replace.h"

#define TRY_NAME "try.dsk"

static void export_all(MpWindow *self)
{
    int count = mp_document_count_exports(self->document);
    g_autoptr(GError) error = NULL;

    if (mp_document_export_all(self->document, &error))
        mp_window_say(self, ngettext("Exported %d file", "Exported %d files", count), count);
    else
        mp_tell(GTK_WINDOW(self), _("Could Not Export"), error->message);
}

static void on_exports_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES) {
        MP_WINDOW(window)->document->exports_are_confirmed = TRUE;
        export_all(MP_WINDOW(window));
    } else if (answer == MP_ANSWER_OTHER) {
        mp_document_forget_exports(MP_WINDOW(window)->document);
        mp_window_enable_actions(MP_WINDOW(window));
    }
}

/* A project may come from anyone, so the places that it names are shown before they are written. */
ACTION(mp_window_export_all)
{
    g_autofree char *places = mp_document_describe_exports(self->document);

    if (self->document->exports_are_confirmed)
        export_all(self);
    else
        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Export to These Places?"), places, _("_Export"), _("_Forget Them"),
                             .yes_destroys = TRUE},
               on_exports_answer, NULL);
}

static void write_palette(GtkWindow *window, const char *path)
{
    g_autoptr(GBytes) text =
        mp_palette_to_gpl(mp_editor_get_look(MP_WINDOW(window)->editor)->palette);
    g_autoptr(GError) error = NULL;

    mp_host_write(path, text, &error);
    mp_report_export(window, path, error ? error->message : NULL);
}

ACTION(mp_window_export_palette)
{
    MpPalette palette = mp_editor_get_look(self->editor)->palette;
    g_autofree char *name = g_strdup_printf(
        "apple-ii-%s.gpl", mp_palette_is_custom(palette) ? "custom" : mp_palettes[palette].name);

    mp_choose_destination(GTK_WINDOW(self), _("Export the Palette"), name, write_palette);
}

/* No shell is involved: the command is split into words, and the path is always one word. */
static gboolean start_emulator(const char *command, const char *path, GError **error)
{
    g_auto(GStrv) words = NULL;
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    if (!g_shell_parse_argv(command, NULL, &words, error))
        return mp_blame(error, command);
    for (char **word = words; *word; word++)
        g_strv_builder_add(builder, g_str_equal(*word, "%f") ? path : *word);
    if (!g_strv_contains((const char *const *)words, "%f"))
        g_strv_builder_add(builder, path);

    g_auto(GStrv) arguments = g_strv_builder_end(builder);

    return g_spawn_async(NULL, arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, error);
}

static void on_emulator_failure(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        mp_window_set_emulator(MP_WINDOW(window), NULL);
}

static void on_emulator_command(GtkWindow *window, const char *command)
{
    g_settings_set_string(mp_get_settings(), "emulator", command);
    if (*command)
        mp_window_try_in_emulator(MP_WINDOW(window), NULL);
}

ACTION(mp_window_set_emulator)
{
    g_autofree char *command = g_settings_get_string(mp_get_settings(), "emulator");

    mp_ask_for_text(
        GTK_WINDOW(self),
        &(MpQuestion){_("Emulator Command"),
                      _("The path of a disk that shows the picture is added at the end, or takes "
                        "the place of %f."),
                      _("_Try It")},
        command, "mame apple2ee -flop1 %f", on_emulator_command);
}

/* Takes `made` and `cause` over. One of them is NULL. */
static void try_disk(MpWindow *self, MpDisk *made, GError *cause)
{
    g_autofree char *command = g_settings_get_string(mp_get_settings(), "emulator");
    g_autofree char *folder = g_build_filename(g_get_user_cache_dir(), PACKAGE, NULL),
                    *path = g_build_filename(folder, TRY_NAME, NULL);
    g_autoptr(MpDisk) disk = made;
    g_autoptr(GError) error = cause;

    g_mkdir_with_parents(folder, 0700);
    if (disk && mp_disk_save(disk, path, &error) && start_emulator(command, path, &error))
        mp_window_say(self, _("Started the emulator"));
    else
        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Could Not Start the Emulator"), error->message,
                             _("Change the _Command…"), .cancel = _("_Close")},
               on_emulator_failure, NULL);
}

static void try_film(MpWorkspace *workspace, const MpFilm *film, const MpReel *reel)
{
    GError *error = NULL;
    MpDisk *disk = mp_player_disk_new(film, reel, MP_MEDIUM_140K, TRY_NAME, &error);

    try_disk(MP_WINDOW(workspace), disk, error);
}

static void try_frames(MpWindow *self)
{
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);
    MpRange range = mp_window_get_played_range(self);
    g_autoptr(MpFilm) film = mp_project_get_film(project, &range);
    g_autoptr(MpReel) reel = mp_reel_new(film);

    if (mp_reel_fits(reel))
        try_film(MP_WORKSPACE(self), film, reel);
    else
        mp_film_dialog_fit(MP_WORKSPACE(self), *range.name != '\0', try_film);
}

ACTION(mp_window_try_in_emulator)
{
    g_autofree char *command = g_settings_get_string(mp_get_settings(), "emulator");
    MpSlide slide = {self->document->title, *mp_window_get_picture(self)};
    GError *error = NULL;

    if (!*command) {
        mp_window_set_emulator(self, parameter);
    } else if (mp_project_count_frames(mp_editor_get_project(self->editor)) > 1) {
        try_frames(self);
    } else {
        MpDisk *disk = mp_slideshow_new(&(MpSlideshow){&slide, 1}, TRY_NAME, &error);

        try_disk(self, disk, error);
    }
}

#include "app/flows/game.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"
#include "base/error.h"
#include "code/tile-source.h"
#include "host/path.h"
#include "project/letters.h"
#include "storage/atlas-store.h"
#include "storage/font-files.h"

typedef struct {
    MpAtlas *atlas;
    MpLook look;
    char *path;
} Tiling;

static void free_tiling(gpointer data)
{
    g_autofree Tiling *tiling = data;

    mp_atlas_free(tiling->atlas);
    g_free(tiling->path);
}

static gboolean write_tiling(gpointer data, MpOutput *output, G_GNUC_UNUSED MpProgress *progress,
                             GError **error)
{
    const Tiling *tiling = data;

    mp_atlas_stage(tiling->atlas, &tiling->look, tiling->path, output);
    return mp_output_commit(output, error);
}

static void on_written(MpWorkspace *workspace, G_GNUC_UNUSED GtkWindow *from,
                       G_GNUC_UNUSED gpointer data, const GError *error)
{
    if (error)
        mp_tell_failure(GTK_WINDOW(workspace), _("Could Not Export"), error);
    else
        mp_workspace_say(workspace, _("Exported the map, its tile set and their PNG"));
}

static void write_for_tiled(GtkWindow *window, const char *path)
{
    static const MpWriteClass class = {write_tiling, on_written, free_tiling};
    MpEditor *editor = mp_workspace_get_editor(MP_WORKSPACE(window));
    const MpPicture *picture = mp_editor_get_picture(editor);
    Tiling tiling = {mp_atlas_new(picture->mode, mp_editor_get_kit(editor)->tile_size),
                     *mp_editor_get_look(editor), g_strdup(path)};

    mp_atlas_add_picture(tiling.atlas, "map", picture);
    mp_write(window, &class, g_memdup2(&tiling, sizeof tiling));
}

MP_ACTION(mp_export_for_tiled)
{
    g_autofree char *name =
        mp_document_make_name(mp_workspace_get_document(workspace), MP_TILED_MAP_SUFFIX);

    mp_choose_destination(GTK_WINDOW(workspace), _("Export Tiles"), name, write_for_tiled);
}

/* It has the routines if the language and the map allow them. */
static void write_map(GtkWindow *window, const char *path)
{
    const MpAtlas *atlas = g_object_get_data(G_OBJECT(window), "atlas");
    g_autofree char *stem = mp_name_labels_after(path);
    MpTileSpelling spelling = {mp_syntax_from_name(path, MP_SYNTAX_CA65), stem, FALSE, TRUE};
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) source = mp_atlas_export(atlas, &spelling, &error);

    if (!source) {
        g_autofree char *why =
            g_strdup_printf(_("The source has no routines: %s."), error->message);

        mp_workspace_offer(MP_WORKSPACE(window), why, NULL, NULL);
        spelling.routine = FALSE;
        source = mp_atlas_export(atlas, &spelling, NULL);
    }
    mp_write_text(window, path, source);
}

static void read_map(GtkWindow *window, const char *path)
{
    MpMode mode = mp_editor_get_project(mp_workspace_get_editor(MP_WORKSPACE(window)))->mode;
    g_autoptr(GError) error = NULL;
    g_autofree char *notice = NULL;
    MpConvertOptions options;

    mp_pixel_options_init(&options, mode);

    MpAtlas *atlas = mp_atlas_load(path, &options, &notice, &error);

    if (!atlas) {
        mp_tell_failure(window, _("Could Not Open the File"), error);
        return;
    }
    if (notice)
        mp_workspace_offer(MP_WORKSPACE(window), notice, NULL, NULL);
    g_object_set_data_full(G_OBJECT(window), "atlas", atlas, (GDestroyNotify)mp_atlas_free);
    mp_choose_destination(window, _("Export Tiles"), "map.s", write_map);
}

MP_ACTION(mp_convert_tiled_map)
{
    mp_choose_file(GTK_WINDOW(workspace), &(MpChooser){_("Open a Map of Tiled")}, read_map);
}

static void show_font(GtkWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) fonts = mp_read_fonts(path, &error);

    if (!fonts) {
        mp_tell_failure(window, _("Could Not Open the File"), error);
        return;
    }
    const MpFont *font = fonts->pdata[0];
    g_autofree MpLetters *letters = g_new(MpLetters, 1);
    MpWorkspace *room = mp_workspace_find_room(MP_WORKSPACE(window));

    mp_letters_from_font(letters, font);

    g_autoptr(MpProject) project = mp_project_from_letters(letters);

    mp_document_load(mp_workspace_get_document(room), project, NULL, font->label);
    if (fonts->len > 1)
        mp_workspace_offer(room, _("Only the first font of that disk was opened."), NULL, NULL);
}

MP_ACTION(mp_open_font)
{
    mp_choose_file(GTK_WINDOW(workspace), &(MpChooser){_("Open a Font or a Disk Image")},
                   show_font);
}

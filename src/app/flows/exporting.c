#include "app/flows/exporting.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/export-dialog.h"
#include "app/dialogs/writing.h"
#include "app/flows/saver.h"
#include "base/error.h"
#include "formats/gimp-palette.h"
#include "machine/slideshow.h"
#include "project/kind.h"

static void write_boot_disk(GtkWindow *window, const char *path)
{
    const MpDocument *document = mp_workspace_get_document(MP_WORKSPACE(window));
    g_autofree char *name = mp_document_make_name(document, "");
    MpSlide slide = {name, *mp_editor_get_picture(document->editor)};
    g_autoptr(GError) error = NULL;
    MpDisk *disk = mp_slideshow_new(
        &(MpSlideshow){&slide, 1, .medium = mp_medium_for_name(MP_MEDIUM_140K, path)}, path,
        &error);

    mp_blame(&error, path);
    mp_write_disk(window, path, disk, error, NULL);
}

static void export_by(MpWorkspace *workspace, int way)
{
    const MpDocument *document = mp_workspace_get_document(workspace);
    g_autofree char *name = mp_document_make_name(document, mp_medium_get_suffix(MP_MEDIUM_140K));

    if (way >= 0)
        mp_export_picture(workspace, way);
    else if (way == MP_EXPORT_OWN_DISK)
        gtk_widget_activate_action(GTK_WIDGET(workspace), "win.save-to-disk", NULL);
    else if (way == MP_EXPORT_SLIDE_SHOW)
        gtk_widget_activate_action(GTK_WIDGET(workspace), "win.export-slideshow", NULL);
    else if (mp_project_count_frames(mp_editor_get_project(document->editor)) > 1)
        gtk_widget_activate_action(GTK_WIDGET(workspace), "win.export-animation", NULL);
    else
        mp_choose_destination(GTK_WINDOW(workspace), _("Export a Disk That Boots"), name,
                              write_boot_disk);
}

MP_ACTION(mp_export_for_machine)
{
    mp_export_dialog_show(workspace, export_by);
}

static void repeat(GtkWindow *window)
{
    mp_write_export(window, mp_save_repeat(mp_workspace_get_document(MP_WORKSPACE(window))), NULL);
}

static void on_exports_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES) {
        mp_document_confirm_exports(mp_workspace_get_document(MP_WORKSPACE(window)));
        repeat(window);
    } else if (answer == MP_ANSWER_OTHER) {
        mp_document_forget_exports(mp_workspace_get_document(MP_WORKSPACE(window)));
    }
}

/* A project may come from anyone, so the places that it names are shown before they are written. */
MP_ACTION(mp_repeat_exports)
{
    g_autofree char *question = mp_document_question_exports(mp_workspace_get_document(workspace));

    if (!question)
        repeat(GTK_WINDOW(workspace));
    else
        mp_ask(GTK_WINDOW(workspace),
               &(MpQuestion){_("Export to These Places?"), question, _("_Export"),
                             _("_Forget Them"), .yes_destroys = TRUE},
               on_exports_answer, NULL);
}

static void write_palette(GtkWindow *window, const char *path)
{
    g_autoptr(GBytes) text = mp_palette_to_gpl(
        mp_editor_get_look(mp_workspace_get_editor(MP_WORKSPACE(window)))->palette);

    mp_write_text(window, path, text);
}

MP_ACTION(mp_export_palette)
{
    MpPalette palette = mp_editor_get_look(mp_workspace_get_editor(workspace))->palette;
    g_autofree char *name = g_strdup_printf(
        "apple-ii-%s.gpl", mp_palette_is_custom(palette) ? "custom" : mp_palettes[palette].name);

    mp_choose_destination(GTK_WINDOW(workspace), _("Export the Palette"), name, write_palette);
}

typedef struct {
    MpProject *from, *to;
    MpConvertOptions options;
} KindChange;

static gboolean change_kind(gpointer data, MpProgress *progress, GError **error)
{
    KindChange *change = data;

    change->to = mp_project_change_kind(change->from, &change->options, progress, error);
    return change->to != NULL;
}

static void on_kind_changed(GtkWindow *window, gpointer data, const GError *error)
{
    const KindChange *change = data;

    if (error) {
        mp_tell_failure(window, _("Could Not Convert the Picture"), error);
        return;
    }
    g_autofree char *name =
        mp_document_make_name(mp_workspace_get_document(MP_WORKSPACE(window)), "");
    MpDocument *document =
        mp_workspace_get_document(mp_workspace_open_another(MP_WORKSPACE(window)));

    mp_document_load(document, change->to, NULL, name);
    mp_editor_set_display(document->editor, change->options.look.display);
}

static void free_kind_change(gpointer data)
{
    g_autofree KindChange *change = data;

    mp_project_unref(change->from);
    g_clear_pointer(&change->to, mp_project_unref);
}

/* Kinds have different memory, so the result is a new document in a window of its own. */
void mp_change_kind(MpWorkspace *workspace, MpMode kind)
{
    static const MpJobClass class = {change_kind, on_kind_changed, free_kind_change};
    MpEditor *editor = mp_workspace_get_editor(workspace);
    MpDisplay shown = mp_editor_get_look(editor)->display;
    KindChange *change = g_new0(KindChange, 1);

    mp_editor_commit(editor);
    change->from = mp_editor_take_snapshot(editor);
    mp_convert_options_init(&change->options,
                            mp_mode_of_kind(kind, mp_mode_is_mono(change->from->mode) &&
                                                      !mp_display_types[shown]->is_eves));
    change->options.look = *mp_editor_get_look(editor);
    change->options.made_for = shown;
    /* Blocks that are seen flat stay so. */
    if (!mp_mode_has_blocks(change->from->mode) || shown != MP_DISPLAY_RGB)
        change->options.look.display = mp_solve_display_for_mode(change->options.mode);
    mp_workspace_run(workspace, _("Converting…"), &class, change);
}

#include "cli/options.h"
#include "cli/projects.h"
#include "operations/run.h"
#include "storage/project-store.h"

static const MpFlag layer_flag = {
    "layer", N_("The layer to convert; by default the lowest that has an image"), NULL, N_("NAME")};
static const MpFlag bare_flag = {"bare",
                                 N_("Leave out the retouching and what was painted by hand")};

static gboolean choose_layer(const MpCall *call, MpProject *project, GError **error)
{
    const char *name = mp_call_get_text(call, &layer_flag);

    for (project->layer = 0; project->layer < project->n_layers; project->layer++) {
        const MpLayer *layer = mp_project_get_active(project);

        if (layer->original && (!name || g_str_equal(layer->name, name)))
            return !layer->locked ||
                   mp_fail(error, MP_ERROR_READ_ONLY, _("the layer “%s” is locked"), layer->name);
    }
    if (name)
        return mp_fail(error, MP_ERROR_FOREIGN, _("it has no layer “%s” with a source image"),
                       name);
    return mp_fail(error, MP_ERROR_FOREIGN,
                   _("it has no source image; “convert --adapt-to” works without one"));
}

/* As they were, but for what the flags say. A display that needs another mode brings it. */
static gboolean choose_options(const MpCall *call, MpOriginal *original, MpMode mode,
                               MpConvertOptions *options, GError **error)
{
    MpSource *source = mp_original_get_source(original);
    int display = mp_call_get(call, &mp_display_flag, -1);

    if (!source)
        return mp_fail(error, MP_ERROR_DAMAGED, _("the layer’s image cannot be read"));
    *options = mp_original_get_options(
        original,
        mp_call_get(call, &mp_mode_flag, display < 0 ? mode : mp_mode_for_display(display, mode)));
    options->has_second = mp_solves_for_two(options) &&
                          mp_call_get(call, &mp_style_flag, MP_STYLE_PHOTO) <= MP_STYLE_PHOTO;
    mp_cli_read_options(call, options);
    options->has_second &= mp_call_has(call, &mp_also_for_flag) || mp_solves_for_two(options);
    if (!mp_can_solve_for(options->look.display, options->mode) ||
        !mp_display_exists(options->look.display, options->mode))
        return mp_misuse(error, _("mode %s cannot be solved for display %s"),
                         mp_modes[options->mode].name, mp_displays[options->look.display].name);
    if (!mp_cli_read_crop(call, mp_source_get_image(source), &options->fitting, error) ||
        !mp_cli_settle_style(call, source, options, error))
        return FALSE;
    if (original->options.mode == MP_MODE_MIXED)
        options->mixing = mp_call_get(call, &mp_mixing_flag, original->options.mixing);
    return TRUE;
}

static gboolean reconvert(MpProjectFile *file, gpointer data, GError **error)
{
    const MpCall *call = data;
    const char *path = call->arguments[0];
    MpProject *project = file->project;
    int layer = project->layer, frame = project->frame;
    MpConvertOptions options;

    if (!mp_cli_choose(call, path, &(MpOpened){.project = file}, error) ||
        !choose_layer(call, project, error))
        return mp_blame(error, path);

    MpOriginal *old = mp_project_get_active(project)->original;

    if (!choose_options(call, old, project->mode, &options, error))
        return mp_blame(error, path);

    g_autoptr(MpOriginal) original =
        mp_original_new(old->name, old->file, mp_original_get_source(old), &options, old->rect);
    MpRequest request = {.original = original, .is_bare = mp_call_has(call, &bare_flag)};

    if (!mp_operate("convert-image", project, &request, error))
        return mp_blame(error, path);
    mp_cli_note_outcome(call, path, &options, &request.outcome);
    mp_cli_tell(path, &request);
    file->look = request.look;
    project->layer = layer;
    project->frame = frame;
    return TRUE;
}

static gboolean run(const MpCall *call, GError **error)
{
    return mp_project_change(call->arguments[0], reconvert, (gpointer)call, error);
}

const MpCommand mp_reconvert_command = {
    .name = "reconvert",
    .arguments = N_("PROJECT"),
    .summary = N_("Convert a project's image anew, and keep its touch-up"),
    .least = 1,
    .most = 1,
    .flags = MP_FLAGS(&layer_flag, &bare_flag, &mp_mode_flag, &mp_frame_flag, MP_CONVERTING_FLAGS),
    .run = run,
};

#include "cli/pictures.h"

#include "cli/films.h"
#include "cli/projects.h"
#include "operations/run.h"
#include "project/import.h"
#include "storage/project-store.h"

static const MpFlag rect_flag = {
    "rect",    N_("Where it goes: in dots, hi-res bits or lo-res blocks"),
    NULL,      "X,Y,W,H",
    4,         G_MININT16,
    G_MAXINT16};

static gboolean read_rect(const MpCall *call, MpMode mode, MpRect *rect, GError **error)
{
    const int *sides = mp_call_get_numbers(call, &rect_flag);

    *rect = MP_SCREEN_RECT;
    if (!mp_call_has(call, &rect_flag))
        return TRUE;
    *rect = mp_rect_from_units((MpRect){sides[0], sides[1], sides[2], sides[3]}, mode);
    if (rect->width < 1 || rect->height < 1)
        return mp_misuse(error, _("--rect X,Y,W,H needs a width and a height"));
    return mp_rect_equal(mp_rect_union(*rect, MP_CEL_LIMITS), MP_CEL_LIMITS) ||
           mp_misuse(error, _("--rect may reach no more than two screens off the picture"));
}

/* A screenshot or pixel art keeps its size. Any other image is stretched over a rectangle of its
 * own shape. */
static MpRect place_freely(MpSource *source, MpConvertOptions *options)
{
    options->fitting.fit = MP_FIT_WHOLE;
    if (!mp_source_is_placed(source, options))
        options->fitting.fit = MP_FIT_STRETCH;
    return mp_fit_to_screen(source, options);
}

static gboolean add_image(const MpCall *call, MpProjectFile *file, MpImage *image,
                          MpRequest *request, GError **error)
{
    MpRect rect = request->rect;
    MpProject *project = file->project;
    g_autoptr(MpSource) source = mp_source_new(image);
    MpConvertOptions options;

    if (mp_call_get(call, &mp_mode_flag, project->mode) != (int)project->mode ||
        mp_call_has(call, &mp_mark_color_flag) || mp_call_has(call, &mp_invert_flag))
        return mp_misuse(error, _("an image is solved for the project's mode, which is %s"),
                         mp_modes[project->mode].name);
    mp_convert_options_init(&options, project->mode);
    options.look = mp_look_for_solving(file->look, project->mode);
    options.fitting.fit = MP_FIT_STRETCH;
    mp_cli_read_options(call, &options);
    if (!mp_can_solve_for(options.look.display, project->mode) ||
        !mp_display_exists(options.look.display, project->mode))
        return mp_misuse(error, _("mode %s cannot be solved for display %s"),
                         mp_modes[project->mode].name, mp_displays[options.look.display].name);
    if (!mp_cli_read_crop(call, image, &options.fitting, error))
        return FALSE;
    if (!mp_call_has(call, &rect_flag) && !mp_call_has(call, &mp_fit_flag) &&
        !mp_call_has(call, &mp_crop_flag))
        rect = place_freely(source, &options);
    else if (!mp_call_has(call, &rect_flag) && !mp_source_is_placed(source, &options))
        rect.height = mp_fitting_count_rows(&options.fitting);
    if (!mp_cli_settle_style(call, source, &options, error))
        return FALSE;
    g_autoptr(MpOriginal) original = mp_cli_keep_image(call->arguments[1], source, &options, rect);

    request->original = original;
    if (!mp_operate("add-image-layer", project, request, error))
        return FALSE;
    mp_cli_note_outcome(call, call->arguments[1], &options, &request->outcome);
    mp_cli_tell(call->arguments[1], request);
    return TRUE;
}

static gboolean add_footage(const MpCall *call, MpProjectFile *file, MpRequest *request,
                            GError **error)
{
    const char *in = call->arguments[1];
    g_autoptr(MpFootage) footage =
        mp_cli_open_footage(call, (const char *[]){in, NULL}, FALSE, error);

    if (!footage)
        return FALSE;
    if (footage->notice)
        mp_warn(NULL, footage->notice);
    request->footage = footage;
    return (mp_cli_choose(call, in, &footage->sample, error) &&
            add_image(call, file, footage->sample.image, request, error)) ||
           mp_blame(error, in);
}

static gboolean add_layer(MpProjectFile *file, gpointer data, GError **error)
{
    const MpCall *call = data;
    const char *in = call->arguments[1], *wanted = mp_call_get_text(call, &mp_name_flag);
    g_autofree char *base = g_path_get_basename(in), *stem = mp_format_stem(base);
    g_autoptr(GVariant) name =
        g_variant_ref_sink(g_variant_new_take_string(mp_printable(wanted ? wanted : stem)));
    g_auto(MpOpened) opened = {0};
    MpProject *project = file->project;
    MpRequest request = {name, .picture = &opened.picture};
    MpLook look;

    if (!mp_project_check_layers(project, 1, error))
        return mp_blame(error, call->arguments[0]);
    if (!read_rect(call, project->mode, &request.rect, error) || !mp_open(in, &opened, error))
        return FALSE;
    mp_call_heed(call, &mp_name_flag);
    project->layer = project->n_layers - 1;
    if (opened.is_animated || mp_call_has(call, &mp_cut_flag))
        return add_footage(call, file, &request, error);
    if (opened.image) {
        mp_cli_give_notice(in, &opened);
        return (mp_cli_choose(call, in, &opened, error) &&
                add_image(call, file, opened.image, &request, error)) ||
               mp_blame(error, in);
    }
    if (!mp_cli_shape(call, in, &opened, &look, error))
        return FALSE;
    request.part = mp_opened_get_part(&opened);
    if (!mp_call_has(call, &rect_flag))
        request.rect = request.part;
    return mp_operate("add-picture-layer", project, &request, error);
}

static gboolean run(const MpCall *call, GError **error)
{
    return mp_project_change(call->arguments[0], add_layer, (gpointer)call, error);
}

const MpCommand mp_layer_add_command = {
    .name = "layer add",
    .arguments = N_("PROJECT IMAGE"),
    .summary = N_("Put an image or a picture on top of a project's layers"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&mp_name_flag, &rect_flag, &mp_cut_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};

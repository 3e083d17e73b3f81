#include "app/dialogs/conversion.h"

#include "app/dialogs/dialog.h"

MpConversion *mp_conversion_new(MpEditor *editor, MpImportUse use, MpRequest request)
{
    const MpOriginal *original = request.original;
    MpConversion *conversion = g_rc_box_new0(MpConversion);
    gboolean adds_layer = use == MP_IMPORT_AS_LAYER || use == MP_IMPORT_AS_SELECTION;
    const MpOperation *operation =
        mp_operation_find(adds_layer ? "add-image-layer" : "convert-image");
    g_autofree char *stem = mp_format_stem(original->name);
    g_autoptr(MpProject) blank = mp_project_new(&(MpPicture){.mode = original->options.mode});

    request.parameter = adds_layer ? g_variant_new_take_string(mp_printable(stem)) : NULL;
    conversion->use = use;
    conversion->work = adds_layer || use == MP_IMPORT_AGAIN
                           ? mp_work_new(operation, editor, &request)
                           : mp_work_new_apart(operation, blank, &request);
    return conversion;
}

MpConversion *mp_conversion_ref(MpConversion *conversion)
{
    return g_rc_box_acquire(conversion);
}

static void clear_conversion(gpointer conversion)
{
    mp_work_free(((MpConversion *)conversion)->work);
}

void mp_conversion_unref(gpointer conversion)
{
    g_rc_box_release_full(conversion, clear_conversion);
}

gboolean mp_conversion_run(gpointer data, MpProgress *progress, GError **error)
{
    MpConversion *conversion = data;
    const MpProject *project = conversion->work->project;

    if (!conversion->has_run && mp_work_run(conversion->work, progress, error)) {
        mp_project_flatten(project, project->frame, &conversion->picture);
        conversion->has_run = TRUE;
    }
    return conversion->has_run;
}

static const char *name_outcome(const MpOutcome *outcome)
{
    static const char *const exact[] = {
        [MP_UNDITHERED] = N_("Result: an Apple II screen, without dither"),
        [MP_EXACT_BUT_RULES] = N_("Result: an Apple II screen, dot for dot"),
        [MP_EXACT_BUT_PALETTE] =
            N_("Result: an Apple II screen, dot for dot in the nearest colors"),
        [MP_EXACT_BUT_STRAYS] = N_("Result: an Apple II screen, dot for dot but for stray pixels"),
        [MP_EXACT] = N_("Result: an Apple II screen, dot for dot"),
    };
    static const char *const styles[] = {
        [MP_STYLE_ART] = N_("Result, in the Art style"),
        [MP_STYLE_INK] = N_("Result, in the Ink style"),
        [MP_STYLE_PIXEL] = N_("Result, in the Pixel style"),
    };

    if (outcome->exactness != MP_NOT_EXACT)
        return _(exact[outcome->exactness]);
    return mp_style_is_drawn(outcome->style) ? _(styles[outcome->style])
                                             : _("Result, in the Photo style");
}

char *mp_conversion_describe(const MpConversion *conversion, gboolean is_draft)
{
    const MpRequest *request = &conversion->work->request;
    const MpOutcome *outcome = &request->outcome;
    const MpConvertOptions *options = &request->original->options;
    int dots = mp_mode_bit_dots(options->mode);

    if (is_draft && outcome->exactness <= MP_UNDITHERED)
        return g_strdup(_("Result: draft"));
    if (outcome->is_blank)
        return g_strdup(_("The result is blank; try another background or style"));
    if (outcome->is_cut)
        return g_strdup_printf(_("%s; only its top left fits"), name_outcome(outcome));
    if (outcome->breaches.count > 0 && outcome->exactness <= MP_EXACT_BUT_RULES)
        return g_strdup_printf(_("%s; %d dots break the rules, the first at %d,%d"),
                               name_outcome(outcome), (outcome->breaches.count + dots - 1) / dots,
                               outcome->breaches.first.x / dots, outcome->breaches.first.y);
    if (options->fitting.background != MP_BLACK)
        return g_strdup_printf(_("%s; ground: %s"), name_outcome(outcome),
                               mp_color_label(options->fitting.background));
    return g_strdup(name_outcome(outcome));
}

static void take_as_picture(MpWorkspace *workspace, const MpWork *work)
{
    MpDocument *document = mp_workspace_get_document(mp_workspace_find_room(workspace));
    g_autofree char *title = mp_format_stem(work->request.original->name);

    mp_document_load(document, work->project, NULL, title);
    mp_editor_set_look(document->editor, &work->request.original->options.look);
}

static void on_accepted(GtkWindow *window, gpointer data, const GError *error)
{
    MpWorkspace *workspace = MP_WORKSPACE(window);
    const MpConversion *conversion = data;
    MpWork *work = conversion->work;
    const MpCel *cel = mp_project_get_active_cel(work->project);

    if (error)
        mp_tell_failure(window, _("Could Not Convert the Image"), error);
    else if (conversion->use == MP_IMPORT_AS_PICTURE)
        take_as_picture(workspace, work);
    else if (conversion->use != MP_IMPORT_AS_SELECTION)
        mp_work_finish(work, mp_workspace_get_editor(workspace), NULL);
    else if (!mp_cel_is_empty(cel))
        mp_workspace_paste_clip(workspace, mp_cel_unpack(cel, work->project->mode));
    if (!error && conversion->use == MP_IMPORT_AS_LAYER)
        mp_editor_set_tool(mp_workspace_get_editor(workspace), MP_TOOL_MOVE);
}

void mp_conversion_accept(MpConversion *conversion, MpWorkspace *workspace)
{
    static const MpJobClass class = {mp_conversion_run, on_accepted, mp_conversion_unref};

    mp_workspace_run(workspace, _("Converting…"), &class, conversion);
}

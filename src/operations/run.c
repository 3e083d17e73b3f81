#include "operations/run.h"

#include <gio/gio.h>

#include "operations/table.h"
#include "project/merge.h"

#define DECLARE(family) extern const MpOperation family[];
#define POINT_TO(family) (family),
MP_OPERATIONS(DECLARE)

const MpOperation *mp_operation_at(int index)
{
    static const MpOperation *const families[] = { MP_OPERATIONS(POINT_TO) };

    for (guint i = 0; i < G_N_ELEMENTS(families); i++)
        for (const MpOperation *operation = families[i]; operation->name; operation++)
            if (index-- == 0)
                return operation;
    return NULL;
}

const MpOperation *mp_operation_find(const char *name)
{
    const MpOperation *operation;

    for (int i = 0; (operation = mp_operation_at(i)) && !g_str_equal(operation->name, name);)
        i++;
    return operation;
}

static int get_project_facts(const MpProject *project)
{
    MpMode mode = project->mode;
    int facts = mp_same_kind(mode, MP_MODE_COLOR) ? MP_NEEDS_DHGR : 0;

    facts |= mp_mode_has_blocks(mode) ? 0 : MP_NEEDS_BITS;
    facts |= mp_mode_has_aux(mode) ? MP_NEEDS_AUX : 0;
    facts |= mp_mode_uses_bit7(mode) ? MP_NEEDS_BIT7 : 0;
    facts |= mp_mode_is_color(mode) ? MP_NEEDS_COLOR : 0;
    facts |= project->areas->len > 0 ? MP_NEEDS_AREAS : 0;
    facts |= project->guides.count > 0 ? MP_NEEDS_GUIDES : 0;
    facts |= mp_project_get_active(project)->group ? MP_NEEDS_GROUP : 0;
    facts |= project->n_layers > 1 ? MP_NEEDS_LAYERS : 0;
    facts |= project->layer == MP_BACKGROUND ? 0 : MP_NEEDS_UPPER_LAYER;
    facts |= mp_project_get_active(project)->locked ? 0 : MP_NEEDS_UNLOCKED;
    facts |= mp_project_can_merge_down(project) ? MP_NEEDS_MERGEABLE : 0;
    facts |= mp_project_count_frames(project) > 1 ? MP_NEEDS_FRAMES : 0;
    facts |= mp_project_find_range_at(project, project->frame) >= 0 ? MP_NEEDS_RANGE : 0;
    facts |=
        mp_project_shares_cel(project, project->layer, project->frame) ? MP_NEEDS_SHARED_CEL : 0;
    return facts;
}

int mp_editor_get_facts(MpEditor *editor)
{
    return get_project_facts(mp_editor_get_project(editor)) |
           (mp_editor_get_undo(editor) ? MP_NEEDS_UNDO : 0) |
           (mp_editor_get_redo(editor) ? MP_NEEDS_REDO : 0) |
           (mp_editor_has_brush(editor) ? MP_NEEDS_BRUSH : 0) |
           (mp_editor_has_source(editor) ? MP_NEEDS_SOURCE : 0) |
           (mp_editor_get_selection(editor) ? MP_NEEDS_SELECTION : 0);
}

/* Committing an edit can take away what made it possible, as when an empty text takes its layer. */
static gboolean change(const MpOperation *operation, MpProject *project, MpRequest *request,
                       GError **error)
{
    int facts = get_project_facts(project) | (request->selection ? MP_NEEDS_SELECTION : 0);

    if (operation->needs & ~facts)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("“%s” is not possible here"),
                       _(operation->label));
    return operation->change(project, request, error);
}

gboolean mp_operate(const char *name, MpProject *project, MpRequest *request, GError **error)
{
    G_GNUC_UNUSED g_autoptr(GVariant) held =
        request->parameter ? g_variant_ref_sink(request->parameter) : NULL;

    return change(mp_operation_find(name), project, request, error);
}

MpWork *mp_work_new_apart(const MpOperation *operation, const MpProject *project,
                          const MpRequest *request)
{
    MpWork *work = g_new(MpWork, 1);
    MpRequest *own = &work->request;

    *work = (MpWork){operation, mp_project_ref(project), mp_project_copy(project), *request};
    if (own->parameter)
        g_variant_ref_sink(own->parameter);
    mp_original_ref(own->original);
    own->footage = own->footage ? mp_footage_ref(own->footage) : NULL;
    own->excerpt = own->excerpt ? mp_project_ref(own->excerpt) : NULL;
    own->picture = g_memdup2(own->picture, sizeof *own->picture);
    own->selection = g_memdup2(own->selection, sizeof *own->selection);
    return work;
}

MpWork *mp_work_new(const MpOperation *operation, MpEditor *editor, const MpRequest *request)
{
    MpRequest full = *request;

    mp_editor_commit(editor);
    full.selection = mp_editor_get_selection(editor);
    full.frames = mp_editor_get_selected_frames(editor);
    full.first_layer = mp_editor_get_batch(editor).first_layer;
    full.last_layer = mp_editor_get_batch(editor).last_layer;
    full.look = *mp_editor_get_look(editor);
    full.mixing = mp_editor_get_kit(editor)->mixing;
    return mp_work_new_apart(operation, mp_editor_get_project(editor), &full);
}

void mp_work_free(MpWork *work)
{
    mp_project_unref(work->before);
    g_clear_pointer(&work->project, mp_project_unref);
    g_clear_pointer(&work->request.parameter, g_variant_unref);
    mp_original_unref(work->request.original);
    g_clear_pointer(&work->request.footage, mp_footage_unref);
    if (work->request.excerpt)
        mp_project_unref((MpProject *)work->request.excerpt);
    g_free((gpointer)work->request.picture);
    g_free((gpointer)work->request.selection);
    g_free(work);
}

gboolean mp_work_run(MpWork *work, MpProgress *progress, GError **error)
{
    work->request.progress = progress;
    return change(work->operation, work->project, &work->request, error) &&
           mp_progress_advance(progress, 1, 1, error);
}

/* The active layer and frame were at one end of it. */
static void keep_batch(const MpWork *work, MpEditor *editor)
{
    const MpProject *now = mp_editor_get_project(editor);
    MpBatch batch = mp_request_get_batch(&work->request);

    mp_editor_select_frames_to(editor, now->frame + batch.first_frame + batch.last_frame -
                                           2 * work->before->frame);
    mp_editor_select_layers_to(editor, now->layer + batch.first_layer + batch.last_layer -
                                           2 * work->before->layer);
}

void mp_work_finish(MpWork *work, MpEditor *editor, const GError *failure)
{
    g_autofree char *reason = failure ? mp_as_sentence(failure->message) : NULL;

    mp_editor_commit(editor);
    if (reason || !mp_project_is_unchanged(mp_editor_get_project(editor), work->before)) {
        mp_editor_refuse(editor, reason ? reason
                                        : _("The picture changed meanwhile, so this was not done"));
        return;
    }
    mp_editor_open_transaction(editor, work->operation->label);
    mp_editor_take_change(editor, g_steal_pointer(&work->project));
    mp_editor_close_transaction(editor);
    if (work->request.keeps_batch)
        keep_batch(work, editor);
    if (work->request.more_layers)
        mp_editor_select_layers_to(editor, mp_editor_get_project(editor)->layer +
                                               work->request.more_layers);
    if (work->request.more_frames)
        mp_editor_select_frames_to(editor, mp_editor_get_project(editor)->frame +
                                               work->request.more_frames);
    if (work->operation->sets_look)
        mp_editor_set_look(editor, &work->request.look);

    g_autoptr(GString) told = g_string_new(NULL);

    for (const char *const *notice = work->request.notices; *notice; notice++)
        g_string_append_printf(told, "%s%s", told->len ? ". " : "", _(*notice));
    if (told->len)
        mp_editor_refuse(editor, told->str);
}

void mp_editor_operate(MpEditor *editor, const char *name, GVariant *parameter)
{
    const MpOperation *operation = mp_operation_find(name);
    g_autoptr(GVariant) held = parameter ? g_variant_ref_sink(parameter) : NULL;
    g_autoptr(GError) error = NULL;

    if (!mp_operation_is_possible(operation, editor))
        return;
    if (operation->edit) {
        mp_editor_open_transaction(editor, operation->label);
        operation->edit(editor, held);
        mp_editor_close_transaction(editor);
        return;
    }
    g_autoptr(MpWork) work = mp_work_new(operation, editor, &(MpRequest){held});

    mp_work_run(work, NULL, &error);
    mp_work_finish(work, editor, error);
}

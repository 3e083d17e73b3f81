/* Operations that change inks by a table. That is a list of pairs of their numbers: from, and to.
 */
#include "operations/operation.h"

#include "editor/edit.h"

static gboolean is_of_mode(int ink, MpMode mode)
{
    return ink > MP_INK_NONE && ink < MP_N_INKS && strchr((const char *)mp_inks_of_mode(mode), ink);
}

static gboolean read_table(GVariant *pairs, MpMode mode, MpRemap *remap, GError **error)
{
    *remap = (MpRemap){0};
    for (gsize i = 0; i < g_variant_n_children(pairs); i++) {
        int from, to;

        g_variant_get_child(pairs, i, "(ii)", &from, &to);
        if (!is_of_mode(from, mode) || !is_of_mode(to, mode) || !mp_remap_allows(from, to))
            return mp_fail(error, MP_ERROR_UNSUPPORTED,
                           _("ink %d cannot become ink %d in this mode"), from, to);
        remap->to[mp_remap_get_key(from)] = to;
    }
    return TRUE;
}

typedef struct {
    MpRemap remap;
    const MpMask *selection; /* Or NULL. */
    MpMixing mixing;
    MpEdit *edit;
    MpPlate *plate;
} Remapping;

/* By how the cel looks, as painting over it would be. */
static void repaint(Remapping *remapping, MpProject *project)
{
    MpEdit *edit = remapping->edit;

    mp_edit_load(edit, project);
    for (int y = 0; y < MP_HEIGHT; y++) {
        const MpInk *own = mp_edit_get_layer_row(edit, y);
        MpInk *inks = mp_plate_edit_row(remapping->plate, y);

        mp_inks_read_row(&edit->base, y, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            inks[x] = (!own || mp_ink_lays_dots(own[x])) &&
                              (!remapping->selection || remapping->selection->dots[y][x])
                          ? mp_remap_find(&remapping->remap, inks[x])
                          : MP_INK_NONE;
    }
    mp_edit_lay(edit, remapping->plate, (MpManner){remapping->mixing}, remapping->selection, NULL);
    if (mp_edit_has_changes(edit))
        mp_edit_paint_cel(edit, project);
}

/* What is off the screen has no look, so there the inks themselves change. A text gets its new inks
 * too. */
static void finish_cel(const MpRemap *remap, MpProject *project, const MpText *old_text)
{
    const MpCel *painted = mp_project_get_active_cel(project);
    g_autofree MpClip *clip = mp_cel_unpack(painted, project->mode);
    MpText text = old_text ? *old_text : (MpText){0};

    for (int y = 0; y < clip->rect.height; y++)
        for (int x = 0; x < clip->rect.width; x++)
            if (!mp_point_is_inside((MpPoint){clip->rect.x + x, clip->rect.y + y}))
                mp_clip_row(clip, y)[x] =
                    mp_remap_apply(remap, mp_clip_row(clip, y)[x], project->mode);
    for (int i = 0; i < 2; i++)
        text.inks[i] = mp_remap_apply(remap, text.inks[i], project->mode);

    g_autoptr(MpCel) bare = mp_cel_from_clip(clip),
                     cel = old_text && !text.motif && !text.true_color
                               ? mp_cel_with_text(bare, &text)
                               : mp_cel_ref(bare);

    mp_cel_give_touches(cel, mp_touch_ref(mp_cel_get_touches(painted)));
    if (!mp_cel_equal(cel, painted))
        mp_project_replace_cel(project, cel);
}

static void remap_cel(Remapping *remapping, MpProject *project, MpRequest *request)
{
    g_autoptr(MpCel) old = mp_cel_ref(mp_project_get_active_cel(project));

    if (mp_cel_is_empty(old))
        return;
    repaint(remapping, project);
    if (!remapping->selection && (old->text || !mp_rect_is_on_screen(old->rect)))
        finish_cel(&remapping->remap, project, old->text);
    if (old->text && !mp_project_get_text(project, project->layer))
        mp_request_tell(request, MP_TEXT_IS_PAINT);
}

/* From the top, so that each layer is still seen over what it was painted on. Hidden layers count
 * in a whole project, so that they match when they show again. */
static gboolean remap_cels(Remapping *remapping, MpBatch batch, gboolean takes_hidden,
                           MpProject *project, MpRequest *request, GError **error)
{
    g_autoptr(MpProject) before = mp_project_copy(project);

    for (int layer = batch.last_layer; layer >= batch.first_layer; layer--) {
        MpLayer *own = project->layers + layer;

        if (own->locked)
            mp_request_tell(request, N_("The locked layers were left as they are"));
        if (own->locked || !(own->visible || takes_hidden))
            continue;
        own->visible = TRUE;
        project->layer = layer;
        for (project->frame = batch.first_frame; project->frame <= batch.last_frame;
             project->frame++) {
            if (!mp_progress_advance(request->progress, batch.last_layer - layer,
                                     batch.last_layer - batch.first_layer + 1, error))
                return FALSE;
            if (!mp_batch_repeats(batch, before, layer, project->frame))
                remap_cel(remapping, project, request);
        }
        own->visible = before->layers[layer].visible;
    }
    project->layer = before->layer;
    project->frame = before->frame;
    return TRUE;
}

/* Where: "selection", in the selected cels; "cels", all of those; or "project". */
MP_CHANGE(remap_colors)
{
    g_autoptr(GVariant) pairs = NULL;
    g_autoptr(MpEdit) edit = mp_edit_new();
    g_autofree MpPlate *plate = g_new0(MpPlate, 1);
    const char *where;

    g_variant_get(request->parameter, "(&s@a(ii))", &where, &pairs);

    gboolean is_whole = g_str_equal(where, "project");
    Remapping remapping = {.selection = g_str_equal(where, "selection") ? request->selection : NULL,
                           request->mixing == MP_MIXING_PROTECT ? MP_MIXING_BYTE : request->mixing,
                           edit,
                           plate};
    MpBatch batch = is_whole ? (MpBatch){MP_BACKGROUND, project->n_layers - 1, 0,
                                         mp_project_count_frames(project) - 1}
                             : mp_request_get_batch(request);

    if (!is_whole && !remapping.selection && !g_str_equal(where, "cels"))
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("there is no “%s” to remap"), where);
    if (request->is_preview)
        batch.first_frame = batch.last_frame = project->frame;
    return read_table(pairs, project->mode, &remapping.remap, error) &&
           remap_cels(&remapping, batch, is_whole, project, request, error);
}

MP_EDIT(recolor_brush)
{
    g_autoptr(GError) error = NULL;
    MpRemap remap;

    if (read_table(parameter, mp_editor_get_project(editor)->mode, &remap, &error)) {
        mp_editor_recolor_brush(editor, &remap);
        return;
    }

    g_autofree char *reason = mp_as_sentence(error->message);

    mp_editor_refuse(editor, reason);
}

const MpOperation mp_remap_operations[] = {
    {"remap-colors", N_("Remap the Colors"), "(sa(ii))", 0, remap_colors},
    {"recolor-brush", N_("Recolor the Brush"), "a(ii)", MP_NEEDS_BRUSH, .edit = recolor_brush},
    {0},
};

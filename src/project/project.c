#include "project/project-private.h"

#include <glib/gi18n.h>

#include "base/error.h"

MpId mp_id_new(void)
{
    static int last;

    return g_atomic_int_add(&last, 1) + 1;
}

static GPtrArray *make_cels(int count)
{
    GPtrArray *cels = g_ptr_array_new_with_free_func((GDestroyNotify)mp_cel_unref);

    g_ptr_array_set_size(cels, count);
    return cels;
}

GPtrArray *mp_layer_unshare_cels(MpLayer *layer)
{
    g_autoptr(GPtrArray) shared = layer->cels;

    layer->cels = make_cels(shared->len);
    for (guint i = 0; i < shared->len; i++)
        layer->cels->pdata[i] = mp_cel_ref(shared->pdata[i]);
    return layer->cels;
}

static void put_cel(GPtrArray *cels, int frame, MpCel *cel)
{
    g_autoptr(MpCel) old = cels->pdata[frame];

    cels->pdata[frame] = old == cel ? g_steal_pointer(&old) : mp_cel_ref(cel);
}

static void hold_layer(const MpLayer *layer)
{
    g_ref_string_acquire(layer->name);
    if (layer->group_name)
        g_ref_string_acquire(layer->group_name);
    mp_original_ref(layer->original);
    g_ptr_array_ref(layer->cels);
}

static void release_layer(const MpLayer *layer)
{
    g_ref_string_release(layer->name);
    if (layer->group_name)
        g_ref_string_release(layer->group_name);
    mp_original_unref(layer->original);
    g_ptr_array_unref(layer->cels);
}

MpProject *mp_project_new(const MpPicture *background)
{
    MpProject *project = g_atomic_rc_box_new0(MpProject);

    project->mode = background->mode;
    project->frames = g_array_new(FALSE, FALSE, sizeof(MpFrame));
    g_array_append_vals(project->frames, &(MpFrame){MP_USUAL_DURATION, mp_id_new()}, 1);
    project->ranges = g_array_new(FALSE, FALSE, sizeof(MpRange));
    project->areas = g_array_new(FALSE, FALSE, sizeof(MpArea));
    mp_project_insert_layer(project, MP_BACKGROUND, _("Background"));
    project->layers[MP_BACKGROUND].cels->pdata[0] = mp_cel_from_picture(background);
    return project;
}

MpProject *mp_project_copy(const MpProject *project)
{
    g_array_ref(project->frames);
    g_array_ref(project->ranges);
    g_array_ref(project->areas);
    for (int i = 0; i < project->n_layers; i++)
        hold_layer(project->layers + i);
    return g_atomic_rc_box_dup(sizeof *project, (MpProject *)project);
}

MpProject *mp_project_ref(const MpProject *project)
{
    return g_atomic_rc_box_acquire((MpProject *)project);
}

static void clear_project(gpointer data)
{
    MpProject *project = data;

    g_array_unref(project->frames);
    g_array_unref(project->ranges);
    g_array_unref(project->areas);
    for (int i = 0; i < project->n_layers; i++)
        release_layer(project->layers + i);
}

void mp_project_unref(MpProject *project)
{
    g_atomic_rc_box_release_full(project, clear_project);
}

static gboolean layers_are_same(const MpLayer *a, const MpLayer *b)
{
    return a->id == b->id && g_str_equal(a->name, b->name) && a->visible == b->visible &&
           a->locked == b->locked && a->stencil == b->stencil && a->constant == b->constant &&
           a->original == b->original && a->group == b->group &&
           g_strcmp0(a->group_name, b->group_name) == 0 &&
           a->hidden_by_group == b->hidden_by_group &&
           memcmp(a->cels->pdata, b->cels->pdata, a->cels->len * sizeof(gpointer)) == 0;
}

gboolean mp_project_is_unchanged(const MpProject *project, const MpProject *before)
{
    gboolean same = project->mode == before->mode && project->plays == before->plays &&
                    project->n_layers == before->n_layers && project->ranges == before->ranges &&
                    project->areas == before->areas && project->frames == before->frames &&
                    project->canvas.x == before->canvas.x &&
                    project->canvas.y == before->canvas.y &&
                    memcmp(&project->guides, &before->guides, sizeof before->guides) == 0;

    for (int i = 0; same && i < project->n_layers; i++)
        same = layers_are_same(project->layers + i, before->layers + i);
    return same;
}

gboolean mp_project_check_layers(const MpProject *project, int count, GError **error)
{
    return project->n_layers + count <= MP_MOST_LAYERS ||
           mp_fail(error, MP_ERROR_LIMIT, _("it would pass the limit of %d layers"),
                   MP_MOST_LAYERS);
}

gboolean mp_project_check_frames(const MpProject *project, int count, GError **error)
{
    return mp_project_count_frames(project) + count <= MP_MOST_PROJECT_FRAMES ||
           mp_fail(error, MP_ERROR_LIMIT, _("an animation has at most %s frames"),
                   mp_spell_count(MP_MOST_PROJECT_FRAMES).text);
}

gboolean mp_project_check_editable(const MpProject *project, GError **error)
{
    const MpLayer *layer = mp_project_get_active(project);

    if (!layer->visible)
        return mp_fail(error, MP_ERROR_READ_ONLY, _("this layer is hidden; show it to change it"));
    return !layer->locked ||
           mp_fail(error, MP_ERROR_READ_ONLY, _("this layer is locked; unlock it to change it"));
}

gboolean mp_project_is_flat(const MpProject *project)
{
    return project->n_layers == 1 && mp_project_count_frames(project) == 1 &&
           project->areas->len == 0 && !project->canvas.x && project->layers[MP_BACKGROUND].visible;
}

void mp_project_set_canvas(MpProject *project, MpPoint size)
{
    size = (MpPoint){CLAMP(size.x, 1, MP_WIDTH), CLAMP(size.y, 1, MP_HEIGHT)};
    project->canvas = size.x == MP_WIDTH && size.y == MP_HEIGHT ? (MpPoint){0} : size;
    mp_guides_set_axes(&project->guides, size, 1);
}

void mp_project_set_cel(MpProject *project, int layer, int frame, MpCel *cel)
{
    put_cel(mp_layer_unshare_cels(project->layers + layer), frame, cel);
}

void mp_project_replace_cel(MpProject *project, MpCel *cel)
{
    gboolean constant = mp_project_get_active(project)->constant;
    g_autoptr(MpCel) old = mp_cel_ref(mp_project_get_active_cel(project));
    g_autoptr(MpCel) empty =
        !cel && !constant && mp_project_shares_cel(project, project->layer, project->frame)
            ? mp_cel_new_empty()
            : NULL;
    GPtrArray *cels = mp_layer_unshare_cels(project->layers + project->layer);

    for (int frame = 0; frame < (int)cels->len; frame++)
        if (frame == project->frame || constant || (old && cels->pdata[frame] == old))
            put_cel(cels, frame, cel ? cel : empty);
}

void mp_project_set_original(MpProject *project, int layer, MpOriginal *original)
{
    mp_original_ref(original);
    mp_original_unref(project->layers[layer].original);
    project->layers[layer].original = original;
}

char *mp_project_tidy_name(const char *name)
{
    char *printable = mp_printable(name);
    glong length = MIN(g_utf8_strlen(printable, -1), MP_LONGEST_LAYER_NAME);

    *g_utf8_offset_to_pointer(printable, length) = '\0';
    return printable;
}

void mp_project_rename_layer(MpProject *project, int layer, const char *name)
{
    g_autofree char *printable = mp_project_tidy_name(name);

    g_ref_string_release(project->layers[layer].name);
    project->layers[layer].name = g_ref_string_new(printable);
}

static char *make_layer_name(const MpProject *project)
{
    for (int number = 1;; number++) {
        g_autofree char *name = g_strdup_printf(_("Layer %d"), number);
        gboolean taken = FALSE;

        for (int i = 0; i < project->n_layers; i++)
            taken |= g_str_equal(project->layers[i].name, name);
        if (!taken)
            return g_steal_pointer(&name);
    }
}

static void put_in(MpProject *project, int index, MpLayer layer)
{
    MpLayer *at = project->layers + index;

    memmove(at + 1, at, (project->n_layers++ - index) * sizeof *at);
    *at = layer;
    project->layer = index;
}

void mp_project_insert_layer(MpProject *project, int index, const char *name)
{
    g_return_if_fail(project->n_layers < MP_MOST_LAYERS);

    g_autofree char *made = name ? NULL : make_layer_name(project);

    put_in(project, index,
           (MpLayer){g_ref_string_new(""), .visible = TRUE,
                     .cels = make_cels(mp_project_count_frames(project)), .id = mp_id_new()});
    mp_project_rename_layer(project, index, name ? name : made);
    if (index > MP_BACKGROUND)
        mp_layer_join(project->layers + index, project->layers + index - 1);
}

/* A picture cannot be an upper layer, so its copy is inks that cover the screen. */
static MpCel *lift_background(const MpCel *cel, MpMode mode)
{
    g_autofree MpMask *all = g_new0(MpMask, 1);
    MpPicture picture = *cel->picture;

    picture.mode = mode;
    mp_mask_add_rect(all, MP_SCREEN_RECT);

    g_autofree MpClip *clip = mp_clip_lift(&picture, all);

    for (gsize i = 0; !mp_mode_uses_bit7(mode) && i < mp_clip_count_dots(clip); i++)
        clip->inks[i] |= MP_INK_REACH;
    return mp_cel_from_clip(clip);
}

void mp_project_append_copy(MpProject *project, const MpProject *from, int layer)
{
    const MpLayer *model = from->layers + layer;
    MpLayer *copy = project->layers + project->n_layers++;

    *copy = *model;
    copy->id = mp_id_new();
    hold_layer(copy);
    if (layer != MP_BACKGROUND)
        return;
    GPtrArray *cels = mp_layer_unshare_cels(copy);
    g_autoptr(MpCel) lifted = NULL;

    for (guint frame = 0; frame < cels->len; frame++) {
        if (frame == 0 || model->cels->pdata[frame] != model->cels->pdata[frame - 1]) {
            mp_cel_unref(lifted);
            lifted = lift_background(model->cels->pdata[frame], from->mode);
        }
        put_cel(cels, frame, lifted);
    }
}

void mp_project_remove_layer(MpProject *project)
{
    MpLayer *at = project->layers + project->layer;

    g_return_if_fail(project->layer != MP_BACKGROUND);
    release_layer(at);
    memmove(at, at + 1, (--project->n_layers - project->layer) * sizeof *at);
    project->layer--;
}

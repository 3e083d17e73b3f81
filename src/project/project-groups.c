/* Groups of layers, and moving layers past them. */
#include "project/project-private.h"

#include <glib/gi18n.h>

void mp_layer_join(MpLayer *layer, const MpLayer *other)
{
    G_GNUC_UNUSED g_autoptr(GRefString) old = layer->group_name;

    layer->hidden_by_group &= layer->group == other->group;
    layer->group = other->group;
    layer->group_name = other->group_name ? g_ref_string_acquire(other->group_name) : NULL;
}

MpSpan mp_project_get_group(const MpProject *project, int layer)
{
    MpId group = project->layers[layer].group;
    MpSpan span = {layer, layer};

    while (group && project->layers[span.first - 1].group == group)
        span.first--;
    while (group && span.last + 1 < project->n_layers &&
           project->layers[span.last + 1].group == group)
        span.last++;
    return span;
}

gboolean mp_project_group_shows(const MpProject *project, int layer)
{
    MpSpan span = mp_project_get_group(project, layer);

    for (int i = span.first; i <= span.last; i++)
        if (project->layers[i].visible)
            return TRUE;
    return FALSE;
}

/* If its layers were all hidden one by one, they all show. */
void mp_project_show_group(MpProject *project, int layer, gboolean visible)
{
    MpSpan span = mp_project_get_group(project, layer);
    gboolean remembers = FALSE;

    for (int i = span.first; i <= span.last; i++)
        remembers |= project->layers[i].hidden_by_group;
    for (MpLayer *at = project->layers + span.first; at <= project->layers + span.last; at++) {
        gboolean showed = at->visible;

        at->visible = visible && (showed || at->hidden_by_group || !remembers);
        at->hidden_by_group = showed && !visible;
    }
}

static void set_group(MpProject *project, MpSpan layers, MpId group, const char *name)
{
    g_autofree char *tidy = name ? mp_project_tidy_name(name) : NULL;
    g_autoptr(GRefString) kept = name ? g_ref_string_new(tidy) : NULL;

    for (int i = layers.first; i <= layers.last; i++)
        mp_layer_join(project->layers + i, &(MpLayer){.group = group, .group_name = kept});
}

static char *make_group_name(const MpProject *project)
{
    for (int number = 1;; number++) {
        g_autofree char *name = g_strdup_printf(_("Group %d"), number);
        int layer = 0;

        while (layer < project->n_layers && g_strcmp0(project->layers[layer].group_name, name) != 0)
            layer++;
        if (layer == project->n_layers)
            return g_steal_pointer(&name);
    }
}

void mp_project_make_group(MpProject *project, MpSpan layers, const char *name)
{
    g_autofree char *made = name ? NULL : make_group_name(project);

    set_group(project,
              (MpSpan){mp_project_get_group(project, layers.first).first,
                       mp_project_get_group(project, layers.last).last},
              mp_id_new(), name ? name : made);
}

void mp_project_rename_group(MpProject *project, int layer, const char *name)
{
    set_group(project, mp_project_get_group(project, layer), project->layers[layer].group, name);
}

static gboolean is_in_whole_group(const MpProject *project, MpSpan layers, int layer)
{
    MpSpan group = mp_project_get_group(project, layer);

    return project->layers[layer].group && group.first >= layers.first && group.last <= layers.last;
}

/* Whether the layers on both sides of `layers` are of one group. */
static gboolean parts_a_group(const MpProject *project, MpSpan layers)
{
    MpId below = project->layers[layers.first - 1].group;

    return below && layers.last + 1 < project->n_layers &&
           project->layers[layers.last + 1].group == below;
}

/* One place up or down. */
static void shift(MpProject *project, MpSpan *layers, int way)
{
    MpLayer *first = project->layers + layers->first;
    int count = layers->last - layers->first + 1;
    MpLayer passed = first[way > 0 ? count : -1];

    memmove(first + way, first, count * sizeof *first);
    first[way > 0 ? 0 : count - 1] = passed;
    *layers = (MpSpan){layers->first + way, layers->last + way};
    project->layer += way;
}

int mp_project_ungroup(MpProject *project, MpSpan layers)
{
    set_group(project, layers, 0, NULL);
    while (parts_a_group(project, layers))
        shift(project, &layers, 1);
    return layers.first;
}

/* `way` is the one in which whole groups go past another. */
static int settle(MpProject *project, MpSpan layers, int index, const MpLayer *host, int way)
{
    gboolean is_whole[MP_MOST_LAYERS], has_groups = FALSE;

    for (int i = layers.first; i <= layers.last; i++) {
        is_whole[i] = is_in_whole_group(project, layers, i);
        has_groups |= is_whole[i];
    }
    for (int i = layers.first; i <= layers.last; i++)
        if (!is_whole[i])
            mp_layer_join(project->layers + i, has_groups ? &(MpLayer){0} : host);
    while (layers.first != index)
        shift(project, &layers, index > layers.first ? 1 : -1);
    while (has_groups && parts_a_group(project, layers))
        shift(project, &layers, way);
    return layers.first;
}

int mp_project_move_layers(MpProject *project, MpSpan layers, int index, int host)
{
    return settle(project, layers, index, project->layers + host, index > layers.first ? 1 : -1);
}

int mp_project_copy_layers(MpProject *project, const MpProject *from, MpSpan layers)
{
    int host = project->layer, start = project->n_layers;

    for (int i = layers.first; i <= layers.last; i++) {
        MpLayer *copy = project->layers + project->n_layers;

        mp_project_append_copy(project, from, i);
        if (!is_in_whole_group(from, layers, i))
            mp_layer_join(copy, &(MpLayer){0});
        else
            copy->group = i == mp_project_get_group(from, i).first ? mp_id_new() : copy[-1].group;
    }
    project->layer = start;
    return settle(project, (MpSpan){start, project->n_layers - 1}, host + 1, project->layers + host,
                  1);
}

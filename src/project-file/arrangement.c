#include "project-file/arrangement.h"

#include "project-file/manifest.h"

#define GUIDES "Guides"

static const MpField hiding[] = {{"hidden-by-group", offsetof(MpLayer, hidden_by_group), mp_truths},
                                 {0}};

void mp_manifest_set_groups(GKeyFile *manifest, const MpProject *project)
{
    for (int i = 0; i < project->n_layers; i++) {
        const MpLayer *layer = project->layers + i;
        MpSpan span = mp_project_get_group(project, i);
        MpKey group = mp_key("Group %d", i);

        if (layer->hidden_by_group)
            mp_manifest_set_fields(manifest, mp_key("Layer %d", i).text, hiding, layer);
        if (!layer->group || i != span.first)
            continue;
        mp_manifest_need_version(manifest, 2);
        mp_manifest_set_text(manifest, group.text, "name", layer->group_name);
        g_key_file_set_integer(manifest, group.text, "last", span.last);
    }
}

gboolean mp_manifest_get_groups(GKeyFile *manifest, MpProject *project)
{
    gboolean whole = TRUE;

    for (int i = MP_BACKGROUND + 1; i < project->n_layers; i++) {
        MpKey group = mp_key("Group %d", i);
        g_autofree char *name = mp_manifest_get_text(manifest, group.text, "name");
        int last;

        if (name && !project->layers[i].group &&
            mp_manifest_get_numbers(manifest, group.text, "last", i, project->n_layers - 1, &last,
                                    1))
            mp_project_make_group(project, (MpSpan){i, last}, name);
        else
            whole &= !g_key_file_has_group(manifest, group.text);
        whole &= mp_manifest_get_optional(manifest, mp_key("Layer %d", i).text, hiding,
                                          project->layers + i);
    }
    return whole;
}

static MpKey name_guide(int index)
{
    return mp_key("guide-%d", index + 1);
}

void mp_manifest_set_guides(GKeyFile *manifest, const MpGuides *guides)
{
    if (guides->axes.x || guides->axes.y)
        mp_manifest_set_numbers(manifest, GUIDES, "axes", (int[]){guides->axes.x, guides->axes.y},
                                2);
    for (int i = 0; i < guides->count; i++)
        mp_manifest_set_numbers(manifest, GUIDES, name_guide(i).text,
                                (int[]){guides->list[i].is_upright, guides->list[i].at}, 2);
    if (g_key_file_has_group(manifest, GUIDES))
        mp_manifest_need_version(manifest, 2);
}

gboolean mp_manifest_get_guides(GKeyFile *manifest, MpGuides *guides)
{
    gsize keys = 0;
    int numbers[2], has_axes = mp_manifest_get_numbers(manifest, GUIDES, "axes", -MP_WIDTH,
                                                       MP_WIDTH, numbers, 2);

    if (has_axes)
        mp_guides_set_axes(guides, (MpPoint){MP_WIDTH + numbers[0], MP_HEIGHT + numbers[1]}, 1);
    for (int i = 0; i < MP_MOST_GUIDES; i++)
        if (mp_manifest_get_numbers(manifest, GUIDES, name_guide(i).text, 0, MP_WIDTH, numbers, 2))
            mp_guides_add(guides, (MpGuide){numbers[0] != 0, numbers[1]});
    g_strfreev(g_key_file_get_keys(manifest, GUIDES, &keys, NULL));
    return (int)keys == has_axes + guides->count;
}

void mp_manifest_set_canvas(GKeyFile *manifest, MpPoint canvas)
{
    if (!canvas.x)
        return;
    mp_manifest_need_version(manifest, 2);
    mp_manifest_set_numbers(manifest, MP_MANIFEST_GROUP, "canvas", (int[]){canvas.x, canvas.y}, 2);
}

gboolean mp_manifest_get_canvas(GKeyFile *manifest, MpPoint *canvas)
{
    int sides[2];

    if (!mp_manifest_get_numbers(manifest, MP_MANIFEST_GROUP, "canvas", 1, MP_WIDTH, sides, 2) ||
        sides[1] > MP_HEIGHT)
        return !g_key_file_has_key(manifest, MP_MANIFEST_GROUP, "canvas", NULL);
    *canvas = (MpPoint){sides[0], sides[1]};
    return TRUE;
}

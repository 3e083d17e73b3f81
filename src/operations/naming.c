/* Operations on named ranges of frames, and named areas of the screen. */
#include "operations/operation.h"

/* The parameter has the range's old name, or nothing for a new one; its name; its first and its
 * last frame; and whether it bounces. */
MP_CHANGE(set_range)
{
    const char *old, *name;
    MpRange range = {0};

    g_variant_get(request->parameter, "(&s&siib)", &old, &name, &range.first, &range.last,
                  &range.bounces);
    mp_range_set_name(&range, name);

    int index = *old ? mp_project_find_range(project, old) : -1,
        other = mp_project_find_range(project, range.name);

    if (!*range.name)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("the new name is empty"));
    if (other >= 0 && other != index)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("another range has that name"));
    if (index < 0 && project->ranges->len == MP_MOST_RANGES)
        return mp_fail(error, MP_ERROR_LIMIT, _("a project has at most %d ranges"), MP_MOST_RANGES);
    range.last = CLAMP(range.last, 1, mp_project_count_frames(project)) - 1;
    range.first = CLAMP(range.first, 1, range.last + 1) - 1;
    if (index >= 0) {
        range.id = mp_project_get_range(project, index)->id;
        mp_project_remove_range(project, index);
    }
    mp_project_add_range(project, &range);
    return TRUE;
}

MP_CHANGE(remove_range)
{
    int index = mp_project_find_range(project, g_variant_get_string(request->parameter, NULL));

    if (index < 0)
        return mp_fail(error, MP_ERROR_FOREIGN, _("there is no range of this name"));
    mp_project_remove_range(project, index);
    return TRUE;
}

/* The name, and the rectangle in dots. */
MP_CHANGE(set_area)
{
    const char *name;
    MpRect rect;

    g_variant_get(request->parameter, "(&siiii)", &name, &rect.x, &rect.y, &rect.width,
                  &rect.height);
    return mp_project_set_area(project, name, rect, error);
}

MP_CHANGE(name_selection)
{
    return mp_project_set_area(project, g_variant_get_string(request->parameter, NULL),
                               mp_mask_get_bounds(request->selection), error);
}

static int find_area(const MpProject *project, const char *name, GError **error)
{
    int index = mp_project_find_area(project, name);

    if (index < 0) {
        mp_fail(error, MP_ERROR_FOREIGN, _("there is no area of this name"));
        mp_blame(error, name);
    }
    return index;
}

MP_CHANGE(rename_area)
{
    const char *old, *name;

    g_variant_get(request->parameter, "(&s&s)", &old, &name);

    int index = find_area(project, old, error);

    return index >= 0 && mp_project_rename_area(project, index, name, error);
}

MP_CHANGE(remove_area)
{
    int index = find_area(project, g_variant_get_string(request->parameter, NULL), error);

    if (index >= 0)
        mp_project_remove_area(project, index);
    return index >= 0;
}

const MpOperation mp_naming_operations[] = {
    {"set-range", N_("Name a Range"), "(ssiib)", 0, set_range},
    {"remove-range", N_("Delete the Range"), "s", 0, remove_range},
    {"set-area", N_("Name an Area"), "(siiii)", 0, set_area},
    {"name-selection", N_("Name an Area"), "s", MP_NEEDS_SELECTION, name_selection},
    {"rename-area", N_("Rename the Area"), "(ss)", 0, rename_area},
    {"remove-area", N_("Remove the Area"), "s", 0, remove_area},
    {0},
};

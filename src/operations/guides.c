/* Operations on the guides, the axes of symmetry and the canvas. Places are in dots and rows. */
#include "operations/operation.h"

static gboolean add(MpProject *project, MpGuide guide, GError **error)
{
    if (project->guides.count == MP_MOST_GUIDES)
        return mp_fail(error, MP_ERROR_LIMIT, _("a picture has at most %d guides"), MP_MOST_GUIDES);
    guide.at = CLAMP(guide.at, 0, guide.is_upright ? MP_WIDTH : MP_HEIGHT);
    mp_guides_add(&project->guides, guide);
    return TRUE;
}

MP_CHANGE(add_upright)
{
    return add(project, (MpGuide){TRUE, g_variant_get_int32(request->parameter)}, error);
}

MP_CHANGE(add_level)
{
    return add(project, (MpGuide){FALSE, g_variant_get_int32(request->parameter)}, error);
}

MP_CHANGE(clear)
{
    project->guides = (MpGuides){project->guides.axes};
    return TRUE;
}

/* On the selection, or else on the canvas. */
MP_CHANGE(center_axes)
{
    MpRect box = request->selection ? mp_mask_get_bounds(request->selection)
                                    : mp_project_get_canvas(project);

    mp_guides_set_axes(&project->guides, (MpPoint){2 * box.x + box.width, 2 * box.y + box.height},
                       1);
    return TRUE;
}

MP_CHANGE(set_canvas)
{
    MpPoint size;

    g_variant_get(request->parameter, "(ii)", &size.x, &size.y);
    mp_project_set_canvas(project, size);
    return TRUE;
}

const MpOperation mp_guide_operations[] = {
    {"add-vertical-guide", N_("New Guide"), "i", 0, add_upright},
    {"add-horizontal-guide", N_("New Guide"), "i", 0, add_level},
    {"remove-guides", N_("Remove the Guides"), NULL, MP_NEEDS_GUIDES, clear},
    {"center-symmetry", N_("Center the Symmetry"), NULL, 0, center_axes},
    {"set-canvas", N_("Canvas Size"), "(ii)", 0, set_canvas},
    {0},
};

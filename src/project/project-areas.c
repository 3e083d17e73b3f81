/* Named areas of the screen. */
#include "project/project-private.h"

#include <glib/gi18n.h>

#include "base/error.h"

static GArray *unshare_areas(MpProject *project)
{
    g_autoptr(GArray) shared = project->areas;

    return project->areas = g_array_copy(shared);
}

int mp_project_find_area(const MpProject *project, const char *name)
{
    g_autofree char *tidy = mp_project_tidy_name(name);

    for (int i = 0; i < (int)project->areas->len; i++)
        if (g_str_equal(mp_project_get_area(project, i)->name, tidy))
            return i;
    return -1;
}

/* An `index` at the end of the list adds to it. */
static gboolean put_area(MpProject *project, guint index, const char *name, MpRect rect,
                         GError **error)
{
    g_autofree char *tidy = mp_project_tidy_name(name);
    MpArea area = {.rect = rect};

    if (!*tidy)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("the new name is empty"));
    if (index == MP_MOST_AREAS)
        return mp_fail(error, MP_ERROR_LIMIT, _("a project has at most %d named areas"),
                       MP_MOST_AREAS);
    GArray *areas = unshare_areas(project);

    g_strlcpy(area.name, tidy, sizeof area.name);
    g_array_set_size(areas, MAX(areas->len, index + 1));
    g_array_index(areas, MpArea, index) = area;
    return TRUE;
}

gboolean mp_project_set_area(MpProject *project, const char *name, MpRect rect, GError **error)
{
    int index = mp_project_find_area(project, name);

    return mp_rect_check(rect, project->mode, error) &&
           put_area(project, index < 0 ? project->areas->len : (guint)index, name, rect, error);
}

gboolean mp_project_rename_area(MpProject *project, int index, const char *name, GError **error)
{
    int other = mp_project_find_area(project, name);

    if (other >= 0 && other != index)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("another area has that name"));
    return put_area(project, index, name, mp_project_get_area(project, index)->rect, error);
}

void mp_project_remove_area(MpProject *project, int index)
{
    g_array_remove_index(unshare_areas(project), index);
}

/* Named ranges of frames. */
#include "project/project-private.h"

static GArray *unshare_ranges(MpProject *project)
{
    g_autoptr(GArray) shared = project->ranges;

    return project->ranges = g_array_copy(shared);
}

void mp_range_set_name(MpRange *range, const char *name)
{
    g_autofree char *printable = mp_project_tidy_name(name);

    g_strlcpy(range->name, printable, sizeof range->name);
}

void mp_project_add_range(MpProject *project, const MpRange *range)
{
    guint index = 0;

    g_return_if_fail(project->ranges->len < MP_MOST_RANGES && range->first >= 0 &&
                     range->first <= range->last && range->last < mp_project_count_frames(project));
    while (index < project->ranges->len &&
           mp_project_get_range(project, index)->first <= range->first)
        index++;
    g_array_insert_vals(unshare_ranges(project), index, range, 1);
    if (!range->id)
        g_array_index(project->ranges, MpRange, index).id = mp_id_new();
}

void mp_project_remove_range(MpProject *project, int index)
{
    g_array_remove_index(unshare_ranges(project), index);
}

void mp_project_open_ranges(MpProject *project, int frame)
{
    GArray *ranges = unshare_ranges(project);

    for (guint i = 0; i < ranges->len; i++) {
        MpRange *range = &g_array_index(ranges, MpRange, i);

        range->first += range->first >= frame;
        range->last += range->last >= frame - 1;
    }
}

void mp_project_close_ranges(MpProject *project, int frame)
{
    GArray *ranges = unshare_ranges(project);

    for (guint i = ranges->len; i-- > 0;) {
        MpRange *range = &g_array_index(ranges, MpRange, i);

        range->first -= range->first > frame;
        range->last -= range->last >= frame;
        if (range->last < range->first)
            g_array_remove_index(ranges, i);
    }
}

static void follow_frame(MpRange *range, int from, int to)
{
    gboolean was_member = from >= range->first && from <= range->last;

    range->first -= range->first > from;
    range->last -= range->last >= from;
    if (range->last < range->first) {
        range->first = range->last = to;
    } else if (to >= range->first + !was_member && to <= range->last + was_member) {
        range->last++;
    } else if (to <= range->first) {
        range->first++;
        range->last++;
    }
}

static int compare_ranges(gconstpointer a, gconstpointer b)
{
    return ((const MpRange *)a)->first - ((const MpRange *)b)->first;
}

void mp_project_reorder_ranges(MpProject *project, int from, int to)
{
    GArray *ranges = unshare_ranges(project);

    for (guint i = 0; i < ranges->len; i++)
        follow_frame(&g_array_index(ranges, MpRange, i), from, to);
    g_array_sort(ranges, compare_ranges);
}

void mp_project_reverse_ranges(MpProject *project, const MpRange *frames)
{
    GArray *ranges = unshare_ranges(project);

    for (guint i = 0; i < ranges->len; i++) {
        MpRange *range = &g_array_index(ranges, MpRange, i);
        int shift = frames->first + frames->last - range->first - range->last;

        if (range->first >= frames->first && range->last <= frames->last) {
            range->first += shift;
            range->last += shift;
        }
    }
    g_array_sort(ranges, compare_ranges);
}

int mp_project_find_range_by_id(const MpProject *project, MpId id)
{
    for (int i = 0; i < (int)project->ranges->len; i++)
        if (mp_project_get_range(project, i)->id == id)
            return i;
    return -1;
}

int mp_project_find_range(const MpProject *project, const char *name)
{
    for (int i = 0; i < (int)project->ranges->len; i++)
        if (g_str_equal(mp_project_get_range(project, i)->name, name))
            return i;
    return -1;
}

int mp_project_find_range_at(const MpProject *project, int frame)
{
    int found = -1, shortest = G_MAXINT;

    for (int i = 0; i < (int)project->ranges->len; i++) {
        const MpRange *range = mp_project_get_range(project, i);

        if (frame >= range->first && frame <= range->last &&
            range->last - range->first < shortest) {
            found = i;
            shortest = range->last - range->first;
        }
    }
    return found;
}

MpRange mp_project_get_whole_range(const MpProject *project)
{
    return (MpRange){.last = mp_project_count_frames(project) - 1};
}

MpRange mp_project_get_active_range(const MpProject *project)
{
    int index = mp_project_find_range_at(project, project->frame);

    return index >= 0 ? *mp_project_get_range(project, index) : mp_project_get_whole_range(project);
}

int mp_range_count_steps(const MpRange *range)
{
    int span = range->last - range->first;

    return range->bounces && span > 0 ? 2 * span : span + 1;
}

int mp_range_get_frame(const MpRange *range, int step)
{
    return range->last - ABS(range->last - range->first - step);
}

/* A painting step is the exclusive or of two cels, so the same data undoes and redoes it. Only the
 * runs that are not zero are kept, each as a 24-bit offset, a length and its bytes. */
#include "project/history.h"

#include "base/bytes.h"

enum {
    RUN_HEADER = 4,
    AT_LENGTH = 3,
};

typedef struct {
    guint position;
    MpStepName name;
    MpProject *before, *after; /* NULL for painting. */

    int layer, frame;
    MpRect rect; /* Around both cels. */
    GBytes *runs;
    MpTouch *touches[2]; /* Before and after. */
} Step;

struct MpHistory {
    GArray *steps;
    guint done, recorded;
};

static void clear_step(gpointer data)
{
    Step *step = data;

    g_clear_pointer(&step->before, mp_project_unref);
    g_clear_pointer(&step->after, mp_project_unref);
    g_clear_pointer(&step->runs, g_bytes_unref);
    mp_touch_unref(step->touches[0]);
    mp_touch_unref(step->touches[1]);
}

MpHistory *mp_history_new(void)
{
    MpHistory *history = g_new0(MpHistory, 1);

    history->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(history->steps, clear_step);
    return history;
}

void mp_history_free(MpHistory *history)
{
    g_array_unref(history->steps);
    g_free(history);
}

static void add_step(MpHistory *history, Step step)
{
    step.position = ++history->recorded;
    g_array_set_size(history->steps, history->done++);
    g_array_append_val(history->steps, step);
}

void mp_history_record(MpHistory *history, const MpProject *before, const MpProject *after,
                       MpStepName name)
{
    add_step(
        history,
        (Step){.name = name, .before = mp_project_ref(before), .after = mp_project_ref(after)});
}

/* The active cel as plain bytes: screen memory, or the inks within `rect`. */
static GByteArray *spell_cel(const MpProject *project, MpRect rect)
{
    const MpCel *cel = mp_project_get_cel(project, project->layer, project->frame);
    GByteArray *bytes = g_byte_array_new();

    if (project->layer == MP_BACKGROUND) {
        mp_picture_to_memory(
            cel->picture, g_byte_array_set_size(bytes, mp_picture_memory_size(cel->picture))->data);
        return bytes;
    }
    g_autofree MpClip *own = mp_cel_unpack(cel, project->mode), *clip = mp_clip_crop(own, rect);

    return g_byte_array_append(bytes, clip->inks, mp_clip_count_dots(clip));
}

static MpCel *read_cel(const MpProject *project, MpRect rect, const GByteArray *bytes)
{
    if (project->layer == MP_BACKGROUND) {
        MpPicture picture;

        mp_picture_from_memory(&picture, project->mode, bytes->data);
        return mp_cel_from_picture(&picture);
    }
    g_autofree MpClip *clip = mp_clip_new(rect, 1);

    memcpy(clip->inks, bytes->data, bytes->len);
    return mp_cel_from_clip(clip);
}

static GBytes *find_runs(const GByteArray *old, const GByteArray *new)
{
    g_autoptr(GByteArray) runs = g_byte_array_new();

    for (guint at = 0; at < old->len; at++) {
        guint8 run[RUN_HEADER + G_MAXUINT8];
        guint length = 0;

        for (; at + length < old->len && length < G_MAXUINT8 &&
               old->data[at + length] != new->data[at + length];
             length++)
            run[RUN_HEADER + length] = old->data[at + length] ^ new->data[at + length];
        if (length == 0)
            continue;
        mp_put16(run, at);
        run[2] = at >> 16;
        run[AT_LENGTH] = length;
        g_byte_array_append(runs, run, RUN_HEADER + length);
        at += length - 1;
    }
    return g_bytes_new(runs->data, runs->len);
}

static MpRect get_active_rect(const MpProject *project)
{
    const MpCel *cel = mp_project_get_cel(project, project->layer, project->frame);

    return cel ? cel->rect : (MpRect){0};
}

void mp_history_record_painting(MpHistory *history, const MpProject *before, const MpProject *after,
                                MpStepName name)
{
    /* The bytes say nothing of a text. */
    if (mp_project_get_text(before, before->layer)) {
        mp_history_record(history, before, after, name);
        return;
    }
    MpRect rect = mp_rect_union(get_active_rect(before), get_active_rect(after));

    g_autoptr(GByteArray) old = spell_cel(before, rect), new = spell_cel(after, rect);

    add_step(
        history,
        (Step){.name = name,
               .layer = after->layer,
               .frame = after->frame,
               .rect = rect,
               .runs = find_runs(old, new),
               .touches = {mp_touch_ref(mp_cel_get_touches(mp_project_get_active_cel(before))),
                           mp_touch_ref(mp_cel_get_touches(mp_project_get_active_cel(after)))}});
}

static void apply_runs(const Step *step, gboolean forth, MpProject *project)
{
    gsize size;
    const guint8 *run = g_bytes_get_data(step->runs, &size);

    project->layer = step->layer;
    project->frame = step->frame;

    g_autoptr(GByteArray) bytes = spell_cel(project, step->rect);

    for (gsize at = 0; at < size; at += RUN_HEADER + run[at + AT_LENGTH])
        for (int i = 0; i < run[at + AT_LENGTH]; i++)
            bytes->data[mp_get24(run + at) + i] ^= run[at + RUN_HEADER + i];

    g_autoptr(MpCel) cel = read_cel(project, step->rect, bytes);

    mp_cel_give_touches(cel, mp_touch_ref(step->touches[forth]));
    mp_project_replace_cel(project, cel);
}

/* Choosing a mode is no step, so the mode stays unless the step itself changed it. */
static MpProject *take_step(const Step *step, gboolean forth, const MpProject *project)
{
    const MpProject *snapshot = forth ? step->after : step->before;
    MpProject *result = mp_project_copy(snapshot ? snapshot : project);

    if (!snapshot)
        apply_runs(step, forth, result);
    else if (step->before->mode == step->after->mode)
        result->mode = project->mode;
    return result;
}

static const Step *get_step(const MpHistory *history, guint index)
{
    return &g_array_index(history->steps, Step, index);
}

const char *mp_history_get_undo(const MpHistory *history)
{
    return history->done > 0 ? get_step(history, history->done - 1)->name.label : NULL;
}

const char *mp_history_get_redo(const MpHistory *history)
{
    return history->done < history->steps->len ? get_step(history, history->done)->name.label
                                               : NULL;
}

/* Whether the change at `index` is one step with that before it. */
static gboolean continues(const MpHistory *history, guint index)
{
    if (index == 0 || index == history->steps->len)
        return FALSE;

    const Step *next = get_step(history, index);

    return next->name.transaction && next->name.transaction == next[-1].name.transaction;
}

GPtrArray *mp_history_list(const MpHistory *history, int *done)
{
    GPtrArray *labels = g_ptr_array_new();

    *done = 0;
    for (guint i = 0; i < history->steps->len; i++) {
        if (continues(history, i))
            continue;
        g_ptr_array_add(labels, (char *)get_step(history, i)->name.label);
        *done += i < history->done;
    }
    return labels;
}

static MpProject *travel(MpHistory *history, const MpProject *project, gboolean forth)
{
    MpProject *result = mp_project_ref(project);

    do {
        g_autoptr(MpProject) last = result;
        const Step *step = get_step(history, forth ? history->done++ : --history->done);

        result = take_step(step, forth, last);
    } while (continues(history, history->done));
    return result;
}

MpProject *mp_history_undo(MpHistory *history, const MpProject *project)
{
    return travel(history, project, FALSE);
}

MpProject *mp_history_redo(MpHistory *history, const MpProject *project)
{
    return travel(history, project, TRUE);
}

guint mp_history_get_position(const MpHistory *history)
{
    return history->done ? g_array_index(history->steps, Step, history->done - 1).position : 0;
}

#include "project/touchup.h"

#include "convert/touchup/derive.h"
#include "convert/touchup/misses.h"
#include "project/stack.h"

MpPoint mp_project_get_anchor(const MpProject *project, int layer)
{
    const MpOriginal *original = project->layers[layer].original;

    return original ? (MpPoint){original->rect.x, original->rect.y} : (MpPoint){0};
}

int mp_project_get_solved_display(const MpProject *project, int layer)
{
    const MpOriginal *original = project->layers[layer].original;
    int display = mp_touch_get_display(mp_project_get_touches(project, layer));

    if (display < 0 && original)
        display = original->options.look.display;
    return display >= 0 && mp_can_solve_for(display, project->mode) ? display : -1;
}

void mp_project_flatten_below(const MpProject *project, int end, MpPicture *picture)
{
    g_auto(MpStack) stack;

    mp_stack_init(&stack, project, project->frame);
    mp_stack_flatten(&stack, end, picture);
}

/* An image belongs to the whole layer, and a frame of that can have been drawn from nothing. */
static gboolean resembles(const MpUnderlay *underlay, const MpPicture *picture, const MpLook *look)
{
    g_autofree MpWeights *misses = g_new(MpWeights, 1);
    int count = 0;

    mp_find_misses(&underlay->bare.target, picture, look, 0, MP_HEIGHT, misses);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            count += misses->at[y][x] == MP_FULL_WEIGHT;
    return 2 * count < MP_WIDTH * MP_HEIGHT;
}

static MpUnderlay *try_image(const MpProject *project, int layer, const MpLook *look)
{
    MpOriginal *original = project->layers[layer].original;
    const MpTouch *touches = mp_project_get_touches(project, layer);
    MpSource *source = original && !mp_touch_find(touches, MP_TOUCH_DERIVED)
                           ? mp_original_get_source(original)
                           : NULL;
    MpPicture picture;

    if (!source)
        return NULL;

    MpConvertOptions options = mp_original_get_options(original, project->mode);

    if (original->options.mode != project->mode)
        options.look = *look;
    mp_project_flatten_below(project, layer == MP_BACKGROUND ? layer + 1 : layer, &picture);

    g_autofree MpUnderlay *underlay = mp_underlay_from_image(
        source, &options, original->rect, layer == MP_BACKGROUND ? NULL : &picture);

    return layer != MP_BACKGROUND || mp_project_count_frames(project) == 1 ||
                   mp_touch_find(touches, MP_TOUCH_SOLVED) ||
                   resembles(underlay, &picture, &original->options.look)
               ? g_steal_pointer(&underlay)
               : NULL;
}

MpUnderlay *mp_project_make_underlay(const MpProject *project, int layer, const MpLook *look,
                                     MpTouch **derived)
{
    const MpTouch *touches = mp_project_get_touches(project, layer);
    int display = mp_touch_get_display(touches);
    MpConvertOptions options;
    MpPicture picture;

    mp_convert_options_init(&options, project->mode);
    options.look = *look;
    options.look.display = display >= 0 && mp_can_solve_for(display, project->mode)
                               ? (MpDisplay)display
                               : look->display;
    options.look = mp_look_for_solving(options.look, project->mode);
    *derived = NULL;

    MpUnderlay *underlay = try_image(project, layer, &options.look);

    if (!underlay) {
        mp_project_flatten_below(project, layer + 1, &picture);
        options.mixing = mp_mixing_of_picture(&picture);
        underlay = mp_underlay_new(&options);
        if (!mp_touch_find(touches, MP_TOUCH_DERIVED)) {
            g_autofree MpWeights *planes = mp_derive_source(&picture, &options.look);

            *derived = mp_touch_add_solved(mp_touch_add(NULL, &(MpTouch){MP_TOUCH_DERIVED}, planes),
                                           options.look.display);
            touches = *derived;
        }
    }
    mp_underlay_replay(underlay, touches, NULL);
    mp_underlay_settle(underlay);
    return underlay;
}

void mp_project_set_touches(MpProject *project, int layer, MpTouch *touches)
{
    g_autoptr(MpCel) cel = mp_cel_copy(mp_project_get_cel(project, layer, project->frame));
    int active = project->layer;

    mp_cel_give_touches(cel, touches);
    project->layer = layer;
    if (cel)
        mp_project_replace_cel(project, cel);
    project->layer = active;
}

/* Frames in a project and in the editor. */
#include "project-kit.h"

#include "project/merge.h"
#include "project/onion.h"
#include "project/playback.h"

static int color_in(const MpProject *project, int frame, int x, int y)
{
    MpPicture picture = flattened(project, frame);

    return shown(&picture, MP_DISPLAY_RGB, x, y);
}

/* A white pixel on an upper layer over blue, at row 10 times the frame's number. */
static MpEditor *edit_frames(int count)
{
    MpEditor *editor = edit(solid_picture(MP_MODE_COLOR, 6));

    CHANGE(mp_project_set_constant(project, MP_BACKGROUND, TRUE));
    add_layer(editor);
    for (int frame = 0; frame < count; frame++) {
        if (frame > 0)
            CHANGE(mp_project_insert_frame(project, MP_CELS_EMPTY));
        click(editor, 8, 10 * (frame + 1));
    }
    return editor;
}

TESTS(a_stroke_reaches_the_frames_that_share_its_cel_and_no_other, 3)
{
    static const MpNewCels kinds[] = {MP_CELS_COPIED, MP_CELS_SHARED, MP_CELS_EMPTY};
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 6));

    CHANGE(mp_project_insert_frame(project, kinds[round]));
    click(editor, 8, 8);
    ck_assert_int_eq(color_in(PROJECT, 1, 8, 8), 15);
    ck_assert_int_eq(color_in(PROJECT, 1, 80, 8), kinds[round] == MP_CELS_EMPTY ? 0 : 6);
    ck_assert_int_eq(color_in(PROJECT, 0, 8, 8), kinds[round] == MP_CELS_SHARED ? 15 : 6);
}

TEST(a_constant_layer_is_painted_in_all_frames_and_a_cel_moves_in_its_own)
{
    g_autoptr(MpEditor) editor = edit_frames(3);

    WITH(kit.tool = MP_TOOL_MOVE);
    drag(editor, 8, 30, 48, 35);
    ck_assert(color_in(PROJECT, 2, 48, 35) == 15 && color_in(PROJECT, 2, 8, 30) == 6);
    ck_assert_int_eq(color_in(PROJECT, 1, 8, 20), 15);
    mp_editor_select_layer(editor, MP_BACKGROUND);
    WITH(kit.tool = MP_TOOL_PENCIL);
    click(editor, 200, 100);
    for (int frame = 0; frame < 3; frame++)
        ck_assert_int_eq(color_in(PROJECT, frame, 200, 100), 15);
}

TEST(flattening_does_not_link_frames_that_only_look_alike)
{
    g_autoptr(MpEditor) editor = edit_frames(1);

    CHANGE(mp_project_insert_frame(project, MP_CELS_COPIED));
    CHANGE(mp_project_flatten_layers(project, NULL, NULL));
    click(editor, 200, 100);
    ck_assert(color_in(PROJECT, 1, 200, 100) == 15 && color_in(PROJECT, 0, 200, 100) == 6);
}

TEST(a_range_follows_its_frames)
{
    g_autoptr(MpEditor) editor = edit_frames(4);

    CHANGE(mp_project_add_range(project, &(MpRange){"Walk", 1, 2}));
    mp_editor_select_frame(editor, 2);
    CHANGE(mp_project_insert_frame(project, MP_CELS_EMPTY));
    mp_editor_select_frame(editor, 0);
    CHANGE(mp_project_remove_frame(project));
    ck_assert(mp_project_get_range(PROJECT, 0)->first == 0 &&
              mp_project_get_range(PROJECT, 0)->last == 2);
    for (int i = 0; i < 3; i++)
        CHANGE(mp_project_remove_frame(project));
    ck_assert(PROJECT->ranges->len == 0 && color_in(PROJECT, 0, 8, 40) == 15);
}

TEST(playback_bounces_and_keeps_time_when_it_is_held_up)
{
    g_autoptr(MpEditor) editor = edit_frames(4);
    g_autoptr(GString) seen = g_string_new(NULL);

    mp_editor_select_frame(editor, 2);
    CHANGE(mp_project_set_duration(project, 3, 300));

    MpPlayback playback = mp_playback_start(PROJECT, &(MpRange){"", 1, 3, TRUE}, 0);

    for (int tenth = 0; tenth < 9; tenth++) {
        mp_playback_advance(&playback, PROJECT, tenth * 100000 + 50000);
        g_string_append_printf(seen, "%d", mp_playback_get_frame(&playback));
    }
    ck_assert_str_eq(seen->str, "233321233");
    mp_playback_advance(&playback, PROJECT, 6550000);
    ck_assert_int_eq(mp_playback_get_frame(&playback), 1);
}

static MpRgb tint_at(const MpOnion *onion, MpEditor *editor, int y)
{
    MpRgb rgb[MP_WIDTH] = {0};

    mp_onion_tint_row(onion, PICTURE, 0, y, rgb);
    require((rgb[100] & 0xFFFFFF) == 0, "the background is tinted");
    return rgb[8] & 0xFFFFFF;
}

TEST(the_onion_skin_is_red_before_blue_after_and_fainter_further_off)
{
    g_autoptr(MpEditor) editor = edit_frames(5);
    g_autoptr(MpFrameCache) cache = mp_frame_cache_new();
    g_autofree MpOnion *onion = g_new(MpOnion, 1);

    mp_editor_select_frame(editor, 3);
    mp_onion_set(onion, cache, PROJECT, (MpOnionStyle){2, 50}, COLOR(0));

    MpRgb far = tint_at(onion, editor, 20), before = tint_at(onion, editor, 30),
          after = tint_at(onion, editor, 50);

    ck_assert(mp_rgb_channel(before, 0) > 2 * mp_rgb_channel(before, 2));
    ck_assert(mp_rgb_channel(after, 2) > 2 * mp_rgb_channel(after, 0));
    ck_assert(far && mp_rgb_channel(far, 0) < mp_rgb_channel(before, 0));
    ck_assert(tint_at(onion, editor, 10) && !tint_at(onion, editor, 40));
    CHANGE(mp_project_add_range(project, &(MpRange){"Loop", 0, 3}));
    mp_onion_set(onion, cache, PROJECT, (MpOnionStyle){1, 50}, COLOR(0));
    ck_assert(tint_at(onion, editor, 10) == after && !tint_at(onion, editor, 50));
}

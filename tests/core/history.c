#include "hand.h"

TEST(history_has_no_step_limit)
{
    enum {
        STEPS = 12000
    };
    MpPicture first = random_picture(MP_MODE_COLOR), picture = first;
    g_autoptr(MpEditor) editor = edit(first);

    for (int i = 0; i < STEPS; i++) {
        picture.bytes[i % MP_HEIGHT][i / MP_HEIGHT] ^= 1;
        apply(editor, &picture);
    }
    for (int i = 0; i < STEPS; i++)
        mp_editor_undo(editor);
    assert_same_picture(PICTURE, &first);
    ck_assert(!mp_editor_get_undo(editor));
    for (int i = 0; i < STEPS; i++)
        mp_editor_redo(editor);
    assert_same_picture(PICTURE, &picture);
}

TEST(history_holds_the_most_scattered_change)
{
    MpPicture black = {0}, picture = black;
    g_autoptr(MpEditor) editor = edit(black);

    for (int i = 0; i < MP_SCREEN_SIZE; i += 2)
        ((guint8 *)&picture)[i] = 1;
    apply(editor, &black);
    ck_assert(!mp_editor_get_undo(editor));
    apply(editor, &picture);
    assert_same_picture(PICTURE, &picture);
    mp_editor_undo(editor);
    assert_same_picture(PICTURE, &black);
}

TEST(the_steps_are_listed_by_name_and_any_can_be_gone_to)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});
    MpPicture after[4] = {0};
    int done;

    for (int step = 1; step < 4; step++) {
        if (step == 2)
            mp_editor_open_transaction(editor, "Both");
        drag(editor, 0, step, 27, step);
        if (step == 2) {
            drag(editor, 0, 9, 27, 9);
            mp_editor_close_transaction(editor);
        }
        after[step] = *PICTURE;
    }
    for (const char *step = "1302"; *step; step++) {
        operate(editor, "go-to-step", text("%c", *step));

        g_autoptr(GPtrArray) labels = mp_editor_list_steps(editor, &done);

        ck_assert(labels->len == 3 && done == *step - '0');
        ck_assert_str_eq(labels->pdata[1], "Both");
        assert_same_picture(PICTURE, after + done);
        ck_assert(mp_editor_is_modified(editor) == (done > 0));
    }
    operate(editor, "go-to-step", "99");
    assert_same_picture(PICTURE, after + 3);
    operate(editor, "go-to-step", "-1");
    assert_same_picture(PICTURE, after);
}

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

/* What an installation must be able to do. TEST_EDITOR names its program. */
#include "desk.h"

TEST(an_extasie_picture_is_opened_painted_and_saved)
{
    MpPicture expected = solid_picture(MP_MODE_MIXED, 9);

    write_screen("before.dhgr", &expected);
    cli("convert", "before.dhgr", "a.f2");
    start_on_file("a.f2");
    await(canvas_pixel(300, 100) == 0xFF7247);
    drag(0, 9, 27, 9);
    await(g_str_has_prefix(title(), "•"));
    keys("ctrl+s");
    await(g_str_has_prefix(title(), "a.f2"));
    quit();
    cli("convert", "a.f2", "after.dhgr");
    MpPicture found = read_screen("after.dhgr", MP_MODE_MIXED);

    memset(expected.bytes[9], 0xFF, 4);
    assert_same_picture(&found, &expected);
}

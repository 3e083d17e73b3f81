#include "tablet.h"

/* The middle of a dot. */
#define DOT(x_, y_) origin.x + (x_) + 0.5, origin.y + 2 * (y_) + 1

static void start_with_tablet(MpPicture picture)
{
    plug_in_tablet();
    start_on("a", picture);
}

static void draw_row(End end, int button, int y, int from_x, int to_x)
{
    approach(end, DOT(from_x, y));
    press(button);
    glide(DOT(to_x, y));
    release(button);
    withdraw();
}

TABLET_TEST(a_stylus_draws_where_it_touches_and_not_where_it_hovers)
{
    MpPicture expected = {.mode = MP_MODE_MONO};

    start_with_tablet(expected);
    approach(PEN, DOT(300, 100));
    glide(DOT(7, 10));
    press(TIP);
    glide(DOT(20, 10));
    release(TIP);
    glide(DOT(0, 191));
    press(TIP);
    release(TIP);
    glide(DOT(559, 0));
    withdraw();
    expected.bytes[10][1] = expected.bytes[10][2] = 0x7F;
    expected.bytes[191][0] = 0x01;
    MpPicture picture = saved("a", MP_MODE_MONO);

    assert_same_picture(&picture, &expected);
    quit();
}

TABLET_TEST(a_fast_stylus_passes_through_every_point)
{
    start_with_tablet((MpPicture){.mode = MP_MODE_MONO});
    approach(PEN, DOT(0, 20));
    press(TIP);
    for (int i = 1; i <= 20; i++)
        glide(DOT(25 * i, 20 + i % 2 * 20));
    release(TIP);
    MpPicture picture = saved("a", MP_MODE_MONO);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_MONO, MP_WHITE), 501);
    for (int i = 0; i <= 20; i++)
        ck_assert_int_eq(shown(&picture, MP_DISPLAY_MONO, 25 * i, 20 + i % 2 * 20), MP_WHITE);
    quit();
}

TABLET_TEST(the_eraser_end_and_the_upper_button_paint_the_second_ink)
{
    start_with_tablet((MpPicture){.mode = MP_MODE_MONO});
    draw_row(PEN, TIP, 10, 0, 41);
    draw_row(PEN, UPPER_BUTTON, 10, 0, 6);
    draw_row(ERASER, TIP, 10, 14, 34);
    drag(14, 10, 16, 10);
    draw_row(PEN, TIP, 10, 28, 29);
    ck_assert_mem_eq(saved("a", MP_MODE_MONO).bytes[10], "\0\x7F\x07\0\x03\x7F\0", 7);
    quit();
}

/* The pen presses with 600 of 1,000. */
TABLET_TEST(pressure_narrows_the_brush_if_that_is_wanted)
{
    preset("size=20\nsquare=true");
    start_with_tablet((MpPicture){.mode = MP_MODE_MONO});
    draw_row(PEN, TIP, 40, 100, 200);
    run_action("pressure::size");
    draw_row(PEN, TIP, 100, 100, 200);

    MpPicture picture = saved("a", MP_MODE_MONO);
    int rows[2] = {0};

    for (int y = 0; y < MP_HEIGHT; y++)
        rows[y > 70] += shown(&picture, MP_DISPLAY_MONO, 150, y) == MP_WHITE;
    ck_assert_int_eq(rows[0], 20);
    ck_assert_msg(rows[1] == 12 || rows[1] == 13, "%d rows", rows[1]);
    quit();
}

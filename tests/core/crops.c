#include "harness.h"

#include "convert/crop.h"

static const char *spell(MpCrop crop)
{
    return text("%.2f,%.2f %.2fx%.2f", crop.x, crop.y, crop.width, crop.height);
}

TEST(a_crop_is_pulled_by_a_handle_and_stays_on_its_image)
{
    MpCrop crop = {0.2, 0.4, 0.4, 0.2};

    ck_assert_str_eq(spell(mp_crop_resize(crop, (MpPoint){-1, 0}, 0.1, 0.2, 0)),
                     "0.50,0.40 0.10x0.20");
    ck_assert_str_eq(spell(mp_crop_resize(crop, (MpPoint){1, -1}, 2, 2, 0)), "0.20,0.00 0.80x0.60");
    ck_assert_str_eq(spell(mp_crop_move(crop, 1, -1)), "0.60,0.00 0.40x0.20");
    ck_assert_str_eq(spell(mp_crop_cut((MpCrop){-0.5, 0.1, 2, 0.5})), "0.00,0.10 1.00x0.50");
}

TEST(a_crop_keeps_the_shape_of_the_screen)
{
    MpCrop crop = {0.2, 0.4, 0.4, 0.2};

    ck_assert_str_eq(spell(mp_crop_resize(crop, (MpPoint){0, 1}, 0.4, 0.3, 0.5)),
                     "0.10,0.40 0.60x0.30");
    ck_assert_str_eq(spell(mp_crop_resize(crop, (MpPoint){1, 1}, 2, 0.2, 0.5)),
                     "0.20,0.40 0.80x0.40");
    ck_assert_double_eq_tol(mp_crop_get_screen_shape(&(MpFitting){0}, 1), 384.0 / 560, 1e-9);
}

TEST(a_typed_corner_moves_a_crop_that_has_room)
{
    ck_assert_str_eq(spell(mp_crop_place((MpCrop){0.2, 0.4, 0.4, 0.2}, 0.9, 0.1, 0.5)),
                     "0.60,0.10 0.40x0.20");
    ck_assert_str_eq(spell(mp_crop_place((MpCrop){0, 0, 1, 0.5}, 0.2, 0, 0.5)),
                     "0.20,0.00 0.80x0.40");
}

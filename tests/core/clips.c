#include "hand.h"

#include "ink/clipboard.h"

/* Two white dots, at 11,21 and 14,22. */
static MpClip *make_clip(void)
{
    MpClip *clip = mp_clip_new((MpRect){10, 20, 6, 4}, 1);

    clip->inks[1 * 6 + 1] = clip->inks[2 * 6 + 4] = MP_INK_DOT_WHITE;
    return clip;
}

TEST(a_cropped_clip_keeps_its_inks_in_place)
{
    g_autofree MpClip *clip = make_clip(), *part = mp_clip_crop(clip, (MpRect){12, 0, 50, 50});

    assert_rect(mp_clip_get_bounds(clip), "11,21 4x2");
    assert_rect(mp_clip_get_bounds(part), "14,22 1x1");
}

TEST(a_clip_moves_by_the_dot_the_hi_res_bit_or_the_pixel)
{
    g_autofree MpClip *clip = make_clip();

    ck_assert_int_eq(mp_clip_find_step(clip, MP_MODE_MIXED), 1);
    ck_assert_int_eq(mp_clip_find_step(clip, MP_MODE_HGR_MONO), 2);
    ck_assert_int_eq(mp_clip_find_step(clip, MP_MODE_HGR), 4);
    clip->inks[0] = COLOR(9);
    ck_assert_int_eq(mp_clip_find_step(clip, MP_MODE_MIXED), 4);
}

TEST(a_clip_crosses_the_clipboard_unchanged)
{
    /* Version, x, y, width, height, step and kind; then the inks. */
    static const guint8 data[] = {1, 0, 0xFE, 0xFF, 7, 0, 2, 0, 1, 0, 2, 0, 1, 0, 0xC3, 0x02};
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, sizeof data);
    g_autofree MpClip *clip = mp_clip_from_bytes(bytes);
    g_autoptr(GBytes) again = mp_clip_to_bytes(clip);

    assert_rect(clip->rect, "-2,7 2x1");
    ck_assert(clip->step == 2 && clip->kind == MP_MODE_HGR);
    ck_assert(g_bytes_equal(again, bytes));
}

TESTS(a_clip_of_another_version_or_an_impossible_step_is_refused, 4)
{
    static const int changes[][2] = {{0, 3}, {10, 0}, {10, 3}, {10, 4}};
    g_autofree MpClip *clip = make_clip();
    gsize size;
    guint8 *data = g_bytes_unref_to_data(mp_clip_to_bytes(clip), &size);

    data[changes[round][0]] = changes[round][1];
    g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);

    ck_assert_ptr_null(mp_clip_from_bytes(bytes));
}

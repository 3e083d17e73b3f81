#include "harness.h"

TEST(rows_lie_at_the_addresses_of_the_machine)
{
    static const int rows[][2] = {{0, 0x2000},  {1, 0x2400},   {7, 0x3C00},  {8, 0x2080},
                                  {64, 0x2028}, {128, 0x2050}, {191, 0x3FD0}};
    guint8 memory[MP_SCREEN_SIZE] = {[0x1688] = 0x11, [0x2000 + 0x1688] = 0x19};
    MpPicture picture;

    mp_picture_from_memory(&picture, MP_MODE_COLOR, memory);
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        ck_assert_int_eq(mp_picture_get_byte(&picture, 0, rows[i][0]).address, rows[i][1]);
    MpByte aux = mp_picture_get_byte(&picture, 16, 45),
           main = mp_picture_get_byte(&picture, 17, 45);

    ck_assert(aux.aux && aux.address == 0x3688 && aux.value == 0x11);
    ck_assert(!main.aux && main.address == 0x3688 && main.value == 0x19);
}

TESTS(memory_comes_back_with_its_holes, MP_N_MODES)
{
    static const gsize sizes[] = {16384, 16384, 16384, 8192, 8192, 1024, 2048};
    guint8 before[MP_SCREEN_SIZE], after[MP_SCREEN_SIZE];
    MpPicture picture;

    for (gsize i = 0; i < sizeof before; i++)
        before[i] = g_random_int();
    mp_picture_from_memory(&picture, round, before);
    mp_picture_to_memory(&picture, after);
    ck_assert_mem_eq(before, after, sizes[round]);
}

TEST(swapping_banks_takes_the_holes_along)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);
    guint8 before[MP_SCREEN_SIZE], after[MP_SCREEN_SIZE];

    mp_picture_to_memory(&picture, before);
    mp_picture_swap_banks(&picture);
    mp_picture_to_memory(&picture, after);
    ck_assert_mem_eq(before, after + 8192, 8192);
    ck_assert_mem_eq(before + 8192, after, 8192);
}

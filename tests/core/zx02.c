#include "harness.h"

#include "formats/zx02-stream.h"

static gsize unpack(const char *stream, gsize size, guint8 *out, gsize room)
{
    g_autoptr(GBytes) bytes = g_bytes_new(stream, size);

    return mp_zx02_unpack(bytes, out, room);
}

/* Flags: 100 (two literals) 1 0 (a match, whose number is 1; its byte is distance 2, and more) 1 0
 * (length 1 + 3) 0 0 (one literal) 0 0 (a repeat of one) 1, and 256. */
#define BY_GRAMMAR "\x94\x41\x42\x03\x1A\x43\xAA\xA0"

TEST(a_stream_spelled_by_the_grammar_unpacks)
{
    guint8 out[9] = {0};

    ck_assert_int_eq(unpack(BY_GRAMMAR, sizeof BY_GRAMMAR - 1, out, 8), 8);
    ck_assert_str_eq((char *)out, "ABABABCB");
    ck_assert_int_eq(unpack(BY_GRAMMAR, sizeof BY_GRAMMAR - 1, out, 7), 0);
    ck_assert_int_eq(unpack(BY_GRAMMAR, sizeof BY_GRAMMAR, out, 8), 0);
    for (gsize size = 0; size < sizeof BY_GRAMMAR - 1; size++)
        ck_assert_int_eq(unpack(BY_GRAMMAR, size, out, 8), 0);
}

/* Few values give long chains, and many give literals past the longest run. */
TESTS(whatever_is_packed_comes_back, 8)
{
    for (int i = 0; i < 40; i++) {
        guint8 data[1200], back[sizeof data];
        int size = i < 4 ? i + 1 : g_random_int_range(1, sizeof data);

        for (int at = 0; at < size; at++) {
            int fresh = i == 4 ? at : g_random_int_range(0, 2 << round);

            data[at] = at > 9 && g_random_int_range(4, 40) < i ? data[at - 9] : fresh;
        }
        g_autoptr(GBytes) packed = mp_zx02_pack(data, size);

        require(mp_zx02_unpack(packed, back, size) == (gsize)size && memcmp(data, back, size) == 0,
                "case %d", i);
    }
}

/* The sizes are those of the reference packer, a bank at a time. */
SHARED_TESTS(real_pictures_pack_as_small_as_by_the_reference, 3)
{
    static const char *const names[] = {"ROOM#062000", "BAD.DUDES", "MONARCH#062000"};
    static const gsize sizes[] = {5344, 5203, 10392};

    cli("convert", text(SHARED "samples/dhgr/%s", names[round]), "a.zx02", "--apart");
    ck_assert_int_le(g_bytes_get_size(read_file("a.aux.zx02")) +
                         g_bytes_get_size(read_file("a.main.zx02")),
                     sizes[round]);
}

TEST(zx02_opens_whole_or_from_either_half_and_by_its_content)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);
    guint8 bank[MP_BANK_SIZE];

    write_screen("in", &picture);
    cli("convert", "in", "a.zx02");
    cli("convert", "in", "b.zx02", "--apart");
    ck_assert(!exists("b.zx02"));
    ck_assert_int_eq(mp_zx02_unpack(read_file("b.aux.zx02"), bank, sizeof bank), sizeof bank);
    ck_assert_mem_eq(bank, g_bytes_get_data(read_file("in"), NULL), sizeof bank);
    run("cp", "a.zx02", "plain");
    for (const char *const *name =
             (const char *[]){"a.zx02", "b.aux.zx02", "b.main.zx02", "plain", NULL};
         *name; name++) {
        cli("convert", *name, "back.dhgr");
        ck_assert(same_files("in", "back.dhgr"));
    }
}

TEST(numbered_halves_keep_their_suffixes)
{
    write_screen("in", &(MpPicture){0});
    cli("animate", "f.main.zx02", "in", "in", "--numbered");
    ck_assert(exists("f-001.aux.zx02") && exists("f-002.main.zx02"));
}

TEST(bad_zx02_is_refused_with_its_cause)
{
    write_screen("in", &(MpPicture){{{1, 2, 3}}});
    cli("convert", "in", "b.zx02", "--apart");
    write_file("short.zx02", g_bytes_get_data(read_file("b.aux.zx02"), NULL), 20);
    write_file("words.zx02", BY_GRAMMAR, sizeof BY_GRAMMAR - 1);
    g_remove("b.main.zx02");
    ck_assert_int_eq(run((CLI), "convert", "b.aux.zx02", "out.dhgr"), 1);
    assert_contains(complained, "b.aux.zx02: this is half of a pair");
    ck_assert_int_eq(run((CLI), "convert", "short.zx02", "out.dhgr"), 1);
    assert_contains(complained, "cut short");
    ck_assert_int_eq(run((CLI), "convert", "words.zx02", "out.dhgr"), 1);
    assert_contains(complained, "unpacks to 8 bytes");
    ck_assert_int_eq(run((CLI), "convert", "in", "out.dhgr", "--apart"), 2);
    ck_assert(!exists("out.dhgr"));
}

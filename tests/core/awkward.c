/* Ordinary files that are easy to misread. The right results are those of the folder's index. */
#include "harness.h"

#define ASTRONAUT SHARED "samples/hgr/astronaut.hgr"

static const char *copy(const char *name)
{
    ck_assert_int_eq(run("cp", "--no-preserve=mode", text(SHARED "awkward/%s", name), "."), 0);
    return name;
}

SHARED_TESTS(awkward_disks_hold_their_picture_before_and_after_a_put, 7)
{
    static const char *const names[] = {
        "dos-short-catalog.2mg", "dos-tslist-junk.do", "growing.hdv",          "macbinary.dsk",
        "prodos.dc.gz",          "bsave-L2001.dsk",    "total-blocks-0.hdv.gz"};
    const char *path = copy(names[round]);

    cli("disk", "get", path, "PIC", "before.bin");
    ck_assert(round >= 2 || memcmp(g_bytes_get_data(read_file("before.bin"), NULL),
                                   g_bytes_get_data(read_file(ASTRONAUT), NULL), 8184) == 0);
    cli("disk", "put", path, "before.bin", "--name", "NEW");
    for (int i = 0; i < 2; i++) {
        cli("disk", "get", path, i ? "NEW" : "PIC", "after.bin");
        ck_assert(same_files("before.bin", "after.bin"));
    }
}

SHARED_TESTS(awkward_files_are_described_or_named, 9)
{
    static const char *const cases[][3] = {{"info", "unformatted.dsk", "unformatted disk"},
                                           {"info", "8186-bytes.webp", "WebP"},
                                           {"info", "SIMPLE.DOS.SDK", "NuLib2"},
                                           {"info", "real.aseprite", "PNG or GIF"},
                                           {"info", "prodos-flux.woz.gz", "entries: 8\n"},
                                           {"info", "real-vmw_logo.dsk", "writable: yes"},
                                           {"disk list", "depth33.hdv.gz", "limit of 32"},
                                           {"disk list", "disk.zip", "PIC\t"},
                                           {"disk list", "sparse-first-block.po.gz", "SPARSE2\t"}};

    run("sh", "-c", text("\"$0\" %s %s 2>&1", cases[round][0], copy(cases[round][1])), (CLI));
    assert_contains(printed, cases[round][2]);
    ck_assert(!strstr(printed, "extasie"));
}

SHARED_TESTS(awkward_dos_files_start_after_their_header, 2)
{
    const char *path = copy(round ? "dos-header-33-sectors.hgr" : "dos-header-32-sectors.hgr");

    cli("convert", path, "out.hgr");
    ck_assert_mem_eq(g_bytes_get_data(read_file("out.hgr"), NULL),
                     (const char *)g_bytes_get_data(read_file(path), NULL) + 4,
                     round ? 8192 : 8184);
}

SHARED_TEST(an_awkward_applesingle_keeps_its_name_and_types)
{
    cli("disk", "new", "d.po");
    cli("disk", "put", "d.po", copy("aux4000.as"));
    cli("disk", "list", "d.po");
    assert_contains(printed, "MYPIC\t$06\t$4000\t");
}

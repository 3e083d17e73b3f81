/* Ordinary files that are easy to misread. The right results are those of the folder's index. */
#include "harness.h"

#include "image-kit.h"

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

SHARED_TESTS(awkward_files_are_described_or_named, 8)
{
    static const char *const cases[][3] = {{"info", "unformatted.dsk", "unformatted disk"},
                                           {"info", "SIMPLE.DOS.SDK", "NuLib2"},
                                           {"info", "real.aseprite", "layers: "},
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

/* Prints Pillow's RGBA to a file: upright, and in sRGB by the profile or the gamma. */
static const char reference[] =
    "import io, sys\n"
    "from PIL import Image, ImageCms, ImageOps\n"
    "file = Image.open(sys.argv[1])\n"
    "image = ImageOps.exif_transpose(file).convert('RGB')\n"
    "if 'icc_profile' in file.info:\n"
    "    image = ImageCms.profileToProfile(image, io.BytesIO(file.info['icc_profile']),\n"
    "                                      ImageCms.createProfile('sRGB'))\n"
    "elif file.info.get('gamma') == 1:\n"
    "    image = image.point(lambda v: round(269.025 * (v / 255) ** (1 / 2.4) - 14.025) if v else "
    "0)\n"
    "open('expected', 'wb').write(image.convert('RGBA').tobytes())\n";

SHARED_TESTS(awkward_images_are_read_as_pillow_reads_them, 9)
{
    static const char *const names[] = {"exif6.png",    "gama-1.0.png",  "p3.jpg",
                                        "prophoto.jpg", "arithflat.jpg", "p.tiff",
                                        "3mp.gif",      "p.webp",        "8186-bytes.webp"};
    const char *path = copy(names[round]);
    gsize size;

    g_autoptr(MpImage) image = read_image(path);

    ck_assert_int_eq(run("/usr/bin/python3", "-c", reference, path), 0);
    const guint8 *expected = g_bytes_get_data(read_file("expected"), &size);

    ck_assert_uint_eq(size, (gsize)image->width * image->height * 4);
    for (gsize i = 0; i < size; i++)
        require(ABS(image->rgba[i] - expected[i]) <= 1, "byte %zu differs", i);
}

/* The sizes are those that the files' headers state. */
SHARED_TESTS(awkward_images_open_or_name_their_loader, 3)
{
    static const char *const cases[][4] = {
        {"p.avif", "image/avif", "libavif-gdk-pixbuf", "size: 300x200"},
        {"p.heic", "image/heif", "heif-gdk-pixbuf", "size: 256x171"},
        {"p.svg", "image/svg+xml", "librsvg2-common", "size: 560x384"}};

    if (lacks_loader(copy(cases[round][0]), cases[round][1], cases[round][2]))
        return;
    cli("info", cases[round][0]);
    assert_contains(printed, cases[round][3]);
}

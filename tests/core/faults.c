/* Files that were once misread, as other programs and people made them. */
#include "harness.h"

#define FAULTS SHARED "faults/"

SHARED_TEST(real_files_give_what_they_hold_or_say_what_they_lack)
{
    static const char *const cases[][2] = {
        {"info $f/finder-folder.mauve", "layers: 4"},
        {"animate o.gif $f/sorted.mauve && echo done", "done"},
        {"info $f/bad-cel.mauve", "“Cat” is lost"},
        {"info $f/absent-font.mauve", "“Harbor Script Italic” is not installed"},
        {"animate o.mauve $f/three-frames.apng.png && $0 info o.mauve", "frames: 3"},
        {"animate o.mauve $f/three-frames.webp && $0 info o.mauve", "frames: 3"},
        {"animate o.mauve $f/hidden.png && $0 info o.mauve", "frames: 10"},
        {"animate o.mauve $f/pad.gif && $0 info o.mauve", "frames: 10"},
        {"animate o.mauve $f/pad0.gif && $0 info o.mauve", "frames: 10"},
        {"animate o.mauve $f/cutboundary.gif", "5 whole frames"},
        {"animate o.mauve $f/cutlast.gif", "9 whole frames"},
        {"convert $f/noeoi.jpg o.dhgr --quality draft && echo done", "done"},
        {"convert $f/link.svg o.dhgr", "“a.png” is not loaded"},
        {"disk list $f/cp.zip", "ètè.dhgr"}};

    g_setenv("f", FAULTS, TRUE);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        run("sh", "-c", text("exec 2>&1; \"$0\" %s", cases[i][0]), (CLI));
        assert_contains(printed, cases[i][1]);
    }
}

SHARED_TEST(real_palettes_give_their_colors)
{
    static const char *const files[] = {
        "argb-hash.txt",  "rgba-0x.txt",         "jasc-alpha-iigs.pal", "sorted-by-name.csv",
        "index-rgb.csv",  "name-number-rgb.csv", "paintnet96.txt",      "photoshop.act",
        "padded-256.pal", "palette-strip.png"};

    for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
        cli("palette", "named.gpl", "--palette", i < 8 ? "iigs" : "feline");
        cli("palette", "read.gpl", "--palette", text(FAULTS "%s", files[i]));
        require(same_files("named.gpl", "read.gpl"), "%s", files[i]);
    }
}

/* Copies that leave the window, and the crop of what comes in. */
#include "desk.h"

#include "image/image.h"

TEST(a_disk_gets_a_copy_and_is_remembered)
{
    cli("disk", "new", "d.dsk");
    start_on("a.a2fc", (MpPicture){0});
    drag(0, 0, 27, 0);
    keys_to_window("ctrl+k");
    keys_to_window("alt+e");
    choose_file("d.dsk");
    await(says("Will be saved as A"));
    click_on("Save");
    await(says("Exported") && is_modified());
    drag(0, 1, 27, 1);
    saved("a.a2fc", MP_MODE_COLOR);
    keys_to_window("ctrl+k");
    await(says("Replaces A"));
    ck_assert(!says("A2FC"));
    keys_to_window("Escape");
    cli("disk", "get", "d.dsk", "A", "copy.dhgr");
    MpPicture copy = read_screen("copy.dhgr", MP_MODE_COLOR);

    ck_assert_int_eq(count_shown(&copy, MP_DISPLAY_RGB, MP_WHITE), 28);
    quit();
    start_on("b", (MpPicture){0});
    keys_to_window("ctrl+k");
    await(says("d.dsk"));
    keys_to_window("Return");
    await(says("Exported"));
    cli("disk", "get", "d.dsk", "B", "b.dhgr");
    quit();
}

TEST(a_png_is_exported_larger_with_scan_lines)
{
    preset("png-scale=3");
    start_on("a", solid_picture(MP_MODE_COLOR, MP_WHITE));
    keys_to_window("ctrl+e");
    await(says("1680 × 1152"));
    click_on("Scan Lines");
    click_on("Export…");
    await_window("Export the Canvas");
    choose_file(NULL);
    await(says("Exported"));

    g_autoptr(MpImage) image = mp_image_from_bytes(read_file("a.png"), NULL);

    ck_assert(image->width == 1680 && *mp_image_at(image, 9, 2) == 255 &&
              *mp_image_at(image, 9, 3) == 127);
    quit();
}

TESTS(the_crop_has_handles_and_numbers_and_keeps_the_screens_shape, 2)
{
    g_autoptr(MpImage) image = mp_image_new(1120, 768);
    int rows = round ? 160 : 192;

    for (int i = 0; i < 1120 * 768; i++)
        memset(image->rgba + 4 * i, i % 1120 < 700 ? 255 : 0, 4);

    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file("photo.png", g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    start("photo.png");
    await_window("Import");
    MpRect view = area_of("crop");
    MpPoint middle = middle_of(view);

    /* The image is as tall as the view, but for the handles. */
    int right = middle.x + (view.height - 10) * 1120 / 768 / 2;

    await(says("1120"));
    xdo("mousemove %d %d mousedown 1 mousemove %d %d mouseup 1", right, middle.y, right - 25,
        middle.y);
    await(!says("1120") && !says("768"));
    click_on("Width of the Crop");
    keys("ctrl+a");
    type("280\t");
    await(says("192"));
    if (round) {
        choose("The rows that the image may take", "Above the Text Window");
        await(says("160"));
    }
    click_on("Import");
    await(is_modified());
    keys_to_window("ctrl+shift+s");
    choose_file("out.dhgr");
    await(exists("out.dhgr"));
    MpPicture picture = read_screen("out.dhgr", MP_MODE_COLOR);

    ck_assert_int_gt(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 550 * rows);
    ck_assert_int_le(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 560 * rows);
}

TEST(the_export_for_the_machine_gives_sizes_and_writes_copies)
{
    start_on("a", solid_picture(MP_MODE_MIXED, 9));
    drag(0, 0, 27, 0);
    keys_to_window("ctrl+alt+e");
    await(says("16,384 bytes") && says("140K"));
    click_on("Extasie");
    await_window("Export");
    choose_file(NULL);
    await(exists("a.f2") && g_str_has_prefix(title(), "• a –"));
    keys_to_window("ctrl+alt+e");
    await(says(text("%zu bytes", g_bytes_get_size(read_file("a.f2")))));
    keys_to_window("Return");
    choose_file(NULL);
    await(run((CLI), "disk", "get", "a.dsk", "A", "shown.dhgr") == 0 && is_modified());
    ck_assert_int_eq(g_bytes_get_size(read_file("a.dsk")), 143360);
    saved("a", MP_MODE_MIXED);
    ck_assert(same_files("a", "shown.dhgr"));
    quit();
}

/* The portal picks the filter, and leaves the name as it was offered. */
TEST(saving_goes_through_the_portal_where_there_is_one)
{
    /* A newer GTK looks for it among the services that the bus can start. */
    const char *service = "[D-BUS Service]\nName=org.freedesktop.portal.Desktop\nExec=/bin/false\n";

    start_on("a", solid_picture(MP_MODE_MIXED, 9));
    quit();
    spawn("portal.log", (const char *[]){(BUILD_DIR "/tests/portal"), "Extasie", NULL});
    await(strstr(read_text("portal.log"), "ready"));
    g_mkdir("home/services", 0755);
    write_file("home/services/org.freedesktop.portal.Desktop.service", service, strlen(service));
    ck_assert_int_eq(run("dbus-send", "--print-reply", "--dest=org.freedesktop.DBus", "/",
                         "org.freedesktop.DBus.ReloadConfig"),
                     0);
    start_on_file("a");
    keys("ctrl+shift+s");
    await(g_str_has_prefix(title(), "a.f2"));
    assert_contains(read_text("portal.log"), "offered a.dhgr");
    cli("convert", "a.f2", "back.dhgr");
    ck_assert(same_files("a", "back.dhgr"));
    quit();
}

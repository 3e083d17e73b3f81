/* A game's art: sprites, Aseprite's files, maps and fonts. */
#include "desk.h"

#include "image/image.h"

static void open_dialog(const char *action, const char *heading)
{
    run_action(action);
    await_window(heading);
}

static void export_as(const char *button, const char *heading, const char *name)
{
    if (button)
        click_on(button);
    await_window(heading);
    choose_file(name);
    await(exists(name));
}

TEST(a_new_sprite_is_painted_tried_and_exported_at_its_size)
{
    start(NULL);
    open_dialog("new-sprite", "New Sprite");
    click_on("Create");
    await_window("Mauve Paint");
    run_action("tool::fill");

    MpPoint middle = middle_of(area_of("canvas"));

    xdo("mousemove %d %d click 1", middle.x, middle.y);
    await(is_modified());
    open_dialog("try-sprite", "Try the Sprite");
    click_on("Tiled");
    keys_to_window("Escape");
    open_dialog("export-png", "Export as PNG");
    await(says("56 × 32"));
    click_on("Transparent Where Empty");
    export_as("Export…", "Export the Canvas", "s.png");

    g_autoptr(MpImage) image = mp_image_from_bytes(read_file("s.png"), NULL);

    ck_assert(image->width == 56 && image->height == 32);
    ck_assert_uint_eq(mp_image_get_argb(image, 55, 31), 0xFFFFFFFF);
    await_window("Mauve Paint");
    open_dialog("export-sprite", "Export Sprite");
    await(says("Width in bytes: 8. Rows: 16.") && says("Compiled: "));
    click_on("Compiled, as code that draws it faster");
    export_as("Export…", "Export Sprite", "s.s");
    assert_contains(read_text("s.s"), "sprite_fast:");
}

TEST(a_font_opens_as_a_grid_and_is_made_again)
{
    guint8 font[96 * 8] = {[8] = 0x11, [95 * 8] = 0x7F};

    write_file("a.set", font, sizeof font);
    start(NULL);
    open_dialog("open-font", "Open a Font");
    choose_file("a.set");
    await(is_modified());
    open_dialog("export-font", "Make a Font");
    await(says("from 32 to 127"));
    choose("A Font for the Text Tool", "A DOS Toolkit File");
    gulong dialog = active_window();

    click_on("Make");
    await(active_window() != dialog);
    export_as(NULL, "Make a Font", "b.set");
    ck_assert(same_files("a.set", "b.set"));
}

TEST(tiles_go_to_tiled_and_come_back_as_source)
{
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    run_action("export-tiled");
    export_as(NULL, "Export Tiles", "a.tmx");
    await(says("Exported"));
    open_dialog("convert-tiled", "Open a Map");
    choose_file("a.tmx");
    export_as(NULL, "Export Tiles", "map.s");
    assert_contains(read_text("map.s"), "MAP_COUNT = 1\n");
}

TEST(a_sheet_of_pixel_art_becomes_a_sprite)
{
    run("/usr/bin/python3", "-c",
        "import PIL.Image as I; I.new('RGB', (24, 8), 'white').save('s.png')");
    start(NULL);
    open_dialog("import-sheet", "Cut");
    choose_file("s.png");
    await(says("3 frames"));
    keys_to_window("Return");
    await(says("Frame 1 of 3"));
    open_dialog("export-png", "Export as PNG");
    await(says("32 × 16"));
}

SHARED_TEST(an_aseprite_file_opens_as_a_new_project)
{
    start(SHARED "samples/aseprite/tags3.aseprite");
    await(strstr(title(), "tags3") && is_modified());
    open_dialog("export-animation", "Export Animation");
    keys_to_window("Escape");
}

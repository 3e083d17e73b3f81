/* Times all that needs no window. It writes its files in the current folder. With the
 * argument "projects" it times only those, and with "touchup" only converting and touching up. */
#include "measure.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gstdio.h>
#include <malloc.h>
#include <math.h>

#include "convert/motion/steady.h"
#include "display/screen.h"
#include "editor/editor.h"
#include "formats/zx02-stream.h"
#include "host/host.h"
#include "project/reconvert.h"
#include "projects.h"
#include "storage/open.h"

static char label[100];

#define LABEL(...) (g_snprintf(label, sizeof label, __VA_ARGS__), label)

static void time_display(MpMode mode, MpLook look)
{
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpPicture pictures[2] = {make_noise(mode), make_noise(mode)};

    for (int y = 0; y < MP_HEIGHT; y++)
        pictures[1].bytes[y][0] ^= 1;
    MEASURE(LABEL("render %s on %s %s", mp_modes[mode].name, mp_displays[look.display].name,
                  look.tv ? mp_tvs[look.tv].name : ""),
            401, mp_screen_update(screen, pictures + i % 2, &look));
}

/* The editor with the button down at the middle of the picture. */
static MpEditor *start_stroke(const MpPicture *picture, MpKit kit)
{
    MpEditor *editor = mp_editor_new();

    mp_editor_load(editor, picture, FALSE);
    kit.inks[0] = mp_ink_for_mode(MP_INK_COLOR + (mp_mode_is_mono(picture->mode) ? MP_WHITE : 9),
                                  picture->mode);
    kit.inks[1] = mp_editor_get_kit(editor)->inks[1];
    kit.text = mp_editor_get_kit(editor)->text;
    mp_editor_set_kit(editor, &kit);
    if (kit.tool == MP_TOOL_SELECT)
        mp_editor_select_all(editor);
    mp_editor_press(editor, &(MpPointer){{280, 96}});
    return editor;
}

static void time_fill(const char *name, const MpPicture *picture)
{
    g_autoptr(MpEditor) editor =
        start_stroke(picture, (MpKit){MP_TOOL_FILL, .pattern = MP_PATTERN_SOLID, .size = 1});

    MEASURE(LABEL("fill %s, %s", name, mp_modes[picture->mode].name), 101,
            (mp_editor_cancel(editor), mp_editor_press(editor, &(MpPointer){{280, 96}})));
}

static void time_tools(MpMode mode)
{
    static const MpToolId tools[] = {MP_TOOL_SELECT, MP_TOOL_GRADIENT};
    MpPicture noise = make_noise(mode), maze = {.mode = mode};
    int wall = mp_mode_is_mono(mode) ? 1 : MP_PIXEL_DOTS;

    time_fill("the screen", &maze);
    /* One corridor that winds up and down through every column. */
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row = {.mode = mode};

        for (int x = 0; x < MP_WIDTH; x++)
            row.dots[x] = x / wall % 2 && y != (x / wall / 2 % 2 ? 0 : MP_HEIGHT - 1);
        mp_picture_set_row(&maze, y, &row);
    }
    time_fill("a maze", &maze);
    for (guint tool = 0; tool < G_N_ELEMENTS(tools); tool++) {
        g_autoptr(MpEditor) editor =
            start_stroke(&noise, (MpKit){tools[tool], .pattern = MP_PATTERN_SOLID, .size = 1});

        MEASURE(LABEL("drag a full-screen %s, %s", tool ? "gradient" : "selection",
                      mp_modes[mode].name),
                101,
                mp_editor_move(editor,
                               &(MpPointer){{tool ? 559 * (i % 2) : 284 + 4 * (i % 2), 97 + i % 2}},
                               NULL, 0));
    }
}

static void time_brush(const MpProject *project, MpToolId tool, MpAdjustment adjustment)
{
    g_autoptr(MpEditor) editor = mp_editor_new();
    MpKit kit = MP_KIT_DEFAULT;

    mp_editor_load_project(editor, project, FALSE);
    mp_editor_set_display(editor, mp_project_get_solved_display(project, MP_BACKGROUND));
    kit.tool = tool;
    kit.size = 12;
    kit.adjustment = adjustment;
    mp_editor_set_kit(editor, &kit);
    if (tool == MP_TOOL_CLONE) {
        mp_editor_press(editor, &(MpPointer){{100, 40}, .control = TRUE});
        mp_editor_release(editor, &(MpPointer){{100, 40}, .control = TRUE});
    }
    mp_editor_press(editor, &(MpPointer){{280, 96}});
    MEASURE(
        LABEL("move the brush %s, %s",
              tool == MP_TOOL_LIGHTEN ? mp_adjustments[adjustment].name : mp_tool_names[tool].name,
              mp_modes[project->mode].name),
        41, mp_editor_move(editor, &(MpPointer){{286 + 6 * i, 97 + i}}, NULL, 0));
    mp_editor_cancel(editor);
    if (tool == MP_TOOL_LIGHTEN) {
        int amounts[MP_N_ADJUSTMENTS] = {0};

        MEASURE(LABEL("adjust the whole screen by %s, %s", mp_adjustments[adjustment].name,
                      mp_modes[project->mode].name),
                7, (amounts[adjustment] = 30 + i, mp_editor_adjust(editor, amounts)));
    }
}

static void time_touchup(MpMode mode)
{
    g_autoptr(GBytes) file = mp_host_read("small.jpg", MP_PROJECT_LIMIT, NULL);
    g_autoptr(MpProject) project = mp_project_new(&(MpPicture){.mode = mode});
    MpConvertOptions options;

    mp_convert_options_init(&options, mode);
    options.style = MP_STYLE_PHOTO;

    g_autoptr(MpOriginal) original =
        mp_original_new("small.jpg", file, NULL, &options, MP_SCREEN_RECT);

    mp_project_solve_layer(project, MP_BACKGROUND, original, &(MpSolving){0});
    for (MpAdjustment adjustment = 0;
         adjustment < (mode == MP_MODE_MIXED ? MP_N_ADJUSTMENTS : MP_ADJUST_MONO); adjustment++)
        time_brush(project, MP_TOOL_LIGHTEN, adjustment);
    time_brush(project, MP_TOOL_CLONE, 0);
    time_brush(project, MP_TOOL_SELECT_BRUSH, 0);
}

static void time_retouch(void)
{
    MpPicture noise = make_noise(MP_MODE_COLOR);
    g_autoptr(MpEditor) editor = start_stroke(
        &noise, (MpKit){MP_TOOL_LIGHTEN, .pattern = MP_PATTERN_SOLID, .size = 12, .strength = 30});

    mp_editor_set_display(editor, MP_DISPLAY_COMPOSITE);
    MEASURE("move the lighten brush", 41,
            mp_editor_move(editor, &(MpPointer){{286 + 6 * i, 97 + i}}, NULL, 0));
}

static void time_dragging_cels(gboolean all)
{
    g_autoptr(MpProject) project = mp_project_new(&(MpPicture){0});
    g_autoptr(MpEditor) editor = mp_editor_new();

    mp_project_lengthen(project, 24);
    for (int layer = 1; layer <= 8; layer++) {
        mp_project_insert_layer(project, layer, NULL);
        for (int frame = 0; frame < 24; frame++) {
            g_autofree MpClip *clip =
                mp_clip_new((MpRect){8 * frame, 12 * layer, 160, 64}, MP_PIXEL_DOTS);

            memset(clip->inks, MP_INK_COLOR + layer, mp_clip_count_dots(clip));

            g_autoptr(MpCel) cel = mp_cel_from_clip(clip);

            mp_project_set_cel(project, layer, frame, cel);
        }
    }
    mp_project_check_constants(project);
    mp_editor_load_project(editor, project, FALSE);
    mp_editor_set_tool(editor, MP_TOOL_MOVE);
    mp_editor_select_layers_to(editor, all ? 1 : 8);
    mp_editor_select_frames_to(editor, all ? 23 : 0);
    mp_editor_press(editor, &(MpPointer){{0, 0}});
    MEASURE(all ? "drag 8 layers by 24 frames" : "drag one cel of those", 41,
            mp_editor_move(editor, &(MpPointer){{4 + 4 * i, i}}, NULL, 0));
}

static void weigh_history(void)
{
    MpPicture noise = make_noise(MP_MODE_MIXED);
    g_autoptr(MpEditor) editor = start_stroke(&noise, MP_KIT_DEFAULT);
    MpKit kit = MP_KIT_DEFAULT;
    gsize before = mallinfo2().uordblks;

    for (int i = 0; i < 10000; i++) {
        MpPoint at = {g_random_int_range(0, 460), g_random_int_range(0, 172)};

        kit.size = 1 + i % 4;
        kit.inks[0] = MP_INK_COLOR + i % 16;
        mp_editor_set_kit(editor, &kit);
        mp_editor_press(editor, &(MpPointer){at});
        mp_editor_release(editor, &(MpPointer){{at.x + 100, at.y + 20}});
    }
    report("undo history of 10,000 strokes", (mallinfo2().uordblks - before) / 1048576.0, "MB");
}

/* Waves of color, with grain as from a camera. */
static void write_photo(const char *path, int width, int height)
{
    g_autoptr(GdkPixbuf) photo = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, width, height);
    guint8 *at = gdk_pixbuf_get_pixels(photo);
    guint32 grain = 1;

    for (int y = 0; y < height; y++)
        for (int x = 0; x < 3 * width; x++)
            *at++ = 115 + 100 * sinf((3.0F + x % 3) * x / width + 9.0F * y / height) +
                    ((grain = grain * 69069 + 1) >> 28);
    g_assert_true(gdk_pixbuf_save(photo, path, "jpeg", NULL, "quality", "92", NULL));
}

static MpSource *preview(const char *path, const MpConvertOptions *options)
{
    g_auto(MpOpened) opened = {0};
    MpPicture picture;

    g_assert_true(mp_open(path, &opened, NULL));
    MpSource *source = mp_source_new(opened.image);

    mp_source_convert(source, options, NULL, &picture);
    return source;
}

static void time_converter(MpMode mode, const char *path)
{
    MpPicture picture;
    MpConvertOptions options;

    mp_convert_options_init(&options, mode);
    g_autoptr(MpSource) source = preview("small.jpg", &options);

    for (options.quality = 0; options.quality <= MP_QUALITY_BEST; options.quality++)
        MEASURE(LABEL("convert to %s, %s, %s", mp_modes[mode].name,
                      mp_qualities[options.quality].name, path),
                11, mp_source_convert(source, &options, NULL, &picture));
}

static void time_import(void)
{
    MpPicture picture;
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    options.quality = MP_QUALITY_DRAFT;
    write_photo("large.jpg", 6000, 4000);
    MEASURE("first preview of a 24-megapixel JPEG", 5,
            mp_source_unref(preview("large.jpg", &options)));
    for (int large = 0; large < 2; large++) {
        g_autoptr(MpSource) source = preview(large ? "large.jpg" : "small.jpg", &options);

        MEASURE(LABEL("preview after a slider, %s image", large ? "large" : "small"), 11,
                (options.adjustments.brightness = 1 + i,
                 mp_source_convert(source, &options, NULL, &picture)));
    }
}

/* A square crosses a photo or a cartoon, and changes 1% of it a frame. */
static void time_clip(MpStyle style)
{
    g_auto(MpOpened) opened = {0};
    MpConvertOptions options;
    MpPicture picture;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    options.style = style;
    mp_open("small.jpg", &opened, NULL);
    /* Twelve flat colors, for a cartoon. */
    for (int i = 0; style == MP_STYLE_ART && i < 4 * MP_WIDTH * 2 * MP_HEIGHT; i++)
        opened.image->rgba[i] =
            i % 4 == 3
                ? 255
                : (i / 4 % MP_WIDTH / 100 * (70 + 50 * (i % 4)) + i / 4 / MP_WIDTH / 200 * 40) %
                      256;

    g_autoptr(MpSource) source = mp_source_new(opened.image);
    g_autoptr(MpSteady) steady = mp_steady_new(&options, source);
    g_autoptr(GPtrArray) frames = g_ptr_array_new_with_free_func((GDestroyNotify)mp_image_unref);

    for (int i = 0; i < 21; i++) {
        MpImage *frame = mp_image_new(MP_WIDTH, 2 * MP_HEIGHT);

        memcpy(frame->rgba, opened.image->rgba, 4 * MP_WIDTH * 2 * MP_HEIGHT);
        for (int y = 100; y < 160; y++)
            memset(mp_image_at(frame, 14 * i, y), 255, 4 * 60);
        g_ptr_array_add(frames, frame);
    }
    MEASURE(LABEL("convert its first frame, %s", mp_styles[style].name), 3,
            mp_source_convert(source, &options, NULL, &picture));
    MEASURE(style == MP_STYLE_ART ? "a frame of a cartoon" : "a frame of a clip", 21,
            mp_steady_convert(steady, frames->pdata[i], &picture));
}

static void list_disk(const char *path)
{
    g_autoptr(MpDisk) disk = mp_disk_load(path, NULL);
    const GPtrArray *entries = mp_disk_get_entries(disk);
    MpPicture picture;

    for (guint i = 0; i < entries->len; i++)
        mp_place_free(
            mp_place_read(path, disk, ((MpEntry *)entries->pdata[i])->path, &picture, NULL, NULL));
}

static void time_disk(MpFs fs, int blocks)
{
    static const guint8 screen[MP_SCREEN_SIZE];
    g_autoptr(MpDisk) disk = mp_disk_new(fs, blocks, "disk.dsk", NULL);
    g_autoptr(MpPlace) place = mp_place_new("disk.dsk", "P0", MP_FORMAT_RAW);
    g_auto(MpFile) file = {NULL, g_bytes_new_static(screen, sizeof screen), MP_TYPE_BINARY};

    for (int i = 0; mp_disk_put(disk, LABEL("P%d", i), &file, NULL);)
        i++;
    g_remove("disk.dsk");
    g_assert_true(mp_disk_save(disk, "disk.dsk", &(MpOutput){0}, NULL));
    MEASURE(LABEL("list a full %dK %s disk", blocks / 2, mp_file_systems[fs].label), 21,
            list_disk("disk.dsk"));
    MEASURE(LABEL("save to a full %dK %s disk", blocks / 2, mp_file_systems[fs].label), 21,
            mp_place_save(place, &(MpPicture){{{i}}}, &(MpOutput){0}, NULL));
}

/* The more bytes agree, the longer it takes. */
static void time_zx02(const char *what, int values)
{
    guint8 memory[MP_SCREEN_SIZE];

    for (gsize i = 0; i < sizeof memory; i++)
        memory[i] = g_random_int_range(0, values);
    MEASURE(LABEL("pack %s as ZX02", what), 3, g_bytes_unref(mp_zx02_pack(memory, sizeof memory)));
}

static void time_tiles(void)
{
    MpPicture noise = make_noise(MP_MODE_COLOR);

    MEASURE("count tiles of 28 by 8", 21,
            mp_tile_map_free(mp_tile_map_new(&noise, (MpTileSize){28, 8})));
}

int main(int argc, char **argv)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_HGR, MP_MODE_MONO,
                                   MP_MODE_DGR};

    const char *only = argc > 1 ? argv[1] : "";

    if (!g_str_equal(only, "touchup"))
        time_projects();
    if (g_str_equal(only, "projects"))
        return EXIT_SUCCESS;
    write_photo("small.jpg", 560, 384);
    for (int i = 0; i < 3; i++)
        time_converter(modes[i], "fastest path");
    report("peak memory so far", read_memory(getpid(), "VmHWM"), "MB");
    time_clip(MP_STYLE_PHOTO);
    time_clip(MP_STYLE_ART);
    time_import();
    time_retouch();
    time_touchup(MP_MODE_COLOR);
    time_touchup(MP_MODE_MIXED);
    if (g_str_equal(only, "touchup"))
        return EXIT_SUCCESS;
    g_setenv("MAUVEPAINT_PORTABLE", "1", TRUE);
    time_converter(MP_MODE_COLOR, "portable path");
    for (MpMode mode = MP_MODE_COLOR; mode <= MP_MODE_HGR; mode += MP_MODE_HGR)
        for (int i = 0; i <= MP_DISPLAY_COMPOSITE + MP_TV_MAME; i++)
            if (mp_display_exists(MIN(i, MP_DISPLAY_COMPOSITE), mode))
                time_display(mode, (MpLook){MIN(i, MP_DISPLAY_COMPOSITE),
                                            .tv = MAX(i - MP_DISPLAY_COMPOSITE, 0)});
    for (guint i = 0; i < G_N_ELEMENTS(modes); i++)
        time_tools(modes[i]);
    time_dragging_cels(FALSE);
    time_dragging_cels(TRUE);
    weigh_history();
    time_tiles();
    time_zx02("a black screen", 1);
    time_zx02("noise of two values", 2);
    time_zx02("noise of 16 values", 16);
    time_disk(MP_FS_DOS33, MP_BLOCKS_140K);
    time_disk(MP_FS_PRODOS, MP_BLOCKS_140K);
    time_disk(MP_FS_PRODOS, MP_BLOCKS_800K);
    return EXIT_SUCCESS;
}

/* A libFuzzer target for each parser that we wrote. FUZZ_TARGET in the environment picks one. */
#include <gdk-pixbuf/gdk-pixbuf.h>

#include "disk/open.h"
#include "editor/editor.h"
#include "formats/palette.h"
#include "formats/png.h"
#include "formats/tiled.h"
#include "formats/zip.h"
#include "formats/zx02-stream.h"
#include "host/host.h"
#include "image/aseprite.h"
#include "image/frames.h"
#include "ink/clipboard.h"
#include "project-file/read.h"
#include "project/pixel-art.h"
#include "storage/open.h"
#include "storage/recovery.h"
#include "text/font-private.h"

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);

/* The first byte picks the file's name. What is read must come back the same once written. */
static void try_picture(GBytes *input)
{
    static const char *const names[] = {"a",        "a.f2",     "a#082000", "a#084000", "a#084001",
                                        "a#088066", "a#06E001", "a#06E002", "a.pak",    "a.foto2",
                                        "a.zx02",   "a.f1",     "a#F80385", "a.gr",     "a.slo",
                                        "a.dlo",    "a#065800"};
    guint which = *(const guint8 *)g_bytes_get_data(input, NULL) % G_N_ELEMENTS(names);
    g_auto(MpFile) file = {.data = g_bytes_new_from_bytes(input, 1, g_bytes_get_size(input) - 1)};
    g_auto(MpDecoded) first = {0}, second = {0};

    mp_file_name_from_path(&file, names[which]);
    MpFile half = {"a.foto1", g_str_equal(file.name, "a.foto2") ? file.data : NULL},
           out[2] = {{file.name}, {half.name}};

    if (!mp_decode((MpFile[]){file, half}, &first, NULL) ||
        !mp_encode(&first.picture, &first.encoding, out, NULL))
        return;
    g_assert_true(mp_decode(out, &second, NULL));
    g_assert_true(memcmp(first.picture.bytes, second.picture.bytes, sizeof first.picture.bytes) ==
                  0);
    for (int i = 0; i < 2; i++)
        g_clear_pointer(&out[i].data, g_bytes_unref);
}

/* Few streams unpack to just a screen, so this takes the input both as a stream and as data. */
static void try_zx02(GBytes *input)
{
    guint8 out[MP_SCREEN_SIZE];
    gsize size = MIN(g_bytes_get_size(input), 2000);
    const guint8 *data = g_bytes_get_data(input, NULL);
    g_autoptr(GBytes) packed = mp_zx02_pack(data, size);

    g_assert_true(mp_zx02_unpack(input, out, sizeof out) <= sizeof out);
    g_assert_true(mp_zx02_unpack(packed, out, size) == size && memcmp(out, data, size) == 0);
}

static void assert_unharmed(const MpDisk *before, const MpDisk *after, const MpEntry *entry)
{
    const MpEntry *kept = mp_disk_find(after, entry->path);
    g_auto(MpFile) old = {0}, new = {0};

    /* Files of one name are told apart by their place in the list, which a change can shift. */
    if (g_str_is_ascii(entry->path) && mp_disk_read(before, entry, &old, NULL))
        g_assert_true(kept && mp_disk_read(after, kept, &new, NULL) &&
                      g_bytes_equal(old.data, new.data));
}

/* Reads, then adds, replaces and removes. The other files must not change. */
static void try_disk(GBytes *input)
{
    static const guint8 content[1500] = {1};
    g_autoptr(MpDisk) disk = mp_disk_open(g_bytes_ref(input), "a.do", NULL);
    g_auto(MpFile) file = {NULL, g_bytes_new_static(content, sizeof content), MP_TYPE_BINARY};
    const GPtrArray *entries = disk ? mp_disk_get_entries(disk) : NULL;
    guint count = entries ? MIN(entries->len, 12) : 0;
    MpPicture picture;

    for (guint i = 0; i < count; i++) {
        g_autoptr(MpPlace) place =
            mp_place_read("disk", disk, ((MpEntry *)entries->pdata[i])->path, &picture, NULL, NULL);

        g_assert_true(!place || picture.mode < MP_N_MODES);
    }
    if (!disk || !mp_disk_check_writable(disk, NULL) || mp_disk_find(disk, "NEW"))
        return;
    g_autoptr(MpDisk) changed = mp_disk_open(g_bytes_ref(input), "a.do", NULL);

    mp_disk_put(changed, "NEW", &file, NULL);
    if (count > 1) {
        mp_disk_put(changed, ((MpEntry *)entries->pdata[0])->path, &file, NULL);
        mp_disk_set_locked(changed, ((MpEntry *)entries->pdata[1])->path, FALSE, NULL);
        mp_disk_remove(changed, ((MpEntry *)entries->pdata[1])->path, NULL);
    }
    g_autoptr(MpDisk) after = mp_disk_open(mp_disk_to_bytes(changed), "a.do", NULL);

    g_assert_nonnull(after);
    for (guint i = 2; i < count; i++)
        assert_unharmed(disk, after, entries->pdata[i]);
}

static void try_chunk(GBytes *input)
{
    static MpImage *black;
    g_auto(MpDecoded) decoded = {0};

    black = black ? black : mp_image_from_picture(&(MpPicture){0}, &(MpLook){0}, 1);
    black->chunk = input;
    if (mp_png_recover(black, &decoded))
        mp_image_unref(mp_image_from_picture(&decoded.picture, &decoded.encoding.look, 1));
}

/* The headers of these kinds are ours to read. Their decoders are fuzzed by their own projects. */
static void disable_loader(gpointer format, G_GNUC_UNUSED gpointer data)
{
    g_autofree char *name = gdk_pixbuf_format_get_name(format);

    gdk_pixbuf_format_set_disabled(format, !g_str_equal(name, "bmp") && !g_str_equal(name, "png"));
}

static void disable_loaders(void)
{
    g_autoptr(GSList) formats = gdk_pixbuf_get_formats();

    g_slist_foreach(formats, disable_loader, NULL);
}

static void try_frames(GBytes *input)
{
    g_autoptr(FILE) stream =
        fmemopen((gpointer)g_bytes_get_data(input, NULL), g_bytes_get_size(input), "rb");
    int count = mp_count_frames(stream, 8);
    g_autoptr(MpFrames) gif = count ? mp_frames_open(stream, NULL) : NULL;

    while (gif && count-- > 0 && mp_frames_advance(gif, &(int){0}, NULL))
        mp_image_unref(mp_frames_get_image(gif));
}

static void try_image(GBytes *input)
{
    disable_loaders();

    g_autoptr(GError) error = NULL;
    g_autoptr(MpImage) image = mp_image_from_bytes(input, &error);

    g_assert_true(!image != !error);
    if (image && image->full_width * image->full_height <= 1 << 16)
        try_frames(input);
}

static void try_recovery(GBytes *input)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MpRecovered) work = mp_recovered_parse(input, &error);

    g_assert_true(!work != !error);
}

/* What opens must flatten, take a stroke, and save so that it opens again. */
static void use_project(const MpProjectFile *file)
{
    g_autoptr(MpEditor) editor = mp_editor_new();
    g_autoptr(GBytes) zip = mp_project_encode_quickly(file, NULL);
    g_autoptr(MpProjectFile) again = mp_project_decode(zip, NULL, NULL);

    g_assert_true(again && !again->damage);
    mp_editor_load_project(editor, file->project, FALSE);
    mp_editor_get_source(editor);
    mp_editor_press(editor, &(MpPointer){{0, 0}});
    mp_editor_release(editor, &(MpPointer){{30, 3}});
}

static void try_project(GBytes *input)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MpProjectFile) file = mp_project_decode(input, "/a/b.mauve", &error);

    g_assert_true(!file != !error);
    if (file)
        use_project(file);
}

/* Checksums keep most changes to a zip from the reader. This is a manifest, a zero, and the inks
 * of a cel. */
static void try_members(GBytes *input)
{
    static const guint8 screen[MP_SCREEN_SIZE];
    gsize size;
    const char *data = g_bytes_get_data(input, &size);
    gsize length = strnlen(data, size);
    g_autofree MpClip *clip = mp_clip_new((MpRect){4, 2, 8, 2}, 1);
    g_autoptr(GPtrArray) members = g_ptr_array_new();

    /* As large as the cel of the seeds, or it would be dropped as damaged. */
    clip->inks[0] = MP_INK_BIT7_SET;
    memcpy(clip->inks + 1, data + length, MIN(size - length, mp_clip_count_dots(clip) - 1));

    clip->inks[mp_clip_count_dots(clip) - 1] = MP_INK_BIT7_SET;

    g_autoptr(MpCel) cel = mp_cel_from_clip(clip);
    g_autoptr(GBytes) manifest = g_bytes_new(data, length),
                      double_screen = g_bytes_new_static(screen, MP_SCREEN_SIZE),
                      single_screen = g_bytes_new_static(screen, MP_BANK_SIZE);
    MpMember all[] = {{"project.ini", manifest},
                      {"backgrounds/0001.dhgr", double_screen},
                      {"frames/0001.hgr", single_screen},
                      {"cels/00001.zlib", cel->packed},
                      {"originals/01", manifest}};

    for (guint i = 0; i < G_N_ELEMENTS(all); i++)
        g_ptr_array_add(members, all + i);

    g_autoptr(MpProjectFile) file = mp_project_from_members(members, "/a/b.mauve", TRUE, NULL);

    if (file)
        use_project(file);
}

static void try_clip(GBytes *input)
{
    MpClip *clip = mp_clip_from_bytes(input);
    g_autoptr(MpEditor) editor = clip ? mp_editor_new() : NULL;

    if (!clip)
        return;
    mp_editor_load(editor, &(MpPicture){.mode = (guint)clip->rect.y % MP_N_MODES}, FALSE);
    mp_editor_paste(editor, clip);
    mp_editor_transform(editor, MP_TRANSFORM_TURN_LEFT);
}

static void try_palette(GBytes *input)
{
    g_autoptr(GError) error = NULL;

    disable_loaders();
    g_assert_true((mp_palette_from_file(input, &error) < 0) == (error != NULL));
}

/* What is taken for a font must give letters that keep within their width. */
static void try_font(GBytes *input)
{
    MpFont font = {"a", "a", input};
    gboolean is_font = mp_font_read_file(&font);
    MpGlyph glyph;

    for (gunichar letter = 1; is_font && letter < 260; letter++) {
        mp_font_get_glyph(&font, letter, &glyph);
        g_assert_true(font.height <= MP_TALLEST_GLYPH &&
                      (glyph.width >= 32 || glyph.rows[0] >> glyph.width == 0));
    }
}

static void try_aseprite(GBytes *input)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MpPixelArt) art = mp_aseprite_read(input, &error);
    g_autofree char *notice = NULL;
    MpConvertOptions options;

    g_assert_true(!art != !error);
    if (!art)
        return;
    mp_pixel_art_suggest(art, &options);

    g_autoptr(MpProject) project = mp_project_from_pixel_art(art, &options, &notice);

    use_project(&(MpProjectFile){project});
}

static GBytes *read_itself(G_GNUC_UNUSED const char *path, gpointer input,
                           G_GNUC_UNUSED GError **error)
{
    return g_bytes_ref(input);
}

static void try_tiled(GBytes *input)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *notice = NULL;
    MpConvertOptions options;

    disable_loaders();
    mp_convert_options_init(&options, MP_MODE_COLOR);

    g_autoptr(MpAtlas) atlas = mp_tiled_read(input, read_itself, input, &options, &notice, &error);

    g_assert_true(!atlas != !error);
}

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
    static const struct {
        const char *name;
        void (*try)(GBytes *input);
    } targets[] = {
        {"pictures", try_picture},  {"containers", try_disk},   {"prodos", try_disk},
        {"dos33", try_disk},        {"chunk", try_chunk},       {"images", try_image},
        {"recovery", try_recovery}, {"clip", try_clip},         {"projects", try_project},
        {"members", try_members},   {"zx02", try_zx02},         {"palettes", try_palette},
        {"fonts", try_font},        {"aseprite", try_aseprite}, {"tiled", try_tiled}};
    g_autoptr(GBytes) input = g_bytes_new(data, size);

    for (guint i = 0; size > 0 && i < G_N_ELEMENTS(targets); i++)
        if (g_strcmp0(g_getenv("FUZZ_TARGET"), targets[i].name) == 0)
            targets[i].try(input);
    return 0;
}

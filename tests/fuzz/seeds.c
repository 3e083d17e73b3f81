/* Writes the first inputs of each fuzz target, to a folder of its name in the current one. */
#include <gdk-pixbuf/gdk-pixbuf.h>

#include "../core/floppy.h"
#include "formats/png.h"
#include "formats/zip.h"
#include "host/replace.h"
#include "image/profile.h"
#include "ink/clip.h"
#include "ink/clipboard.h"
#include "storage/recovery.h"

/* Takes `bytes` over. A `prefix` that is not negative is written before them. */
static void sow(const char *target, int prefix, GBytes *bytes)
{
    static int count;
    g_autofree char *path = g_strdup_printf("%s/seed-%d", target, count++);
    GByteArray *array =
        g_byte_array_prepend(g_bytes_unref_to_array(bytes), &(guint8){prefix}, prefix >= 0);
    g_autoptr(GBytes) whole = g_byte_array_free_to_bytes(array);

    g_mkdir_with_parents(target, 0755);
    g_assert_true(mp_host_write(path, whole, NULL));
}

static GBytes *encode(MpFormat format, MpMode mode)
{
    MpFile files[2] = {{"a"}};
    MpEncoding encoding;

    mp_encoding_init(&encoding, format, NULL);
    encoding.png.native = TRUE;
    g_assert_true(
        mp_encode(&(MpPicture){{{0x80, 0, 0x80}}, {{1, 2}}, mode}, &encoding, files, NULL));
    return files->data;
}

static GBytes *make_816paint(int banks)
{
    GByteArray *out = g_byte_array_append(g_byte_array_new(), (guint8[8]){0}, 8 * (banks - 1));

    for (int i = 0; i < 40 * banks; i++) {
        g_byte_array_append(out, &(guint8){0xFF}, i % 40 == 0);
        g_byte_array_append(out, (guint8[]){0x81, 190, 1, 2, 2, 3, 4}, 7);
    }
    return g_byte_array_free_to_bytes(g_byte_array_append(out, (const guint8 *)"\007816PATT", 8));
}

static GBytes *make_disk(MpFs fs, const char *name)
{
    g_autoptr(MpDisk) disk = mp_disk_new(fs, MP_BLOCKS_140K, name, NULL);

    for (int i = 0; i < 6; i++) {
        g_auto(MpFile) file = {
            NULL, encode(i % 2 ? MP_FORMAT_RAW : MP_FORMAT_PACKBYTES, MP_MODE_HGR), MP_TYPE_BINARY};

        mp_disk_put(disk, (const char *[]){"A", "B", "C", "B.AUX", "E", "F"}[i], &file, NULL);
    }
    return mp_disk_to_bytes(disk);
}

static void sow_disks(void)
{
    g_autoptr(GBytes) floppy = make_disk(MP_FS_DOS33, "a.do"),
                      volume = make_disk(MP_FS_PRODOS, "a.po");

    sow("dos33", -1, g_bytes_ref(floppy));
    /* In a short image, more of the changes fall on the catalog. */
    sow("dos33", -1, g_bytes_new_from_bytes(floppy, 0, 20 * 4096));
    for (int storage = 1; storage < 16; storage++) {
        GByteArray *small = g_bytes_unref_to_array(g_bytes_new_from_bytes(volume, 0, 72 * 512));

        small->data[1024 + 4 + 39] = storage << 4 | 1;
        memcpy(small->data + 1024 + 4 + 0x25, (guint8[]){72, 0}, 2);
        sow("prodos", -1, g_byte_array_free_to_bytes(small));
    }
    sow("containers", -1, make_disk(MP_FS_PRODOS, "a.2mg"));
    sow("containers", -1, make_disk(MP_FS_PRODOS, "a.2mg.gz"));
    sow("containers", -1, floppy_to_nibbles(floppy));
    for (int version = 1; version <= 2; version++)
        sow("containers", -1, floppy_to_woz(floppy, version));
}

#define SOW_IMAGE(literal) sow("images", -1, g_bytes_new_static(literal, sizeof(literal) - 1))

static void sow_headers(void)
{
    SOW_IMAGE(
        "GIF89a\1\0\1\0\x80\0\0\xFF\xFF\xFF\0\0\0!\xF9\4\1\0\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0"
        "!\xF9\4\x0C\0\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0!\xF9\4\x08\0\0\0\0,"
        "\0\0\0\0\1\0\1\0\0\2\2D\1\0;");
    SOW_IMAGE("RIFF\x38\0\0\0WEBPVP8X\n\0\0\0\0\0\0\0\1\0\0\1\0\0"
              "EXIF\x1A\0\0\0II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0\6\0\0\0\0\0\0\0");
    SOW_IMAGE("\0\0\0\x10"
              "ftypheic\0\0\0\0\0\0\0\x66meta\0\0\0\0\0\0\0\x0Epitm\0\0\0\0\0\1"
              "\0\0\0\x4Ciprp\0\0\0\x2Fipco\0\0\0\x14ispe\0\0\0\0\0\0\0\1\0\0\0\1"
              "\0\0\0\x13"
              "colrnclx\0\x0C\0\x0D\0\1\0\0\0\0\x15ipma\0\0\0\0\0\0\0\1\0\1\2\1\2");
    SOW_IMAGE("<?xml version='1.0'?><!-- a --><svg/>");
}

static void sow_images(void)
{
    static const char *const kinds[] = {"bmp", "jpeg", "tiff"};
    g_autoptr(GBytes) icc = mp_icc_from_primaries(&mp_srgb_primaries, 1);
    g_autofree char *profile = g_base64_encode(g_bytes_get_data(icc, NULL), g_bytes_get_size(icc));
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, 9, 9);
    g_autoptr(GBytes) png = encode(MP_FORMAT_PNG, MP_MODE_MIXED);
    g_autoptr(MpImage) image = mp_image_from_bytes(png, NULL);

    sow("chunk", -1, g_bytes_ref(image->chunk));
    sow("images", -1, g_bytes_ref(png));
    gdk_pixbuf_fill(pixbuf, 0x806040FF);
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        char *data;
        gsize size;

        if (gdk_pixbuf_save_to_buffer(pixbuf, &data, &size, kinds[i], NULL, "icc-profile", profile,
                                      NULL))
            sow("images", -1, g_bytes_new_take(data, size));
    }
    sow_headers();
}

static void sow_palettes(void)
{
    static const char *const forms[][2] = {
        {"GIMP Palette\nName: a\n", "1 2 3 a\n"},
        {"JASC-PAL\r\n0100\r\n16\r\n", "1 2 3 255\r\n"},
        {"; a\n", "FF102030\n"},
        {"name,index,r,g,b\n", "\"a\",1,2,3,4\n"},
        {"", "#123 rgb(1,2,3)\n"},
        {"", "0x102030FF, "},
        {"RIFF\x50\1\1\1PAL data\x44\1\1\1\1\3\x10\1", "\1\2\3\4"},
        {"", "\1\2\3"}};

    for (guint i = 0; i < G_N_ELEMENTS(forms); i++) {
        GString *file = g_string_new(forms[i][0]);

        for (int color = 0; color < (i == G_N_ELEMENTS(forms) - 1 ? 256 : 16); color++)
            g_string_append(file, forms[i][1]);
        sow("palettes", -1, g_string_free_to_bytes(file));
    }
}

/* DOS Toolkit's has 96 letters of 8 rows. MouseGraphics' has a header, the widths, and the rows. */
static void sow_fonts(void)
{
    guint8 file[768];

    memset(file, 5, sizeof file);
    sow("fonts", -1, g_bytes_new(file, sizeof file));
    for (int wide = 0; wide < 2; wide++) {
        memcpy(file, (guint8[]){wide << 7, 127, 2}, 3);
        sow("fonts", -1, g_bytes_new(file, 3 + 128 + 128 * 2 * (1 + wide)));
    }
}

/* An Aseprite file of one layer and one cel of 2 by 1 pixels, and a map with its tile set inside.
 */
static void sow_games(void)
{
    static const guint8 layer[] = {25, 0, 0, 0, 0x04, 0x20, 3, [18] = 255, [22] = 1, [24] = 'a'},
                        cel[] = {34,       0,          0,          0,
                                 0x05,     0x20,       [12] = 255, [22] = 2,
                                 [24] = 1, [26] = 255, [29] = 255, [33] = 255};
    static const char map[] =
        "<map orientation='orthogonal' width='2' height='1' tilewidth='7' tileheight='2'>"
        "<tileset firstgid='1' tilewidth='7' tileheight='2'><properties>"
        "<property name='mauve-bytes' value='AQI='/><property name='mauve-mode' value='mono'/>"
        "<property name='mauve-version' value='1'/></properties></tileset>"
        "<layer name='a' width='2' height='1'><data encoding='csv'>1,2</data></layer><group>"
        "<layer name='b' width='2' height='1'><data encoding='base64'>AQAAAAAAAAA=</data></layer>"
        "</group></map>";
    guint8 file[144 + sizeof layer + sizeof cel] = {
        sizeof file,  [4] = 0xE0, 0xA5, 1, 0,  2, 0, 1, 0, 32, [128] = sizeof file - 128,
        [132] = 0xFA, 0xF1,       2,    0, 100};

    memcpy(file + 144, layer, sizeof layer);
    memcpy(file + 144 + sizeof layer, cel, sizeof cel);
    sow("aseprite", -1, g_bytes_new(file, sizeof file));
    sow("tiled", -1, g_bytes_new_static(map, sizeof map - 1));
}

static void sow_recovery(void)
{
    g_autoptr(MpPlace) place = mp_place_new("a.dsk", "A", MP_FORMAT_PAIR);
    g_autoptr(MpRecovery) recovery = mp_recovery_new();
    g_autoptr(MpProject) project = mp_project_new(&(MpPicture){.mode = MP_MODE_HGR});

    mp_recovery_write(recovery, &(MpProjectFile){project}, place, "A", NULL);
}

static MpTouch *make_touches(void)
{
    g_autofree MpWeights *planes = g_new0(MpWeights, MP_MOST_PLANES);
    MpTouch *touches = NULL;

    planes->at[9][9] = MP_FULL_WEIGHT;
    for (MpTouchKind kind = 0; kind < MP_N_TOUCH_KINDS; kind++)
        touches = mp_touch_add(touches, &(MpTouch){kind, {1}, {0, 0, 1, 1}}, planes);
    return touches;
}

static void sow_project(const MpClip *clip, MpMode mode)
{
    g_autoptr(MpProject) project = mp_project_new(&(MpPicture){.mode = mode});
    g_autoptr(MpCel) cel = mp_cel_from_clip(clip);
    g_autoptr(GBytes) image = g_bytes_new_static("image", 5);
    g_autoptr(GPtrArray) exports = g_ptr_array_new();
    MpExport to_disk = {.disk = "/a/d.po",
                        "A",
                        .keeps_types = TRUE,
                        .loader = MP_LOADER_PLAIN,
                        .part = clip->rect},
             to_png = {.name = "/a/p.png", .format = MP_FORMAT_PNG, .png.scale = 1},
             to_sprite = {MP_EXPORT_SPRITE, .take = mp_take_as_shown(project, MP_TAKE_ALL),
                          .name = "/a/s.s", .label = "s",
                          .sprite = {.rect = clip->rect, .across = 1, .down = 1}};
    MpConvertOptions options;

    mp_convert_options_init(&options, mode);

    g_autoptr(MpOriginal) original = mp_original_new("a", image, NULL, &options, clip->rect);

    mp_project_insert_layer(project, 1, NULL);
    mp_cel_give_touches(cel, make_touches());
    mp_project_replace_cel(project, cel);
    mp_project_set_original(project, 1, original);
    mp_project_lengthen(project, 2);
    mp_project_set_area(project, "a", clip->rect, NULL);
    g_ptr_array_add(exports, &to_disk);
    g_ptr_array_add(exports, &to_png);
    g_ptr_array_add(exports, &to_sprite);

    GError *error = NULL;
    GBytes *zip = mp_project_encode(&(MpProjectFile){project, .exports = exports}, &error);

    g_assert_no_error(error);

    g_autoptr(GPtrArray) members = mp_zip_read(zip, MP_PROJECT_LIMIT, NULL);
    GByteArray *manifest =
        g_bytes_unref_to_array(g_bytes_ref(((MpMember *)members->pdata[1])->data));

    g_byte_array_append(manifest, (const guint8 *)"\0\x23\xC3\xF9\x04", 5);
    sow("projects", -1, zip);
    sow("members", -1, g_byte_array_free_to_bytes(manifest));
}

int main(void)
{
    g_autofree char *here = g_get_current_dir();
    g_autofree MpClip *clip = mp_clip_new((MpRect){4, 2, 8, 3}, MP_PIXEL_DOTS);

    g_setenv("XDG_STATE_HOME", here, TRUE);
    sow("zx02", -1, encode(MP_FORMAT_ZX02, MP_MODE_HGR));
    for (int name = 0; name < 13; name++) {
        sow("pictures", name, encode(MP_FORMAT_ZX02, name % 2 ? MP_MODE_HGR : MP_MODE_MIXED));
        sow("pictures", name, g_bytes_new_static("\2\2\0\3\x81\2\3\4", 8));
        sow("pictures", name, g_bytes_new_static("\2\x28gs\x88\x40\0\x81\x3F", 9));
        for (MpFormat format = 0; format < MP_FORMAT_PNG; format++)
            for (MpMode mode = MP_MODE_MIXED; mode <= MP_MODE_HGR; mode++)
                if (mp_format_can_write(format, mode) && !mp_codecs[format]->is_pair)
                    sow("pictures", name, encode(format, mode));
        sow("pictures", name, make_816paint(1 + name % 2));
    }
    for (MpMode mode = MP_MODE_GR; mode <= MP_MODE_DGR; mode++) {
        sow("pictures", 13, encode(MP_FORMAT_RAW, mode));
        sow("pictures", 14 + (mode == MP_MODE_DGR), encode(MP_FORMAT_B2D, mode));
    }
    sow("pictures", 16, g_bytes_new_take(g_strnfill(572, 'U'), 572));
    memset(clip->inks, MP_INK_COLOR + 9, 10);
    sow("clip", -1, mp_clip_to_bytes(clip));
    sow_disks();
    sow_images();
    sow_recovery();
    sow_palettes();
    sow_fonts();
    sow_games();
    sow_project(clip, MP_MODE_MIXED);
    sow_project(clip, MP_MODE_HGR);
    return rename("mauvepaint/recovery", "recovery") != 0 &&
           !g_file_test("recovery", G_FILE_TEST_IS_DIR);
}

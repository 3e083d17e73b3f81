#include "cli/flags.h"

#include "convert/options.h"
#include "formats/format.h"
#include "image/image.h"
#include "machine/boot.h"
#include "project/project.h"
#include "storage/palette-file.h"

/* A bare word that names no file is more likely a misspelled palette. */
static gboolean read_palette(const char *text, int *choice, GError **error)
{
    if (g_file_test(text, G_FILE_TEST_EXISTS) || strpbrk(text, "./"))
        *choice = mp_palette_load(text, error);
    else
        *choice = mp_palette_find(text);
    return *choice >= 0;
}

#define FOR_IMAGES N_("an image that is converted")
#define FOR_COMPOSITE N_("what is solved or drawn on the composite display")

static const MpName mixings[] = {[MP_MIXING_CELL] = {"cell"}, [MP_MIXING_BYTE] = {"byte"}, {0}};

const MpFlag mp_mode_flag = {"mode", N_("The mode; by default from the picture"), mp_modes};
const MpFlag mp_swap_banks_flag = {"swap-banks",
                                   N_("Mend a picture that was stored main bank first"),
                                   .only_for = N_("a picture of two banks that is read")};
const MpFlag mp_mark_color_flag = {"mark-color",
                                   N_("Set every bit 7, so that Chat Mauve shows it all in color")};
const MpFlag mp_invert_flag = {
    "invert-bit7", N_("Invert every bit 7, for a picture made with its sense reversed")};
const MpFlag mp_display_flag = {"display", N_("The display to draw on, or to solve for"),
                                mp_displays,
                                .only_for = N_("what is solved, drawn, or saved as a picture")};
const MpFlag mp_palette_flag = {
    "palette",
    N_("The colors of every display but composite"),
    mp_palettes,
    N_("FILE"),
    .read_other = read_palette,
    .only_for = N_("what is solved or drawn on a display other than composite")};
const MpFlag mp_tv_flag = {"tv", N_("The composite monitor to imitate"), mp_tvs,
                           .only_for = FOR_COMPOSITE};
const MpFlag mp_hue_flag = {"tv-hue", N_("Its hue knob, in degrees"), NULL, "-180..180", 1, -180,
                            180,      .only_for = FOR_COMPOSITE};
const MpFlag mp_tv_saturation_flag = {
    "tv-saturation",          N_("Its saturation knob"), NULL, "-100..100", 1, -100, 100,
    .only_for = FOR_COMPOSITE};
const MpFlag mp_style_flag = {"style", N_("The kind of image; by default auto"), mp_styles,
                              .only_for = FOR_IMAGES};
const MpFlag mp_pixel_flag = {"pixel",
                              N_("The dots and rows of a pixel of pixel art; by default 4,1"),
                              NULL,
                              "W,H",
                              2,
                              1,
                              MP_LARGEST_PIXEL,
                              .only_for = N_("an image that is converted in the Pixel style")};
const MpFlag mp_also_for_flag = {
    "also-for", N_("A second display to solve a photo for"), mp_displays,
    .only_for = N_("an image that is converted, and is no screenshot")};
const MpFlag mp_adapt_flag = {
    "adapt-to",
    N_("Solve a picture anew for this display; --display is the one that it was made for"),
    mp_displays, .only_for = N_("a picture or a project that is read")};
const MpFlag mp_quality_flag = {"quality", N_("How hard to search; by default best"), mp_qualities,
                                .only_for = N_("dots that are solved for, as a photo’s are")};
const MpFlag mp_mixing_flag = {"mixing", N_("Where Chat Mauve may change between color and mono"),
                               mixings,
                               .only_for = N_("dots that are solved for in Chat Mauve mode")};
const MpFlag mp_fit_flag = {"fit", N_("How an image meets the screen; by default fit"), mp_fits,
                            .only_for = N_("an image that is converted without --crop")};
const MpFlag mp_rows_flag = {"rows",
                             N_("The rows that an image may take; 160 leaves the text window"),
                             mp_row_choices, .only_for = FOR_IMAGES};
const MpFlag mp_crop_flag = {"crop",
                             N_("Use only this part of an image, in its pixels"),
                             NULL,
                             "X,Y,W,H",
                             4,
                             0,
                             MP_IMAGE_PIXEL_LIMIT,
                             .only_for = FOR_IMAGES};
const MpFlag mp_background_flag = {"background",
                                   N_("The color under transparency and in margins"),
                                   NULL,
                                   "0..15",
                                   1,
                                   0,
                                   MP_WHITE,
                                   .only_for = FOR_IMAGES};
const MpFlag mp_brightness_flag = {"brightness", N_("Brightness"),      NULL, "-100..100", 1, -100,
                                   100,          .only_for = FOR_IMAGES};
const MpFlag mp_contrast_flag = {"contrast", N_("Contrast"), NULL, "-100..100",
                                 1,          -100,           100,  .only_for = FOR_IMAGES};
const MpFlag mp_saturation_flag = {"saturation", N_("Saturation"),      NULL, "-100..100", 1, -100,
                                   100,          .only_for = FOR_IMAGES};
const MpFlag mp_gamma_flag = {"gamma", N_("Gamma: above 0 lightens the middle tones"),
                              NULL,    "-100..100",
                              1,       -100,
                              100,     .only_for = FOR_IMAGES};
const MpFlag mp_sharpness_flag = {"sharpness", N_("Sharpness"),       NULL, "-100..100", 1, -100,
                                  100,         .only_for = FOR_IMAGES};
const MpFlag mp_dither_flag = {"dither", N_("The dither; by default search"), mp_dithers,
                               .only_for = N_("dots that are solved for, as a photo’s are")};
const MpFlag mp_strength_flag = {
    "strength", N_("The dither's strength; by default 100"),
    NULL,       "0..100",
    1,          0,
    100,        .only_for = N_("dots that are solved for with a dither")};
const MpFlag mp_color_noise_flag = {"color-noise",
                                    N_("How freely other hues are mixed in; by default 50"),
                                    NULL,
                                    "0..100",
                                    1,
                                    0,
                                    100,
                                    .only_for =
                                        N_("colors that are solved for with --dither search")};
const MpFlag mp_format_flag = {"format", N_("The format to write; by default from the name"),
                               mp_formats, .only_for = N_("pictures, numbered or not")};
const MpFlag mp_apart_flag = {"apart", N_("Keep the aux bytes and the main bytes apart"),
                              .only_for = N_("sprites, tiles and ZX02 pictures of two banks")};
const MpFlag mp_rect_flag = {
    "rect",    N_("The area: in dots, hi-res bits or lo-res blocks"), NULL, "X,Y,W,H", 4, 0,
    G_MAXINT16};
const MpFlag mp_native_flag = {"native", N_("Write PNG or GIF at 560x192, not 560x384"),
                               .only_for = N_("PNG and GIF")};
const MpFlag mp_scale_flag = {"scale",
                              N_("Write PNG or GIF at so many times 560x384"),
                              NULL,
                              "1..8",
                              1,
                              1,
                              MP_LARGEST_PNG_SCALE,
                              .only_for = N_("PNG and GIF")};
const MpFlag mp_scan_lines_flag = {"scan-lines", N_("Write PNG or GIF with scan lines"),
                                   .only_for = N_("PNG and GIF")};
const MpFlag mp_name_flag = {
    "name", N_("The name to give it; by default from the file's"), NULL, N_("NAME"),
    .only_for = N_("labels in source code, and names on a disk or in a project")};
const MpFlag mp_frame_flag = {"frame",
                              N_("The frame of a project; by default the active one"),
                              NULL,
                              "1..1000",
                              1,
                              1,
                              MP_MOST_PROJECT_FRAMES,
                              .only_for = N_("a project, without --range")};
const MpFlag mp_range_flag = {"range", N_("Only this named range of a project’s frames"), NULL,
                              N_("NAME")};
const MpFlag mp_hide_flag = {"hide", N_("Hide this layer of a project; may be repeated"), NULL,
                             N_("NAME")};
const MpFlag mp_show_flag = {"show", N_("Show this layer of a project; may be repeated"), NULL,
                             N_("NAME")};

const MpFlag mp_feline_flag = {"feline", N_("Ask a Féline card to show hi-res mono without colors"),
                               .only_for = N_("pictures in hi-res mono")};

const MpFlag mp_size_flag = {"size", N_("The disk’s size; by default 140k, or 32m for .hdv"),
                             mp_media, .only_for = MP_FOR_DISKS};

const MpFlag *const mp_reading_flags[] = {&mp_mode_flag,   &mp_frame_flag,      &mp_hide_flag,
                                          &mp_show_flag,   &mp_swap_banks_flag, &mp_mark_color_flag,
                                          &mp_invert_flag, MP_CONVERTING_FLAGS, NULL};

gboolean mp_cli_read_rect(const MpCall *call, MpMode mode, MpRect *rect, GError **error)
{
    const int *sides = mp_call_get_numbers(call, &mp_rect_flag);

    *rect = mp_rect_from_units((MpRect){sides[0], sides[1], sides[2], sides[3]}, mode);
    if (!mp_call_has(call, &mp_rect_flag))
        return TRUE;
    if (rect->width == 0 || rect->height == 0)
        return mp_misuse(error, _("--rect X,Y,W,H needs a width and a height"));
    return mp_rect_check(*rect, mode, error);
}

gboolean mp_refuse_to_replace(GError **error, const char *name)
{
    mp_fail(error, MP_ERROR_WOULD_LOSE, _("it exists already"));
    return mp_blame(error, name);
}

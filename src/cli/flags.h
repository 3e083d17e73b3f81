/* The flags that several commands take. A command's own are in its file. */
#pragma once

#include "cli/command.h"
#include "picture/picture.h"

extern const MpFlag mp_mode_flag, mp_swap_banks_flag, mp_mark_color_flag, mp_display_flag,
    mp_palette_flag, mp_tv_flag, mp_hue_flag, mp_tv_saturation_flag, mp_style_flag, mp_pixel_flag,
    mp_also_for_flag, mp_quality_flag, mp_mixing_flag, mp_fit_flag, mp_crop_flag,
    mp_background_flag, mp_brightness_flag, mp_contrast_flag, mp_saturation_flag, mp_gamma_flag,
    mp_sharpness_flag, mp_dither_flag, mp_strength_flag, mp_color_noise_flag, mp_format_flag,
    mp_native_flag, mp_scale_flag, mp_scan_lines_flag, mp_name_flag, mp_frame_flag, mp_range_flag,
    mp_hide_flag, mp_show_flag, mp_size_flag, mp_feline_flag, mp_invert_flag, mp_rows_flag,
    mp_apart_flag, mp_rect_flag, mp_adapt_flag;

#define MP_FOR_DISKS N_("a disk that is made")

/* How an image is solved. */
#define MP_CONVERTING_FLAGS                                                                        \
    &mp_display_flag, &mp_palette_flag, &mp_tv_flag, &mp_hue_flag, &mp_tv_saturation_flag,         \
        &mp_style_flag, &mp_pixel_flag, &mp_also_for_flag, &mp_quality_flag, &mp_mixing_flag,      \
        &mp_fit_flag, &mp_rows_flag, &mp_crop_flag, &mp_background_flag, &mp_brightness_flag,      \
        &mp_contrast_flag, &mp_saturation_flag, &mp_gamma_flag, &mp_sharpness_flag,                \
        &mp_dither_flag, &mp_strength_flag, &mp_color_noise_flag

/* All that shapes a picture as it is read. */
extern const MpFlag *const mp_reading_flags[];

/* --rect in dots; zero wide if it was not given. Fails unless it is on the screen. */
gboolean mp_cli_read_rect(const MpCall *call, MpMode mode, MpRect *rect, GError **error);

/* For a name on a disk or in a project. Fails in the way that --replace would allow. */
gboolean mp_refuse_to_replace(GError **error, const char *name);

/* The displays, in the order of the menus. Each row gives the id, the name for scripts, the label,
 * and the MpDisplayType that a file of this folder exports. */
#pragma once

/* clang-format off */
#define MP_DISPLAYS(ROW) \
    ROW(MP_DISPLAY_MONO, "mono", N_("Monochrome"), mp_mono_display) \
    ROW(MP_DISPLAY_RGB, "rgb", N_("RGB"), mp_rgb_display) \
    ROW(MP_DISPLAY_MIXED, "mixed", N_("Chat Mauve"), mp_mixed_display) \
    ROW(MP_DISPLAY_MIXED_IIC, "mixed-iic", N_("Chat Mauve IIc"), mp_mixed_iic_display) \
    ROW(MP_DISPLAY_FRINGE, "fringe", N_("Fringe"), mp_fringe_display) \
    ROW(MP_DISPLAY_COMPOSITE, "composite", N_("Composite"), mp_composite_display) \
    ROW(MP_DISPLAY_COL280A, "col280a", N_("Eve COL280A"), mp_col280a_display) \
    ROW(MP_DISPLAY_COL280B, "col280b", N_("Eve COL280B"), mp_col280b_display) \
    ROW(MP_DISPLAY_CP280, "cp280", N_("Eve CP280"), mp_cp280_display)
/* clang-format on */

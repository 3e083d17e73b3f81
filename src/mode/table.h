/* The modes, in the order of the menus. Each row gives the id, the name for scripts, the label, and
 * the MpModeType that a file of this folder exports. The PNG chunk stores the ids, so a new row
 * comes last. */
#pragma once

/* clang-format off */
#define MP_MODES(ROW) \
    ROW(MP_MODE_COLOR, "color", N_("Color 140"), mp_color_mode) \
    ROW(MP_MODE_MONO, "mono", N_("Mono 560"), mp_mono_mode) \
    ROW(MP_MODE_MIXED, "mixed", N_("Chat Mauve"), mp_mixed_mode) \
    ROW(MP_MODE_HGR, "hgr", N_("Hi-Res Color"), mp_hgr_mode) \
    ROW(MP_MODE_HGR_MONO, "hgr-mono", N_("Hi-Res Mono 280"), mp_hgr_mono_mode) \
    ROW(MP_MODE_GR, "gr", N_("Lo-Res 40"), mp_gr_mode) \
    ROW(MP_MODE_DGR, "dgr", N_("Double Lo-Res 80"), mp_dgr_mode)
/* clang-format on */

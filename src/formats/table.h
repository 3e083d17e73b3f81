/* The picture formats, in the order of the menus. Each row gives the id, the name for scripts, the
 * label, and the MpCodec that a file of this folder exports. */
#pragma once

/* clang-format off */
#define MP_FORMATS(ROW) \
    ROW(MP_FORMAT_RAW, "raw", N_("Screen Memory"), mp_raw_codec) \
    ROW(MP_FORMAT_EXTASIE, "extasie", N_("Extasie"), mp_extasie_codec) \
    ROW(MP_FORMAT_PAIR, "pair", N_("Main and Aux Pair"), mp_pair_codec) \
    ROW(MP_FORMAT_PACKBYTES, "packbytes", N_("PackBytes"), mp_packbytes_codec) \
    ROW(MP_FORMAT_LZ4FH, "lz4fh", N_("LZ4FH"), mp_lz4fh_codec) \
    ROW(MP_FORMAT_APPLESINGLE, "applesingle", N_("AppleSingle"), mp_applesingle_codec) \
    ROW(MP_FORMAT_PNG, "png", N_("PNG"), mp_png_codec) \
    ROW(MP_FORMAT_816PAINT, "816paint", N_("816/Paint Packed"), mp_816paint_codec) \
    ROW(MP_FORMAT_PURPLESOFT, "purplesoft", N_("Purplesoft Pair"), mp_purplesoft_codec) \
    ROW(MP_FORMAT_ZX02, "zx02", N_("ZX02"), mp_zx02_codec) \
    ROW(MP_FORMAT_ZX02_PAIR, "zx02-pair", N_("ZX02, Main and Aux Apart"), mp_zx02_pair_codec) \
    ROW(MP_FORMAT_SECTION, "section", N_("Extasie Section"), mp_section_codec) \
    ROW(MP_FORMAT_ARLEQUIN, "arlequin", N_("Arlequin"), mp_arlequin_codec) \
    ROW(MP_FORMAT_B2D, "b2d", N_("b2d Rows"), mp_b2d_codec) \
    ROW(MP_FORMAT_PRINT_SHOP, "print-shop", N_("Print Shop Clip Art"), mp_print_shop_codec)
/* clang-format on */

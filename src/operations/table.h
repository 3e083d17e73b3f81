/* The operations, by family. Each is a list of MpOperation that a file of this folder exports, and
 * that ends with an empty one. */
#pragma once

/* clang-format off */
#define MP_OPERATIONS(ROW) \
    ROW(mp_selection_operations) \
    ROW(mp_kit_operations) \
    ROW(mp_picture_operations) \
    ROW(mp_image_operations) \
    ROW(mp_touchup_operations) \
    ROW(mp_layer_operations) \
    ROW(mp_group_operations) \
    ROW(mp_frame_operations) \
    ROW(mp_guide_operations) \
    ROW(mp_remap_operations) \
    ROW(mp_naming_operations)
/* clang-format on */

/* The commands, in the order of the help. Each is the MpCommand that a file here exports. */
#pragma once

/* clang-format off */
#define MP_COMMANDS(ROW) \
    ROW(mp_info_command) \
    ROW(mp_convert_command) \
    ROW(mp_reconvert_command) \
    ROW(mp_layer_add_command) \
    ROW(mp_area_add_command) \
    ROW(mp_area_remove_command) \
    ROW(mp_export_command) \
    ROW(mp_disk_new_command) \
    ROW(mp_disk_list_command) \
    ROW(mp_disk_get_command) \
    ROW(mp_disk_put_command) \
    ROW(mp_disk_add_command) \
    ROW(mp_disk_remove_command) \
    ROW(mp_disk_lock_command) \
    ROW(mp_disk_unlock_command) \
    ROW(mp_disk_rename_command) \
    ROW(mp_slideshow_command) \
    ROW(mp_animate_command) \
    ROW(mp_send_command) \
    ROW(mp_receiver_command) \
    ROW(mp_sprite_command) \
    ROW(mp_tiles_command) \
    ROW(mp_font_command) \
    ROW(mp_palette_command)
/* clang-format on */

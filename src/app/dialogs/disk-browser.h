/* The pictures on a disk image, as thumbnails to open, lock, rename, remove and add to. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_DISK_BROWSER (mp_disk_browser_get_type())
G_DECLARE_FINAL_TYPE(MpDiskBrowser, mp_disk_browser, MP, DISK_BROWSER, GtkWindow)

/* Takes `disk` over. */
void mp_disk_browser_show(MpWorkspace *workspace, const char *path, MpDisk *disk);

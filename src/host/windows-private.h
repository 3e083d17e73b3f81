#pragma once

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "host/system.h"

/* Text as Windows takes it. Bytes that are not UTF-8 become replacement characters. */
wchar_t *mp_windows_widen(const char *text);

/* The same for a path, which may then be longer than 260 characters. */
wchar_t *mp_windows_widen_path(const char *path);

/* Sets errno from Windows' last error, and returns FALSE. */
gboolean mp_windows_fail(void);

/* The file that an AppleSingle holds, with its name and types. */
#pragma once

#include "formats/file.h"

gboolean mp_applesingle_unwrap(const MpFile *file, MpFile *inner, GError **error);

#include "storage/palette-file.h"

#include "base/error.h"
#include "formats/palette.h"
#include "host/host.h"

enum {
    SIZE_LIMIT = 1 << 20
};

int mp_palette_load(const char *path, GError **error)
{
    g_autoptr(GBytes) file = mp_host_read(path, SIZE_LIMIT, error);
    int palette = file ? mp_palette_from_file(file, error) : -1;

    if (file && palette < 0)
        mp_blame(error, path);
    return palette;
}

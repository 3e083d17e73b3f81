#include "formats/foreign.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"

#define APPLE_ARCHIVE N_("this is a %s archive; unpack it with NuLib2 or CiderPress II")
#define ARCHIVE N_("this is a %s archive; unpack it first")
#define FLUX N_("this is a disk as %s flux tracks; convert it to WOZ or DSK first")
#define IMAGE N_("this is an image in %s format; save it as PNG or GIF first")
#define PLAIN_IMAGE N_("this is an image in %s format, not an Apple II picture")
#define OTHER N_("this is a file in %s format, not a picture")

/* In a signature, ? stands for any byte and _ for a zero. The first that fits counts. */
static const struct {
    const char *signature, *name, *message;
} kinds[] = {
    {"N\xF5"
     "F\xE9l\xE5",
     "ShrinkIt", APPLE_ARCHIVE},
    {"\nGL???????????????\x02", "Binary II", APPLE_ARCHIVE},
    {"PK\x03\x04?_", "zip", ARCHIVE},
    {"7z\xBC\xAF\x27\x1C", "7-Zip", ARCHIVE},
    {"Rar!\x1A\x07", "RAR", ARCHIVE},
    {"\xFD"
     "7zXZ_",
     "xz", ARCHIVE},
    {"BZh?1AY&SY", "bzip2", ARCHIVE},
    {"SIT!??????rLau", "StuffIt", ARCHIVE},
    {"StuffIt ", "StuffIt", ARCHIVE},
    {"A2R?\xFF\n\r\n", "A2R", FLUX},
    {"RIFF????WEBP", "WebP", PLAIN_IMAGE},
    {"___?ftypavi", "AVIF", PLAIN_IMAGE},
    {"___?ftyphei", "HEIC", PLAIN_IMAGE},
    {"II*_???_", "TIFF", PLAIN_IMAGE},
    {"MM_*_", "TIFF", PLAIN_IMAGE},
    {"8BPS_\x01__", "Photoshop", IMAGE},
    {"gimp xcf ", "GIMP", IMAGE},
    {"FORM????ILBM", "IFF", IMAGE},
    {"<svg ", "SVG", PLAIN_IMAGE},
    {"\x89PNG\r\n\x1A\n", "PNG", PLAIN_IMAGE},
    {"GIF8?a", "GIF", PLAIN_IMAGE},
    {"\xFF\xD8\xFF???JFIF", "JPEG", PLAIN_IMAGE},
    {"\xFF\xD8\xFF???Exif", "JPEG", PLAIN_IMAGE},
    {"___?ftyp", "MP4", OTHER},
    {"RIFF????WAVE", "WAV", OTHER},
    {"OggS_", "Ogg", OTHER},
    {"%PDF-", "PDF", OTHER},
    {"\x7F"
     "ELF??\x01",
     "ELF", OTHER},
    {"SQLite format", "SQLite", OTHER},
    {"<?xml ", "XML", OTHER},
    {"<!DOCTYPE ", "HTML", OTHER},
};

static gboolean fits(const char *signature, const guint8 *data, gsize size)
{
    for (gsize i = 0; signature[i]; i++) {
        guint8 wanted = signature[i] == '_' ? 0 : signature[i];

        if (i == size || (wanted != '?' && wanted != data[i]))
            return FALSE;
    }
    return TRUE;
}

gboolean mp_check_not_foreign(const guint8 *data, gsize size, GError **error)
{
    /* Aseprite's mark is too short to go by without the length before it. */
    if (fits("????\xE0\xA5", data, size) && mp_get32(data) == size)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _(IMAGE), "Aseprite");
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (fits(kinds[i].signature, data, size))
            return mp_fail(error, MP_ERROR_UNSUPPORTED, _(kinds[i].message), kinds[i].name);
    return TRUE;
}

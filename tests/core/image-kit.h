/* What the tests of image files share. */
#pragma once

#include "image/image.h"

/* Fails the test if the file is refused. */
MpImage *read_image(const char *path);

void assert_pixel(const MpImage *image, int x, int y, const guint8 rgba[4], int tolerance);

/* If gdk-pixbuf has no loader for the type, checks that `path` is refused with the package's name.
 */
gboolean lacks_loader(const char *path, const char *media_type, const char *package);

/* Writes a WebP of 2 by 1 pixels, (200, 100, 50) and black, with one more chunk. */
void write_webp(const char *path, const char *chunk, GBytes *data);

/* Runs a script with Pillow's Image, ImageChops and ImageStat at hand. */
void pillow(const char *script);

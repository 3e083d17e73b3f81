/* The first page of a TIFF. Its loader takes in the whole file before it tells the size. */
#include "image/image-private.h"

#include "image/peek.h"
#include "image/tags.h"

MpImage *mp_image_read_tiff(FILE *stream, GError **error)
{
    g_auto(MpLoading) loading = {"TIFF", "image/tiff", "libgdk-pixbuf-2.0-0",
                                 .premultiplied = TRUE};
    MpTags tags;

    if (!mp_tags_read(stream, &tags))
        return mp_image_fail_short(error);
    if (!mp_image_check_size(tags.width, tags.height, error))
        return NULL;
    /* The loader may leave what is missing blank, and say nothing. */
    if (tags.last_offset + tags.last_size > mp_peek_size(stream))
        return mp_image_fail_short(error);
    loading.icc = mp_peek_bytes(stream, tags.icc_offset, tags.icc_size);
    loading.cmyk = tags.cmyk;
    return mp_image_load(stream, &loading, error);
}

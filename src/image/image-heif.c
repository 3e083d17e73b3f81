/* The boxes of HEIC and AVIF. Their loaders decode the pixels before they tell the size, and tell
 * little of the colors. */
#include "image/image-private.h"

#include "image/peek.h"
#include "image/profile.h"

enum {
    VERSION_AND_FLAGS = 4,
    BOXES_SEARCHED = 1 << 15, /* A property's number has 15 bits. */
};

/* `start` and `end` are those of the contents. */
typedef struct {
    FILE *stream;
    guint64 start, end;
    char name[4];
} Box;

static guint64 take_number(Box *box, int size)
{
    box->start += size;
    return box->start <= box->end ? mp_peek_number(box->stream, box->start - size, size, TRUE) : 0;
}

/* Takes the first box from what is left of `parent`. Fails if no whole one is there. */
static gboolean take_box(Box *parent, Box *box)
{
    *box = *parent;
    guint64 size = take_number(box, 4);

    box->start += sizeof box->name;
    if (size == 1)
        size = take_number(box, 8);
    if (box->start > parent->end || size > parent->end - parent->start ||
        !mp_peek(box->stream, parent->start + 4, box->name, sizeof box->name))
        return FALSE;
    box->end = size ? parent->start + size : parent->end;
    parent->start = MAX(box->start, box->end);
    return TRUE;
}

static gboolean is_named(const Box *box, const char *name)
{
    return memcmp(box->name, name, sizeof box->name) == 0;
}

/* One that is absent is given as empty. */
static Box find_box(Box parent, const char *name)
{
    Box box;

    for (int i = 0; i < BOXES_SEARCHED && take_box(&parent, &box); i++)
        if (is_named(&box, name))
            return box;
    return (Box){parent.stream};
}

/* Phones append data of their own, so only a box that the image needs counts as cut short. */
static gboolean is_whole(Box file)
{
    Box box, rest = file;

    for (int i = 0; i < BOXES_SEARCHED; i++)
        if (!take_box(&rest, &box))
            break;
    return find_box(file, "meta").end > 0 &&
           !(mp_peek(file.stream, rest.start + 4, box.name, sizeof box.name) &&
             is_named(&box, "mdat"));
}

static GArray *list_boxes(Box parent)
{
    GArray *boxes = g_array_new(FALSE, FALSE, sizeof(Box));
    Box box;

    while (boxes->len < BOXES_SEARCHED && take_box(&parent, &box))
        g_array_append_val(boxes, box);
    return boxes;
}

static gboolean check_sizes(const GArray *properties, GError **error)
{
    for (guint i = 0; i < properties->len; i++) {
        Box box = g_array_index(properties, Box, i);

        if (!is_named(&box, "ispe"))
            continue;
        box.start += VERSION_AND_FLAGS;
        guint32 width = take_number(&box, 4), height = take_number(&box, 4);

        if (!mp_image_check_size(width, height, error))
            return FALSE;
    }
    return TRUE;
}

/* An image can have both a profile and code points, and then the profile counts. */
static void read_colors(Box box, GBytes **icc)
{
    char type[4];

    if (!is_named(&box, "colr") || !mp_peek(box.stream, box.start, type, sizeof type))
        return;
    box.start += sizeof type;
    if (memcmp(type, "prof", 4) == 0 || memcmp(type, "rICC", 4) == 0) {
        g_clear_pointer(icc, g_bytes_unref);
        *icc = mp_peek_bytes(box.stream, box.start, box.end - box.start);
    } else if (memcmp(type, "nclx", 4) == 0 && !*icc) {
        int primaries = take_number(&box, 2), transfer = take_number(&box, 2);

        *icc = mp_icc_from_code_points(primaries, transfer);
    }
}

static guint32 get_primary_item(Box meta)
{
    Box box = find_box(meta, "pitm");
    int version = take_number(&box, VERSION_AND_FLAGS) >> 24;

    return take_number(&box, version == 0 ? 2 : 4);
}

/* Thumbnails, depth maps and gain maps have colors of their own. `map` gives each item's
 * properties. */
static GBytes *find_item_colors(Box map, const GArray *properties, guint32 wanted)
{
    guint32 head = take_number(&map, VERSION_AND_FLAGS), items = take_number(&map, 4);
    int item_size = head >> 24 == 0 ? 2 : 4, number_size = head & 1 ? 2 : 1;
    GBytes *icc = NULL;

    for (guint i = 0; i < MIN(items, BOXES_SEARCHED); i++) {
        guint32 item = take_number(&map, item_size), count = take_number(&map, 1);

        for (; item == wanted && count > 0; count--) {
            guint number = take_number(&map, number_size) & (number_size == 2 ? 0x7FFF : 0x7F);

            if (number > 0 && number <= properties->len)
                read_colors(g_array_index(properties, Box, number - 1), &icc);
        }
        if (item == wanted)
            break;
        map.start += count * number_size;
    }
    return icc;
}

/* An image that is a grid may leave its colors to its tiles, the first of which is named here. */
static guint32 get_first_tile(Box meta, guint32 grid)
{
    Box references = find_box(meta, "iref"), box;
    int size = take_number(&references, VERSION_AND_FLAGS) >> 24 == 0 ? 2 : 4;

    for (int i = 0; i < BOXES_SEARCHED && take_box(&references, &box); i++)
        if (is_named(&box, "dimg") && take_number(&box, size) == grid && take_number(&box, 2) > 0)
            return take_number(&box, size);
    return grid;
}

static MpImage *read_boxes(FILE *stream, MpLoading *loading, GError **error)
{
    Box file = {stream, 0, mp_peek_size(stream)}, meta = find_box(file, "meta");

    meta.start += VERSION_AND_FLAGS;
    Box all = find_box(meta, "iprp"), map = find_box(all, "ipma");
    g_autoptr(GArray) properties = list_boxes(find_box(all, "ipco"));
    guint32 primary = get_primary_item(meta);

    if (!check_sizes(properties, error))
        return NULL;
    if (!is_whole(file))
        return mp_image_fail_short(error);
    loading->icc = find_item_colors(map, properties, primary);
    if (!loading->icc)
        loading->icc = find_item_colors(map, properties, get_first_tile(meta, primary));
    return mp_image_load(stream, loading, error);
}

MpImage *mp_image_read_avif(FILE *stream, GError **error)
{
    g_auto(MpLoading) loading = {"AVIF", "image/avif", "libavif-gdk-pixbuf",
                                 "libheif-plugin-dav1d"};

    return read_boxes(stream, &loading, error);
}

MpImage *mp_image_read_heic(FILE *stream, GError **error)
{
    g_auto(MpLoading) loading = {"HEIC", "image/heif", "heif-gdk-pixbuf",
                                 "libheif-plugin-libde265"};

    return read_boxes(stream, &loading, error);
}

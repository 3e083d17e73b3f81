#include "disk-kit.h"

void patch(const char *path, int offset, gconstpointer bytes, gsize count)
{
    g_autoptr(GByteArray) image =
        exists(path) ? g_bytes_unref_to_array(g_bytes_ref(read_file(path))) : g_byte_array_new();

    while (image->len < offset + count)
        g_byte_array_append(image, &(guint8){0}, 1);
    memcpy(image->data + offset, bytes, count);
    write_file(path, image->data, image->len);
}

void add_folder(const char *path)
{
    PATCH(path, FIRST_RECORD, "\xD3SUB\0\0\0\0\0\0\0\0\0\0\0\0\x0F\7\0\1\0\0\2");
    PATCH(path, FIRST_RECORD + 0x25, "\2");
    PATCH(path, HEADER + 0x21, "\1");
    PATCH(path, 6 * 512, "\0");
    PATCH(path, 7 * 512 + 4, "\xE3SUB");
    PATCH(path, 7 * 512 + 4 + 0x1F, "\x27\x0D\0\0\2\0\2\x27");
}

const char *make_disk(gboolean dos)
{
    const char *path = dos ? "d.do" : "d.po";

    write_screen("A", &(MpPicture){{{1}}});
    cli("disk", "new", path, "--fs", dos ? "dos33" : "prodos");
    cli("disk", "put", path, "A");
    return path;
}

void assert_refused(const char *path, const char *name, const char *cause)
{
    GBytes *before = read_file(path);

    ck_assert_int_eq(
        run((CLI), "disk", "put", path, "A", "--name", name, "--replace", "--swap-banks"), 1);
    assert_contains(complained, path);
    assert_contains(complained, cause);
    ck_assert(g_bytes_equal(read_file(path), before));
}

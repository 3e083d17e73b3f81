/* Numbers and marks in files. Numbers are little-endian unless the name ends in _be. */
#pragma once

#include <glib.h>

static inline guint mp_get16(const guint8 *at)
{
    return at[0] | at[1] << 8;
}

static inline guint mp_get24(const guint8 *at)
{
    return mp_get16(at) | at[2] << 16;
}

static inline guint32 mp_get32(const guint8 *at)
{
    return mp_get16(at) | mp_get16(at + 2) << 16;
}

static inline guint mp_get16_be(const guint8 *at)
{
    return at[0] << 8 | at[1];
}

static inline guint32 mp_get32_be(const guint8 *at)
{
    return mp_get16_be(at) << 16 | mp_get16_be(at + 2);
}

/* Whether all the bytes are the same. */
static inline gboolean mp_is_uniform(const guint8 *data, gsize size)
{
    return size > 0 && memcmp(data, data + 1, size - 1) == 0;
}

static inline void mp_put16(guint8 *at, guint value)
{
    at[0] = value & 0xFF;
    at[1] = value >> 8 & 0xFF;
}

static inline void mp_put32_be(guint8 *at, guint32 value)
{
    for (int i = 0; i < 4; i++)
        at[i] = value >> (24 - 8 * i) & 0xFF;
}

static inline void mp_append8(GByteArray *bytes, guint value)
{
    g_byte_array_append(bytes, &(guint8){value & 0xFF}, 1);
}

static inline void mp_append16(GByteArray *bytes, guint value)
{
    mp_append8(bytes, value);
    mp_append8(bytes, value >> 8);
}

static inline void mp_append32_be(GByteArray *bytes, guint32 value)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        mp_append8(bytes, value >> shift);
}

/* Where `text` first stands among bytes that may hold zeros, or NULL. */
static inline gconstpointer mp_find_text(gconstpointer data, gsize size, const char *text)
{
    const char *at = data, *end = at + size;
    gsize length = strlen(text);

    for (; at < end && (at = memchr(at, *text, end - at)); at++)
        if ((gsize)(end - at) >= length && memcmp(at, text, length) == 0)
            return at;
    return NULL;
}

#include "code/compiled.h"

#include "code/routines.h"

static const char entry_code[] = {
#include "code/fast-6502.inc"
};

/* Of the two templates. */
enum {
    ENTRY_BYTES = 110,
    ENTRY_CYCLES = 250,
    BANKS_CYCLES = 140, /* More, for two banks. */
    GENERAL_BYTES = 330,
    GENERAL_CYCLES = 330,
    GENERAL_ROW_CYCLES = 74,
    MASK_ROW_CYCLES = 21,
};

typedef struct {
    GString *text;
    int bytes, cycles;
    int a, y; /* What the registers are known to hold, or -1. */
} Code;

G_GNUC_PRINTF(4, 5) static void emit(Code *code, int bytes, int cycles, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_string_append(code->text, "        ");
    g_string_append_vprintf(code->text, format, arguments);
    g_string_append_c(code->text, '\n');
    va_end(arguments);
    code->bytes += bytes;
    code->cycles += cycles;
}

/* Adding the column never carries, so the carry stays clear. */
static void start_row(Code *code, int row)
{
    emit(code, 3, 4, "lda @rowlo+%d,x", row);
    emit(code, 2, 3, "adc @fcol");
    emit(code, 2, 3, "sta @fline");
    emit(code, 3, 4, "lda @rowhi+%d,x", row);
    emit(code, 2, 3, "ora @fpage");
    emit(code, 2, 3, "sta @fline+1");
    code->a = -1;
}

static void store(Code *code, int column, int data, int mask, gboolean in_aux)
{
    if (column == code->y + 1 && code->y >= 0)
        emit(code, 1, 2, "iny");
    else if (column != code->y)
        emit(code, 2, 2, "ldy #%d", column);
    code->y = column;
    if (mask && in_aux)
        emit(code, 3, 25, "jsr @fpeek");
    else if (mask)
        emit(code, 2, 5, "lda (@fline),y");
    if (mask && (mask | data) != 0xFF)
        emit(code, 2, 2, "and #$%02X", mask);
    if (mask && data)
        emit(code, 2, 2, "ora #$%02X", data);
    else if (!mask && data != code->a)
        emit(code, 2, 2, "lda #$%02X", data);
    code->a = mask ? -1 : data;
    emit(code, 2, 6, "sta (@fline),y");
}

static void compile(Code *code, const MpSprite *sprite, const MpPicture *picture, int frame,
                    int shift)
{
    int width = mp_sprite_get_width(sprite, picture->mode),
        rows = mp_sprite_get_height(sprite, picture->mode),
        planes = mp_sprite_count_planes(sprite, picture->mode);
    g_autofree guint8 *data = g_malloc(2L * width * rows);
    const guint8 *mask = data + width * rows;

    mp_sprite_cut(sprite, picture, frame, shift, data, data + width * rows);
    code->y = -1;
    for (int plane = 0; plane < planes; plane++) {
        if (planes > 1)
            emit(code, 3, 4, "sta $C00%d", 5 - plane);
        for (int row = 0; row < rows; row++) {
            gboolean is_started = FALSE;

            for (int at = row * width + plane; at < (row + 1) * width; at += planes) {
                if (sprite->mask && mask[at] == 0xFF)
                    continue;
                if (!is_started)
                    start_row(code, row);
                is_started = TRUE;
                store(code, at % width / planes, data[at], sprite->mask ? mask[at] : 0,
                      plane < planes - 1);
            }
        }
    }
    emit(code, 1, 6, "rts");
}

static void add_tables(GString *text, const GByteArray *sizes, int copies)
{
    g_string_append(text, "\n; The last column and the last row at which each frame fits.\n");
    for (int table = 0; table < 2; table++) {
        g_string_append(text, table ? "@frows:\n" : "@fcols:\n");
        for (guint i = table; i < sizes->len; i += 2)
            g_string_append_printf(text, "        .byte %d\n", sizes->data[i]);
    }
    for (int high = 0; high < 2; high++) {
        g_string_append(text, high ? "@fhi:\n" : "@flo:\n");
        for (int copy = 0; copy < copies; copy++)
            g_string_append_printf(text, "        .byte %c@c%d\n", high ? '>' : '<', copy);
    }
}

MpCost mp_add_compiled(const MpListing *listing, const MpSprite *sprites, int count,
                       const MpPicture *picture)
{
    const MpKind *kind = mp_kind(picture->mode);
    const char *facts[] = {MP_MODE_FACTS(picture->mode), sprites->shifts ? "shifts" : "", NULL};
    g_autoptr(GString) text = g_string_new(entry_code);
    g_autoptr(GByteArray) sizes = g_byte_array_new();
    Code code = {text, ENTRY_BYTES};
    int copies = 0, slowest = 0;

    for (const MpSprite *sprite = sprites; sprite < sprites + count; sprite++) {
        int columns = mp_sprite_get_width(sprite, picture->mode) / kind->banks;
        guint8 size[] = {
            MAX(MP_BANK_COLUMNS - columns, 0),
            MAX(MP_HEIGHT / kind->byte_rows - mp_sprite_get_height(sprite, picture->mode), 0)};

        for (int frame = 0; frame < mp_sprite_count_frames(sprite); frame++) {
            g_byte_array_append(sizes, size, 2);
            for (int shift = 0; shift < mp_sprite_count_shifts(sprite, picture->mode); shift++) {
                g_string_append_printf(text, "\n@c%d:\n", copies++);
                code.cycles = 0;
                compile(&code, sprite, picture, frame, shift);
                slowest = MAX(slowest, code.cycles);
            }
        }
    }
    add_tables(text, sizes, copies);
    /* Otherwise the general routine has brought these. */
    if (!sprites->routine) {
        g_string_append(text, "@frame: .byte 0\n");
        mp_add_row_tables(listing, picture->mode);
    }
    mp_listing_add_code(listing, text->str, facts);
    return (MpCost){code.bytes + (int)sizes->len + 2 * copies,
                    slowest + ENTRY_CYCLES + (kind->banks - 1) * BANKS_CYCLES};
}

void mp_sprite_get_costs(const MpSprite *sprite, const MpPicture *picture, MpCost *general,
                         MpCost *compiled)
{
    /* For a byte: with one bank or two, without a mask or with one. */
    static const int byte_cycles[2][2] = {{20, 30}, {29, 60}};
    MpSprite own = *sprite;
    MpListing listing = mp_listing_start(MP_SYNTAX_CA65, "");

    own.routine = TRUE;
    *compiled = mp_add_compiled(&listing, &own, 1, picture);
    g_bytes_unref(mp_listing_finish(&listing));

    int planes = mp_sprite_count_planes(&own, picture->mode),
        rows = mp_sprite_get_height(&own, picture->mode),
        size = mp_sprite_get_width(&own, picture->mode) * rows,
        frames = mp_sprite_count_frames(&own);

    general->bytes = GENERAL_BYTES + frames * (6 + size * (own.mask ? 2 : 1) *
                                                       mp_sprite_count_shifts(&own, picture->mode));
    general->cycles = GENERAL_CYCLES + (planes - 1) * BANKS_CYCLES +
                      planes * rows * (GENERAL_ROW_CYCLES + (own.mask ? MASK_ROW_CYCLES : 0)) +
                      size * byte_cycles[planes - 1][own.mask != 0];
}

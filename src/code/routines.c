#include "code/routines.h"

#include <glib/gi18n.h>

#include "base/error.h"

static const char draw_6502[] = {
#include "code/draw-6502.inc"
};
static const char show_6502[] = {
#include "code/show-6502.inc"
};
static const char move_c[] = {
#include "code/move-c.inc"
};
static const char draw_c[] = {
#include "code/draw-c.inc"
};
static const char show_c[] = {
#include "code/show-c.inc"
};

void mp_add_row_tables(const MpListing *listing, MpMode mode)
{
    int step = mp_kind(mode)->byte_rows;
    guint8 halves[2][MP_HEIGHT];

    for (int y = 0; y < MP_HEIGHT; y += step) {
        halves[0][y / step] = mp_row_offset(y) & 0xFF;
        halves[1][y / step] = mp_row_offset(y) >> 8;
    }
    mp_listing_add_table(listing, "rowlo", halves[0], MP_HEIGHT / step);
    mp_listing_add_table(listing, "rowhi", halves[1], MP_HEIGHT / step);
}

void mp_add_offset_tables(const MpListing *listing, int count, int size)
{
    for (int high = 0; high < 2; high++) {
        guint8 halves[256] = {0};

        for (int i = 0; i < count; i++)
            halves[i] = i * size >> 8 * high & 0xFF;
        mp_listing_add_table(listing, high ? "athi" : "atlo", halves, count);
    }
}

gboolean mp_check_assembly(MpSyntax syntax, GError **error)
{
    return syntax == MP_SYNTAX_CA65 || syntax == MP_SYNTAX_MERLIN ||
           mp_fail(error, MP_ERROR_UNSUPPORTED,
                   _("this code is in assembly; choose ca65 or Merlin"));
}

/* Of the data of one copy, in both banks. */
static int measure_frame(const MpDrawing *drawing, int frame)
{
    return mp_kind(drawing->mode)->banks * drawing->columns[frame] * drawing->rows[frame];
}

/* Where each frame starts, and how long its data is, in low and high bytes. */
static void add_frame_tables(const MpListing *listing, const MpDrawing *drawing)
{
    g_autoptr(GString) code = g_string_new(NULL);

    for (int high = 0; high < 2; high++) {
        guint8 sizes[MP_MOST_DRAWN_FRAMES];

        g_string_append(code, high ? "\n@athi:\n" : "\n@atlo:\n");
        for (int frame = 0; frame < drawing->frames; frame++) {
            g_string_append_printf(
                code, "        .byte %c%s\n", high ? '>' : '<',
                (char *)drawing->labels->pdata[frame * drawing->labels->len / drawing->frames]);
            sizes[frame] = measure_frame(drawing, frame) >> 8 * high & 0xFF;
        }
        mp_listing_add_table(listing, high ? "lenhi" : "lenlo", sizes, drawing->frames);
    }
    mp_listing_add_code(listing, code->str, (const char *[]){NULL});
}

void mp_add_drawing_routines(const MpListing *listing, const MpDrawing *drawing)
{
    const char *facts[] = {MP_MODE_FACTS(drawing->mode), drawing->shifts ? "shifts" : "",
                           drawing->mask ? "mask" : "", NULL};
    g_autofree char *all = mp_listing_make_label(listing, "blocks");
    int largest = 0;

    for (int frame = 0; frame < drawing->frames; frame++)
        largest = MAX(largest, measure_frame(drawing, frame));
    g_string_append_c(listing->out, '\n');
    mp_listing_add_comment(listing, "The size of a buffer for what a frame covers.");
    mp_listing_add_constant(listing, "buffer", largest);
    mp_add_row_tables(listing, drawing->mode);
    mp_listing_add_table(listing, "cols", drawing->columns, drawing->frames);
    mp_listing_add_table(listing, "rows", drawing->rows, drawing->frames);
    if (listing->syntax == MP_SYNTAX_C) {
        mp_listing_add_addresses(listing, all, drawing->labels);
        mp_listing_add_code(listing, move_c, facts);
        mp_listing_add_code(listing, draw_c, facts);
    } else {
        add_frame_tables(listing, drawing);
        mp_listing_add_code(listing, draw_6502, facts);
    }
}

/* The low bytes of what to write to, ending with 0. */
static void add_switches(const MpListing *listing, MpMode mode)
{
    const guint8 reach_iic = 0x7E, graphics[] = {0x52, mp_kind(mode)->graphics, 0x50, 0};
    const guint8 *latch = mp_mode_types[mode]->switches;
    g_autoptr(GByteArray) all = g_byte_array_append(g_byte_array_new(), &reach_iic, 1);

    g_byte_array_append(all, latch, strlen((const char *)latch));
    g_byte_array_append(all, graphics, sizeof graphics);
    mp_listing_add_table(listing, "soft", all->data, all->len);
}

GBytes *mp_picture_to_source(const MpPicture *picture, MpSyntax syntax, const char *name)
{
    MpListing listing = mp_listing_start(syntax, name);
    int size = mp_kind(picture->mode)->bank_size;
    gboolean has_aux = mp_mode_has_aux(picture->mode);
    const char *facts[] = {MP_MODE_FACTS(picture->mode), NULL};
    g_autofree char *about =
        g_strdup_printf("A picture from Mauve Paint, in mode %s.", mp_modes[picture->mode].name);
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    mp_listing_add_comment(&listing, about);
    if (has_aux)
        mp_listing_add_table(&listing, "aux", memory, size);
    mp_listing_add_table(&listing, "main", memory + has_aux * size, size);
    if (syntax != MP_SYNTAX_BIN)
        add_switches(&listing, picture->mode);
    if (syntax == MP_SYNTAX_C)
        mp_listing_add_code(&listing, move_c, facts);
    if (syntax != MP_SYNTAX_BIN)
        mp_listing_add_code(&listing, syntax == MP_SYNTAX_C ? show_c : show_6502, facts);
    return mp_listing_finish(&listing);
}

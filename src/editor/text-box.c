#include "editor/text-box.h"

/* The words as they once were. */
typedef struct {
    char *words;
    int caret, mark;
} Draft;

static void clear_draft(gpointer draft)
{
    g_free(((Draft *)draft)->words);
}

static void keep_draft(MpTextBox *box, GArray *drafts)
{
    g_array_append_vals(drafts, &(Draft){g_strdup(box->text.words), box->caret, box->mark}, 1);
}

MpTextBox *mp_text_box_new(const MpText *text)
{
    MpTextBox *box = g_new0(MpTextBox, 1);

    box->text = *text;
    box->run_end = -1;
    for (int i = 0; i < 2; i++) {
        box->drafts[i] = g_array_new(FALSE, FALSE, sizeof(Draft));
        g_array_set_clear_func(box->drafts[i], clear_draft);
    }
    return box;
}

void mp_text_box_free(MpTextBox *box)
{
    g_clear_pointer(&box->lettering, mp_lettering_free);
    for (int i = 0; i < 2; i++)
        g_array_unref(box->drafts[i]);
    g_free(box->composing);
    g_free(box);
}

void mp_text_box_draw(MpTextBox *box, MpPoint mark, MpPlate *plate)
{
    g_autoptr(GString) shown = g_string_new(box->text.words);

    if (box->composing)
        g_string_insert(shown, box->caret, box->composing);
    g_clear_pointer(&box->lettering, mp_lettering_free);
    box->lettering = mp_lettering_new(shown->str, &box->text.style, box->text.anchor, mark, plate);
}

gboolean mp_text_box_type(MpTextBox *box, const char *words)
{
    g_autofree char *clean = strlen(words) <= MP_LONGEST_TEXT ? mp_text_clean(words) : NULL;
    char *old = box->text.words;
    int start = MIN(box->caret, box->mark), end = MAX(box->caret, box->mark);
    int length = clean ? strlen(clean) : 0, rest = strlen(old + end);

    if (!clean || start + length + rest > MP_LONGEST_TEXT)
        return FALSE;
    gboolean is_letter = start == end && g_utf8_strlen(clean, -1) == 1;

    if (!is_letter || start != box->run_end || g_ascii_isspace(*clean))
        keep_draft(box, box->drafts[FALSE]);
    g_array_set_size(box->drafts[TRUE], 0);
    box->run_end = is_letter ? start + length : -1;

    g_autofree char *after = g_strconcat(clean, old + end, NULL);

    g_strlcpy(old + start, after, sizeof box->text.words - start);
    box->caret = box->mark = start + length;
    return TRUE;
}

gboolean mp_text_box_take_back(MpTextBox *box, gboolean again)
{
    GArray *drafts = box->drafts[again];

    if (drafts->len == 0)
        return FALSE;
    const Draft *draft = &g_array_index(drafts, Draft, drafts->len - 1);

    keep_draft(box, box->drafts[!again]);
    g_strlcpy(box->text.words, draft->words, sizeof box->text.words);
    box->caret = draft->caret;
    box->mark = draft->mark;
    box->run_end = -1;
    g_array_set_size(drafts, drafts->len - 1);
    return TRUE;
}

static const MpStop *get_caret_stop(const MpTextBox *box)
{
    return mp_lettering_get_stop(box->lettering, box->caret);
}

/* The next stop that way, or NULL. */
static const MpStop *get_neighbor(const MpTextBox *box, const MpStop *stop, int way)
{
    const GArray *stops = box->lettering->stops;
    guint index = stop - &g_array_index(stops, MpStop, 0) + way;

    return index < stops->len ? stop + way : NULL;
}

/* Passes the letters of a word, or else all that are of none. */
static const MpStop *pass(const MpTextBox *box, const MpStop *stop, int way, gboolean in_word)
{
    for (const MpStop *next; (next = get_neighbor(box, stop, way)); stop = next)
        if (g_unichar_isalnum(g_utf8_get_char(box->text.words + MIN(stop, next)->index)) != in_word)
            break;
    return stop;
}

static const MpStop *take_step(const MpTextBox *box, MpCaretStep step, int way)
{
    const MpStop *stop = get_caret_stop(box), *next = get_neighbor(box, stop, way);

    if (step == MP_BY_LETTER)
        return next ? next : stop;
    if (step == MP_BY_WORD)
        return pass(box, pass(box, stop, way, FALSE), way, TRUE);
    if (step == MP_BY_LINE)
        return mp_lettering_find_stop(
            box->lettering, (MpPoint){stop->at.x, stop->at.y + way * box->lettering->line_height});
    for (; next && (step == MP_TO_TEXT_END || next->at.y == stop->at.y);
         next = get_neighbor(box, stop, way))
        stop = next;
    return stop;
}

static void put_caret(MpTextBox *box, int index, gboolean selects)
{
    box->caret = index;
    if (!selects)
        box->mark = index;
}

void mp_text_box_move(MpTextBox *box, MpCaretStep step, int way, gboolean selects)
{
    if (step == MP_BY_LETTER && !selects && box->caret != box->mark)
        put_caret(box, way < 0 ? MIN(box->caret, box->mark) : MAX(box->caret, box->mark), FALSE);
    else
        put_caret(box, take_step(box, step, way)->index, selects);
}

void mp_text_box_point(MpTextBox *box, MpPoint at, gboolean selects)
{
    put_caret(box, mp_lettering_find_stop(box->lettering, at)->index, selects);
}

void mp_text_box_select_word(MpTextBox *box)
{
    const MpStop *stop = get_caret_stop(box);

    box->mark = pass(box, stop, -1, TRUE)->index;
    box->caret = pass(box, stop, 1, TRUE)->index;
}

char *mp_text_box_copy(const MpTextBox *box)
{
    int length = ABS(box->caret - box->mark);

    return length ? g_strndup(box->text.words + MIN(box->caret, box->mark), length) : NULL;
}

static int measure_composing(const MpTextBox *box)
{
    return box->composing ? strlen(box->composing) : 0;
}

MpRect mp_text_box_get_caret(const MpTextBox *box)
{
    const MpStop *stop = mp_lettering_get_stop(box->lettering, box->caret + measure_composing(box));

    return (MpRect){stop->at.x, stop->at.y, 0, box->lettering->line_height};
}

GArray *mp_text_box_get_highlights(const MpTextBox *box)
{
    GArray *rects = g_array_new(FALSE, FALSE, sizeof(MpRect));
    const MpStop *stop = mp_lettering_get_stop(box->lettering, MIN(box->caret, box->mark)),
                 *last = mp_lettering_get_stop(box->lettering,
                                               MAX(box->caret, box->mark) + measure_composing(box));

    for (const MpStop *start = stop; stop <= last; stop++) {
        if (stop < last && stop[1].at.y == stop->at.y)
            continue;
        MpRect rect = {MIN(start->at.x, stop->at.x), stop->at.y, ABS(stop->at.x - start->at.x),
                       box->lettering->line_height};

        if (rect.width > 0)
            g_array_append_val(rects, rect);
        start = stop + 1;
    }
    return rects;
}

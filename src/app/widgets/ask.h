/* Questions and messages. All text is plain, never markup. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    MP_ANSWER_CANCEL, /* Also when the dialog or its parent is closed. */
    MP_ANSWER_YES,
    MP_ANSWER_OTHER,
} MpAnswer;

typedef struct {
    const char *heading, *body;
    const char *yes, *other, *cancel; /* Buttons. `other` is optional; `cancel` has a default. */
    gboolean yes_destroys, other_destroys;
} MpQuestion;

/* Called exactly once. */
typedef void MpAnswerFunc(GtkWindow *parent, MpAnswer answer, gpointer data);

void mp_ask(GtkWindow *parent, const MpQuestion *question, MpAnswerFunc *func, gpointer data);
void mp_tell(GtkWindow *parent, const char *heading, const char *body);

/* Asks for one line, starting from `text`. `func` is called only for a yes. `example` may be NULL.
 */
typedef void MpTextFunc(GtkWindow *parent, const char *text);
void mp_ask_for_text(GtkWindow *parent, const MpQuestion *question, const char *text,
                     const char *example, MpTextFunc *func);

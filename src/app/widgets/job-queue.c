#include "app/widgets/job-queue.h"

#include <glib/gi18n.h>

enum {
    UNNOTICED_MILLISECONDS = 200
};

/* A job, or else something that was put off. */
typedef struct {
    MpJobQueue *queue;
    char *title;
    const MpJobClass *class;
    void (*func)(GtkWindow *window, gpointer data);
    gpointer data;
    GDestroyNotify free;
} Entry;

struct _MpJobQueue {
    GtkBox parent;
    GtkLabel *title;
    GtkProgressBar *bar;
    GtkWidget *content;
    GQueue waiting;
    gboolean is_busy;
};

G_DEFINE_FINAL_TYPE(MpJobQueue, mp_job_queue, GTK_TYPE_BOX)

static void free_entry(gpointer data)
{
    g_autofree Entry *entry = data;

    if (entry->free)
        entry->free(entry->data);
    g_free(entry->title);
}

static void show(MpJobQueue *self, gboolean shown)
{
    gtk_widget_set_visible(GTK_WIDGET(self), shown);
    gtk_widget_set_can_target(self->content, !shown);
}

static gboolean run_entry(gpointer data, MpProgress *progress, GError **error)
{
    const Entry *entry = data;

    return entry->class->run(entry->data, progress, error);
}

static void start(MpJobQueue *self, Entry *entry);

/* What a job asks for when it is done comes before what was put off. Either can close the window.
 */
static void on_done(GtkWindow *window, gpointer data, const GError *error)
{
    const Entry *entry = data;
    g_autoptr(MpJobQueue) self = g_object_ref(entry->queue);
    G_GNUC_UNUSED g_autoptr(GtkWindow) held = g_object_ref(window);

    self->is_busy = FALSE;
    show(self, FALSE);
    if (gtk_widget_get_visible(GTK_WIDGET(window)))
        entry->class->done(window, entry->data, error);
    while (!self->is_busy && self->waiting.length > 0 &&
           gtk_widget_get_visible(GTK_WIDGET(window))) {
        Entry *next = g_queue_pop_head(&self->waiting);

        if (next->class) {
            start(self, next);
        } else {
            next->func(window, next->data);
            free_entry(next);
        }
    }
}

static void start(MpJobQueue *self, Entry *entry)
{
    static const MpJobClass class = {run_entry, on_done, free_entry};

    self->is_busy = TRUE;
    /* Only a bar that is realized learns that its window has closed. */
    gtk_widget_realize(GTK_WIDGET(self->bar));
    mp_job_start(self->bar, &class, entry);
    if (!mp_job_wait(self->bar, UNNOTICED_MILLISECONDS)) {
        gtk_label_set_text(self->title, entry->title);
        show(self, TRUE);
    }
}

void mp_job_queue_run(MpJobQueue *self, const char *title, const MpJobClass *class, gpointer data)
{
    Entry *entry =
        g_memdup2(&(Entry){self, g_strdup(title), class, NULL, data, class->free}, sizeof *entry);

    if (self->is_busy)
        g_queue_push_tail(&self->waiting, entry);
    else
        start(self, entry);
}

gboolean mp_job_queue_is_busy(MpJobQueue *self)
{
    return self->is_busy;
}

void mp_job_queue_put_off(MpJobQueue *self, void (*func)(GtkWindow *window, gpointer data),
                          gpointer data, GDestroyNotify free)
{
    g_queue_push_tail(&self->waiting,
                      g_memdup2(&(Entry){self, NULL, NULL, func, data, free}, sizeof(Entry)));
}

void mp_job_queue_cancel(MpJobQueue *self)
{
    g_queue_clear_full(&self->waiting, free_entry);
    mp_job_cancel(self->bar);
}

MpJobQueue *mp_job_queue_new(GtkWindow *window)
{
    MpJobQueue *self = g_object_new(MP_TYPE_JOB_QUEUE, "spacing", 12, "halign", GTK_ALIGN_CENTER,
                                    "valign", GTK_ALIGN_CENTER, "visible", FALSE, NULL);
    GtkOverlay *overlay = GTK_OVERLAY(gtk_overlay_new());
    g_autoptr(GtkWidget) content = g_object_ref(gtk_window_get_child(window));

    self->content = content;
    gtk_window_set_child(window, GTK_WIDGET(overlay));
    gtk_overlay_set_child(overlay, content);
    gtk_overlay_add_overlay(overlay, GTK_WIDGET(self));
    return self;
}

static void mp_job_queue_finalize(GObject *object)
{
    g_queue_clear_full(&MP_JOB_QUEUE(object)->waiting, free_entry);
    G_OBJECT_CLASS(mp_job_queue_parent_class)->finalize(object);
}

static void mp_job_queue_class_init(MpJobQueueClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_job_queue_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "jobs");
}

static void mp_job_queue_init(MpJobQueue *self)
{
    GtkWidget *cancel = g_object_new(GTK_TYPE_BUTTON, "label", _("Cancel"), "tooltip-text",
                                     _("Stop This Work (Escape)"), "focus-on-click", FALSE, NULL);

    self->title = GTK_LABEL(gtk_label_new(NULL));
    self->bar = g_object_new(GTK_TYPE_PROGRESS_BAR, "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped(cancel, "clicked", G_CALLBACK(mp_job_queue_cancel), self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->title));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->bar));
    gtk_box_append(GTK_BOX(self), cancel);
}

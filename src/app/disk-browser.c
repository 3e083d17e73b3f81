#include "app/disk-browser.h"

#include "app/dialog.h"
#include "app/texture.h"

enum {
    THUMBNAIL_WIDTH = 210,
    THUMBNAIL_HEIGHT = 144,
    SLICE_MICROSECONDS = 8000,
};

struct _MpDiskBrowser {
    GtkWindow parent;
    char *path;
    MpDisk *disk;
    guint scanned, scanner; /* A large disk is looked through a slice at a time. */

    GtkStringList *names;
    GtkSingleSelection *selection;
    GtkLabel *summary;
    GtkWidget *open, *remove;
};

G_DEFINE_FINAL_TYPE(MpDiskBrowser, mp_disk_browser, GTK_TYPE_WINDOW)

static void summarize(MpDiskBrowser *self)
{
    guint count = g_list_model_get_n_items(G_LIST_MODEL(self->names));
    g_autofree char *volume = mp_disk_describe(self->disk);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GError) error = NULL;

    g_string_printf(text,
                    ngettext("%s: %u picture, %zuK free", "%s: %u pictures, %zuK free", count),
                    volume, count, mp_disk_get_room(self->disk) / 1024);
    if (!mp_disk_check_writable(self->disk, &error))
        g_string_append_printf(text, " (%s)", error->message);
    gtk_label_set_text(self->summary, text->str);
    gtk_widget_set_sensitive(self->open, count > 0);
    gtk_widget_set_sensitive(self->remove, count > 0 && !error);
}

static gboolean scan_slice(gpointer data)
{
    MpDiskBrowser *self = data;
    const GPtrArray *entries = mp_disk_get_entries(self->disk);
    gint64 end = g_get_monotonic_time() + SLICE_MICROSECONDS;

    while (self->scanned < entries->len && g_get_monotonic_time() < end) {
        const MpEntry *entry = entries->pdata[self->scanned++];
        MpPicture picture;
        g_autoptr(MpPlace) place =
            mp_place_read(self->path, self->disk, entry->path, &picture, NULL, NULL);

        /* A pair is listed once, under its main half. */
        if (place && g_str_equal(place->names[0], entry->path))
            gtk_string_list_append(self->names, entry->path);
    }
    summarize(self);
    if (self->scanned == entries->len)
        self->scanner = 0;
    return self->scanned < entries->len;
}

static void set_disk(MpDiskBrowser *self, MpDisk *disk)
{
    gtk_string_list_splice(self->names, 0, g_list_model_get_n_items(G_LIST_MODEL(self->names)),
                           NULL);
    g_clear_pointer(&self->disk, mp_disk_free);
    g_clear_handle_id(&self->scanner, g_source_remove);
    self->disk = disk;
    self->scanned = 0;
    /* The first slice is done at once, so that there is a picture to take the focus. */
    if (scan_slice(self))
        self->scanner = g_idle_add(scan_slice, self);
}

static void on_bind(MpDiskBrowser *self, GtkListItem *item)
{
    const char *name = gtk_string_object_get_string(gtk_list_item_get_item(item));
    GtkWidget *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
    g_auto(MpOpened) opened = {0};

    if (!mp_open_on_disk(self->path, self->disk, name, &opened, NULL))
        return;
    MpMode mode = opened.picture.mode;
    g_autoptr(GdkTexture) texture = mp_texture_from_picture(
        &opened.picture, &(MpLook){mp_display_for_mode(mode)}, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
    g_autofree char *kind = g_strdup_printf("%s · %s", _(mp_modes[mode].label),
                                            _(mp_formats[opened.place->encoding.format].label));

    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "can-shrink",
                                              FALSE, "halign", GTK_ALIGN_CENTER, NULL));
    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", name, "ellipsize",
                                              PANGO_ELLIPSIZE_START, "max-width-chars", 1, NULL));
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", kind, "ellipsize", PANGO_ELLIPSIZE_END,
                                "max-width-chars", 1, "css-classes",
                                (const char *[]){"caption", "dim-label", NULL}, NULL));
    gtk_list_item_set_child(item, box);
}

static const char *get_chosen_name(MpDiskBrowser *self)
{
    return gtk_string_list_get_string(self->names,
                                      gtk_single_selection_get_selected(self->selection));
}

/* From the image as it is now, which may have been saved to since the browser opened. */
static void on_open(MpDiskBrowser *self)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MpDisk) disk = mp_disk_load(self->path, &error);
    g_auto(MpOpened) opened = {0};

    if (!disk || !mp_open_on_disk(self->path, disk, get_chosen_name(self), &opened, &error)) {
        mp_tell(GTK_WINDOW(self), _("Could Not Open the File"), error->message);
        return;
    }
    mp_window_show_picture(mp_dialog_get_window(self), &opened);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void on_remove_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    g_autoptr(GError) error = NULL;

    if (answer != MP_ANSWER_YES)
        return;
    MpDiskBrowser *self = MP_DISK_BROWSER(window);
    MpDisk *disk = mp_disk_remove_picture(self->path, get_chosen_name(self), &error)
                       ? mp_disk_load(self->path, &error)
                       : NULL;

    if (disk)
        set_disk(self, disk);
    else
        mp_tell(window, _("Could Not Remove the Picture"), error->message);
}

static void on_remove(MpDiskBrowser *self)
{
    g_autofree char *body =
        g_strdup_printf(_("“%s” will be gone from the disk for good."), get_chosen_name(self));

    mp_ask(GTK_WINDOW(self),
           &(MpQuestion){_("Remove the Picture?"), body, _("_Remove"), .yes_destroys = TRUE},
           on_remove_answer, NULL);
}

void mp_disk_browser_show(MpWindow *window, const char *path, MpDisk *disk)
{
    g_autofree char *name = mp_printable(strrchr(path, '/') + 1);
    MpDiskBrowser *self = g_object_new(MP_TYPE_DISK_BROWSER, "title", name, NULL);

    self->path = g_strdup(path);
    set_disk(self, disk);
    mp_dialog_present(self, window);
}

static void mp_disk_browser_dispose(GObject *object)
{
    MpDiskBrowser *self = MP_DISK_BROWSER(object);

    g_clear_handle_id(&self->scanner, g_source_remove);
    G_OBJECT_CLASS(mp_disk_browser_parent_class)->dispose(object);
    g_clear_pointer(&self->disk, mp_disk_free);
    g_clear_pointer(&self->path, g_free);
}

static void mp_disk_browser_class_init(MpDiskBrowserClass *class)
{
    static const MpChild children[] = {
        MP_CHILD(MpDiskBrowser, names),   MP_CHILD(MpDiskBrowser, selection),
        MP_CHILD(MpDiskBrowser, summary), MP_CHILD(MpDiskBrowser, open),
        MP_CHILD(MpDiskBrowser, remove),  {0}};

    G_OBJECT_CLASS(class)->dispose = mp_disk_browser_dispose;
    mp_dialog_class_init(class, "disk-browser.ui", children);
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), on_bind);
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), on_open);
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), on_remove);
}

static void mp_disk_browser_init(MpDiskBrowser *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

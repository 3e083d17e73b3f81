#include "app/dialogs/disk-browser.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/texture.h"
#include "base/error.h"
#include "host/path.h"
#include "storage/catalog.h"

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
    char *wanted;           /* The name to select when it is found. */

    GtkStringList *names;
    GtkSingleSelection *selection;
    GtkLabel *summary;
    GtkWidget *open, *add, *rename, *lock, *remove;
};

G_DEFINE_FINAL_TYPE(MpDiskBrowser, mp_disk_browser, GTK_TYPE_WINDOW)

static const char *get_chosen_name(MpDiskBrowser *self)
{
    return gtk_string_list_get_string(self->names,
                                      gtk_single_selection_get_selected(self->selection));
}

static void enable_buttons(MpDiskBrowser *self)
{
    const char *name = self->disk ? get_chosen_name(self) : NULL;
    gboolean writable = self->disk && mp_disk_check_writable(self->disk, NULL),
             locked = name && mp_disk_find(self->disk, name)->locked;

    gtk_button_set_label(GTK_BUTTON(self->lock), locked ? _("Un_lock") : _("_Lock"));
    gtk_widget_set_sensitive(self->open, name != NULL);
    gtk_widget_set_sensitive(self->add, writable);
    gtk_widget_set_sensitive(self->lock, name && writable);
    gtk_widget_set_sensitive(self->rename, name && writable && !locked);
    gtk_widget_set_sensitive(self->remove, name && writable && !locked);
}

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
    enable_buttons(self);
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
        if (!place || !g_str_equal(place->names[0], entry->path))
            continue;
        gtk_string_list_append(self->names, entry->path);
        if (g_strcmp0(entry->path, self->wanted) == 0)
            gtk_single_selection_set_selected(
                self->selection, g_list_model_get_n_items(G_LIST_MODEL(self->names)) - 1);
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
        &opened.picture, &(MpLook){opened.display}, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
    g_autofree char *kind = g_strdup_printf(
        mp_disk_find(self->disk, name)->locked ? _("%s · %s · Locked") : "%s · %s",
        _(mp_modes[mode].label), mp_format_label(opened.place->encoding.format, mode));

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
    mp_workspace_show_picture(mp_dialog_get_workspace(self), &opened);
    gtk_window_destroy(GTK_WINDOW(self));
}

/* Shows the disk as a change has left it, with `name` selected; or says why the change failed. */
static void conclude(MpDiskBrowser *self, const char *name, const char *heading, GError **error)
{
    MpDisk *disk = *error ? NULL : mp_disk_load(self->path, error);

    if (!disk) {
        mp_tell(GTK_WINDOW(self), heading, (*error)->message);
        return;
    }
    g_free(self->wanted);
    self->wanted = g_strdup(name);
    set_disk(self, disk);
}

static void on_lock(MpDiskBrowser *self)
{
    const char *name = get_chosen_name(self);
    g_autoptr(GError) error = NULL;

    mp_catalog_set_locked(self->path, name, !mp_disk_find(self->disk, name)->locked, &error);
    conclude(self, name, _("Could Not Change the Disk"), &error);
}

static void on_name_given(GtkWindow *window, const char *text)
{
    MpDiskBrowser *self = MP_DISK_BROWSER(window);
    g_autoptr(GError) error = NULL;
    g_autofree char *name = mp_catalog_rename(self->path, get_chosen_name(self), text, &error);

    conclude(self, name, _("Could Not Change the Disk"), &error);
}

static void on_rename(MpDiskBrowser *self)
{
    mp_ask_for_text(GTK_WINDOW(self), &(MpQuestion){_("Rename the Picture"), NULL, _("Re_name")},
                    mp_disk_find(self->disk, get_chosen_name(self))->name, NULL, on_name_given);
}

/* Returns the name that it got. Nothing is replaced. */
static char *add_file(MpDiskBrowser *self, const char *path, GError **error)
{
    g_auto(MpOpened) opened = {0};
    g_auto(MpOutput) output = {0};

    if (!mp_open_as_picture(path, &opened, error))
        return NULL;
    MpFormat format = mp_place_choose_disk_format(opened.place, opened.picture.mode);
    g_autofree char *name = opened.place ? mp_place_get_disk_name(opened.place, format)
                                         : mp_format_stem(mp_path_get_name(path));
    g_autoptr(MpPlace) place = mp_place_new_on_disk(self->path, self->disk, name, format);

    mp_place_keep_types(place, opened.place, opened.picture.mode);
    if (opened.place)
        mp_encoding_inherit(&place->encoding, &opened.place->encoding);
    if (mp_place_is_taken(place)) {
        mp_fail(error, MP_ERROR_READ_ONLY,
                _("there is a file %s already; remove it, or use another name"), place->names[0]);
        mp_blame(error, self->path);
        return NULL;
    }
    if (!mp_place_save(place, &opened.picture, &output, error))
        return NULL;
    mp_remember_mode_if_needed(place, opened.picture.mode, opened.display);
    return g_strdup(place->names[0]);
}

static void on_file_chosen(GtkWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *name = add_file(MP_DISK_BROWSER(window), path, &error);

    conclude(MP_DISK_BROWSER(window), name, _("Could Not Add the Picture"), &error);
}

static void on_add(MpDiskBrowser *self)
{
    mp_choose_file(GTK_WINDOW(self),
                   &(MpChooser){_("Add Pictures"), MP_FILES_PICTURES | MP_FILES_IMAGES, TRUE},
                   on_file_chosen);
}

static void on_remove_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    g_autoptr(GError) error = NULL;

    if (answer != MP_ANSWER_YES)
        return;
    MpDiskBrowser *self = MP_DISK_BROWSER(window);

    mp_catalog_remove(self->path, get_chosen_name(self), &error);
    conclude(self, NULL, _("Could Not Remove the Picture"), &error);
}

static void on_remove(MpDiskBrowser *self)
{
    g_autofree char *body =
        g_strdup_printf(_("“%s” will be gone from the disk for good."), get_chosen_name(self));

    mp_ask(GTK_WINDOW(self),
           &(MpQuestion){_("Remove the Picture?"), body, _("_Remove"), .yes_destroys = TRUE},
           on_remove_answer, NULL);
}

void mp_disk_browser_show(MpWorkspace *workspace, const char *path, MpDisk *disk)
{
    g_autofree char *name = mp_printable(mp_path_get_name(path));
    MpDiskBrowser *self = g_object_new(MP_TYPE_DISK_BROWSER, "title", name, NULL);

    self->path = g_strdup(path);
    set_disk(self, disk);
    mp_dialog_present(self, workspace);
}

static void mp_disk_browser_dispose(GObject *object)
{
    MpDiskBrowser *self = MP_DISK_BROWSER(object);

    g_clear_handle_id(&self->scanner, g_source_remove);
    if (self->selection)
        g_signal_handlers_disconnect_by_data(g_steal_pointer(&self->selection), self);
    G_OBJECT_CLASS(mp_disk_browser_parent_class)->dispose(object);
    g_clear_pointer(&self->wanted, g_free);
    g_clear_pointer(&self->disk, mp_disk_free);
    g_clear_pointer(&self->path, g_free);
}

static void mp_disk_browser_class_init(MpDiskBrowserClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_disk_browser_dispose;
    mp_dialog_class_init(widget, APP_PATH "/ui/disk-browser.ui");
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, names);
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, selection);
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, summary);
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, open);
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, remove);
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, add);
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, lock);
    gtk_widget_class_bind_template_child(widget, MpDiskBrowser, rename);
    gtk_widget_class_bind_template_callback(widget, on_bind);
    gtk_widget_class_bind_template_callback(widget, on_open);
    gtk_widget_class_bind_template_callback(widget, on_remove);
    gtk_widget_class_bind_template_callback(widget, on_add);
    gtk_widget_class_bind_template_callback(widget, on_lock);
    gtk_widget_class_bind_template_callback(widget, on_rename);
    gtk_widget_class_bind_template_callback(widget, enable_buttons);
}

static void mp_disk_browser_init(MpDiskBrowser *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

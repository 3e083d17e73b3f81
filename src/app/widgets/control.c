#include "app/widgets/control.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/widgets/form.h"

struct _MpControl {
    GtkBox parent;
    char *field;
    gboolean spin;
    MpBinding binding;
    GtkLabel *label;
    GtkAdjustment *adjustment;
};

G_DEFINE_FINAL_TYPE(MpControl, mp_control, GTK_TYPE_BOX)

enum {
    PROP_FIELD = 1,
    PROP_SPIN,
};

static void show_value(MpControl *self)
{
    int value = mp_binding_get(&self->binding);
    const MpField *field = self->binding.field;
    g_autofree char *number = g_strdup_printf("%d", value);

    if (self->label)
        gtk_label_set_text(self->label,
                           field->names ? _(mp_field_get_name(field, value)->label) : number);
    if (self->adjustment)
        gtk_adjustment_set_value(self->adjustment, value);
}

static void on_popup(GtkMenuButton *button, gpointer data)
{
    g_autoptr(GMenuModel) menu = mp_binding_make_menu(&MP_CONTROL(data)->binding);

    gtk_menu_button_set_menu_model(button, menu);
}

/* A spin button takes what was typed into it even as its dialog closes, which is too late. */
static void on_adjusted(MpControl *self)
{
    GtkRoot *window = gtk_widget_get_root(GTK_WIDGET(self));

    if (!window || !gtk_widget_get_visible(GTK_WIDGET(window)))
        return;
    g_action_change_state(self->binding.action,
                          g_variant_new_int32(lround(gtk_adjustment_get_value(self->adjustment))));
    /* The form may have taken another value than this. */
    show_value(self);
}

static GtkWidget *make_chooser(MpControl *self)
{
    self->label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, NULL);

    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "child", self->label, "always-show-arrow", TRUE, NULL);

    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), on_popup, self, NULL);
    return button;
}

/* A slider takes the focus when clicked, whatever it is told; the keys would leave the canvas. */
static gboolean on_slider_event(GtkWidget *slider, GdkEvent *event)
{
    if (gdk_event_get_event_type(event) == GDK_BUTTON_PRESS)
        gtk_widget_set_focusable(slider, FALSE);
    else if (gdk_event_get_event_type(event) == GDK_BUTTON_RELEASE)
        gtk_widget_set_focusable(slider, TRUE);
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *make_adjuster(MpControl *self)
{
    const MpField *field = self->binding.field;

    self->adjustment =
        gtk_adjustment_new(mp_binding_get(&self->binding), field->least, field->most, 1, 10, 0);
    g_signal_connect_object(self->adjustment, "value-changed", G_CALLBACK(on_adjusted), self,
                            G_CONNECT_SWAPPED);
    if (self->spin)
        return g_object_new(GTK_TYPE_SPIN_BUTTON, "adjustment", self->adjustment, "numeric", TRUE,
                            "width-chars", 5, "max-width-chars", 5, NULL);
    self->label = g_object_new(GTK_TYPE_LABEL, "width-chars",
                               field->least < 0    ? 4
                               : field->most < 100 ? 2
                                                   : 3,
                               "margin-start", 3, "xalign", 0.0, "css-classes",
                               (const char *[]){"numeric", NULL}, NULL);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->label));
    GtkWidget *slider = g_object_new(GTK_TYPE_SCALE, "adjustment", self->adjustment, "round-digits",
                                     0, "has-origin", field->least >= 0, "width-request", 96, NULL);
    GtkEventController *watcher = gtk_event_controller_legacy_new();

    gtk_event_controller_set_propagation_phase(watcher, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(watcher, "event", G_CALLBACK(on_slider_event), slider);
    gtk_widget_add_controller(GTK_WIDGET(self), watcher);
    return slider;
}

/* A popover would stay on top of the dialog that asks. */
static void leave_popover(GtkWidget *control)
{
    GtkWidget *popover = gtk_widget_get_ancestor(control, GTK_TYPE_POPOVER);

    if (popover)
        gtk_popover_popdown(GTK_POPOVER(popover));
}

/* The parts can be made only once the control is in a window, and has a form above it. */
static void build(MpControl *self)
{
    self->binding = mp_form_bind(GTK_WIDGET(self), self->field);

    GtkWidget *part = self->binding.field->names ? make_chooser(self) : make_adjuster(self);
    const char *tip = gtk_widget_get_tooltip_text(GTK_WIDGET(self));

    gtk_widget_set_hexpand(part, TRUE);
    gtk_widget_set_focus_on_click(part, self->spin);
    gtk_accessible_update_property(GTK_ACCESSIBLE(part), GTK_ACCESSIBLE_PROPERTY_LABEL, tip, -1);
    gtk_box_prepend(GTK_BOX(self), part);
    g_signal_connect_object(self->binding.action, "notify::state", G_CALLBACK(show_value), self,
                            G_CONNECT_SWAPPED);
    if (self->binding.asking)
        g_signal_connect_object(self->binding.asking, "activate", G_CALLBACK(leave_popover), self,
                                G_CONNECT_SWAPPED);
    g_object_bind_property(self->binding.action, "enabled", self, "sensitive",
                           G_BINDING_SYNC_CREATE);
    show_value(self);
}

static void mp_control_root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(mp_control_parent_class)->root(widget);
    if (!MP_CONTROL(widget)->binding.form)
        build(MP_CONTROL(widget));
}

static void mp_control_set_property(GObject *object, guint id, const GValue *value,
                                    G_GNUC_UNUSED GParamSpec *spec)
{
    MpControl *self = MP_CONTROL(object);

    if (id == PROP_FIELD)
        self->field = g_value_dup_string(value);
    else
        self->spin = g_value_get_boolean(value);
}

static void mp_control_dispose(GObject *object)
{
    MpControl *self = MP_CONTROL(object);

    self->label = NULL;
    self->adjustment = NULL;
    g_clear_pointer(&self->field, g_free);
    G_OBJECT_CLASS(mp_control_parent_class)->dispose(object);
}

static void mp_control_class_init(MpControlClass *class)
{
    GObjectClass *object = G_OBJECT_CLASS(class);
    GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS;

    object->set_property = mp_control_set_property;
    object->dispose = mp_control_dispose;
    GTK_WIDGET_CLASS(class)->root = mp_control_root;
    g_object_class_install_property(object, PROP_FIELD,
                                    g_param_spec_string("field", NULL, NULL, NULL, flags));
    g_object_class_install_property(object, PROP_SPIN,
                                    g_param_spec_boolean("spin", NULL, NULL, FALSE, flags));
}

static void mp_control_init(MpControl *self)
{
    gtk_widget_set_hexpand(GTK_WIDGET(self), FALSE);
    gtk_widget_set_valign(GTK_WIDGET(self), GTK_ALIGN_CENTER);
}

const char *mp_control_get_field(MpControl *self)
{
    return self->field;
}

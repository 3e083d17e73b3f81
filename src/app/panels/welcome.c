#include "app/panels/welcome.h"

struct _MpWelcome {
    GtkGrid parent;
    GtkMenuButton *recent, *samples;
};

G_DEFINE_FINAL_TYPE(MpWelcome, mp_welcome, GTK_TYPE_GRID)

void mp_welcome_set_menus(MpWelcome *self, GMenuModel *recent, GMenuModel *samples)
{
    gtk_menu_button_set_menu_model(self->recent, recent);
    gtk_menu_button_set_menu_model(self->samples, samples);
}

static gboolean mp_welcome_contains(G_GNUC_UNUSED GtkWidget *widget, G_GNUC_UNUSED double x,
                                    G_GNUC_UNUSED double y)
{
    return FALSE;
}

static void mp_welcome_class_init(MpWelcomeClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    widget->contains = mp_welcome_contains;
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/welcome.ui");
    gtk_widget_class_bind_template_child(widget, MpWelcome, recent);
    gtk_widget_class_bind_template_child(widget, MpWelcome, samples);
}

static void mp_welcome_init(MpWelcome *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

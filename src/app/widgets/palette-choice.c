#include "app/widgets/palette-choice.h"

#include <glib/gi18n.h>

#include "app/widgets/ask.h"
#include "app/widgets/chooser.h"
#include "storage/palette-file.h"

static const MpName *get_name(int palette)
{
    return mp_palette_get_name(palette);
}

static void on_chosen(GtkWindow *owner, const char *path)
{
    g_autoptr(GError) error = NULL;
    int palette = mp_palette_load(path, &error);

    if (palette < 0)
        mp_tell(owner, _("Could Not Read the Palette"), error->message);
    else
        gtk_widget_activate_action(GTK_WIDGET(owner),
                                   G_IS_ACTION_MAP(owner) ? "win.palette" : "form.palette", "s",
                                   get_name(palette)->name);
}

static void ask(GtkWindow *owner)
{
    mp_choose_file(owner, &(MpChooser){_("Choose a GIMP Palette or a List of 16 Colors")},
                   on_chosen);
}

const MpOpenChoice mp_palette_choice = {get_name, mp_palette_find, N_("From a File…"),
                                        "load-palette", ask};

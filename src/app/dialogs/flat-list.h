/* The flat colors of a drawing, each beside its fill, for which a click offers another. */
#pragma once

#include <gtk/gtk.h>

#include "convert/drawing/sketch.h"

#define MP_TYPE_FLAT_LIST (mp_flat_list_get_type())
G_DECLARE_FINAL_TYPE(MpFlatList, mp_flat_list, MP, FLAT_LIST, GtkGrid)

/* A choice changes the refills of `options`, which must outlast the list, and emits "refilled". */
void mp_flat_list_show(MpFlatList *self, const MpFlats *flats, MpConvertOptions *options);

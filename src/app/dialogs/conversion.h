/* One conversion for the import dialog, as a job, and what becomes of it when it is accepted. */
#pragma once

#include "app/dialogs/workspace.h"

typedef enum {
    MP_IMPORT_AS_PICTURE,
    MP_IMPORT_AS_LAYER,
    MP_IMPORT_AS_SELECTION, /* It is made as a layer, and then taken out of that. */
    MP_IMPORT_AS_FRAMES,
    MP_N_IMPORT_USES,
    MP_IMPORT_AGAIN, /* For the active layer. */
} MpImportUse;

/* Reference counted. */
typedef struct {
    MpImportUse use;
    MpWork *work;
    gboolean has_run;
    MpPicture picture; /* The project, flattened afterward. */
} MpConversion;

/* `request` has the image, and no parameter. */
MpConversion *mp_conversion_new(MpEditor *editor, MpImportUse use, MpRequest request);
MpConversion *mp_conversion_ref(MpConversion *conversion);
void mp_conversion_unref(gpointer conversion);

/* For an MpJobClass. */
gboolean mp_conversion_run(gpointer data, MpProgress *progress, GError **error);

/* A line on how the image was taken, once it has run. */
char *mp_conversion_describe(const MpConversion *conversion, gboolean is_draft);

/* Takes it over, runs it unless that is done, and puts the result to its use. */
void mp_conversion_accept(MpConversion *conversion, MpWorkspace *workspace);

#include "app/dialogs/conversion.h"

#include "project/import.h"
#include "project/stack.h"

MpConversion *mp_conversion_new(MpProject *project, MpQuality quality, const MpMask *scope)
{
    MpConversion *conversion = g_new0(MpConversion, 1);

    conversion->project = project;
    conversion->quality = quality;
    conversion->scope = scope ? g_memdup2(scope, sizeof *scope) : NULL;
    return conversion;
}

void mp_conversion_free(MpConversion *conversion)
{
    mp_project_unref(conversion->project);
    g_free(conversion->scope);
    g_free(conversion);
}

static void convert_background(MpConversion *conversion)
{
    MpProject *project = conversion->project;
    MpOriginal *original = mp_project_get_active(project)->original;
    MpSource *source = mp_original_get_source(original);
    MpPicture picture = *mp_project_get_cel(project, MP_BACKGROUND, project->frame)->picture;
    MpConvertOptions options = original->options;

    picture.mode = project->mode;
    options.quality = conversion->quality;
    conversion->outcome =
        conversion->scope ? mp_source_reconvert(source, &options, conversion->scope,
                                                &conversion->canceled, &picture)
                          : mp_source_convert(source, &options, &conversion->canceled, &picture);

    g_autoptr(MpCel) cel = mp_cel_from_picture(&picture);

    mp_project_replace_cel(project, cel);
}

void mp_conversion_run(MpConversion *conversion)
{
    MpProject *project = conversion->project;

    if (project->layer == MP_BACKGROUND)
        convert_background(conversion);
    else
        mp_project_solve_layer(project, conversion->quality, &conversion->outcome);
    mp_project_flatten(project, project->frame, &conversion->picture);
}

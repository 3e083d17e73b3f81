/* Tiles and their maps as source code or plain bytes. docs/sprites.md gives the layout. */
#pragma once

#include "code/listing.h"
#include "formats/atlas.h"

typedef struct {
    MpSyntax syntax;
    const char *name;
    gboolean apart;   /* All aux bytes, then all main bytes. It means nothing in hi-res. */
    gboolean routine; /* Code that draws and scrolls the first map. That keeps them apart too. */
} MpTileSpelling;

GBytes *mp_atlas_export(const MpAtlas *atlas, const MpTileSpelling *spelling, GError **error);

/* Pixel art as other programs keep it: layers of small images, by frames. */
#pragma once

#include "image/image.h"

/* Frames that share a cel have the same `image`. */
typedef struct {
    MpImage *image; /* NULL for none. */
    MpPoint at;
} MpArtCel;

typedef struct {
    char *name;
    gboolean visible, locked;
    int group; /* Layers with the same number, from 1 on, are a group. */
    char *group_name;
    gboolean group_visible;
    GArray *cels; /* MpArtCel, by frame. */
} MpArtLayer;

/* A run of frames, or else a rectangle. */
typedef struct {
    char *name;
    int first, last;
    gboolean bounces;
    MpRect rect;
} MpArtPart;

typedef struct {
    int width, height;
    GArray *durations;    /* Of the frames, in milliseconds. */
    GArray *layers;       /* MpArtLayer, from the bottom up. */
    GArray *runs, *areas; /* MpArtPart. */
    char *notice;         /* What was flattened or left out, a sentence a line; or NULL. */
} MpPixelArt;

MpPixelArt *mp_pixel_art_new(int width, int height, int frames, int duration);
void mp_pixel_art_free(MpPixelArt *art);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpPixelArt, mp_pixel_art_free)

/* An empty one, at the top. */
MpArtLayer *mp_pixel_art_add_layer(MpPixelArt *art, const char *name);

static inline MpArtCel *mp_art_layer_get_cel(const MpArtLayer *layer, int frame)
{
    return &g_array_index(layer->cels, MpArtCel, frame);
}

/* Fails if the image lost pixels as it was read. */
gboolean mp_check_unreduced(const MpImage *image, GError **error);

/* Whether it is small or has few colors, and has not the size of a screenshot. */
gboolean mp_image_is_pixel_art(const MpImage *image);

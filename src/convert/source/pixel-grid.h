/* Where the pixels of pixel art lie in an image, and where they go on the screen. */
#pragma once

#include "convert/options.h"
#include "image/image.h"

typedef struct {
    MpRect part;   /* Of the image. */
    int scale;     /* By which the art was enlarged. */
    MpPoint phase; /* How much of its first column and row the image has cut off. */
    int columns, rows;
    int colors;      /* Or G_MAXINT, if they are too many for pixel art. */
    int soft_colors; /* Those of them that are gray or not opaque. */
    int detail;      /* At how many columns and rows it changes; 0 if it hardly does one way. */
    gboolean has_transparency;
} MpPixelGrid;

/* Any image has one, if only that of its own pixels. */
MpPixelGrid mp_pixel_grid_find(const MpImage *image, MpRect part);

/* Whether it looks like pixel art, whatever its size. */
gboolean mp_pixel_grid_is_art(const MpPixelGrid *grid);

typedef struct {
    MpPoint pixel;     /* Dots and rows. */
    MpPoint corner;    /* On the screen. */
    int columns, rows; /* That fit. */
} MpPixelPlacing;

/* At the top left of a screen of so many rows. */
MpPixelPlacing mp_pixel_grid_place(const MpPixelGrid *grid, MpPoint pixel, int rows);

/* As suits it: a scene keeps its shape and is centered. Zeros if too much would not fit. */
MpPixelPlacing mp_pixel_grid_place_freely(const MpPixelGrid *grid, MpMode mode, int rows);

/* A screen of 560x192, which is transparent where the art is not. */
MpImage *mp_pixel_grid_spread(const MpPixelGrid *grid, const MpPixelPlacing *placing,
                              const MpImage *image);

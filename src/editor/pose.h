/* Where a floating clip is, and how it has been flipped, turned, scaled and skewed. */
#pragma once

#include "ink/warp.h"

typedef enum {
    MP_TRANSFORM_FLIP_ACROSS,
    MP_TRANSFORM_FLIP_DOWN,
    MP_TRANSFORM_TURN_RIGHT,
    MP_TRANSFORM_TURN_LEFT,
    MP_TRANSFORM_DOUBLE,
    MP_TRANSFORM_HALVE,
} MpTransform;

extern const MpName mp_transforms[];

/* A plain value. */
typedef struct {
    int step, rows;             /* Of the clip. */
    int orientation;            /* MpOrientation flags. */
    double x, y, width, height; /* Before rounding; all in dot widths, so a row counts two. */
    MpWarp warp;                /* About the middle of that. It is never just a quarter turn. */
} MpPose;

MpPose mp_pose_of_clip(const MpClip *clip);

static inline gboolean mp_pose_is_warped(const MpPose *pose)
{
    return !mp_warp_equal(pose->warp, MP_NO_WARP);
}

/* How far its warp turns a level line, clockwise. */
int mp_pose_get_degrees(const MpPose *pose);

/* The box around it. That is in whole steps, and some of it is on the picture. */
MpRect mp_pose_get_rect(const MpPose *pose);

/* Moves and scales it, so that it has about this box. */
MpPose mp_pose_place(MpPose pose, MpRect rect);

/* Each is about its middle. What would make it far too large or too small does nothing. */
MpPose mp_pose_transform(MpPose pose, MpTransform transform);
MpPose mp_pose_warp(MpPose pose, MpWarp warp);

/* Whether the two differ at most in their places. */
gboolean mp_pose_has_same_shape(const MpPose *a, const MpPose *b);

/* `clip` is as large as the one that the pose began with, and has its step. */
MpClip *mp_pose_apply(const MpPose *pose, const MpClip *clip);

/* A made-up photo for the tests of touching up, and ways to measure what a picture shows. */
#pragma once

#include "project-kit.h"

/* An orange disk with some grain and a dark blemish, on a pale wall. These are dots and rows. */
#define DISK_MIDDLE ((MpPoint){280, 96})
#define DISK_RADIUS 140
#define BLEMISH ((MpRect){240, 78, 16, 8})
#define CHEEK ((MpRect){280, 100, 56, 24})
#define WALL ((MpRect){28, 16, 56, 32})

/* Writes portrait.png, of 560 by 384, and converts it to p.mauve with these flags. */
void convert_portrait(const char *flags);
MpEditor *edit_project(const char *path);
/* How many dots a dot is outside the disk's rim; inside, that is negative. */
double off_disk(int x, int y);

/* The mean of one channel on the editor's display, from 0 to 255. */
double tone(MpEditor *editor, MpRect part, int channel);
/* How many dots of `part` differ. */
int count_changes(const MpPicture *a, const MpPicture *b, MpRect part);

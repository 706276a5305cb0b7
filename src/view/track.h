/* The shapes of a railroad diagram, and ways to combine them. They live in an arena.  */
#pragma once

#include "base/arena.h"

typedef enum {
  TRACK_TERMINAL,
  TRACK_RULE,
  TRACK_OTHER,    /* A set of characters, the end of the input, or text of no certain meaning.  */
  TRACK_SEQUENCE, /* With no items, a bare line.  */
  TRACK_CHOICE,
  TRACK_LOOP, /* Its items are the way forward and the way back.  */
} TrackKind;

typedef struct Track Track;
struct Track {
  TrackKind kind;
  const char *label; /* Of the first three kinds.  */
  gboolean is_text;  /* Whether a terminal's label is its text, and not its name.  */
  int rule;          /* Of TRACK_RULE.  */
  guint count;
  Track **items;

  /* Its place and size, which railroad.c fills in. It is entered and left at the same height.  */
  int x, y; /* Of its entry, from that of the track around it.  */
  int width, above, below;
};

/* Some tracks in a row.  */
typedef struct {
  Track *const *items;
  guint count;
} Run;

#define PAIR(first, second) ((Run){ (Track *[]){ first, second }, 2 })

typedef enum {
  AT_START,
  AT_END
} End;

Run track_run_of (const GPtrArray *tracks);
Run track_slice (Run run, End end, guint count);
gboolean track_runs_equal (Run a, Run b);

Track *track_new (Arena *arena, TrackKind kind, Run run);
Track *track_optional (Arena *arena, Track *track);
Track *track_repeated (Arena *arena, Track *track); /* Once or more.  */

/* A sequence or a choice, with items of its own kind merged into it. A lone item stays itself.  */
Track *track_join (Arena *arena, TrackKind kind, Run run);

/* A sequence in which each X ("," X)* and (X ",")* X has become one loop.  */
Track *track_sequence (Arena *arena, Run run);

/* The items of *TRACK if it is of KIND, or else that track alone.  */
Run track_parts (Track *const *track, TrackKind kind);

/* If *TRACK has AFFIX at its END: the rest of it. Otherwise null.  */
Track *track_without (Arena *arena, Track *const *track, End end, Run affix);

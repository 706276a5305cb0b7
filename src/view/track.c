#include "view/track.h"

Track *
track_new (Arena *arena, TrackKind kind, Run run)
{
  Track *track = ARENA_NEW (arena, Track, 1);
  *track = (Track){ kind, .count = run.count, .items = ARENA_NEW (arena, Track *, run.count + 1) };
  for (guint i = 0; i < run.count; i++)
    track->items[i] = run.items[i];
  return track;
}

Run
track_run_of (const GPtrArray *tracks)
{
  return (Run){ (Track **) tracks->pdata, tracks->len };
}

Track *
track_join (Arena *arena, TrackKind kind, Run run)
{
  GPtrArray *items = g_ptr_array_new ();
  for (guint i = 0; i < run.count; i++)
    if (run.items[i]->kind != kind)
      g_ptr_array_add (items, run.items[i]);
    else
      for (guint j = 0; j < run.items[i]->count; j++)
        g_ptr_array_add (items, run.items[i]->items[j]);
  Track *track = items->len == 1
                     ? items->pdata[0]
                     : track_new (arena, items->len ? kind : TRACK_SEQUENCE, track_run_of (items));
  g_ptr_array_unref (items);
  return track;
}

static Track *
bare_line (Arena *arena)
{
  return track_new (arena, TRACK_SEQUENCE, (Run){ 0 });
}

static gboolean
is_bare (const Track *track)
{
  return track->kind == TRACK_SEQUENCE && track->count == 0;
}

Track *
track_optional (Arena *arena, Track *track)
{
  return track_join (arena, TRACK_CHOICE, PAIR (bare_line (arena), track));
}

Track *
track_repeated (Arena *arena, Track *track)
{
  return track_new (arena, TRACK_LOOP, PAIR (track, bare_line (arena)));
}

Run
track_parts (Track *const *track, TrackKind kind)
{
  return (*track)->kind == kind ? (Run){ (*track)->items, (*track)->count } : (Run){ track, 1 };
}

gboolean
track_runs_equal (Run a, Run b)
{
  for (guint i = 0; a.count == b.count && i < a.count; i++) {
    const Track *x = a.items[i], *y = b.items[i];
    if (x->kind != y->kind || x->rule != y->rule || x->is_text != y->is_text
        || g_strcmp0 (x->label, y->label) != 0
        || !track_runs_equal ((Run){ x->items, x->count }, (Run){ y->items, y->count }))
      return FALSE;
  }
  return a.count == b.count;
}

Run
track_slice (Run run, End end, guint count)
{
  return (Run){ run.items + (end == AT_END ? run.count - count : 0), count };
}

Track *
track_without (Arena *arena, Track *const *track, End end, Run affix)
{
  Run run = track_parts (track, TRACK_SEQUENCE);
  if (run.count < affix.count || !track_runs_equal (track_slice (run, end, affix.count), affix))
    return NULL;
  return track_join (arena, TRACK_SEQUENCE, track_slice (run, !end, run.count - affix.count));
}

/* The way back is read from right to left, which is safe only for single boxes.  */
static gboolean
can_lead_back (Track *track)
{
  Run choices = track_parts (&track, TRACK_CHOICE);
  for (guint i = 0; i < choices.count; i++)
    if (choices.items[i]->count > 0)
      return FALSE;
  return TRUE;
}

/* If each alternative of ROUND is ELEMENT at its END and a separator: that loop. Else null.  */
static Track *
separated (Arena *arena, Track *round, End end, Run element)
{
  Run choices = track_parts (&round, TRACK_CHOICE);
  Track *whole = track_without (arena, &round, end, element);
  Track **separators = ARENA_NEW (arena, Track *, choices.count);
  for (guint i = 0; !whole && i < choices.count; i++)
    if (!(separators[i] = track_without (arena, &choices.items[i], end, element)))
      return NULL;
  Track *back =
      whole ? whole : track_join (arena, TRACK_CHOICE, (Run){ separators, choices.count });
  return can_lead_back (back) ? track_new (arena, TRACK_LOOP,
                                           PAIR (track_join (arena, TRACK_SEQUENCE, element), back))
                              : NULL;
}

/* If TRACK is "X*": X. Otherwise null.  */
static Track *
starred (const Track *track)
{
  if (track->kind != TRACK_CHOICE || track->count != 2 || !is_bare (track->items[0]))
    return NULL;
  const Track *loop = track->items[1];
  return loop->kind == TRACK_LOOP && is_bare (loop->items[1]) ? loop->items[0] : NULL;
}

/* For a star and its NEIGHBOURS on one side: the loop that takes in the longest X, as X ("," X)*
   or (X ",")* X. That is nearest to the star at END. Sets how many of them it TOOK.  */
static Track *
absorb (Arena *arena, const Track *star, Run neighbours, End end, guint *took)
{
  Track *round = starred (star);
  if (!round)
    return NULL;
  guint longest = track_parts (track_parts (&round, TRACK_CHOICE).items, TRACK_SEQUENCE).count;
  for (guint count = MIN (neighbours.count, longest); count > 0 && count + 2 > longest; count--) {
    Track *loop = separated (arena, round, end, track_slice (neighbours, end, count));
    if (loop) {
      *took = count;
      return loop;
    }
  }
  return NULL;
}

Track *
track_sequence (Arena *arena, Run run)
{
  Track *flat = track_join (arena, TRACK_SEQUENCE, run);
  Run items = track_parts (&flat, TRACK_SEQUENCE);
  GPtrArray *done = g_ptr_array_new ();
  for (guint i = 0; i < items.count; i++) {
    guint before = 0, after = 0;
    Track *loop = absorb (arena, items.items[i], track_run_of (done), AT_END, &before);
    if (!loop)
      loop = absorb (arena, items.items[i], track_slice (items, AT_END, items.count - i - 1),
                     AT_START, &after);
    g_ptr_array_set_size (done, (int) (done->len - before));
    g_ptr_array_add (done, loop ? loop : items.items[i]);
    i += after;
  }
  Track *track = track_join (arena, TRACK_SEQUENCE, track_run_of (done));
  g_ptr_array_unref (done);
  return track;
}

#include "track_shim.h"

#include "grammar/ebnf.h"
#include "view/rule-track.h"

static GString *
append (GString *out, const Track *track)
{
  if (track->label)
    return g_string_append (out, track->label);
  if (track->kind == TRACK_LOOP) {
    append (g_string_append (out, "("), track->items[0]);
    append (append (g_string_append (out, "("), track->items[1]), track->items[0]);
    return g_string_append (out, ")*)");
  }
  gboolean is_choice = track->kind == TRACK_CHOICE;
  for (guint i = 0; i < track->count; i++)
    append (g_string_append (out, !is_choice ? "" : i == 0 ? "(" : "|"), track->items[i]);
  return g_string_append (out, is_choice ? ")" : "");
}

char *
shim_track (const char *ebnf)
{
  Grammar *grammar = ebnf_read (source_new ("f", ebnf, strlen (ebnf)));
  Arena arena = { 0 };
  GString *out = append (g_string_new (NULL), track_of_rule (&arena, grammar, 0));
  arena_clear (&arena);
  grammar_free (grammar);
  return g_string_free (out, FALSE);
}

#include "trial_shim.h"

#include "grammar/ebnf.h"
#include "grammar/trial.h"

char *
shim_trials (const char *language, const char *old, const char *replacement)
{
  Transcript *transcript = transcript_load (language_named (language));
  GString *text = g_string_new (transcript->specification->source->text);
  g_string_replace (text, old, replacement, 1);
  grammar_free (transcript->specification);
  alphabet_free (transcript->alphabet);
  transcript->specification = ebnf_read (source_new ("spec.ebnf", text->str, text->len));
  transcript->alphabet = alphabet_new (transcript->specification, transcript->parser, NULL, NULL);

  Meaning *meaning =
      meaning_new (transcript->specification, transcript->alphabet, SIDE_SPECIFICATION, NULL);
  Trial trials[] = { trial_of_scanner (transcript), trial_of_parser (transcript, meaning) };
  g_string_truncate (text, 0);
  for (guint i = 0; i < G_N_ELEMENTS (trials); i++) {
    g_string_append_printf (text, "%s\n", trials[i].failure ? trials[i].failure : "agrees");
    g_free (trials[i].failure);
  }
  meaning_free (meaning);
  transcript_free (transcript);
  return g_string_free (text, FALSE);
}

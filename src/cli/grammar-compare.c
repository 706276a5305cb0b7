/* quintet grammar compare.  */
#include "cli/console.h"
#include "cli/grammar-load.h"
#include "cli/grammar-verdict.h"
#include "cli/view.h"

static const Option option_token = { "token", OPTION_TEXT, "NAME=TEXT",
                                     "pair the token NAME with the terminal TEXT; repeatable" };

static gboolean
has_unpaired (const Alphabet *alphabet, int side)
{
  for (guint i = 0; i < alphabet->letters->len; i++)
    if (alphabet_is_unpaired (alphabet, i, side))
      return TRUE;
  return FALSE;
}

static void
write_verdict (const Invocation *invocation, const Pair *pair)
{
  static const char *const words[] = {
    "both have the same sentences (proved)",
    "no difference was found; a larger --budget searches further",
    "they do not have the same sentences"
  };
  static const Ink inks[] = { INK_GOOD, INK_STRONG, INK_ERROR };
  Pen pen = view_pen (invocation);
  Verdict verdict = pair->comparison->verdict;
  verdict_write_terminals (&pen, 0, pair);
  if (has_unpaired (pair->alphabet, 0) && has_unpaired (pair->alphabet, 1))
    verdict_write_line (&pen, 2, INK_FAINT,
                        "if two of these are one terminal, say so with --token NAME=TEXT");
  verdict_write_conflicts (&pen, 0, pair);
  verdict_write_findings (&pen, 0, pair);
  pen_write (&pen, inks[verdict], verdict_name (verdict));
  char *const *assumptions = option_values (invocation, &option_token);
  for (guint i = 0; assumptions[i]; i++)
    pen_printf (&pen, INK_PLAIN, "%s %s", i == 0 ? ", assuming" : ",", assumptions[i]);
  verdict_write_line (&pen, 0, INK_PLAIN, ": %s", words[verdict]);
}

static void
print_json (const Invocation *invocation, const Pair *pair)
{
  json_t *object = verdict_json (pair), *assumptions = json_array ();
  for (char *const *value = option_values (invocation, &option_token); *value; value++)
    json_array_append_new (assumptions, render_string_json (*value, -1));
  json_object_set_new (object, "assumptions", assumptions);
  console_print_json (invocation, object);
}

static Status
compare_loaded (const Invocation *invocation, Grammar **grammars, const Alphabet *alphabet)
{
  gboolean is_clear = TRUE;
  for (int side = 0; side < 2; side++)
    is_clear &=
        grammar_load_require_clear (invocation, grammars[side], alphabet->sides[side].is_skipped);
  Pair *pair = is_clear ? verdict_compare (invocation, grammars[0], grammars[1], alphabet) : NULL;
  if (!pair)
    return STATUS_TROUBLE;
  if (option_is (invocation, &option_text_or_json, "json"))
    print_json (invocation, pair);
  else
    write_verdict (invocation, pair);
  Status status = verdict_status (pair->comparison->verdict);
  pair_free (pair);
  return status;
}

static Status
compare (const Invocation *invocation)
{
  Grammar *grammars[2];
  Status status = grammar_load_operands (invocation, grammars, 2);
  if (status != STATUS_OK)
    return status;
  GError *error = NULL;
  Alphabet *alphabet =
      alphabet_new (grammars[0], grammars[1], option_values (invocation, &option_token), &error);
  status =
      alphabet ? compare_loaded (invocation, grammars, alphabet) : console_trouble_from (error);
  g_clear_pointer (&alphabet, alphabet_free);
  grammar_free (grammars[0]);
  grammar_free (grammars[1]);
  return status;
}

const Command command_grammar_compare = {
  .name = "grammar compare",
  .operands = "A B",
  .fewest_operands = 2,
  .most_operands = 2,
  .summary = "prove two grammars equal, or find a sentence that only one has",
  .details = "A and B are each a .y file, an .ebnf file or a language's name. The exit status is 0 "
             "if they\n"
             "are equal, 1 if they differ, and 4 if neither could be shown.",
  .options = OPTIONS (&option_token, &option_start, &option_budget, &option_text_or_json),
  .run = compare,
};

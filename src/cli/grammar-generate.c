/* quintet grammar generate.  */
#include "base/stack.h"
#include "base/text.h"
#include "cli/console.h"
#include "cli/grammar-load.h"
#include "grammar/typeset.h"

#include <errno.h>

enum {
  LONGEST_RULE_IN_NAME = 40
};

static const Option option_folder = { "output", OPTION_TEXT, "DIR", "write the cases into DIR",
                                      'o' };
static const Option option_seed = { "seed", OPTION_COUNT, "N",
                                    "make another set of cases; 1 by default" };

typedef struct {
  const Invocation *invocation;
  const Grammar *grammar;
  const Alphabet *alphabet;
  const Transcript *transcript; /* Null for a grammar file, whose cases are rows of tokens.  */
  guint counts[2];              /* Of sentences, and of near misses.  */
  Status status;
} Generator;

static Typeset
text_of (const Generator *generator, const Sample *sample)
{
  if (generator->transcript)
    return typeset (generator->transcript, sample);
  GString *text = g_string_new (NULL);
  alphabet_append (text, generator->alphabet, sample->sentence, 0, sample->sentence->len);
  return (Typeset){ g_string_append_c (text, '\n'), 1, TRUE };
}

/* Such as "DIR/ok-007-while-stmt" or "DIR/bad-019-while-stmt-dropped".  */
static char *
base_path (Generator *generator, const Sample *sample)
{
  char *rule =
      g_strndup (grammar_rule (generator->grammar, sample->rule)->name, LONGEST_RULE_IN_NAME);
  g_strcanon (rule, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_", '-');
  char *name = g_strdup_printf ("%s-%03u-%s%s%s", sample->slip ? "bad" : "ok",
                                ++generator->counts[sample->slip != NULL], rule,
                                sample->slip ? "-" : "", sample->slip ? sample->slip : "");
  char *path =
      g_build_filename (option_text (generator->invocation, &option_folder, NULL), name, NULL);
  g_free (name);
  g_free (rule);
  return path;
}

static Status
write_file (const Generator *generator, const char *base, const char *extension,
            const GString *text)
{
  char *path = g_strconcat (base, extension, NULL);
  Status status = console_write_file (generator->invocation, path, text);
  g_free (path);
  return status;
}

static Status
write_case (Generator *generator, const Sample *sample)
{
  Typeset program = text_of (generator, sample);
  char *base = base_path (generator, sample);
  Status status =
      write_file (generator, base,
                  generator->transcript ? generator->transcript->language->extensions[0] : ".txt",
                  program.text);
  g_string_printf (program.text, "%u syntax\n", program.error_line);
  if (status == STATUS_OK && sample->slip)
    status = write_file (generator, base, ".err", program.text);
  g_free (base);
  g_string_free (program.text, TRUE);
  return status;
}

static Status
write_cases (Generator *generator, const Samples *samples)
{
  const char *folder = option_text (generator->invocation, &option_folder, NULL);
  if (samples->samples->len == 0)
    return console_trouble ("'%s' has no sentence, or only very long ones",
                            generator->grammar->source->name);
  if (g_mkdir_with_parents (folder, 0777) != 0)
    return console_trouble ("cannot make the folder '%s': %s", folder, g_strerror (errno));
  for (guint i = 0; i < samples->samples->len; i++)
    if (write_case (generator, samples->samples->pdata[i]) != STATUS_OK)
      return STATUS_TROUBLE;
  const guint *counts = generator->counts;
  output_printf (generator->invocation->out,
                 "%u %s%s using %u of %u alternative%s, and %u near miss%s\n", counts[0],
                 generator->transcript ? "program" : "sentence", text_plural (counts[0]),
                 samples->covered, samples->alternatives, text_plural (samples->alternatives),
                 counts[1], counts[1] == 1 ? "" : "es");
  return STATUS_OK;
}

static void
generate_cases (void *data)
{
  Generator *generator = data;
  GError *error = NULL;
  guint64 seed = option_number (generator->invocation, &option_seed, 1);
  Meaning *meaning = meaning_new (generator->grammar, generator->alphabet, 0, &error);
  Samples *samples = meaning ? samples_new (meaning, (guint32) (seed ^ seed >> 32),
                                            generator->transcript ? typeset_is_faithful : NULL,
                                            generator->transcript, &error)
                             : NULL;
  generator->status = samples ? write_cases (generator, samples) : console_trouble_from (error);
  g_clear_pointer (&samples, samples_free);
  meaning_free (meaning);
}

static Status
generate_from (Generator generator)
{
  stack_call (CFG_STACK_DEPTH, generate_cases, &generator);
  return generator.status;
}

static Status
generate_programs (const Invocation *invocation, const Language *language)
{
  if (option_given (invocation, &option_start))
    return console_misuse (
        invocation, "'--start' is for a grammar file; a language's cases are whole programs");
  Transcript *transcript = grammar_load_transcript (invocation, language);
  if (!transcript)
    return STATUS_TROUBLE;
  Status status = generate_from (
      (Generator){ invocation, transcript->specification, transcript->alphabet, transcript });
  transcript_free (transcript);
  return status;
}

static Status
generate (const Invocation *invocation)
{
  if (!*option_text (invocation, &option_folder, ""))
    return console_misuse (invocation, "'grammar generate' needs a folder for the cases: -o DIR");
  const Language *language = language_named (invocation->operands[0]);
  if (language)
    return generate_programs (invocation, language);
  Grammar *grammar;
  Status status = grammar_load_operands (invocation, &grammar, 1);
  if (status != STATUS_OK)
    return status;
  Alphabet *alphabet = alphabet_new (grammar, NULL, NULL, NULL);
  status = grammar_load_require_clear (invocation, grammar, alphabet->sides[0].is_skipped)
               ? generate_from ((Generator){ invocation, grammar, alphabet })
               : STATUS_TROUBLE;
  alphabet_free (alphabet);
  grammar_free (grammar);
  return status;
}

const Command command_grammar_generate = {
  .name = "grammar generate",
  .operands = "GRAMMAR",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "write cases that use every alternative, and near misses",
  .details = "GRAMMAR is a .y file, an .ebnf file or a language's name. A language's cases are "
             "source text,\n"
             "for 'quintet test --syntax-only DIR'. A file's are rows of tokens.",
  .options = OPTIONS (&option_folder, &option_seed, &option_start),
  .run = generate,
};

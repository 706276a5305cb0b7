#include "target.h"

#include "grammar/ebnf.h"
#include "language/program.h"
#include "minila/listing.h"
#include "minila/stack-machine.h"
#include "source/render.h"

enum {
  ERROR_LIMIT = 4,
  STEP_LIMIT = 2000,
  MEMORY_LIMIT = 256 * 1024,
  OUTPUT_LIMIT = 64 * 1024
};

static const char input_marker[] = "\n<<<\n";

typedef struct {
  Source *source;
  const char *input;
  gsize input_length;
} Sample;

static Sample
split_sample (const char *bytes, gsize length)
{
  const char *marker = length ? g_strstr_len (bytes, (gssize) length, input_marker) : NULL;
  if (!marker)
    return (Sample){ source_new ("sample", bytes, length), "", 0 };
  const char *input = marker + strlen (input_marker);
  return (Sample){ source_new ("sample", bytes, marker - bytes), input, bytes + length - input };
}

/* Whatever the file held, a message must be fit for a terminal.  */
static void
check_and_free_message (GString *text)
{
  g_assert_true (g_utf8_validate_len (text->str, text->len, NULL));
  g_assert_null (strchr (text->str, '\033'));
  g_string_free (text, TRUE);
}

static void
show_diagnostics (const Diagnostics *diagnostics)
{
  GString *text = g_string_new (NULL);
  render_diagnostics (text, diagnostics, FALSE);
  check_and_free_message (text);
  json_t *json = json_array ();
  render_diagnostics_json (json, diagnostics);
  json_decref (json);
}

static void
show_runtime_error (const Diagnostic *error, void *source)
{
  GString *text = g_string_new (NULL);
  render_diagnostic (text, source, error, FALSE);
  check_and_free_message (text);
}

static World
open_world (const Sample *sample)
{
  return (World){ input_from_memory (sample->input, sample->input_length),
                  output_to_memory (OUTPUT_LIMIT),
                  { STEP_LIMIT, MEMORY_LIMIT, NO_LIMIT },
                  show_runtime_error,
                  sample->source };
}

/* Returns the output of a run that HAS_SUCCEEDED, or else the empty string.  */
static char *
close_world (World *world, gboolean has_succeeded)
{
  input_free (world->in);
  gboolean is_whole = output_flush (world->out) && has_succeeded;
  GString *output = output_free_to_string (world->out);
  return g_string_free (g_string_truncate (output, is_whole ? output->len : 0), FALSE);
}

static char *
run_list (const Sample *sample, const GArray *list)
{
  World world = open_world (sample);
  return close_world (&world, stack_machine_run (list, &world));
}

/* Two machines count their limits differently, but where both finish they must agree.  */
static void
compare_with_compiled (const Sample *sample, const Program *program, const char *interpreted)
{
  GArray *list = program->language->compile (program->parse.tree);
  char *compiled = run_list (sample, list);
  if (*compiled && *interpreted)
    g_assert_cmpstr (compiled, ==, interpreted);
  g_free (compiled);
  g_array_unref (list);
}

static void
feed_program (const Sample *sample, const Language *language)
{
  Program *program = program_new (language, sample->source, ERROR_LIMIT, PROGRAM_RECORDED);
  show_diagnostics (program->diagnostics);
  if (program_is_valid (program)) {
    World world = open_world (sample);
    char *output = close_world (&world, program_run (program, &world));
    if (language->compile)
      compare_with_compiled (sample, program, output);
    g_free (output);
  }
  program_free (program);
}

static void
feed_listing (const Sample *sample)
{
  Diagnostics *diagnostics = diagnostics_new (sample->source, ERROR_LIMIT);
  Listing listing = listing_read (diagnostics);
  show_diagnostics (diagnostics);
  if (listing.list)
    g_free (run_list (sample, listing.list));
  listing_clear (&listing);
  diagnostics_free (diagnostics);
  source_free (sample->source);
}

static void
feed_ebnf (const Sample *sample)
{
  Grammar *grammar = ebnf_read (sample->source);
  if (grammar->diagnostics->errors == 0) {
    ebnf_warn_of_unreachable (grammar);
    gboolean *skipped = g_new0 (gboolean, grammar->rules->len);
    ebnf_require_clear (grammar, skipped);
    g_free (skipped);
  }
  show_diagnostics (grammar->diagnostics);
  grammar_free (grammar);
}

/* Null if there is no such target.  */
static const Syntax *
syntax_of (const char *name)
{
  if (language_named (name))
    return language_named (name)->syntax;
  if (g_str_equal (name, "listing"))
    return &listing_syntax;
  return g_str_equal (name, "ebnf") ? &ebnf_syntax : NULL;
}

gboolean
target_exists (const char *name)
{
  return name && syntax_of (name);
}

void
target_feed (const char *name, const char *bytes, gsize length)
{
  /* A warning means that GLib was misused.  */
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  Sample sample = split_sample (bytes, length);
  if (syntax_of (name) == &listing_syntax)
    feed_listing (&sample);
  else if (syntax_of (name) == &ebnf_syntax)
    feed_ebnf (&sample);
  else
    feed_program (&sample, language_named (name));
}

gboolean
target_parses (const char *name, const char *bytes, gsize length)
{
  Source *source = split_sample (bytes, length).source;
  gboolean parses = parse_accepts (syntax_of (name), source);
  source_free (source);
  return parses;
}

#include "cli/load.h"

#include "cli/console.h"

#include <unistd.h>

Status
load_language_option (const Invocation *invocation, const Language **language)
{
  const char *name = option_text (invocation, &option_lang, NULL);
  *language = name ? language_named (name) : NULL;
  if (!name || *language)
    return STATUS_OK;
  char *names = language_names (NULL, "or");
  console_misuse (invocation, "--lang takes %s, not '%s'", names, name);
  g_free (names);
  return STATUS_TROUBLE;
}

static const Language *
detect_language (const Source *source, GError **error)
{
  if (source->refusal) /* Any language will say that it is no text.  */
    return languages[0];
  GPtrArray *candidates = language_candidates (source);
  const Language *language = candidates->len == 1 ? candidates->pdata[0] : NULL;
  if (!language) {
    char *parsing = candidates->len > 0 ? language_names (candidates, "and as") : g_strdup ("none");
    char *all = language_names (NULL, "or");
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                 "cannot tell the language of '%s': it parses as %s\nGive --lang with %s.",
                 source->name, parsing, all);
    g_free (all);
    g_free (parsing);
  }
  g_ptr_array_unref (candidates);
  return language;
}

Program *
load_file (const char *path, const Language *language, guint error_limit, ProgramFlags flags,
           GError **error)
{
  Source *source = source_read (path, error);
  if (!source)
    return NULL;
  if (language || (language = language_of_path (path))
      || (language = detect_language (source, error)))
    return program_new (language, source, error_limit, flags);
  source_free (source);
  return NULL;
}

Program *
load_program (const Invocation *invocation, const char *path, ProgramFlags flags)
{
  const Language *language;
  if (load_language_option (invocation, &language) != STATUS_OK)
    return NULL;
  GError *error = NULL;
  Program *program = load_file (path, language, console_error_limit (invocation), flags, &error);
  if (!program)
    console_trouble_from (error);
  return program;
}

Limits
load_limits (const Invocation *invocation)
{
  return (Limits){ option_number (invocation, &option_max_steps, NO_LIMIT),
                   option_number (invocation, &option_max_memory, DEFAULT_MEMORY_LIMIT), NO_LIMIT };
}

typedef struct {
  const Invocation *invocation;
  const Source *source;
} Reporter;

static void
report (const Diagnostic *error, void *data)
{
  const Reporter *reporter = data;
  console_report_one (reporter->invocation, reporter->source, error);
}

Status
load_and_run (const Invocation *invocation, const Source *source,
              gboolean (*run) (const void *subject, const World *world), const void *subject)
{
  World world = { input_from_fd (STDIN_FILENO, invocation->out), invocation->out,
                  load_limits (invocation), report, &(Reporter){ invocation, source } };
  gboolean has_succeeded = run (subject, &world);
  input_free (world.in);
  return has_succeeded ? STATUS_OK : STATUS_RUNTIME_ERROR;
}

#include "cli/judge.h"

#include "base/diff.h"
#include "base/process.h"
#include "base/text.h"
#include "cli/case.h"
#include "cli/load.h"
#include "minila/instruction.h"
#include "source/render.h"

/* How far output may run past what is expected, and how much there may be if nothing is.  */
enum {
  SPARE_OUTPUT = 1024 * 1024,
  UNJUDGED_OUTPUT = 64 * 1024 * 1024
};

/* Exit statuses.  */
enum {
  SHELL_CANNOT_RUN = 126,
  SHELL_CANNOT_FIND = 127
};

typedef struct {
  const Judge *judge;
  const char *path;
  Case expected;
  GString *reason;
  const Source *source;
  guint errors_seen;
} Trial;

static guint
expected_errors (const Trial *trial)
{
  return trial->expected.errors ? trial->expected.errors->len : 0;
}

static guint64
deadline (const Trial *trial)
{
  double seconds = trial->judge->seconds;
  return seconds > 0 ? g_get_monotonic_time () + (guint64) (seconds * G_USEC_PER_SEC) : NO_LIMIT;
}

static gsize
output_limit (const Trial *trial)
{
  return trial->expected.output ? trial->expected.output->len + SPARE_OUTPUT : UNJUDGED_OUTPUT;
}

/* Only a case's first fault is told, since others tend to follow. Returns whether this is it.  */
static gboolean fail (Trial *trial, const char *format, ...) G_GNUC_PRINTF (2, 3);

static gboolean
fail (Trial *trial, const char *format, ...)
{
  if (trial->reason->len > 0)
    return FALSE;
  va_list arguments;
  va_start (arguments, format);
  g_string_append_vprintf (trial->reason, format, arguments);
  va_end (arguments);
  g_string_append_c (trial->reason, '\n');
  return TRUE;
}

static void
fail_from (Trial *trial, GError *error)
{
  char *message = text_visible (g_strdelimit (error->message, "\n", ' '), -1);
  fail (trial, "%s", message);
  g_free (message);
  g_error_free (error);
}

static void
compare (Trial *trial, const char *what, const GString *expected, const GString *actual)
{
  if (expected && !g_string_equal (expected, actual) && fail (trial, "the %s differs", what))
    diff_append (trial->reason, expected, actual);
}

static void
see_error (const Diagnostic *error, void *data)
{
  Trial *trial = data;
  guint number = trial->errors_seen++;
  gboolean is_new_fault = FALSE;
  if (expected_errors (trial) == 0)
    is_new_fault = fail (trial, "expected no error");
  else if (number < expected_errors (trial)) {
    CaseError wanted = g_array_index (trial->expected.errors, CaseError, number);
    if (wanted.kind != error->kind
        || wanted.line != source_position (trial->source, error->span.start).line)
      is_new_fault = fail (trial, "expected a %s error on line %u, but got this %s error",
                           diagnostic_kind_name (wanted.kind), wanted.line,
                           diagnostic_kind_name (error->kind));
  }
  if (is_new_fault)
    render_diagnostic (trial->reason, trial->source, error, FALSE);
}

/* A run that is cut off must not pass for one that ended in the expected error.  */
static void
see_runtime_error (const Diagnostic *error, void *data)
{
  Trial *trial = data;
  if (error->topic == TOPIC_TIME)
    fail (trial, "it did not end within %g seconds", trial->judge->seconds);
  see_error (error, trial);
}

static void
run_here (Trial *trial, const Program *program)
{
  const GString *input = trial->expected.input;
  World world = { input_from_memory (input ? input->str : "", input ? input->len : 0),
                  output_to_memory (output_limit (trial)), trial->judge->limits, see_runtime_error,
                  trial };
  world.limits.deadline = deadline (trial);
  if (program_is_valid (program))
    program_run (program, &world);
  if (world.out->error && !trial->expected.output)
    fail (trial, "it printed without end");
  GString *output = output_free_to_string (world.out);
  compare (trial, "output", trial->expected.output, output);
  g_string_free (output, TRUE);
  input_free (world.in);
}

static void
compare_listing (Trial *trial, const Program *program)
{
  if (!program_is_valid (program) || !program->language->compile) {
    fail (trial, "expected a listing, but this program has none");
    return;
  }
  GArray *list = program->language->compile (program->parse.tree);
  GString *listing = instruction_list_text (list);
  compare (trial, "listing", trial->expected.listing, listing);
  g_string_free (listing, TRUE);
  g_array_unref (list);
}

static void
try_here (Trial *trial, gboolean runs)
{
  GError *error = NULL;
  Program *program =
      load_file (trial->path, trial->judge->language, MAX (expected_errors (trial), 1),
                 trial->judge->is_syntax_only ? PROGRAM_SYNTAX_ONLY : PROGRAM_CHECKED, &error);
  if (!program) {
    fail_from (trial, error);
    return;
  }
  trial->source = program->source;
  for (guint i = 0; i < program->diagnostics->items->len; i++) {
    const Diagnostic *diagnostic = program->diagnostics->items->pdata[i];
    if (!diagnostic->is_warning)
      see_error (diagnostic, trial);
  }
  if (runs)
    run_here (trial, program);
  if (trial->errors_seen < expected_errors (trial)) {
    CaseError missed = g_array_index (trial->expected.errors, CaseError, trial->errors_seen);
    fail (trial, "expected a %s error on line %u, but got none", diagnostic_kind_name (missed.kind),
          missed.line);
  }
  if (trial->expected.listing)
    compare_listing (trial, program);
  program_free (program);
}

/* COMMAND with PATH for each {}, quoted or not; or else after it.  */
static char *
command_line (const char *command, const char *path)
{
  char *safe_path = g_strconcat (path[0] == '-' ? "./" : "", path, NULL),
       *quoted = g_shell_quote (safe_path);
  GString *line = g_string_new (command);
  g_string_replace (line, "\"{}\"", "{}", 0);
  g_string_replace (line, "'{}'", "{}", 0);
  if (g_string_replace (line, "{}", quoted, 0) == 0)
    g_string_append_printf (line, " %s", quoted);
  g_free (quoted);
  g_free (safe_path);
  return g_string_free (line, FALSE);
}

static void
judge_process (Trial *trial, const Process *process)
{
  if (process->end == PROCESS_TIMED_OUT)
    fail (trial, "it did not end within %g seconds", trial->judge->seconds);
  else if (process->end == PROCESS_FLOODED)
    fail (trial, "it printed far more than expected");
  else if (process->status == SHELL_CANNOT_RUN || process->status == SHELL_CANNOT_FIND)
    fail (trial, "the command could not be run (status %d)", process->status);
  else if (process->status != 0 && expected_errors (trial) == 0)
    fail (trial, "expected success, but it failed with status %d", process->status);
  else if (process->status == 0 && expected_errors (trial) > 0)
    fail (trial, "expected a failure, but it ended with status 0");
  compare (trial, "output", trial->expected.output, process->output);
  if (trial->reason->len == 0)
    return;
  char **lines = g_strsplit (process->messages->str, "\n", -1);
  for (char **line = lines; *line; line++)
    if (**line) {
      text_append_visible (g_string_append (trial->reason, "stderr: "), *line, -1);
      g_string_append_c (trial->reason, '\n');
    }
  g_strfreev (lines);
}

static void
try_elsewhere (Trial *trial)
{
  char *command = command_line (trial->judge->command, trial->path);
  GError *error = NULL;
  Process process;
  if (process_run (&process, command, trial->expected.input_path, deadline (trial),
                   output_limit (trial), &error))
    judge_process (trial, &process);
  else
    fail_from (trial, error);
  process_clear (&process);
  g_free (command);
}

static CaseVerdict
try_case (Trial *trial)
{
  const Judge *judge = trial->judge;
  if (judge->is_syntax_only)
    case_keep_syntax (&trial->expected);
  gboolean runs = !judge->is_syntax_only && (trial->expected.output || trial->expected.errors);
  if (judge->command && !runs && !judge->is_syntax_only) {
    /* Another implementation cannot be told only to check, so its run must be one that succeeds. */
    try_here (trial, TRUE);
    if (trial->reason->len > 0) {
      g_string_assign (trial->reason,
                       "it is only to be checked, and a run of it does not succeed\n");
      return VERDICT_SKIPPED;
    }
  }
  if (judge->command)
    try_elsewhere (trial);
  else
    try_here (trial, runs);
  return trial->reason->len == 0 ? VERDICT_PASSED : VERDICT_FAILED;
}

CaseVerdict
judge_case (const Judge *judge, const char *path, GString *reason)
{
  Trial trial = { judge, path, .reason = reason };
  GError *error = NULL;
  CaseVerdict verdict = VERDICT_FAILED;
  if (case_read (path, &trial.expected, &error))
    verdict = try_case (&trial);
  else
    fail_from (&trial, error);
  case_clear (&trial.expected);
  return verdict;
}

/* quintet test.  */
#include "base/text.h"
#include "cli/case.h"
#include "cli/console.h"
#include "cli/judge.h"
#include "cli/load.h"

static const Option option_with = { "with", OPTION_TEXT, "COMMAND",
                                    "run each case by this shell command, with {} for its file" };
static const Option option_timeout = { "timeout", OPTION_TEXT, "SECONDS",
                                       "the time for each case, or no limit for 0 (default: 10)" };

static Status
read_options (const Invocation *invocation, Judge *judge)
{
  const char *timeout = option_text (invocation, &option_timeout, "10");
  char *rest;
  *judge = (Judge){ NULL, option_text (invocation, &option_with, NULL),
                    option_given (invocation, &option_syntax_only), load_limits (invocation),
                    g_ascii_strtod (timeout, &rest) };
  if (!g_ascii_isdigit (*timeout) || *rest || judge->seconds > G_MAXINT)
    return console_misuse (invocation, "--timeout takes a number of seconds, not '%s'", timeout);
  if (judge->command && !*judge->command)
    return console_misuse (invocation, "--with takes a command");
  return load_language_option (invocation, &judge->language);
}

static void
print_case (Output *out, const char *path, CaseVerdict verdict, GString *reason)
{
  char *name = text_visible (path, -1);
  g_string_truncate (reason, reason->len - 1);
  g_string_replace (reason, "\n", "\n    ", 0);
  output_printf (out, "%s %s: %s\n", verdict == VERDICT_FAILED ? "FAIL" : "SKIP", name,
                 reason->str);
  output_flush (out);
  g_free (name);
}

static json_t *
case_json (const char *path, CaseVerdict verdict, const GString *reason)
{
  static const char *const names[] = { "passed", "failed", "skipped" };
  return json_pack (
      "{so ss so*}", "file", render_string_json (path, -1), "status", names[verdict], "reason",
      reason->len > 0 ? render_string_json (reason->str, (gssize) reason->len - 1) : NULL);
}

static Status
judge_all (const Invocation *invocation, const Judge *judge, const GPtrArray *paths)
{
  json_t *cases = option_is (invocation, &option_text_or_json, "json") ? json_array () : NULL;
  int counts[VERDICT_SKIPPED + 1] = { 0 };
  GString *reason = g_string_new (NULL);
  for (guint i = 0; i < paths->len && !invocation->out->error; i++) {
    CaseVerdict verdict = judge_case (judge, paths->pdata[i], g_string_truncate (reason, 0));
    counts[verdict]++;
    if (cases)
      json_array_append_new (cases, case_json (paths->pdata[i], verdict, reason));
    else if (verdict != VERDICT_PASSED)
      print_case (invocation->out, paths->pdata[i], verdict, reason);
  }
  g_string_free (reason, TRUE);
  if (cases)
    console_print_json (invocation, json_pack ("{si si si so}", "passed", counts[VERDICT_PASSED],
                                               "failed", counts[VERDICT_FAILED], "skipped",
                                               counts[VERDICT_SKIPPED], "cases", cases));
  else
    output_printf (invocation->out, "%d passed, %d failed\n", counts[VERDICT_PASSED],
                   counts[VERDICT_FAILED]);
  return counts[VERDICT_FAILED] == 0 ? STATUS_OK : STATUS_REJECTED;
}

static Status
test (const Invocation *invocation)
{
  Judge judge;
  Status status = read_options (invocation, &judge);
  GPtrArray *paths = g_ptr_array_new_with_free_func (g_free);
  for (char *const *operand = invocation->operands; status == STATUS_OK && *operand; operand++) {
    GError *error = NULL;
    if (!case_find_all (*operand, paths, &error))
      status = console_trouble_from (error);
  }
  if (status == STATUS_OK)
    status = judge_all (invocation, &judge, paths);
  g_ptr_array_unref (paths);
  return status;
}

const Command command_test = {
  .name = "test",
  .operands = "DIR...",
  .fewest_operands = 1,
  .most_operands = ANY_NUMBER,
  .summary = "run folders of cases",
  .details =
      "Beside each program, NAME.in is its input, NAME.out its exact output, and NAME.err\n"
      "has a line 'LINE KIND' for each expected error. With --with, a case is judged by its\n"
      "output and by whether the command's exit status is 0.",
  .options = OPTIONS (&option_with, &option_timeout, &option_syntax_only, &option_lang,
                      &option_text_or_json, &option_max_steps, &option_max_memory),
  .run = test,
};

#include "cli/command.h"

const Option option_color = { "color", OPTION_CHOICE, "auto|always|never",
                              "when to use colour (default: auto)" };
const Option option_help = { "help", OPTION_FLAG, NULL, "show this help", 'h' };
const Option option_version = { "version", OPTION_FLAG, NULL, "show the version" };
const Option option_lang = { "lang", OPTION_TEXT, "LANGUAGE",
                             "the language, whatever the file's extension" };
const Option option_text_or_json = { "format", OPTION_CHOICE, "text|json",
                                     "the form of the output (default: text)" };
const Option option_max_errors = { "max-errors", OPTION_COUNT, "N",
                                   "report at most N errors, or all for 0 (default: 20)" };
const Option option_max_steps = { "max-steps", OPTION_COUNT, "N",
                                  "end a run after N steps (default: no limit)" };
const Option option_max_memory = { "max-memory", OPTION_SIZE, "SIZE",
                                   "end a run that needs more, such as 64M (default: 1G)" };
const Option option_syntax_only = { "syntax-only", OPTION_FLAG, NULL, "stop after parsing" };

/* Reads digits and, for a size, a unit: K, M, G or T, perhaps followed by B or iB.  */
static gboolean
parse_number (const Option *option, const char *text, guint64 *number)
{
  gsize length = strspn (text, "0123456789");
  char *digits = g_strndup (text, length);
  gboolean is_valid = g_ascii_string_to_unsigned (digits, 10, 0, G_MAXUINT64, number, NULL);
  g_free (digits);

  const char *rest = text + length;
  if (!is_valid || !*rest || option->kind != OPTION_SIZE)
    return is_valid && !*rest;
  static const char units[] = "KMGT";
  const char *unit = strchr (units, g_ascii_toupper (*rest));
  if (!unit)
    return g_ascii_strcasecmp (rest, "B") == 0;
  rest++;
  return (!*rest || g_ascii_strcasecmp (rest, "B") == 0 || g_ascii_strcasecmp (rest, "iB") == 0)
         && g_uint64_checked_mul (number, *number,
                                  G_GUINT64_CONSTANT (1) << 10 * (unit - units + 1));
}

static gboolean
is_choice (const Option *option, const char *value)
{
  char **choices = g_strsplit (option->placeholder, "|", -1);
  gboolean found = g_strv_contains ((const char *const *) choices, value);
  g_strfreev (choices);
  return found;
}

const char *
option_complaint (const Option *option, const char *value)
{
  guint64 number;
  switch (option->kind) {
  case OPTION_CHOICE:
    return is_choice (option, value) ? NULL : option->placeholder;
  case OPTION_COUNT:
    return parse_number (option, value, &number) ? NULL : "a whole number";
  case OPTION_SIZE:
    return parse_number (option, value, &number) && number > 0 ? NULL : "a size such as 64M";
  default:
    return NULL;
  }
}

gboolean
option_given (const Invocation *invocation, const Option *option)
{
  return g_hash_table_contains (invocation->values, option->name);
}

char *const *
option_values (const Invocation *invocation, const Option *option)
{
  static char *const none[] = { NULL };
  char **values = g_hash_table_lookup (invocation->values, option->name);
  return values ? values : none;
}

const char *
option_text (const Invocation *invocation, const Option *option, const char *fallback)
{
  const char *last = fallback;
  for (char *const *value = option_values (invocation, option); *value; value++)
    last = *value;
  return last;
}

guint64
option_number (const Invocation *invocation, const Option *option, guint64 fallback)
{
  guint64 number;
  return parse_number (option, option_text (invocation, option, ""), &number) ? number : fallback;
}

gboolean
option_is (const Invocation *invocation, const Option *option, const char *value)
{
  return g_str_equal (option_text (invocation, option, ""), value);
}

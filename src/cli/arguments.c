#include "cli/arguments.h"

const Option *const global_options[] = { &option_color, &option_help, &option_version, NULL };

/* Where GOption leaves what it found for one option.  */
typedef struct {
  const Option *option;
  gboolean is_set;
  char **values;
} Slot;

static void
add_slots (GArray *slots, const Option *const *options)
{
  for (; *options; options++) {
    guint i = 0;
    while (i < slots->len
           && !g_str_equal (g_array_index (slots, Slot, i).option->name, (*options)->name))
      i++;
    if (i == slots->len)
      g_array_append_vals (slots, &(Slot){ *options }, 1);
  }
}

/* Values are taken as file names, which GOption passes on unconverted in any locale.  */
static GOptionEntry
entry_for (Slot *slot)
{
  const Option *option = slot->option;
  if (option->kind == OPTION_FLAG)
    return (GOptionEntry){ option->name, option->letter, 0, G_OPTION_ARG_NONE, &slot->is_set };
  return (GOptionEntry){ option->name, option->letter, 0, G_OPTION_ARG_FILENAME_ARRAY,
                         &slot->values };
}

/* The option that ARGUMENT begins with. *REST is then what follows its name or its letter.  */
static const Option *
option_in (const GArray *slots, const char *argument, const char **rest)
{
  for (guint i = 0; i < slots->len && argument[0] == '-' && argument[1]; i++) {
    const Option *option = g_array_index (slots, Slot, i).option;
    gboolean is_long = argument[1] == '-';
    *rest = is_long ? argument + strcspn (argument, "=") : argument + 2;
    if (is_long ? (gsize) (*rest - argument) == 2 + strlen (option->name)
                      && g_str_has_prefix (argument + 2, option->name)
                : argument[1] == option->letter)
      return option;
  }
  return NULL;
}

/* A copy of ARGV for GOption, which would not take "-oFILE", and would ignore the "no" in
   "--flag=no".  */
static char **
prepare_arguments (const GArray *slots, char **argv, GError **error)
{
  GPtrArray *arguments = g_ptr_array_new ();
  gboolean is_value = TRUE, is_operand = FALSE;
  for (; *argv; argv++) {
    const char *rest = "";
    const Option *option = is_value || is_operand ? NULL : option_in (slots, *argv, &rest);
    gboolean takes_value = option && option->kind != OPTION_FLAG;
    if (option && !takes_value && *rest == '=' && !*error)
      g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, "--%s takes no value",
                   option->name);
    g_ptr_array_add (arguments, takes_value && *rest && (*argv)[1] != '-'
                                    ? g_strdup_printf ("--%s=%s", option->name, rest)
                                    : g_strdup (*argv));
    is_operand |= !is_value && g_str_equal (*argv, "--");
    is_value = takes_value && !*rest;
  }
  g_ptr_array_add (arguments, NULL);
  return (char **) g_ptr_array_free (arguments, FALSE);
}

gboolean
arguments_parse (char **argv, GHashTable *values, char ***words, GError **error)
{
  GArray *slots = g_array_new (FALSE, FALSE, sizeof (Slot));
  add_slots (slots, global_options);
  for (const Command *const *command = commands; *command; command++)
    add_slots (slots, (*command)->options);

  GOptionEntry *entries = g_new0 (GOptionEntry, slots->len + 2);
  for (guint i = 0; i < slots->len; i++)
    entries[i] = entry_for (&g_array_index (slots, Slot, i));
  entries[slots->len] =
      (GOptionEntry){ G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, words };

  GOptionContext *context = g_option_context_new (NULL);
  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_add_main_entries (context, entries, NULL);
  char **arguments = prepare_arguments (slots, argv, error);
  gboolean parsed = !*error && g_option_context_parse_strv (context, &arguments, error);

  for (guint i = 0; parsed && i < slots->len; i++) {
    const Slot *slot = &g_array_index (slots, Slot, i);
    if (slot->is_set || slot->values)
      g_hash_table_insert (values, (char *) slot->option->name, slot->values);
  }
  g_strfreev (arguments);
  g_option_context_free (context);
  g_free (entries);
  g_array_unref (slots);
  return parsed;
}

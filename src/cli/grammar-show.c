/* quintet grammar show.  */
#include "base/text.h"
#include "cli/console.h"
#include "cli/view.h"
#include "view/concordance-text.h"
#include "view/grammar-page.h"

#include <sys/ioctl.h>
#include <unistd.h>

enum {
  USUAL_WIDTH = 100,
  GREATEST_WIDTH = 260
};

static const Option option_page = { "output", OPTION_TEXT, "PAGE.html",
                                    "write a page with railroad diagrams", 'o' };
static const Option option_width = { "width", OPTION_COUNT, "N",
                                     "fit N columns (default: those of the terminal)" };

static guint64
terminal_width (void)
{
  const char *columns = g_getenv ("COLUMNS");
  guint64 width;
  if (columns && g_ascii_string_to_unsigned (columns, 10, 1, G_MAXINT, &width, NULL))
    return width;
#ifdef TIOCGWINSZ
  struct winsize size;
  if (ioctl (STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0)
    return size.ws_col;
#endif
  return USUAL_WIDTH;
}

static Status
complain_of_rule (const Transcript *transcript, const char *name)
{
  GPtrArray *names = g_ptr_array_new ();
  for (int i = 0; i < (int) transcript->specification->rules->len; i++)
    g_ptr_array_add (names, (char *) grammar_rule (transcript->specification, i)->name);
  char *list = text_join (names, "and");
  console_trouble ("%s has no rule '%s'\nIts rules are %s.", transcript->language->name, name,
                   list);
  g_free (list);
  g_ptr_array_unref (names);
  return STATUS_TROUBLE;
}

static Status
show_concordance (const Invocation *invocation, Concordance *concordance)
{
  const char *rule = invocation->operands[1], *path = option_text (invocation, &option_page, NULL);
  if (!concordance->transcript->alphabet) {
    console_report (invocation, concordance->transcript->specification->diagnostics);
    return STATUS_TROUBLE;
  }
  if (rule && !concordance_narrow (concordance, rule))
    return complain_of_rule (concordance->transcript, rule);
  if (path)
    return view_write_page (invocation, path, grammar_page_of_concordance (concordance));
  Pen pen = view_pen (invocation);
  guint64 width = option_number (invocation, &option_width, terminal_width ());
  concordance_print (&pen, concordance, MIN (width, GREATEST_WIDTH));
  return STATUS_OK;
}

static Status
show (const Invocation *invocation)
{
  const Language *language = language_named (invocation->operands[0]);
  if (!language) {
    char *names = language_names (NULL, "or");
    console_misuse (invocation, "LANGUAGE is %s, not '%s'", names, invocation->operands[0]);
    g_free (names);
    return STATUS_TROUBLE;
  }
  Concordance *concordance = concordance_new (language);
  Status status = show_concordance (invocation, concordance);
  concordance_free (concordance);
  return status;
}

const Command command_grammar_show = {
  .name = "grammar show",
  .operands = "LANGUAGE [RULE]",
  .fewest_operands = 1,
  .most_operands = 2,
  .summary = "show the specification's rules beside the parser's",
  .details =
      "Each rule is marked same, rewritten (with how) or amended (with why). The lexical rules\n"
      "stand beside the scanner's patterns. Long actions are cut short, unless a RULE is given.",
  .options = OPTIONS (&option_page, &option_width),
  .run = show,
};

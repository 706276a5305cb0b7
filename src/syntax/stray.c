#include "syntax/stray.h"

#include "base/text.h"

enum {
  LONGEST_QUOTATION = 400
};

static const struct {
  const char *characters;
  const char *description;
  const char *ascii;
} look_alikes[] = {
  { "“”„‟«»″", "a typographic quote", "\"" }, { "‘’‚‛′´", "a typographic quote", "'" },
  { "‐‑‒–—―", "a typographic dash", "-" },    { "−", "a typographic minus sign", "-" },
  { "×∗⋆·", "a multiplication sign", "*" },   { "÷∕⁄", "a division sign", "/" },
  { "∼˜", "a typographic tilde", "~" },
};

static gboolean
is_quote (gunichar c)
{
  return c && g_utf8_strchr ("\"'`“”„‟«»″‘’‚‛′´", -1, c);
}

/* One slip, one error: a quotation that the language lacks runs to its closing quote, and a word
   in another script to its last letter.  */
static const char *
end_of_fault (const char *start)
{
  gunichar first = g_utf8_get_char (start);
  const char *next = g_utf8_next_char (start);
  if (is_quote (first))
    for (const char *p = next; *p && *p != '\n' && p - start < LONGEST_QUOTATION;
         p = g_utf8_next_char (p))
      if (first < 0x80 ? *p == *start : is_quote (g_utf8_get_char (p)) && *p != '\'')
        return g_utf8_next_char (p);
  for (gunichar c; (c = g_utf8_get_char (next)); next = g_utf8_next_char (next))
    if (c != first
        && !(g_unichar_isalpha (first) && (g_unichar_isalnum (c) || g_unichar_ismark (c))))
      break;
  return next;
}

static const char *
describe (gunichar c)
{
  if (c == 0)
    return "a NUL character";
  if (g_unichar_iscntrl (c))
    return "a control character";
  if (g_unichar_isalpha (c) || g_unichar_ismark (c))
    return "a letter outside ASCII";
  if (g_unichar_isspace (c) || g_unichar_iszerowidth (c))
    return "an invisible character";
  return "a character outside ASCII";
}

/* Returns the ASCII text to write for C, or null. A look-alike also has a better description.  */
static char *
ascii_for (gunichar c, const char *text, const char **description)
{
  if (c < 0x80)
    return NULL;
  for (gsize i = 0; i < G_N_ELEMENTS (look_alikes); i++)
    if (g_utf8_strchr (look_alikes[i].characters, -1, c)) {
      *description = look_alikes[i].description;
      return g_strdup (look_alikes[i].ascii);
    }
  char *ascii = g_str_to_ascii (text, "C");
  if (!*ascii || strchr (ascii, '?'))
    g_clear_pointer (&ascii, g_free);
  return ascii;
}

static void
report_unusual (Scan *scan, gunichar c)
{
  char *text = source_excerpt (scan->source, scan->match);
  char *shown = text_visible (scan->source->text + scan->match.start, span_length (scan->match));
  const char *description = describe (c);
  char *ascii = ascii_for (c, text, &description);
  char *advice = ascii ? g_strdup_printf ("; write '%s'", ascii) : g_strdup ("");
  scan_error (scan, "'%s' (U+%04X) is %s, which %s does not take here%s", shown, c, description,
              scan->syntax->title, advice);
  g_free (advice);
  g_free (ascii);
  g_free (shown);
  g_free (text);
}

int
stray_character (Scan *scan)
{
  const char *text = scan->source->text;
  const char *start = text + scan->match.start;
  gunichar c = g_utf8_get_char (start);
  gboolean is_new = scan->match.start >= scan->faulty_until;
  if (c < 0x80 && g_ascii_isprint (c))
    scan_error (scan, c == '\'' ? "unexpected character \"%c\"" : "unexpected character '%c'",
                *start);
  else if (scan_should_report (scan))
    report_unusual (scan, c);
  if (is_new)
    scan->faulty_until = end_of_fault (start) - text;
  return TOKEN_INVALID;
}

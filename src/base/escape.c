#include "base/escape.h"

static guint
read_digits (const char **cursor, int base, int most)
{
  int value = 0;
  for (int digit; most-- > 0 && (digit = g_ascii_xdigit_value (**cursor)) >= 0 && digit < base;
       ++*cursor)
    value = value * base + digit;
  return (guint) value;
}

guint
escape_next (const char **cursor)
{
  static const char letters[] = "abfnrtv", controls[] = "\a\b\f\n\r\t\v";
  char first = *(*cursor)++;
  if (first != '\\' || **cursor == '\0')
    return (guchar) first;
  if (**cursor >= '0' && **cursor <= '7')
    return read_digits (cursor, 8, 3);
  char second = *(*cursor)++;
  if (second == 'x')
    return read_digits (cursor, 16, 2);
  const char *letter = strchr (letters, second);
  return (guchar) (letter ? controls[letter - letters] : second);
}

char *
escape_unquote (const char *quoted)
{
  GString *text = g_string_new (NULL);
  for (const char *p = quoted + 1; p[0] && p[1];) {
    guchar c = (guchar) escape_next (&p);
    if (c)
      g_string_append_c (text, (char) c);
    else
      g_string_append (text, "\\0");
  }
  return g_string_free (text, FALSE);
}

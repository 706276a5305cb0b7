#include "view/page.h"

#include "base/embedded.h"
#include "base/text.h"

/* One pass finds all three, so what is put in is never searched again.  */
static const char slot_pattern[] = "\\{\\{(\\w+)\\}\\}"
                                   "|<link rel=\"stylesheet\" href=\"([\\w.-]+)\">"
                                   "|<script src=\"([\\w.-]+)\"></script>";

static const char *
page_file (const char *name)
{
  return embedded_text ("src/view/page/%s", name);
}

static gboolean
fill_slot (const GMatchInfo *match, GString *out, void *data)
{
  int group = g_match_info_get_match_count (match) - 1;
  char *name = g_match_info_fetch (match, group);
  if (group == 1) {
    const char *const *field = data;
    while (!g_str_equal (*field, name))
      field += 2;
    g_string_append (out, field[1]);
  } else {
    const char *element = group == 2 ? "style" : "script";
    g_string_append_printf (out, "<%s>\n%s</%s>", element, page_file (name), element);
  }
  g_free (name);
  return FALSE;
}

GString *
page_fill (const char *name, const char *const *fields)
{
  GRegex *slots = g_regex_new (slot_pattern, 0, 0, NULL);
  char *text =
      g_regex_replace_eval (slots, page_file (name), -1, 0, 0, fill_slot, (void *) fields, NULL);
  GString *page = g_string_new (text);
  g_free (text);
  g_regex_unref (slots);
  return page;
}

void
page_append_text (GString *out, const char *text, gssize length)
{
  char *visible = text_visible (text, length);
  char *escaped = g_markup_escape_text (visible, -1);
  g_string_append (out, escaped);
  g_free (escaped);
  g_free (visible);
}

char *
page_text (const char *text)
{
  GString *out = g_string_new (NULL);
  page_append_text (out, text, -1);
  return g_string_free (out, FALSE);
}

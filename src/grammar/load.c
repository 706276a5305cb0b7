#include "grammar/load.h"

#include "base/embedded.h"
#include "base/file.h"
#include "grammar/ebnf.h"
#include "grammar/yacc.h"

static gboolean
is_for_bison (const Source *source)
{
  if (file_has_extension (source->name, ".ebnf"))
    return FALSE;
  return file_has_extension (source->name, ".y") || g_str_has_prefix (source->text, "%%")
         || strstr (source->text, "\n%%");
}

Grammar *
load_grammar_file (const char *path, GError **error)
{
  Source *source = source_read (path, error);
  if (!source)
    return NULL;
  return is_for_bison (source) ? yacc_read (source, NULL, error) : ebnf_read (source);
}

static Source *
built_in_source (const char *name, const char *file)
{
  char *path = g_strdup_printf ("grammars/%s/%s", name, file);
  const char *text = embedded_text ("%s", path);
  Source *source = source_new (path, text, strlen (text));
  g_free (path);
  return source;
}

Grammar *
load_specification (const char *name)
{
  return ebnf_read (built_in_source (name, "spec.ebnf"));
}

Grammar *
load_parser (const char *name)
{
  Grammar *grammar = yacc_read (built_in_source (name, "parser.y"),
                                embedded_text ("grammars/%s/parser.xml", name), NULL);
  g_assert (grammar != NULL);
  return grammar;
}

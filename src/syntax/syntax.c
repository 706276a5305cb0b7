#include "syntax/syntax.h"

#include "base/text.h"

char *
syntax_spelling (const Syntax *syntax, int token)
{
  if (token < FIRST_TOKEN)
    return NULL;
  const char *name =
      syntax->parser->symbol_name (token == syntax->twins.twin ? syntax->twins.token : token);
  return name[0] == '"' ? g_strndup (name + 1, strlen (name) - 2) : NULL;
}

const TokenClass *
syntax_class (const Syntax *syntax, int token)
{
  for (const TokenClass *entry = syntax->classes; entry->token; entry++)
    if (entry->token == token)
      return entry;
  return NULL;
}

char *
syntax_words (const Syntax *syntax, int token)
{
  if (token == TOKEN_END)
    return g_strdup ("the end of the file");
  const TokenClass *entry = syntax_class (syntax, token);
  if (entry)
    return g_strdup (entry->words);
  char *spelling = syntax_spelling (syntax, token);
  char *words = spelling ? g_strdup_printf ("'%s'", spelling)
                         : g_strdup (syntax->parser->symbol_name (token));
  g_free (spelling);
  return words;
}

int
syntax_keyword_resembling (const Syntax *syntax, const char *word)
{
  int nearest = TOKEN_END;
  guint least = G_MAXUINT;
  for (int token = FIRST_TOKEN; token < syntax->parser->token_count; token++) {
    char *spelling = syntax_spelling (syntax, token);
    guint distance =
        spelling && g_ascii_isalpha (spelling[0]) ? text_typo_distance (word, spelling) : G_MAXUINT;
    if (distance < least) {
      least = distance;
      nearest = token;
    }
    g_free (spelling);
  }
  return nearest;
}

int
syntax_twin (const Syntax *syntax, int token)
{
  if (token == syntax->twins.token)
    return syntax->twins.twin;
  return token == syntax->twins.twin ? syntax->twins.token : TOKEN_END;
}

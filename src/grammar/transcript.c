#include "grammar/transcript.h"

#include "grammar/load.h"
#include "grammar/report.h"

/* "LOOP_WHILE=while", or null if the language has no twin tokens.  */
static char *
twin_assumption (const Syntax *syntax)
{
  if (!syntax->twins.twin)
    return NULL;
  char *text = syntax_spelling (syntax, syntax->twins.token);
  char *assumption =
      g_strconcat (syntax->parser->symbol_name (syntax->twins.twin), "=", text, NULL);
  g_free (text);
  return assumption;
}

Transcript *
transcript_load (const Language *language)
{
  Transcript *transcript = g_new (Transcript, 1);
  *transcript =
      (Transcript){ language, load_specification (language->name), load_parser (language->name) };
  char *assumptions[] = { twin_assumption (language->syntax), NULL };
  if (transcript->specification->diagnostics->errors == 0)
    transcript->alphabet =
        alphabet_new (transcript->specification, transcript->parser, assumptions, NULL);
  g_free (assumptions[0]);
  return transcript;
}

void
transcript_free (Transcript *transcript)
{
  g_clear_pointer (&transcript->alphabet, alphabet_free);
  grammar_free (transcript->parser);
  grammar_free (transcript->specification);
  g_free (transcript);
}

int
transcript_letter (const Transcript *transcript, int token)
{
  if (token < FIRST_TOKEN)
    return token == TOKEN_END ? LETTER_END : NO_LETTER;
  int terminal = report_symbol (transcript->parser->report, token)->index;
  return transcript->alphabet->sides[SIDE_PARSER].of_terminal[terminal];
}

int
transcript_token (const Transcript *transcript, int letter)
{
  const Syntax *syntax = transcript->language->syntax;
  for (int token = FIRST_TOKEN; token < syntax->parser->token_count; token++)
    if (token != syntax->twins.twin && transcript_letter (transcript, token) == letter)
      return token;
  return TOKEN_INVALID;
}

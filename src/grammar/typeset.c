#include "grammar/typeset.h"

#include "syntax/tokens.h"

enum {
  LINE_WIDTH = 72,
  INDENT_WIDTH = 4
};

typedef struct {
  const Syntax *syntax;
  GString *text;
  gboolean has_line_tokens;
  guint line, last_written_line, depth;
  gsize line_start;
} Writer;

static void
end_line (Writer *writer)
{
  g_string_append_c (writer->text, '\n');
  writer->line++;
  writer->line_start = writer->text->len;
}

static void
write_word (Writer *writer, const char *word)
{
  gsize width = writer->text->len - writer->line_start;
  if (!writer->has_line_tokens && width > 0
      && (width + strlen (word) >= LINE_WIDTH || g_str_has_suffix (writer->text->str, " ;")))
    end_line (writer);
  gboolean begins_line = writer->text->len == writer->line_start;
  g_string_append_printf (writer->text, "%*s%s",
                          begins_line ? (int) writer->depth * INDENT_WIDTH : 1, "", word);
  writer->last_written_line = writer->line;
}

/* Returns the line of TOKEN. A class with no sample text is one that layout makes.  */
static guint
write_token (Writer *writer, int token)
{
  const TokenClass *class = syntax_class (writer->syntax, token);
  char *spelling = syntax_spelling (writer->syntax, token);
  if (spelling || (class && class->sample))
    write_word (writer, spelling ? spelling : class->sample);
  else if (token == writer->syntax->indentation.opener)
    writer->depth++;
  else if (token == writer->syntax->indentation.closer)
    writer->depth -= writer->depth > 0;
  else {
    writer->last_written_line = writer->line;
    end_line (writer);
    return writer->last_written_line;
  }
  g_free (spelling);
  return writer->line;
}

static gboolean
scans_as (const Transcript *transcript, const GString *text, const GArray *sentence)
{
  Source *source = source_new ("generated", text->str, text->len);
  Diagnostics *diagnostics = diagnostics_new (source, 1);
  Tokens *tokens = tokens_scan (transcript->language->syntax, diagnostics, FALSE);
  gboolean is_same = diagnostics->errors == 0 && tokens->list->len == sentence->len + 1;
  for (guint i = 0; is_same && i < sentence->len; i++)
    is_same = transcript_letter (transcript, tokens_at (tokens, i)->kind) == row_at (sentence, i);
  tokens_free (tokens);
  diagnostics_free (diagnostics);
  source_free (source);
  return is_same;
}

Typeset
typeset (const Transcript *transcript, const Sample *sample)
{
  Writer writer = { transcript->language->syntax, g_string_new (NULL), .line = 1,
                    .last_written_line = 1 };
  for (const TokenClass *class = writer.syntax->classes; class->token; class ++)
    writer.has_line_tokens |= !class->sample;
  guint error_line = 0;
  for (guint i = 0; i < sample->sentence->len; i++) {
    guint line = write_token (&writer, transcript_token (transcript, row_at (sample->sentence, i)));
    error_line = i == sample->stop ? line : error_line;
  }
  if (!writer.has_line_tokens)
    end_line (&writer);
  return (Typeset){ writer.text, error_line ? error_line : writer.last_written_line,
                    (!sample->slip || error_line <= writer.last_written_line)
                        && scans_as (transcript, writer.text, sample->sentence) };
}

gboolean
typeset_is_faithful (const Sample *sample, const void *transcript)
{
  Typeset program = typeset (transcript, sample);
  g_string_free (program.text, TRUE);
  return program.is_faithful;
}

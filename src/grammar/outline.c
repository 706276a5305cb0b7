#include "grammar/outline.h"

#include "base/escape.h"

typedef enum {
  PIECE_NAME,
  PIECE_QUOTED,
  PIECE_DIRECTIVE,
  PIECE_CODE,
  PIECE_MARK, /* Any other character, or "%%".  */
} PieceKind;

typedef struct {
  PieceKind kind;
  Span span;
  char *text; /* A key, if it is quoted. Empty for code.  */
} Piece;

static const char *
after (const char *p, const char *closer)
{
  const char *found = strstr (p, closer);
  return found ? found + strlen (closer) : p + strlen (p);
}

/* The end of the comment, string or character at P, or P itself if none begins there.  */
static const char *
skip_comment_or_quotation (const char *p)
{
  if (p[0] == '/' && (p[1] == '*' || p[1] == '/'))
    return after (p + 2, p[1] == '*' ? "*/" : "\n");
  if (*p != '"' && *p != '\'')
    return p;
  char quote = *p++;
  while (*p && *p != quote && *p != '\n')
    p += p[0] == '\\' && p[1] ? 2 : 1;
  return p + (*p == quote);
}

/* The end of the { code }, <tag> or [name] at P, or of the prologue that "%" opens there.  */
static const char *
skip_bracketed (const char *p)
{
  char opener = *p, closer = (char) (opener + 2); /* In ASCII, so it is for all three.  */
  for (int depth = 0; *p;) {
    const char *next = skip_comment_or_quotation (p);
    if (next == p) {
      next = p + (p[0] == '-' && p[1] == '>' ? 2 : 1);
      depth += (*p == opener) - (*p == closer);
      if (opener == '%' ? g_str_has_prefix (p, "%}") : depth == 0)
        return next + (opener == '%');
    }
    p = next;
  }
  return p;
}

static const char *
skip_name (const char *p)
{
  while (g_ascii_isalnum (*p) || *p == '_' || *p == '.' || *p == '-')
    p++;
  return p;
}

/* Sets KIND for the piece at P, and returns its end.  */
static const char *
end_of_piece (const char *p, PieceKind *kind)
{
  *kind = PIECE_CODE;
  if (*p == '{' || (p[0] == '%' && p[1] == '{'))
    return skip_bracketed (p);
  *kind = PIECE_QUOTED;
  if (*p == '"' || *p == '\'')
    return skip_comment_or_quotation (p);
  *kind = *p == '%' ? PIECE_DIRECTIVE : PIECE_NAME;
  const char *name = p + (*p == '%');
  if (skip_name (name) > name)
    return skip_name (name);
  *kind = PIECE_MARK;
  return p + (p[0] == '%' && p[1] == '%' ? 2 : 1);
}

/* The end of what means nothing here: a space, comment, tag, [name], or the "_(" of an alias.  */
static const char *
skip_filler (const char *p)
{
  if (g_ascii_isspace (*p) || *p == '=')
    return p + 1;
  if (p[0] == '_' && p[1] == '(')
    return p + 2;
  if (*p == '<' || *p == '[')
    return skip_bracketed (p);
  return *p == '/' ? skip_comment_or_quotation (p) : p;
}

static void
clear_piece (void *piece)
{
  g_free (((Piece *) piece)->text);
}

/* The pieces before the epilogue, and two empty marks to look ahead to.  */
static GArray *
cut_into_pieces (const Source *source)
{
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (Piece));
  g_array_set_clear_func (pieces, clear_piece);
  guint sections = 0;
  for (const char *p = source->text, *end; *p && sections < 2; p = end) {
    if ((end = skip_filler (p)) > p)
      continue;
    Piece piece;
    end = end_of_piece (p, &piece.kind);
    piece.span = (Span){ p - source->text, end - source->text };
    char *spelling = g_strndup (p, piece.kind == PIECE_CODE ? 0 : end - p);
    piece.text = outline_key (spelling);
    sections += g_str_equal (spelling, "%%");
    g_free (spelling);
    g_array_append_val (pieces, piece);
  }
  for (int i = 0; i < 2; i++)
    g_array_append_vals (pieces, &(Piece){ PIECE_MARK, .text = g_strdup ("") }, 1);
  return pieces;
}

static gboolean
is (const Piece *piece, const char *text)
{
  return g_str_equal (piece->text, text);
}

/* Reads the operands of %token.  */
static void
read_aliases (Outline *outline, const Piece *piece)
{
  for (const char *name = NULL; piece->kind <= PIECE_QUOTED || is (piece, ")") || is (piece, ",");
       piece++)
    if (piece->text[0] == '"' && name)
      g_hash_table_insert (outline->names, g_strdup (piece->text), g_strdup (name));
    else if (piece->kind <= PIECE_QUOTED && !g_ascii_isdigit (piece->text[0]))
      name = piece->text;
}

static void
read_directive (Outline *outline, const Piece *piece)
{
  static const char *const file_directives[] = {
    "%output", "%defines", "%header", "%file-prefix", "%file_prefix", "%skeleton", NULL
  };
  if (is (piece, "%token") || is (piece, "%term"))
    read_aliases (outline, piece + 1);
  outline->is_glr |= is (piece, "%glr-parser") || is (piece, "%nondeterministic-parser");
  Span span = { piece->span.start, piece[1].span.end };
  if (g_strv_contains (file_directives, piece->text) && piece[1].kind == PIECE_QUOTED)
    g_array_append_val (outline->file_directives, span);
  if (g_str_has_prefix (piece->text, "%expect") && g_ascii_isdigit (piece[1].text[0]))
    g_array_append_val (outline->expectations, span);
}

static void
add_place (GHashTable *places, const char *key, Span span)
{
  if (!g_hash_table_contains (places, key))
    g_hash_table_insert (places, g_strdup (key), g_memdup2 (&span, sizeof span));
}

static gboolean
begins_rule (const Piece *piece)
{
  return piece->kind == PIECE_NAME && is (piece + 1, ":");
}

static gboolean
ends_alternative (const Piece *piece)
{
  return begins_rule (piece)
         || (piece->kind == PIECE_MARK && strchr ("|;%", piece->text[0])
             && !(is (piece, "%") && is (piece + 1, "?")));
}

/* Reads the alternative after the ":" or "|" at MARK, and returns what follows it.  */
static const Piece *
read_alternative (Outline *outline, GHashTable *aliases, const char *rule, const Piece *mark)
{
  GString *key = g_string_new (rule);
  const Piece *piece = mark + 1;
  for (; !ends_alternative (piece); piece++)
    if (piece->kind <= PIECE_QUOTED && !is (piece - 1, "%prec")
        && !g_ascii_isdigit (*piece->text)) {
      const char *alias = g_hash_table_lookup (aliases, piece->text);
      g_string_append_printf (key, " %s", alias ? alias : piece->text);
    }
  add_place (outline->alternatives, key->str,
             piece == mark + 1 ? mark->span : (Span){ mark[1].span.start, piece[-1].span.end });
  g_string_free (key, TRUE);
  return piece;
}

static void
read_rule (Outline *outline, GHashTable *aliases, const Piece *name)
{
  const Piece *piece = name + 1;
  do
    piece = read_alternative (outline, aliases, name->text, piece);
  while (is (piece, "|"));
  add_place (outline->rules, name->text,
             (Span){ name->span.start, piece[is (piece, ";") ? 0 : -1].span.end });
}

static void
add_inverse (void *key, void *value, void *inverse)
{
  g_hash_table_insert (inverse, value, key);
}

static GHashTable *
new_table (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

Outline *
outline_read (const Source *source)
{
  Outline *outline = g_new (Outline, 1);
  *outline = (Outline){ new_table (), new_table (), new_table (),
                        g_array_new (FALSE, FALSE, sizeof (Span)),
                        g_array_new (FALSE, FALSE, sizeof (Span)) };
  GArray *list = cut_into_pieces (source);
  const Piece *pieces = &g_array_index (list, Piece, 0);
  for (guint i = 0; i < list->len; i++)
    if (pieces[i].kind == PIECE_DIRECTIVE)
      read_directive (outline, pieces + i);

  GHashTable *aliases = g_hash_table_new (g_str_hash, g_str_equal);
  g_hash_table_foreach (outline->names, add_inverse, aliases);
  for (guint i = 0; i < list->len; i++)
    if (begins_rule (pieces + i))
      read_rule (outline, aliases, pieces + i);
  g_hash_table_unref (aliases);
  g_array_unref (list);
  return outline;
}

void
outline_free (Outline *outline)
{
  g_hash_table_unref (outline->names);
  g_hash_table_unref (outline->rules);
  g_hash_table_unref (outline->alternatives);
  g_array_unref (outline->file_directives);
  g_array_unref (outline->expectations);
  g_free (outline);
}

char *
outline_key (const char *spelling)
{
  if (*spelling != '"' && *spelling != '\'')
    return g_strdup (spelling);
  char *text = escape_unquote (spelling);
  char *key = g_strdup_printf ("%c%s", *spelling, text);
  g_free (text);
  return key;
}

/* What a language tells the shared front end: its generated scanner and parser, and the words and
   hints that make its error messages kind.  */
#pragma once

#include "source/diagnostic.h"

typedef struct Ast Ast;
typedef struct Scan Scan;
typedef struct Token Token;
typedef struct Tokens Tokens;

/* With api.token.raw a token's kind is bison's symbol number. Every parser has these.  */
enum {
  TOKEN_END = 0,
  TOKEN_ERROR = 1,
  TOKEN_INVALID = 2,
  FIRST_TOKEN = 3
};

/* A generated scanner (scanner-export.h). It scans BUFFER, which ends in two NULs, to its end.  */
typedef struct {
  void (*run) (Scan *scan, char *buffer, gsize size);
} Scanner;

/* The symbols that a parser's stack holds. Lists are left-recursive, so only nesting fills it.  */
#define PARSER_STACK_LIMIT 500000

typedef struct {
  int left_side, length;
  int line; /* In parser.y.  */
} ParserRule;

/* A generated parser, and a view of its tables (parser-export.h). Symbols, states and rules have
   the numbers of bison's reports.  */
typedef struct {
  /* Pushes TOKENS into the parser, which builds TREE. Returns whether it accepts.  */
  gboolean (*run) (Ast *tree, const Token *tokens);

  int token_count;                         /* Higher symbols are nonterminals.  */
  const char *(*symbol_name) (int symbol); /* As parser.y spells it, with an alias's quotes.  */
  ParserRule (*rule) (int number);

  /* The two LR tables. An action is a state to shift to, a negated rule, or 0 for an error.  */
  int (*action) (int state, int token);
  int (*go_to) (int state, int nonterminal);

  int (*symbol_entering) (int state); /* The one whose shift or goto leads to STATE.  */
  int *debug; /* Bison's yydebug, so that a test can hold our trace against bison's.  */
} Parser;

/* A token with no fixed spelling.  */
typedef struct {
  int token;
  const char *words;  /* For messages: "a name".  */
  const char *sample; /* For generated programs. Null if layout alone makes the token.  */
} TokenClass;

/* Words for a set of tokens, used where all of them are expected: "an expression".  */
typedef struct {
  const char *words;
  const int *tokens;
} Phrase;

#define TOKENS(...) ((const int[]){ __VA_ARGS__, TOKEN_END })

typedef struct {
  int opener, closer;
} Bracket;

/* Advice for an error of one of TOPICS where PATTERN matches. PATTERN is a regular expression over
   the text around the error, in which @ marks the error's place. ADVICE may use \1 and \2.  */
typedef struct {
  unsigned topics;
  const char *pattern;
  const char *advice;
  const char *expected; /* If not null, the error must expect this token, as messages call it.  */
  gboolean keeps_fix;   /* Whether the general one-token fix is still worth showing.  */
  const char *instead;  /* If not null, a fix: it replaces what PATTERN matches after the @.  */
} Hint;

/* Two tokens of one spelling, for a choice that one token of lookahead cannot make. SETTLE looks
   further, and turns some of the scanner's TOKEN into TWIN.  */
typedef struct {
  int token, twin;
  void (*settle) (Tokens *tokens);
} Twins;

/* Each list ends with an entry of zeros.  */
typedef struct {
  const char *title; /* "Mini-PL".  */
  const Scanner *scanner;
  const Parser *parser;
  const TokenClass *classes;
  const Phrase *phrases; /* Larger sets first.  */
  const Bracket *brackets;
  const Hint *hints;
  Twins twins;
  Bracket indentation; /* INDENT and DEDENT, if the language has them.  */
} Syntax;

/* The fixed spelling of a token, or null if it has none.  */
char *syntax_spelling (const Syntax *syntax, int token);

/* Null for a token that has a fixed spelling.  */
const TokenClass *syntax_class (const Syntax *syntax, int token);

/* A token as messages call it: "';'" or "a name".  */
char *syntax_words (const Syntax *syntax, int token);

/* The keyword that WORD is most likely a typo of, or TOKEN_END.  */
int syntax_keyword_resembling (const Syntax *syntax, const char *word);

/* The other of two twins, or TOKEN_END if TOKEN is neither.  */
int syntax_twin (const Syntax *syntax, int token);

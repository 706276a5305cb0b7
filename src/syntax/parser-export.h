/* Included at the end of every parser.y, where bison's tables are in sight. It defines the Parser
   that the macro PARSER names. Bison's tables count rules from 1, and its reports from 0.  */

static gboolean
run_parser (Ast *tree, const Token *tokens)
{
  yypstate *state = yypstate_new ();
  if (!state)
    g_error ("failed to allocate a parser");
  int status = YYPUSH_MORE;
  for (guint i = 0; status == YYPUSH_MORE; i++) {
    Span place = tokens[i].span;
    status = yypush_parse (state, tokens[i].kind, &(YYSTYPE){ .token = &tokens[i] }, &place, tree);
    if (G_UNLIKELY (tree->steps) && status == YYPUSH_MORE)
      steps_note_stack (tree->steps, *state->yyssp, state->yyssp - state->yyss + 1);
  }
  yypstate_delete (state);
  return status == 0;
}

static const char *
name_of_symbol (int symbol)
{
  return yytname[symbol];
}

static ParserRule
rule_numbered (int number)
{
  return (ParserRule){ yyr1[number + 1], yyr2[number + 1], yyrline[number + 1] };
}

/* The rows of the action and goto tables overlap in yytable. yypact and yypgoto say where a row
   begins, and yycheck whose an entry is. What a row lacks takes a default: yydefact or yydefgoto.
 */
static int
action_in (int state, int token)
{
  int entry = yypact[state] + token;
  int action = -yydefact[state];
  if (!yypact_value_is_default (yypact[state]) && 0 <= entry && entry <= YYLAST
      && yycheck[entry] == token)
    action = yytable_value_is_error (yytable[entry]) ? 0 : yytable[entry];
  return action < 0 ? action + 1 : action;
}

static int
state_after (int state, int nonterminal)
{
  int entry = yypgoto[nonterminal - YYNTOKENS] + state;
  if (0 <= entry && entry <= YYLAST && yycheck[entry] == state)
    return yytable[entry];
  return yydefgoto[nonterminal - YYNTOKENS];
}

static int
symbol_entering (int state)
{
  return yystos[state];
}

const Parser PARSER = {
  .run = run_parser,
  .token_count = YYNTOKENS,
  .symbol_name = name_of_symbol,
  .rule = rule_numbered,
  .action = action_in,
  .go_to = state_after,
  .symbol_entering = symbol_entering,
  .debug = &yydebug,
};

#include "minila/listing.h"

#include "grammars/listing/parser.h"
#include "syntax/hint.h"

static const TokenClass classes[] = { { TOK_NAT, "a number", "1" }, { 0 } };

static const Phrase phrases[] = {
  { "an instruction",
    TOKENS (TOK_PUSH, TOK_LOAD, TOK_STORE, TOK_ADD, TOK_MINUS, TOK_MULTIPLY, TOK_DIVIDE, TOK_MOD,
            TOK_LESS_THAN, TOK_GREATER_THAN, TOK_EQUAL, TOK_NOT_EQUAL, TOK_AND, TOK_OR, TOK_JUMP,
            TOK_BJUMP, TOK_JUMP_ON_COND, TOK_QUIT) },
  { 0 },
};

static const Bracket brackets[] = { { TOK_LEFT_PAREN, TOK_RIGHT_PAREN }, { 0 } };

static const Hint hints[] = {
  { TOPIC_TOKEN, "\\A\\s*@(v|if|while|for)\\b",
    "this looks like a program; 'quintet minila compile' makes a list of it" },
  { TOPIC_TOKEN, "@\\s*\\z", "a list ends with '| clnil'", .expected = "'|'" },
  { TOPIC_CHARACTER, "jump\\s*\\(\\s*@-", "to jump backwards, write 'bjump'" },
  { 0 },
};

const Syntax listing_syntax = {
  .title = "the stack machine",
  .scanner = &listing_scanner,
  .parser = &listing_parser,
  .classes = classes,
  .phrases = phrases,
  .brackets = brackets,
  .hints = hints,
};

static StackInstruction
instruction_of (const Node *call)
{
  StackInstruction instruction = { STACK_PUSH, call };
  while (!g_str_equal (instruction_name (instruction.opcode), call->name->text))
    instruction.opcode++;
  const Node *operand = call->count > 0 ? call->children[0] : NULL;
  if (!operand)
    return instruction;
  if (operand->kind == NODE_NAME)
    instruction.variable = operand->name;
  else if (instruction.opcode == STACK_PUSH)
    instruction.number = operand->number;
  else /* A longer jump leaves every list just as well.  */
    instruction.distance =
        mpz_fits_uint_p (operand->number) ? mpz_get_ui (operand->number) : G_MAXUINT;
  return instruction;
}

Listing
listing_read (Diagnostics *diagnostics)
{
  Listing listing = { parse_source (&listing_syntax, diagnostics, FALSE) };
  diagnostics_finish (diagnostics);
  hint_add_all (hints, diagnostics);
  const Node *root = listing.parse.tree->root;
  if (!root)
    return listing;
  listing.list = g_array_new (FALSE, FALSE, sizeof (StackInstruction));
  for (guint i = 0; i < root->count; i++) {
    StackInstruction instruction = instruction_of (root->children[i]);
    g_array_append_val (listing.list, instruction);
  }
  return listing;
}

void
listing_clear (Listing *listing)
{
  g_clear_pointer (&listing->list, g_array_unref);
  parse_clear (&listing->parse);
}

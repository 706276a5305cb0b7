#include "program_shim.h"

#include "language/program.h"
#include "minila/listing.h"
#include "minila/stack-machine.h"

static Source *
source_of (const char *text)
{
  return source_new ("f", text, strlen (text));
}

static Program *
program_of (const char *language, const char *text)
{
  return program_new (language_named (language), source_of (text), DEFAULT_ERROR_LIMIT,
                      PROGRAM_CHECKED);
}

char *
shim_token_kinds (const char *language, const char *text)
{
  Program *program = program_of (language, text);
  GString *kinds = g_string_new (NULL);
  for (const Token *token = tokens_at (program->parse.tokens, 0); token->kind != TOKEN_END; token++)
    g_string_append_printf (kinds, "%s%s", kinds->len > 0 ? " " : "",
                            program->language->syntax->parser->symbol_name (token->kind));
  program_free (program);
  g_string_replace (kinds, "\"", "", 0);
  return g_string_free (kinds, FALSE);
}

char *
shim_error_places (const char *language, const char *text)
{
  Program *program = program_of (language, text);
  GString *places = g_string_new (NULL);
  for (guint i = 0; i < program->diagnostics->items->len; i++) {
    const Diagnostic *error = program->diagnostics->items->pdata[i];
    Position position = source_position (program->source, error->span.start);
    g_string_append_printf (places, "%s%u:%u %s", i > 0 ? ", " : "", position.line, position.column,
                            diagnostic_kind_name (error->kind));
  }
  program_free (program);
  return g_string_free (places, FALSE);
}

char *
shim_expected (const char *language, const char *text)
{
  Program *program = program_of (language, text);
  const Diagnostic *error =
      program->parse.tree->root ? NULL : program->diagnostics->items->pdata[0];
  char *expected = error ? g_strjoinv (" ", error->expected) : NULL;
  program_free (program);
  return expected;
}

char *
shim_argument_type (const char *language, const char *text)
{
  Program *program = program_of (language, text);
  const Node *last = program->parse.tree->root;
  while (last->kind != NODE_CALL)
    last = last->children[last->count - 1];
  char *name = g_strdup (program_is_valid (program) ? last->children[0]->type->name : "error");
  program_free (program);
  return name;
}

static void
print_error (const Diagnostic *error, void *out)
{
  output_printf (out, "[%s]", error->message);
}

static World
world_of (const char *input, guint64 memory)
{
  Output *out = output_to_memory (G_MAXSIZE);
  return (World){
    input_from_memory (input, strlen (input)), out, { NO_LIMIT, memory, NO_LIMIT }, print_error, out
  };
}

static char *
end_world (const World *world)
{
  input_free (world->in);
  return g_string_free (output_free_to_string (world->out), FALSE);
}

char *
shim_run (const char *language, const char *text, const char *input, guint64 memory)
{
  Program *program = program_of (language, text);
  World world = world_of (input, memory);
  if (program_is_valid (program))
    program_run (program, &world);
  else
    print_error (program->diagnostics->items->pdata[0], world.out);
  program_free (program);
  return end_world (&world);
}

char *
shim_run_on_stack_machine (const char *text, guint64 memory)
{
  Program *program = program_of ("minila", text);
  GArray *list = program->language->compile (program->parse.tree);
  GString *printed = instruction_list_text (list);
  Source *source = source_of (printed->str);
  Diagnostics *diagnostics = diagnostics_new (source, DEFAULT_ERROR_LIMIT);
  Listing listing = listing_read (diagnostics);
  World world = world_of ("", memory);
  stack_machine_run (listing.list, &world);
  listing_clear (&listing);
  diagnostics_free (diagnostics);
  source_free (source);
  g_string_free (printed, TRUE);
  g_array_unref (list);
  program_free (program);
  return end_world (&world);
}

#include "view/bytecode.h"

#include "base/text.h"
#include "minila/instruction.h"
#include "vm/disassemble.h"
#include "vm/generate.h"

enum {
  WIDEST_SOURCE = 48,
  DEEPEST_INDENTATION = 16,
  LONGEST_READ = 1000, /* Of a line, in bytes: more than can be shown.  */
  GAP = 2
};

static void
clear_row (void *data)
{
  CodeRow *row = data;
  g_free (row->heading);
  g_free (row->name);
  g_free (row->operands);
}

static GArray *
new_rows (void)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (CodeRow));
  g_array_set_clear_func (rows, clear_row);
  return rows;
}

static const Node *
own_origin (const Program *program, const Node *origin)
{
  gboolean is_whole = origin == program->parse.tree->root
                      && (origin->kind == NODE_SEQUENCE || origin->kind == NODE_SCOPE);
  return is_whole ? NULL : origin;
}

static char *
operands_text (const Code *code, guint index)
{
  GPtrArray *operands = disassemble_operands (code, index);
  g_ptr_array_add (operands, NULL);
  char *text = g_strjoinv (", ", (char **) operands->pdata);
  g_ptr_array_unref (operands);
  return text;
}

static char *
heading_of (const Function *function)
{
  const char *name = function->symbol ? function->symbol->name->text : "(program)";
  return function->entry == function->start
             ? g_strdup (name)
             : g_strdup_printf ("%s, entered at @%u", name, function->entry);
}

GArray *
bytecode_rows (const Program *program)
{
  GArray *rows = new_rows ();
  if (!program_is_valid (program))
    return rows;
  Code *code = generate_code (program->language->semantics, program->parse.tree, FALSE);
  for (guint i = 0; i < code->instructions->len; i++) {
    CodeRow row = { own_origin (program, code->origins->pdata[i]), NULL,
                    disassemble_opcode (code_instruction (code, i)->opcode),
                    operands_text (code, i) };
    g_array_append_val (rows, row);
  }
  for (guint i = 0; i < code->functions->len; i++) {
    const Function *function = code_function (code, i);
    g_array_index (rows, CodeRow, function->start).heading = heading_of (function);
  }
  code_free (code);
  return rows;
}

GArray *
bytecode_rows_of_own_machine (const Program *program)
{
  GArray *rows = new_rows ();
  if (!program_is_valid (program) || !program->language->compile)
    return rows;
  GArray *list = program->language->compile (program->parse.tree);
  for (guint i = 0; i < list->len; i++) {
    const StackInstruction *instruction = &g_array_index (list, StackInstruction, i);
    GString *text = g_string_new (NULL);
    instruction_append (text, instruction);
    CodeRow row = { own_origin (program, instruction->origin), NULL, g_string_free (text, FALSE),
                    g_strdup ("") };
    g_array_append_val (rows, row);
  }
  g_array_unref (list);
  return rows;
}

static char *
line_text (const Source *source, guint line)
{
  Span span = source_line (source, line);
  guint indentation = strspn (source->text + span.start, " \t");
  span.start += indentation - MIN (indentation, DEEPEST_INDENTATION);
  char *text =
      source_excerpt (source, (Span){ span.start, MIN (span.end, span.start + LONGEST_READ) });
  char *shortened = pen_shortened (g_strdelimit (text, "\t", ' '), strlen (text), WIDEST_SOURCE);
  g_free (text);
  return shortened;
}

static guint
widest_line (const Source *source)
{
  guint widest = 0;
  for (guint line = 1; line <= source_line_count (source); line++) {
    char *text = line_text (source, line);
    widest = MAX (widest, text_width (text));
    g_free (text);
  }
  return widest;
}

static void
print_source_line (Pen *pen, const Source *source, guint line)
{
  char *text = line_text (source, line);
  pen_printf (pen, INK_FAINT, "%*u", (int) pen_number_width (source_line_count (source)), line);
  pen_skip (pen, GAP);
  pen_write (pen, INK_PLAIN, text);
  g_free (text);
}

void
bytecode_print (Pen *pen, const Program *program)
{
  const Source *source = program->source;
  GArray *rows = bytecode_rows (program);
  guint left = pen_number_width (source_line_count (source)) + widest_line (source) + 2 * GAP;
  int name_width = 0;
  for (guint i = 0; i < rows->len; i++)
    name_width = MAX (name_width, (int) strlen (g_array_index (rows, CodeRow, i).name));
  for (guint i = 0, shown = 0; i < rows->len; i++) {
    const CodeRow *row = &g_array_index (rows, CodeRow, i);
    if (row->heading) {
      if (i > 0)
        pen_end_line (pen);
      pen_printf (pen, INK_STRONG, "%s:", row->heading);
      pen_end_line (pen);
    }
    guint line = row->origin ? source_position (source, row->origin->place.start).line : 0;
    if (line > 0 && (line != shown || row->heading))
      print_source_line (pen, source, line);
    shown = line;
    pen_move_to (pen, left);
    pen_printf (pen, INK_FAINT, "│ %*u  ", (int) pen_number_width (rows->len), i);
    guint operands = pen->column + name_width + GAP;
    pen_write (pen, INK_RULE, row->name);
    pen_move_to (pen, operands);
    pen_write (pen, INK_PLAIN, row->operands);
    pen_end_line (pen);
  }
  g_array_unref (rows);
}

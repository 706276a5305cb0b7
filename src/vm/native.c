#include "vm/native.h"

#include "base/text.h"
#include "vm/fault.h"
#include "vm/integer.h"
#include "vm/string-value.h"

enum {
  LONGEST_SHOWN = 60
};

static const Type *
result_type (const Builtin *builtin)
{
  return builtin->sets_parameter ? builtin->parameter : builtin->result;
}

gboolean
native_call (Machine *machine, const Instruction *ip)
{
  const Builtin *builtin = machine->code->builtins->pdata[ip->c];
  NativeCall call = {
    builtin, machine->slots[ip->b], 0, machine->world->in, machine->world->out, machine, ip
  };
  if (!builtin->native (&call))
    return FALSE;
  const Type *type = result_type (builtin);
  if (type && type->kind == TYPE_NATURAL && call.result < 0)
    natural_settle (&machine->heap, &machine->slots[ip->a], heap_object (call.result));
  else if (type && code_is_object (type))
    heap_store (&machine->heap, &machine->slots[ip->a], call.result);
  else
    machine->slots[ip->a] = call.result;
  return TRUE;
}

gboolean
native_fail (NativeCall *call, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  Diagnostic *error = diagnostic_new (
      KIND_RUNTIME, machine_origin (call->machine, call->instruction)->span, format, arguments);
  va_end (arguments);
  return fault_report (call->machine, error, NULL);
}

gboolean
native_fail_to_read (NativeCall *call, const char *wanted, const GString *found)
{
  if (call->in->error)
    return native_fail (call, "cannot read %s: %s", wanted, g_strerror (call->in->error));
  if (found->len == 0)
    return native_fail (call, "expected %s, but the input has ended", wanted);
  char *shown = text_visible (found->str, (gssize) MIN (found->len, LONGEST_SHOWN));
  native_fail (call, "expected %s, but the input has '%s%s'", wanted, shown,
               found->len > LONGEST_SHOWN ? "..." : "");
  g_free (shown);
  return FALSE;
}

const GString *
native_next_word (NativeCall *call)
{
  /* The word's buffer doubles, and a string is then made of it.  */
  const GString *word =
      input_word (call->in, MAX (call->machine->heap.available / 3, LONGEST_SHOWN));
  if (!word)
    fault_memory (call->machine, call->instruction, "the next word of the input");
  return word;
}

mpz_srcptr
native_number (NativeCall *call)
{
  return natural_view (call->argument, &call->view);
}

mpz_ptr
native_new_number (NativeCall *call, double bits)
{
  Heap *heap = &call->machine->heap;
  Number *number = bits < (double) G_MAXINT64 && natural_has_room (heap->available, (guint64) bits)
                       ? natural_make_room (heap, 0, (gsize) (bits / GMP_NUMB_BITS) + 1)
                       : NULL;
  if (!number) {
    fault_memory (call->machine, call->instruction, "a number this large");
    return NULL;
  }
  machine_hurry (call->machine, number->object.size);
  call->result = heap_value (number);
  return number->value;
}

static gboolean
print (const NativeCall *call, gboolean ends_line)
{
  const Type *type = call->builtin->parameter;
  if (type->kind == TYPE_INTEGER) {
    char text[INTEGER_TEXT_SIZE], *end = text + sizeof text - 1;
    const char *start = integer_format (end, call->argument, type);
    *end = '\n';
    return output_write (call->out, start, end - start + ends_line);
  }
  if (type->kind == TYPE_STRING)
    output_write (call->out, string_of (call->argument)->bytes, string_of (call->argument)->length);
  else {
    char *digits = natural_text (call->argument);
    output_text (call->out, digits);
    g_free (digits);
  }
  return ends_line ? output_write (call->out, "\n", 1) : !call->out->error;
}

gboolean
native_print (NativeCall *call)
{
  return print (call, FALSE);
}

gboolean
native_print_line (NativeCall *call)
{
  return print (call, TRUE);
}

static gboolean
fail_to_read_integer (NativeCall *call, const Type *type, const GString *word)
{
  char *range = type_range (type);
  gboolean is_numeral = word->len > 0 && g_ascii_isdigit (word->str[word->len - 1])
                        && strspn (word->str, "+-0123456789") == word->len;
  char *wanted = is_numeral ? g_strdup_printf ("a number that fits %s (%s)", type->name, range)
                            : g_strdup ("a whole number");
  native_fail_to_read (call, wanted, word);
  g_free (wanted);
  g_free (range);
  return FALSE;
}

gboolean
native_read_word (NativeCall *call)
{
  const Type *type = result_type (call->builtin);
  const GString *word = native_next_word (call);
  if (!word)
    return FALSE;
  if (type->kind == TYPE_INTEGER)
    return integer_parse (word, type, &call->result) || fail_to_read_integer (call, type, word);
  if (word->len == 0)
    return native_fail_to_read (call, "a word", word);
  call->result = string_new (&call->machine->heap, word->str, word->len);
  return call->result != 0 || fault_memory (call->machine, call->instruction, "a string this long");
}

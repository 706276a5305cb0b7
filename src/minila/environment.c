#include "minila/environment.h"

void
environment_print (Output *out, const GArray *bindings)
{
  if (!bindings) {
    output_text (out, "(errEnv):ErrEnv\n");
    return;
  }
  for (guint i = 0; i < bindings->len; i++) {
    const Binding *binding = &g_array_index (bindings, Binding, i);
    output_printf (out, "((< %s , %s >) | ", binding->name, binding->value);
  }
  output_text (out, "empty");
  for (guint i = 0; i < bindings->len; i++)
    output_text (out, ")");
  output_text (out, "\n");
}

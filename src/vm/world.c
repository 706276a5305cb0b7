#include "vm/world.h"

static void
binding_clear (void *binding)
{
  g_free (((Binding *) binding)->value);
}

GArray *
world_new_bindings (void)
{
  GArray *bindings = g_array_new (FALSE, FALSE, sizeof (Binding));
  g_array_set_clear_func (bindings, binding_clear);
  return bindings;
}

void
world_report (const World *world, Diagnostic *error)
{
  world->report (error, world->data);
  diagnostic_free (error);
}

Diagnostic *
world_error (Span span, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  Diagnostic *error = diagnostic_new (KIND_RUNTIME, span, format, arguments);
  va_end (arguments);
  return error;
}

Diagnostic *
world_memory_error (const World *world, Span span, const char *what)
{
  static const char *const units[] = { " bytes", "K", "M", "G", "T" };
  guint64 limit = world->limits.memory;
  gsize unit = 0;
  for (; limit % 1024 == 0 && unit + 1 < G_N_ELEMENTS (units); unit++)
    limit /= 1024;
  return world_error (
      span, "out of memory: there is no room for %s (--max-memory is %" G_GUINT64_FORMAT "%s)",
      what, limit, units[unit]);
}

Diagnostic *
world_step_error (const World *world, Span span, guint64 taken, const char *unit)
{
  if (taken >= world->limits.steps)
    return world_error (span, "out of steps: --max-steps allows %" G_GUINT64_FORMAT " %s", taken,
                        unit);
  if (world->limits.deadline == NO_LIMIT
      || (guint64) g_get_monotonic_time () <= world->limits.deadline)
    return NULL;
  Diagnostic *error = world_error (span, "out of time");
  error->topic = TOPIC_TIME;
  return error;
}

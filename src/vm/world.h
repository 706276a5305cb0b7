/* What a run is given: its input and output, its limits, and someone to tell about errors.  */
#pragma once

#include "source/diagnostic.h"
#include "vm/input.h"

#define NO_LIMIT G_MAXUINT64

enum {
  DEFAULT_MEMORY_LIMIT = 1024 * 1024 * 1024
};

typedef struct {
  guint64 steps; /* Loop rounds and calls.  */
  guint64 memory;
  guint64 deadline; /* On the clock of g_get_monotonic_time.  */
} Limits;

typedef struct {
  Input *in;
  Output *out;
  Limits limits;
  void (*report) (const Diagnostic *error, void *data);
  void *data;
} World;

/* A variable's value at the end of a run.  */
typedef struct {
  const char *name;
  char *value;
} Binding;

/* An empty list of Binding, which owns the values.  */
GArray *world_new_bindings (void);

/* Reports ERROR, and frees it.  */
void world_report (const World *world, Diagnostic *error);

Diagnostic *world_error (Span span, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The error for WHAT, such as "this array", when it does not fit into the memory that is left.  */
Diagnostic *world_memory_error (const World *world, Span span, const char *what);

/* Null if the run may take another step after TAKEN, or else the error. UNIT names the steps.  */
Diagnostic *world_step_error (const World *world, Span span, guint64 taken, const char *unit);

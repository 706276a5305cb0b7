#include "config.h"

#include "base/stack.h"

#include <pthread.h>

enum {
  SHALLOW = 200,        /* Levels that fit on any system's stack.  */
  RESERVE = 1024 * 1024 /* A stack is a multiple of this, with at least one to spare.  */
};

#ifdef SANITIZED
enum {
  BYTES_PER_LEVEL = 4096
};
#else
enum {
  BYTES_PER_LEVEL = 1024
};
#endif

typedef struct {
  void (*function) (void *);
  void *data;
} Call;

static void *
start (void *argument)
{
  const Call *call = argument;
  call->function (call->data);
  return NULL;
}

void
stack_call (gsize depth, void (*function) (void *), void *data)
{
  if (depth <= SHALLOW) {
    function (data);
    return;
  }
  /* GLib's threads take no stack size.  */
  Call call = { function, data };
  pthread_t thread;
  pthread_attr_t attributes;
  pthread_attr_init (&attributes);
  gsize size = (depth * BYTES_PER_LEVEL / RESERVE + 2) * RESERVE;
  if (pthread_attr_setstacksize (&attributes, size) != 0
      || pthread_create (&thread, &attributes, start, &call) != 0)
    g_error ("failed to allocate a stack for %" G_GSIZE_FORMAT " levels of nesting", depth);
  pthread_join (thread, NULL);
  pthread_attr_destroy (&attributes);
}

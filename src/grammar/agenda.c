#include "grammar/agenda.h"

typedef struct {
  guint cost, number;
  const void *task;
} Entry;

static gboolean
precedes (const Entry *a, const Entry *b)
{
  return a->cost != b->cost ? a->cost < b->cost : a->number > b->number;
}

Agenda
agenda_new (void)
{
  return (Agenda){ g_array_new (FALSE, FALSE, sizeof (Entry)) };
}

void
agenda_clear (Agenda *agenda)
{
  g_array_unref (agenda->entries);
}

void
agenda_add (Agenda *agenda, guint cost, const void *task)
{
  Entry entry = { cost, agenda->additions++, task };
  guint place = agenda->entries->len;
  g_array_append_val (agenda->entries, entry);
  Entry *heap = &g_array_index (agenda->entries, Entry, 0);
  for (; place > 0 && precedes (&entry, heap + (place - 1) / 2); place = (place - 1) / 2)
    heap[place] = heap[(place - 1) / 2];
  heap[place] = entry;
}

void *
agenda_take (Agenda *agenda, guint *cost)
{
  if (agenda->entries->len == 0)
    return NULL;
  Entry *heap = &g_array_index (agenda->entries, Entry, 0);
  guint count = agenda->entries->len - 1, place = 0;
  Entry first = heap[0], last = heap[count];
  for (guint child; (child = 2 * place + 1) < count; place = child) {
    child += child + 1 < count && precedes (heap + child + 1, heap + child);
    if (!precedes (heap + child, &last))
      break;
    heap[place] = heap[child];
  }
  heap[place] = last;
  g_array_set_size (agenda->entries, count);
  if (cost)
    *cost = first.cost;
  return (void *) first.task;
}

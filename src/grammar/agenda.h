/* Things to do, cheapest first: a binary heap. Among equals the latest comes first, so that a
   search goes deep before it goes wide.  */
#pragma once

#include <glib.h>

typedef struct {
  GArray *entries;
  guint additions;
} Agenda;

Agenda agenda_new (void);
void agenda_clear (Agenda *agenda);

void agenda_add (Agenda *agenda, guint cost, const void *task);

/* Removes the cheapest task and sets COST, which may be null. Returns null if there is none.  */
void *agenda_take (Agenda *agenda, guint *cost);

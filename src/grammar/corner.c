/* A corner of a rule is a symbol that its sentences can begin with. Where corners form a cycle, as
   in "sum: term | sum + term", a sentence is read from its lowest corner up: "sum: term rest" and
   "rest: %empty | + term rest".  */
#include "grammar/corner.h"

#include "grammar/memo.h"

enum {
  NO_REST = -1
};

/* The symbol at AT of ALTERNATIVE, where all before it may be empty.  */
typedef struct {
  const Alternative *alternative;
  guint at;
} Corner;

typedef struct {
  gboolean is_pure_list;
  int cycle;      /* One symbol of those that are corners of each other.  */
  GSList *climbs; /* The Corners that it is, in rules of its cycle.  */
  GSList *exits;  /* For the symbol that names a cycle: the other Corners of all its rules.  */
} Vertex;

/* A symbol of the result: the sentences of GOAL, or else what follows the corner AFTER in them.  */
typedef struct {
  int symbol, goal, after;
} Task;

typedef struct {
  const Cfg *old;
  Cfg *new;
  Bits **first;
  Vertex *vertices;
  GArray *tasks, *row;
  gsize steps; /* Of climbing.  */
  Memo made;
  Arena arena;
} Transform;

static gboolean
is_too_large (const Transform *transform)
{
  return transform->new->size + transform->steps / 8 >= CFG_SIZE_LIMIT;
}

static gboolean
is_nullable (const Transform *transform, int symbol)
{
  return cfg_symbol (transform->old, symbol)->shortest == 0;
}

/* Moves CORNER to the first place from its own on that can give a token. Returns whether it can. */
static gboolean
find_corner (const Transform *transform, Corner *corner, guint from)
{
  const Alternative *alternative = corner->alternative;
  for (; corner->at < alternative->length; corner->at++) {
    if (corner->at > from && !is_nullable (transform, alternative->symbols[corner->at - 1]))
      return FALSE;
    if (transform->first[alternative->symbols[corner->at]]->count > 0)
      return TRUE;
  }
  return FALSE;
}

static void
find_cycles (Transform *transform)
{
  Graph corners = cfg_corners (transform->old);
  int *cycles = graph_cycles (&corners, NULL);
  for (guint i = 0; i < transform->old->symbols->len; i++)
    transform->vertices[i].cycle = cycles[i];
  g_free (cycles);
  graph_clear (&corners);
}

static void
sort_corners (Transform *transform)
{
  Vertex *vertices = transform->vertices;
  for (guint i = transform->old->alternatives->len; i-- > 0;) {
    const Alternative *alternative = transform->old->alternatives->pdata[i];
    int cycle = vertices[alternative->left].cycle;
    for (Corner corner = { alternative }; find_corner (transform, &corner, 0); corner.at++) {
      Vertex *below = vertices + alternative->symbols[corner.at];
      GSList **list = below->cycle == cycle ? &below->climbs : &vertices[cycle].exits;
      Corner *kept = ARENA_NEW (&transform->arena, Corner, 1);
      *kept = corner;
      *list = g_slist_prepend (*list, kept);
    }
  }
}

/* Whether SYMBOL is "s: %empty | s more", whose sentences are just what may follow it as a corner.
   Two symbols for the same would double the states of a parse at each level of such lists.  */
static gboolean
is_pure_list (const Transform *transform, int symbol)
{
  const GPtrArray *alternatives = cfg_symbol (transform->old, symbol)->alternatives;
  const Vertex *vertex = transform->vertices + symbol;
  gboolean is_pure = vertex->climbs != NULL;
  for (guint i = 0; is_pure && i < alternatives->len; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    is_pure = alternative->length == 0 || alternative->symbols[0] == symbol;
  }
  for (const GSList *link = vertex->climbs; is_pure && link; link = link->next)
    is_pure = ((const Corner *) link->data)->alternative->left == symbol
              && ((const Corner *) link->data)->at == 0;
  return is_pure;
}

/* The symbol for the sentences of a Task that are not empty.  */
static int
solid (Transform *transform, int goal, int after)
{
  if (cfg_is_terminal (transform->old, goal))
    return goal;
  gboolean is_list = transform->vertices[goal].is_pure_list;
  after = is_list ? goal : after;
  MemoKey key = { .third = goal, .fourth = after };
  void **known = memo_find (&transform->made, key);
  if (known)
    return GPOINTER_TO_INT (*known);
  const CfgSymbol *original = cfg_symbol (transform->old, goal);
  int symbol = cfg_add_symbol (transform->new, original->rule,
                               original->is_helper || (after != NO_REST && !is_list));
  g_array_append_vals (transform->tasks, &(Task){ symbol, goal, after }, 1);
  memo_add (&transform->made, key, GINT_TO_POINTER (symbol));
  return symbol;
}

/* The corners that can be completed right after CORNER, with no token between. It is the first.  */
static GArray *
free_climbs (const Transform *transform, int corner)
{
  GArray *reached = row_new ();
  GHashTable *seen = g_hash_table_new (NULL, NULL);
  row_add (reached, corner);
  g_hash_table_add (seen, GINT_TO_POINTER (corner));
  for (guint i = 0; i < reached->len; i++)
    for (const GSList *link = transform->vertices[row_at (reached, i)].climbs; link;
         link = link->next) {
      const Corner *climb = link->data;
      if (cfg_shortest_from (transform->old, climb->alternative, climb->at + 1) == 0
          && g_hash_table_add (seen, GINT_TO_POINTER (climb->alternative->left)))
        row_add (reached, climb->alternative->left);
    }
  g_hash_table_unref (seen);
  return reached;
}

static gboolean
may_be_empty (Transform *transform, int goal, int after)
{
  if (after == NO_REST)
    return is_nullable (transform, goal);
  GArray *reached = free_climbs (transform, after);
  transform->steps += reached->len;
  gboolean may = FALSE;
  for (guint i = 0; i < reached->len; i++)
    may |= row_at (reached, i) == goal;
  g_array_unref (reached);
  return may;
}

/* The symbol for all sentences of a Task.  */
static int
whole (Transform *transform, int goal, int after)
{
  after = transform->vertices[goal].is_pure_list ? goal : after;
  MemoKey key = { transform, NULL, goal, after };
  void **known = memo_find (&transform->made, key);
  if (known)
    return GPOINTER_TO_INT (*known);
  int symbol = solid (transform, goal, after);
  if (may_be_empty (transform, goal, after)) {
    int option = cfg_add_symbol (transform->new, cfg_symbol (transform->old, goal)->rule, TRUE);
    GArray *row = row_new ();
    cfg_add (transform->new, option, row, NO_ORIGIN, NULL);
    cfg_add (transform->new, option, g_array_append_val (row, symbol), NO_ORIGIN, NULL);
    cfg_symbol (transform->new, option)->is_star = after == goal;
    g_array_unref (row);
    symbol = option;
  }
  memo_add (&transform->made, key, GINT_TO_POINTER (symbol));
  return symbol;
}

/* What follows a corner that only stands in "parent: corner" is what follows that parent.  */
static int
rest_after (Transform *transform, int goal, int corner)
{
  for (const GSList *climbs;
       corner != goal && !(climbs = transform->vertices[corner].climbs)->next;) {
    const Corner *climb = climbs->data;
    if (climb->at + 1 < climb->alternative->length)
      break;
    corner = climb->alternative->left;
    transform->steps++;
  }
  return whole (transform, goal, corner);
}

/* Gives TASK the alternative that begins at CORNER, and then climbs on to its goal.  */
static void
add_from (Transform *transform, Task task, Corner corner)
{
  const Alternative *alternative = corner.alternative;
  GArray *row = g_array_set_size (transform->row, 0);
  if (is_too_large (transform))
    return;
  row_add (row, solid (transform, alternative->symbols[corner.at], NO_REST));
  for (guint i = corner.at + 1; i < alternative->length; i++)
    if (transform->first[alternative->symbols[i]]->count > 0)
      row_add (row, whole (transform, alternative->symbols[i], NO_REST));
  if (transform->vertices[task.goal].climbs)
    row_add (row, rest_after (transform, task.goal, alternative->left));
  cfg_add (transform->new, task.symbol, row, NO_ORIGIN, NULL);
}

static void
fill_in (Transform *transform, Task task)
{
  const Vertex *vertices = transform->vertices;
  if (task.after == NO_REST) {
    for (const GSList *link = vertices[vertices[task.goal].cycle].exits; link; link = link->next)
      add_from (transform, task, *(const Corner *) link->data);
    return;
  }
  GArray *reached = free_climbs (transform, task.after);
  transform->steps += reached->len;
  for (guint i = 0; i < reached->len; i++)
    for (const GSList *link = vertices[row_at (reached, i)].climbs; link; link = link->next) {
      Corner corner = *(const Corner *) link->data;
      for (guint from = ++corner.at; find_corner (transform, &corner, from); corner.at++)
        add_from (transform, task, corner);
    }
  g_array_unref (reached);
}

Cfg *
corner_transform (const Cfg *cfg)
{
  Transform transform = { .old = cfg,
                          .new = cfg_new (cfg->terminal_count),
                          .vertices = g_new0 (Vertex, cfg->symbols->len),

                          .tasks = g_array_new (FALSE, FALSE, sizeof (Task)),
                          .row = row_new (),
                          .made = memo_new () };
  transform.first = cfg_first_sets (cfg, &transform.arena);
  find_cycles (&transform);
  sort_corners (&transform);
  for (guint i = 0; i < cfg->symbols->len; i++)
    transform.vertices[i].is_pure_list = is_pure_list (&transform, i);
  transform.new->start = whole (&transform, cfg->start, NO_REST);
  for (guint i = 0; i < transform.tasks->len && !is_too_large (&transform); i++)
    fill_in (&transform, g_array_index (transform.tasks, Task, i));

  if (is_too_large (&transform))
    g_clear_pointer (&transform.new, cfg_free);
  for (guint i = 0; i < cfg->symbols->len; i++) {
    g_slist_free (transform.vertices[i].climbs);
    g_slist_free (transform.vertices[i].exits);
  }
  g_free (transform.vertices);

  g_array_unref (transform.tasks);
  g_array_unref (transform.row);
  memo_clear (&transform.made);
  arena_clear (&transform.arena);
  return transform.new ? cfg_finish (transform.new) : NULL;
}

#include "grammar/rotation.h"

#include "grammar/memo.h"

enum {
  UNUSED = -1,
  USED_FREELY = -2,
  UNIT_CHAIN_LIMIT = 4
};

struct Rotations {
  const Cfg *cfg;
  Bits **first;
  Bits **after_empty; /* For each symbol: the first tokens that may have an empty subtree before. */
  int *only_parent;   /* For a symbol that stands only in "parent: symbol". Otherwise negative.  */
  GSList **places;    /* For each symbol, its Places, with the dot after it.  */
  Memo followers;     /* From a symbol to the Places that come right after it.  */
  GPtrArray *lists;
  Arena arena;
};

static gboolean
is_nullable (const Rotations *rotations, int symbol)
{
  return cfg_symbol (rotations->cfg, symbol)->shortest == 0;
}

static void
find_after_empty (Rotations *rotations)
{
  const Cfg *cfg = rotations->cfg;
  Bits **sets = rotations->after_empty = ARENA_NEW (&rotations->arena, Bits *, cfg->symbols->len);
  for (guint i = 0; i < cfg->symbols->len; i++)
    sets[i] = bits_new (&rotations->arena, cfg->terminal_count);
  for (guint i = 0; i < cfg->alternatives->len; i++) {
    const Alternative *alternative = cfg->alternatives->pdata[i];
    if (alternative->length > 1 && is_nullable (rotations, alternative->symbols[0]))
      bits_add_all (sets[alternative->left],
                    cfg_first_from (cfg, rotations->first, alternative, 1, &rotations->arena));
  }
  Graph corners = cfg_corners (cfg);
  g_free (graph_cycles (&corners, sets));
  graph_clear (&corners);
}

static void
find_places (Rotations *rotations)
{
  const Cfg *cfg = rotations->cfg;
  for (guint i = 0; i < cfg->symbols->len; i++)
    rotations->only_parent[i] = (int) i == cfg->start ? USED_FREELY : UNUSED;
  for (guint i = 0; i < cfg->alternatives->len; i++) {
    const Alternative *alternative = cfg->alternatives->pdata[i];
    for (guint k = 0; k < alternative->length; k++) {
      int symbol = alternative->symbols[k], *parent = rotations->only_parent + symbol;
      *parent = alternative->length == 1 && *parent == UNUSED ? alternative->left : USED_FREELY;
      Place *place = ARENA_NEW (&rotations->arena, Place, 1);
      *place = (Place){ alternative, k + 1 };
      rotations->places[symbol] = g_slist_prepend (rotations->places[symbol], place);
    }
  }
}

Rotations *
rotations_new (const Cfg *cfg)
{
  Rotations *rotations = g_new (Rotations, 1);
  *rotations =
      (Rotations){ .cfg = cfg,
                   .only_parent = g_new (int, cfg->symbols->len),
                   .places = g_new0 (GSList *, cfg->symbols->len),
                   .followers = memo_new (),
                   .lists = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref) };
  rotations->first = cfg_first_sets (cfg, &rotations->arena);
  find_after_empty (rotations);
  find_places (rotations);
  return rotations;
}

void
rotations_free (Rotations *rotations)
{
  for (guint i = 0; i < rotations->cfg->symbols->len; i++)
    g_slist_free (rotations->places[i]);
  g_free (rotations->places);
  g_free (rotations->only_parent);
  memo_clear (&rotations->followers);
  g_ptr_array_unref (rotations->lists);
  arena_clear (&rotations->arena);
  g_free (rotations);
}

/* The highest symbol that is above SYMBOL in every tree, with the same text: "stmt" for an
   "if_stmt". Any other tree of that symbol can take the place.  */
static int
head_of (const Rotations *rotations, int symbol)
{
  while (rotations->only_parent[symbol] >= 0)
    symbol = rotations->only_parent[symbol];
  return symbol;
}

/* Some symbols of an alternative.  */
typedef struct {
  const int *symbols;
  guint length;
} Run;

static Run
run_of (const Alternative *alternative, guint from, guint to)
{
  return (Run){ alternative->symbols + from, to - from };
}

static gboolean
is_run (const int *symbols, Run run)
{
  return memcmp (symbols, run.symbols, run.length * sizeof (int)) == 0;
}

/* Whether SYMBOL is FRONT and BACK, or derives them in one step after DEPTH unit rules at most.  */
static gboolean
derives (const Rotations *rotations, int symbol, Run front, Run back, guint depth)
{
  if (front.length + back.length == 1 && is_run (&symbol, front.length ? front : back))
    return TRUE;
  const GPtrArray *alternatives = cfg_symbol (rotations->cfg, symbol)->alternatives;
  for (guint i = 0; alternatives && i < alternatives->len; i++) {
    const Alternative *next = alternatives->pdata[i];
    if (next->length == front.length + back.length && is_run (next->symbols, front)
        && is_run (next->symbols + front.length, back))
      return TRUE;
    if (next->length == 1 && depth > 0
        && derives (rotations, next->symbols[0], front, back, depth - 1))
      return TRUE;
  }
  return FALSE;
}

/* The Places that have SYMBOL at the right end of the symbol before their dot.  */
static const GArray *
followers_of (Rotations *rotations, int symbol)
{
  void **known = memo_find (&rotations->followers, (MemoKey){ .third = symbol });
  if (known)
    return *known;
  GArray *followers = g_array_new (FALSE, FALSE, sizeof (Place)), *enders = row_new ();
  gboolean *is_ender = g_new0 (gboolean, rotations->cfg->symbols->len);
  row_add (enders, symbol);
  is_ender[symbol] = TRUE;
  for (guint i = 0; i < enders->len; i++)
    for (const GSList *link = rotations->places[row_at (enders, i)]; link; link = link->next) {
      const Place *place = link->data;
      int left = place->alternative->left;
      if (place->dot < place->alternative->length)
        g_array_append_val (followers, *place);
      if (!is_ender[left]
          && cfg_shortest_from (rotations->cfg, place->alternative, place->dot) == 0) {
        is_ender[left] = TRUE;
        row_add (enders, left);
      }
    }
  g_free (is_ender);
  g_array_unref (enders);
  g_ptr_array_add (rotations->lists, followers);
  return memo_add (&rotations->followers, (MemoKey){ .third = symbol }, followers);
}

/* How the symbols of PLACE's alternative from TAIL on can move into ENDED, which ends at PLACE.  */
static Rotation
move_tail (const Rotations *rotations, const Alternative *ended, Place place, guint tail)
{
  const Alternative *outer = place.alternative;
  Run moved = run_of (outer, tail, outer->length), nothing = run_of (outer, 0, 0);
  if (cfg_shortest_from (rotations->cfg, outer, place.dot) > 0
      && !derives (rotations, head_of (rotations, outer->left), run_of (outer, 0, place.dot),
                   nothing, UNIT_CHAIN_LIMIT))
    return ROTATION_NONE; /* The outer rule cannot do without them.  */
  guint length = ended->length;
  if (length > 0
      && derives (rotations, ended->symbols[length - 1], run_of (ended, length - 1, length), moved,
                  UNIT_CHAIN_LIMIT))
    return ROTATION_OPERAND;
  return derives (rotations, head_of (rotations, ended->left), run_of (ended, 0, length), moved,
                  UNIT_CHAIN_LIMIT)
             ? ROTATION_LONGER_RULE
             : ROTATION_NONE;
}

Rotation
rotation_to_shift (Rotations *rotations, const Alternative *ended, int token)
{
  const GArray *followers = followers_of (rotations, ended->left);
  Rotation worst = token == CFG_END ? ROTATION_NONE : ROTATION_LONGER_RULE;
  for (guint i = 0; i < followers->len && worst != ROTATION_NONE; i++) {
    Place place = g_array_index (followers, Place, i);
    for (guint tail = place.dot; tail < place.alternative->length; tail++) {
      int symbol = place.alternative->symbols[tail];
      if (bits_has (rotations->after_empty[symbol], token))
        return ROTATION_NONE; /* The rotated tree would reduce something else first.  */
      if (bits_has (rotations->first[symbol], token)) {
        Rotation rotation = move_tail (rotations, ended, place, tail);
        worst = MAX (worst, rotation);
      }
      if (!is_nullable (rotations, symbol))
        break;
    }
  }
  return worst;
}

/* If all other items are "e: e . more", the last operand can hand each "more" up to ENDED.  */
gboolean
rotation_to_reduce (const Rotations *rotations, const Alternative *ended, const GArray *others)
{
  if (ended->length == 0)
    return FALSE;
  int operand = ended->symbols[ended->length - 1];
  for (guint i = 0; i < others->len; i++) {
    Place other = g_array_index (others, Place, i);
    if (other.dot != 1 || other.alternative->length == 1
        || head_of (rotations, other.alternative->left) != operand)
      return FALSE;
  }
  return head_of (rotations, ended->left) == operand;
}

#include "grammar/partner.h"

enum {
  LONGEST_PROBE = 40,
  PROBES_PER_RULE = 100,
  MOST_PROBES = 16384,
  MOST_PARTNERS = 24,

  /* Resemblance is in thousandths.  */
  ALIKE = 1000,
  FOR_A_NAME = 250,
  WORTH_A_TRY = 500,
};

typedef struct {
  int symbol;
  char *name;
  Bits *derived; /* The probes that it derives.  */
  guint name_hash, derived_hash;
  GArray *candidates, *partners;
} Profile;

struct Partners {
  Pool *pool;
  const Pooled *pooled;
  GPtrArray *profiles[2]; /* Of each grammar's rules.  */
  GHashTable *by_symbol;
  GPtrArray *probes;
  Arena arena;
};

/* Making probes: for each rule, its shortest sentences that differ in one choice.  */

typedef struct {
  const Cfg *cfg;
  GPtrArray *probes;
  GHashTable *known; /* The probes again, as a set.  */
  GHashTable *entered;
  guint left;
} Prober;

static GArray *
shortest_between (const Cfg *cfg, const GArray *front, const Alternative *alternative, guint from,
                  guint to, const GArray *back)
{
  GArray *row = row_new ();
  if (front)
    g_array_append_vals (row, front->data, front->len);
  for (guint i = from; i < to; i++)
    cfg_append_shortest (row, cfg, alternative->symbols[i], NULL, NULL);
  return back ? g_array_append_vals (row, back->data, back->len) : row;
}

/* Takes over PROBE.  */
static void
add_probe (Prober *prober, GArray *probe)
{
  if (probe->len > 0 && row_set_add (prober->known, probe))
    g_ptr_array_add (prober->probes, probe);
  else
    g_array_unref (probe);
}

static void
add_probes (Prober *prober, int symbol, const GArray *front, const GArray *back)
{
  const Cfg *cfg = prober->cfg;
  const GPtrArray *alternatives = cfg_symbol (cfg, symbol)->alternatives;
  if (!g_hash_table_add (prober->entered, GINT_TO_POINTER (symbol)))
    return;
  for (guint i = 0; i < alternatives->len && prober->left > 0; i++) {
    const Alternative *alternative = alternatives->pdata[i];
    if (front->len + cfg_shortest_from (cfg, alternative, 0) + back->len > LONGEST_PROBE)
      continue;
    prober->left--;
    GArray *once = shortest_between (cfg, front, alternative, 0, alternative->length, NULL);
    if (cfg_symbol (cfg, symbol)->shortest == 0) /* It may be a list: try two items as well.  */
      add_probe (prober, shortest_between (cfg, once, alternative, 0, alternative->length, back));
    add_probe (prober, g_array_append_vals (once, back->data, back->len));
    for (guint k = 0; k < alternative->length && prober->left > 0; k++) {
      const CfgSymbol *part = cfg_symbol (cfg, alternative->symbols[k]);
      if (!part->is_helper && part->shortest > 0)
        continue;
      GArray *before = shortest_between (cfg, front, alternative, 0, k, NULL);
      GArray *after = shortest_between (cfg, NULL, alternative, k + 1, alternative->length, back);
      add_probes (prober, alternative->symbols[k], before, after);
      g_array_unref (after);
      g_array_unref (before);
    }
  }
}

static GPtrArray *
make_probes (const Meaning *const *meanings)
{
  Prober prober = { NULL, g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                    row_set_new (), g_hash_table_new (NULL, NULL) };
  GArray *nothing = row_new ();
  for (guint side = 0; side < 2; side++) {
    const Cfg *cfg = prober.cfg = meanings[side]->cfg;
    for (guint i = cfg->terminal_count;
         i < cfg->symbols->len && prober.probes->len < MOST_PROBES / (2 - side); i++) {
      prober.left = cfg_symbol (cfg, i)->is_helper ? 0 : PROBES_PER_RULE;
      g_hash_table_remove_all (prober.entered);
      add_probes (&prober, i, nothing, nothing);
    }
  }
  g_array_unref (nothing);
  g_hash_table_unref (prober.entered);
  g_hash_table_unref (prober.known);
  return prober.probes;
}

static Profile *
profile_new (Partners *partners, const Grammar *grammar, int symbol)
{
  Pool *pool = partners->pool;
  Profile *profile = g_new (Profile, 1);
  *profile = (Profile){
    symbol, grammar_loose_name (grammar_rule (grammar, pool_symbol (pool, symbol)->rule)->name),
    bits_new (&partners->arena, partners->probes->len)
  };
  profile->name_hash = g_str_hash (profile->name);
  const Forms *body = pool_symbol (pool, symbol)->body;
  Bits *first = bits_new (&partners->arena, pool->terminal_count);
  derive_add_first (pool, body, first);
  for (guint i = 0; i < partners->probes->len && !pool_is_spent (pool); i++) {
    const GArray *probe = partners->probes->pdata[i];
    if (bits_has (first, row_at (probe, 0)) && probe->len >= body->shortest
        && derive_accepts (pool, body, probe, 0, probe->len))
      bits_add (profile->derived, i);
  }
  profile->derived_hash = bits_hash (profile->derived);
  g_hash_table_insert (partners->by_symbol, GINT_TO_POINTER (symbol), profile);
  return profile;
}

static void
profile_free (void *data)
{
  Profile *profile = data;
  g_clear_pointer (&profile->candidates, g_array_unref);
  g_clear_pointer (&profile->partners, g_array_unref);
  g_free (profile->name);
  g_free (profile);
}

Partners *
partners_new (Pool *pool, const Meaning *const *meanings, const Pooled *pooled)
{
  Partners *partners = g_new (Partners, 1);
  *partners = (Partners){ pool,
                          pooled,
                          { g_ptr_array_new (), g_ptr_array_new () },
                          g_hash_table_new_full (NULL, NULL, NULL, profile_free),
                          make_probes (meanings) };
  for (int side = 0; side < 2; side++)
    for (int symbol = pooled[side].first_symbol; symbol < pooled[side].end_symbol; symbol++)
      if (pool_symbol (pool, symbol)->rule != NO_RULE)
        g_ptr_array_add (partners->profiles[side],
                         profile_new (partners, meanings[side]->grammar, symbol));
  return partners;
}

void
partners_free (Partners *partners)
{
  g_ptr_array_unref (partners->profiles[0]);
  g_ptr_array_unref (partners->profiles[1]);
  g_hash_table_unref (partners->by_symbol);
  g_ptr_array_unref (partners->probes);
  arena_clear (&partners->arena);
  g_free (partners);
}

typedef struct {
  Profile *profile;
  guint score;
  gboolean is_namesake;
  gboolean is_plausible; /* No probe speaks against it.  */
} Candidate;

static Candidate
weigh (const Profile *own, Profile *other)
{
  gboolean is_namesake = g_str_equal (own->name, other->name);
  guint common = bits_count_common (own->derived, other->derived);
  guint either = own->derived->count + other->derived->count - common;
  guint resemblance = either > 0 ? ALIKE * common / either : 0;
  return (Candidate){ other,
                      is_namesake ? MAX (resemblance + FOR_A_NAME, WORTH_A_TRY) : resemblance,
                      is_namesake,
                      common == own->derived->count && (is_namesake || resemblance == ALIKE) };
}

static int
best_first (const void *a, const void *b)
{
  return (int) ((const Candidate *) b)->score - (int) ((const Candidate *) a)->score;
}

/* Weighs the rules that look the same as OWN at a glance, or else the others that are near enough.
   Returns whether one derives just the same probes.  */
static gboolean
add_candidates (const Partners *partners, Profile *own, gboolean at_a_glance)
{
  const GPtrArray *others = partners->profiles[own->symbol < partners->pooled[1].first_symbol];
  gboolean has_twin = FALSE;
  for (guint i = 0; i < others->len; i++) {
    Profile *other = others->pdata[i];
    guint fewer = MIN (own->derived->count, other->derived->count);
    guint more = MAX (own->derived->count, other->derived->count);
    gboolean is_twin = fewer > 0 && own->derived_hash == other->derived_hash;
    if ((is_twin || own->name_hash == other->name_hash) != at_a_glance
        || (!at_a_glance && (fewer == 0 || ALIKE * fewer < WORTH_A_TRY * more)))
      continue;
    has_twin |= is_twin;
    Candidate candidate = weigh (own, other);
    partners->pool->work += own->derived->size / 4096 + 1;
    if (candidate.score >= WORTH_A_TRY)
      g_array_append_val (own->candidates, candidate);
  }
  return has_twin;
}

static const GArray *
candidates_of (const Partners *partners, Profile *own)
{
  if (own->candidates)
    return own->candidates;
  own->candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  if (!add_candidates (partners, own, TRUE))
    add_candidates (partners, own, FALSE);
  g_array_sort (own->candidates, best_first);
  return g_array_set_size (own->candidates, MIN (own->candidates->len, MOST_PARTNERS));
}

static guint
best_score (const Partners *partners, Profile *profile)
{
  const GArray *candidates = candidates_of (partners, profile);
  return candidates->len > 0 ? g_array_index (candidates, Candidate, 0).score : 0;
}

/* A rule that some probe tells from all others is likely to be one that differs. It still gets its
   nearest, if that has its name or has none nearer, so that the difference is found in it.  */
const GArray *
partners_of (Partners *partners, int symbol)
{
  Profile *own = g_hash_table_lookup (partners->by_symbol, GINT_TO_POINTER (symbol));
  if (own->partners)
    return own->partners;
  const GArray *candidates = candidates_of (partners, own);
  own->partners = row_new ();
  for (guint i = 0; i < candidates->len; i++) {
    Candidate candidate = g_array_index (candidates, Candidate, i);
    if (candidate.is_plausible
        || (candidate.score == best_score (partners, own)
            && (candidate.is_namesake
                || candidate.score == best_score (partners, candidate.profile))))
      row_add (own->partners, candidate.profile->symbol);
  }
  return own->partners;
}

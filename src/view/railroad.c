#include "view/railroad.h"

#include "base/embedded.h"
#include "base/stack.h"
#include "base/text.h"
#include "view/page.h"
#include "view/rule-track.h"

/* Lengths, in pixels.  */
enum {
  WIDEST = 760,    /* A longer sequence wraps, ...  */
  NARROWEST = 240, /* ... but never to less than this.  */
  LETTER_TENTHS = 85,
  HALF_BOX = 12,
  PADDING = 11,
  RADIUS = 10,
  SWITCH = 2 * RADIUS, /* The room that a branch takes on either side.  */
  LINK = 12,           /* Between the items of a sequence.  */
  CLEARANCE = 9,       /* Between tracks, one above the other.  */
  BARB = 4,            /* Half the height of an arrowhead.  */
  MARGIN = 16,
  HEADING = 34,
};

enum {
  FRAMES_PER_TERM = 3 /* A star is a choice around a loop around a sequence.  */
};

static int
label_width (const char *label)
{
  return (int) text_width (label) * LETTER_TENTHS / 10;
}

static void lay_out (Track *track, int room);

/* Puts the items from FIRST up to END on a row of their own, below all that TRACK has so far. Under
   each row but the last runs the line back to the left.  */
static void
add_row (Track *track, guint first, guint end, int indent)
{
  int above = 0, below = 0, x = indent;
  for (guint i = first; i < end; i++) {
    above = MAX (above, track->items[i]->above);
    below = MAX (below, track->items[i]->below);
  }
  int y = first == 0 ? 0 : track->below + MAX (above + CLEARANCE, SWITCH);
  for (guint i = first; i < end; x += track->items[i++]->width + LINK) {
    track->items[i]->x = x;
    track->items[i]->y = y;
  }
  track->width = MAX (track->width, x - LINK + 2 * indent);
  track->above = first == 0 ? above : track->above;
  track->below = y + (end < track->count ? MAX (below + CLEARANCE, SWITCH) : below);
}

static void
lay_out_sequence (Track *track, int room)
{
  room = MAX (room - 2 * SWITCH, NARROWEST);
  guint first = 0;
  for (int i = 0, used = 0; i < (int) track->count; used += track->items[i++]->width + LINK) {
    lay_out (track->items[i], room);
    if (used > 0 && used + track->items[i]->width > room) {
      add_row (track, first, i, RADIUS);
      first = i;
      used = 0;
    }
  }
  add_row (track, first, track->count, first > 0 ? RADIUS : 0);
  track->width += first > 0 ? SWITCH : 0; /* For the way up again.  */
}

/* The branches of a choice, or the two ways of a loop, one below the other.  */
static void
lay_out_branches (Track *track, int room)
{
  for (guint i = 0; i < track->count; i++) {
    Track *item = track->items[i];
    lay_out (item, room - 2 * SWITCH);
    item->x = SWITCH;
    item->y =
        i == 0 ? 0 : MAX (track->below + CLEARANCE + item->above, track->items[i - 1]->y + SWITCH);
    track->below = item->y + item->below;
    track->width = MAX (track->width, item->width + 2 * SWITCH);
  }
  track->above = track->items[0]->above;
  if (track->kind != TRACK_LOOP)
    return;
  Track *back = track->items[1];
  track->width = MAX (track->width, back->width + 2 * (SWITCH + 3 * BARB));
  track->below = MAX (track->below, back->y + BARB);
  for (guint i = 0; i < track->count; i++)
    track->items[i]->x = (track->width - track->items[i]->width) / 2;
}

static void
lay_out (Track *track, int room)
{
  track->width = track->above = track->below = 0;
  if (track->label) {
    track->width = label_width (track->label) + 2 * PADDING;
    track->above = track->below = HALF_BOX;
  } else if (track->kind == TRACK_SEQUENCE)
    lay_out_sequence (track, room);
  else
    lay_out_branches (track, room);
}

typedef struct {
  const Grammar *grammar;
  int rule;
  GString *rails; /* The commands of one path.  */
  GString *boxes;
  int width, height;
} Diagram;

#define RAIL(...) g_string_append_printf (diagram->rails, __VA_ARGS__)

/* A quarter circle that ends ACROSS and DOWN from here, each 1 or -1 times the radius.  */
static void
bend (Diagram *diagram, int across, int down, gboolean is_clockwise)
{
  RAIL ("a%d %d 0 0 %d %d %d", RADIUS, RADIUS, is_clockwise, across * RADIUS, down * RADIUS);
}

/* From the height FROM, where the path heads in the direction BEFORE (1 for right, -1 for left),
   to the height TO, where it goes on in the direction AFTER.  */
static void
change_height (Diagram *diagram, int before, int from, int to, int after)
{
  int down = to > from ? 1 : -1;
  bend (diagram, before, down, before == down);
  RAIL ("V%d", to - down * RADIUS);
  bend (diagram, after, down, after != down);
}

static void
draw_box (Diagram *diagram, const Track *track, int x, int y)
{
  static const char *const classes[] = { "terminal", "nonterminal", "other" };
  GString *out = diagram->boxes;
  gboolean is_link = track->kind == TRACK_RULE;
  g_string_append_printf (out, "<%s class=\"%s%s", is_link ? "a" : "g", classes[track->kind],
                          track->is_text ? " literal" : "");
  if (is_link)
    railroad_append_anchor (g_string_append (out, "\" href=\"#"), diagram->grammar, track->rule);
  g_string_append_printf (out, "\"><rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>",
                          x, y - HALF_BOX, track->width, 2 * HALF_BOX, is_link ? 2 : HALF_BOX);
  g_string_append_printf (out, "<text x=\"%d\" y=\"%d\" dy=\".35em\">", x + track->width / 2, y);
  page_append_text (out, track->label, -1);
  g_string_append_printf (out, "</text></%s>\n", is_link ? "a" : "g");
}

static void draw (Diagram *diagram, const Track *track, int x, int y);

/* Continues the path to ITEM of a track that is entered at X, Y, and takes it up again after it. */
static void
pass_through (Diagram *diagram, const Track *item, int x, int y)
{
  RAIL ("H%d", x + item->x);
  draw (diagram, item, x + item->x, y + item->y);
  RAIL ("M%d %d", x + item->x + item->width, y + item->y);
}

static void
draw_sequence (Diagram *diagram, const Track *track, int x, int y)
{
  int row = y, bottom = y + SWITCH;
  RAIL ("M%d %d", x, y);
  for (guint i = 0; i < track->count; i++) {
    const Track *item = track->items[i];
    if (y + item->y > row) {
      change_height (diagram, 1, row, bottom, -1);
      RAIL ("H%d", x + RADIUS);
      change_height (diagram, -1, bottom, y + item->y, 1);
      row = y + item->y;
    }
    bottom = MAX (MAX (bottom, row + SWITCH), row + item->below + CLEARANCE);
    pass_through (diagram, item, x, y);
  }
  if (row > y) {
    RAIL ("H%d", x + track->width - SWITCH);
    change_height (diagram, 1, row, y, 1);
  }
}

static void
draw_branches (Diagram *diagram, const Track *track, int x, int y)
{
  for (guint i = 0; i < track->count; i++) {
    const Track *item = track->items[i];
    gboolean is_back = i > 0 && track->kind == TRACK_LOOP;
    RAIL ("M%d %d", is_back ? x + SWITCH : x, y);
    if (i > 0)
      change_height (diagram, is_back ? -1 : 1, y, y + item->y, 1);
    pass_through (diagram, item, x, y);
    RAIL ("H%d", x + track->width - (i > 0 ? SWITCH : 0));
    if (i > 0)
      change_height (diagram, 1, y + item->y, y, is_back ? -1 : 1);
    if (is_back) /* An arrowhead that points to the left.  */
      RAIL ("M%d %dl%d %dl%d %d", x + item->x + item->width + (item->width > 0 ? 3 * BARB : 0),
            y + item->y - BARB, -2 * BARB, BARB, 2 * BARB, BARB);
  }
}

static void
draw (Diagram *diagram, const Track *track, int x, int y)
{
  if (track->label)
    draw_box (diagram, track, x, y);
  else if (track->kind == TRACK_SEQUENCE)
    draw_sequence (diagram, track, x, y);
  else
    draw_branches (diagram, track, x, y);
}

static void
draw_rule (void *data)
{
  Diagram *diagram = data;
  Arena arena = { 0 };
  Track *track = track_of_rule (&arena, diagram->grammar, diagram->rule);
  lay_out (track, WIDEST);
  track->x = MARGIN + LINK;
  track->y = MAX (track->above, RADIUS) + CLEARANCE;
  diagram->width = track->width + 2 * track->x;
  diagram->height = track->y + MAX (track->below, RADIUS) + CLEARANCE;
  /* A short bar marks each end.  */
  RAIL ("M%d %dv%dm0 %d", MARGIN, track->y - CLEARANCE, 2 * CLEARANCE, -CLEARANCE);
  pass_through (diagram, track, 0, 0);
  RAIL ("h%dm0 %dv%d", LINK, -CLEARANCE, 2 * CLEARANCE);
  arena_clear (&arena);
}

/* Appends the diagram's shapes, and returns it for its size.  */
static Diagram
append_shapes (GString *out, const Grammar *grammar, int rule)
{
  Diagram diagram = { grammar, rule, g_string_new (NULL), g_string_new (NULL) };
  stack_call ((gsize) grammar->depth * FRAMES_PER_TERM, draw_rule, &diagram);
  g_string_append_printf (out, "<path d=\"%s\"/>\n%s", diagram.rails->str, diagram.boxes->str);
  g_string_free (diagram.rails, TRUE);
  g_string_free (diagram.boxes, TRUE);
  return (Diagram){ .width = diagram.width, .height = diagram.height };
}

/* Appends an <svg> element around CONTENT, which it frees.  */
static void
append_svg (GString *out, const char *attributes, int width, int height, GString *content)
{
  g_string_append_printf (
      out,
      "<svg%s class=\"railroad\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">\n%s</svg>\n",
      attributes, width, height, width, height, content->str);
  g_string_free (content, TRUE);
}

void
railroad_append (GString *out, const Grammar *grammar, int rule)
{
  GString *shapes = g_string_new (NULL);
  Diagram diagram = append_shapes (shapes, grammar, rule);
  append_svg (out, "", diagram.width, diagram.height, shapes);
}

void
railroad_append_anchor (GString *out, const Grammar *grammar, int rule)
{
  g_string_append (out, "rule-");
  for (const char *c = grammar_rule (grammar, rule)->name; *c; c++)
    if (g_ascii_isalnum (*c) || *c == '-' || *c == '_')
      g_string_append_c (out, *c);
    else
      g_string_append_printf (out, ".%02x", (guchar) *c);
}

GString *
railroad_file (const Grammar *grammar)
{
  GString *content = g_string_new (NULL);
  g_string_printf (content, "<style>\n%s</style>\n", embedded_text ("src/view/page/railroad.css"));
  g_string_append (content, "<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n");
  int width = 0, height = 0;
  for (int rule = 0; rule < (int) grammar->rules->len; rule++) {
    const char *name = grammar_rule (grammar, rule)->name;
    railroad_append_anchor (g_string_append (content, "<g id=\""), grammar, rule);
    g_string_append_printf (content, "\" transform=\"translate(0 %d)\">\n", height + HEADING);
    g_string_append_printf (content, "<text class=\"heading\" x=\"%d\" y=\"-4\">", MARGIN);
    page_append_text (content, name, -1);
    Diagram diagram = append_shapes (g_string_append (content, "</text>\n"), grammar, rule);
    g_string_append (content, "</g>\n");
    width = MAX (width, MAX (diagram.width, label_width (name) + 2 * MARGIN));
    height += HEADING + diagram.height;
  }
  GString *out = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  append_svg (out, " xmlns=\"http://www.w3.org/2000/svg\"", width, height + MARGIN, content);
  return out;
}

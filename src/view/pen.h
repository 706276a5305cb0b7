/* Writing aligned, coloured lines for a terminal. Whatever passes through a pen has its control
   characters escaped, so a program's text cannot command the terminal.  */
#pragma once

#include "base/output.h"
#include "source/source.h"

typedef enum {
  INK_PLAIN,
  INK_FAINT,
  INK_STRONG,
  INK_TOKEN,
  INK_RULE,
  INK_TYPE,
  INK_GOOD,
  INK_ERROR,
} Ink;

typedef struct {
  Output *out;
  gboolean has_color;
  guint column; /* From 0.  */
  guint blanks; /* Owed to the line. They are written only if text follows them.  */
} Pen;

void pen_write (Pen *pen, Ink ink, const char *text);
void pen_printf (Pen *pen, Ink ink, const char *format, ...) G_GNUC_PRINTF (3, 4);
void pen_excerpt (Pen *pen, Ink ink, const Source *source, Span span);
void pen_skip (Pen *pen, guint blanks);
void pen_end_line (Pen *pen);

/* For box-drawing characters of our own, which need no escapes.  */
void pen_draw (Pen *pen, const char *lines);

/* Moves on to COLUMN, or by one blank if the line has come that far already.  */
void pen_move_to (Pen *pen, guint column);

/* Writes "LINE:COLUMN", and moves on by WIDTH in all.  */
void pen_place (Pen *pen, const Source *source, guint32 offset, guint width);

/* A width that holds every place in SOURCE, and a gap.  */
guint pen_place_width (const Source *source);

guint pen_number_width (guint number);

/* LENGTH bytes of TEXT as a pen shows them, cut to at most LIMIT characters.  */
char *pen_shortened (const char *text, gsize length, guint limit);

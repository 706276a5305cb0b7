/* From a sentence of a built-in language to source text, with its line ends and indentation.  */
#pragma once

#include "grammar/sample.h"
#include "grammar/transcript.h"

typedef struct {
  GString *text;
  guint error_line; /* Of a near miss: where its error stands.  */

  /* Whether the scanner reads the text as just that sentence, with the error on a line that has
     text. Some rows of tokens no text gives, such as an INDENT within a line.  */
  gboolean is_faithful;
} Typeset;

/* SAMPLE is over the transcript's alphabet.  */
Typeset typeset (const Transcript *transcript, const Sample *sample);

/* A SampleFilter for a Transcript.  */
gboolean typeset_is_faithful (const Sample *sample, const void *transcript);

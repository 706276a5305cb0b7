/* Asking bison for its report on a user's .y file, with nothing written beside that file.  */
#pragma once

#include "grammar/outline.h"

/* The XML report on SOURCE, from the program that $BISON names or else from "bison". WARNINGS gets
   what bison said, if anything. If bison is missing or fails, ERROR says so in its words.  */
char *bison_report (const Source *source, const Outline *outline, char **warnings, GError **error);

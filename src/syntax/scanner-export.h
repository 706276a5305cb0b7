/* Included at the end of every scanner.l, where flex's own names are in sight. It defines the
   Scanner that the macro SCANNER names.  */

static void
run_scanner (Scan *scan, char *buffer, gsize size)
{
  yyscan_t yyscanner;
  if (yylex_init_extra (scan, &yyscanner) != 0)
    yy_fatal_error ("no memory for a scanner", NULL);
  struct yyguts_t *yyg = yyscanner; /* What yytext, yyleng and YY_START expand to.  */
  yy_scan_buffer (buffer, size, yyscanner);
  for (gboolean has_more = TRUE; has_more;) {
    int kind = yylex (yyscanner);
    has_more = scan_add_token (scan, kind, yytext, yyleng);
    if (scan->tokens->events)
      scan_note_state (scan, YY_START);
  }
  yylex_destroy (yyscanner);
}

const Scanner SCANNER = { run_scanner };

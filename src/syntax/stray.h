/* The error for a character that begins no token, such as a quote pasted from a PDF.  */
#pragma once

#include "syntax/scan.h"

/* Reports the character just matched, and returns TOKEN_INVALID.  */
int stray_character (Scan *scan);

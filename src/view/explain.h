/* The page that holds all views of a program. This side writes its data; page/data.js describes
   that data, and the other scripts there show it.  */
#pragma once

#include "language/program.h"

/* Up to here a page opens promptly, and is small enough to mail.  */
enum {
  EXPLAIN_TOKEN_LIMIT = 50000,
  EXPLAIN_BYTE_LIMIT = 1024 * 1024
};

/* PROGRAM must be recorded. It may be faulty.  */
GString *explain_page (const Program *program);

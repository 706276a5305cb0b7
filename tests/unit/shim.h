/* What all shims share. A shim is a few lines of C that call one module and hand back plain
   numbers and text, so that no product header has to be valid C++.  */
#pragma once

#include <glib.h>

#ifdef __cplusplus
#include <string>

/* Takes over a string that a shim returned.  */
inline std::string
take (char *text)
{
  std::string copy = text != nullptr ? text : "(null)";
  g_free (text);
  return copy;
}
#endif

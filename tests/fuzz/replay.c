/* Usage: replay TARGET FILE...
   Feeds files to a target as the fuzzer would, with any compiler.  */
#include "target.h"

int
main (int argc, char **argv)
{
  for (int i = 2; i < argc; i++) {
    char *bytes = NULL;
    gsize length;
    gboolean is_fed = g_file_get_contents (argv[i], &bytes, &length, NULL)
                      && target_feed (argv[1], bytes, length);
    g_free (bytes);
    if (!is_fed) {
      g_printerr ("replay: cannot feed '%s' to the target '%s'\n", argv[i], argv[1]);
      return 2;
    }
  }
  return argc > 2 ? 0 : 2;
}

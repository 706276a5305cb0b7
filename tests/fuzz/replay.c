/* Feeds files to a target as the fuzzer would, with any compiler.  */
#include "target.h"

int
main (int argc, char **argv)
{
  if (argc < 3 || !target_exists (argv[1])) {
    g_printerr ("Usage: replay TARGET FILE...\nA TARGET is the name of a folder in grammars/.\n");
    return 2;
  }
  for (int i = 2; i < argc; i++) {
    char *bytes;
    gsize length;
    if (!g_file_get_contents (argv[i], &bytes, &length, NULL)) {
      g_printerr ("replay: cannot read '%s'\n", argv[i]);
      return 2;
    }
    target_feed (argv[1], bytes, length);
    g_free (bytes);
  }
  return 0;
}

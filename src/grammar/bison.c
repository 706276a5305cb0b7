#include "grammar/bison.h"

#include "base/file.h"

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define INPUT "quintet-input.y"

enum {
  SECONDS_FOR_BISON = 60
};

/* Puts blanks in TEXT for each of SPANS, so that all else keeps its place.  */
static GString *
blanked (GString *text, const GArray *spans)
{
  for (guint i = 0; i < spans->len; i++) {
    Span span = g_array_index (spans, Span, i);
    for (guint32 offset = span.start; offset < span.end; offset++)
      if (text->str[offset] != '\n')
        text->str[offset] = ' ';
  }
  return text;
}

/* The text of SOURCE without the directives that could send bison out of its folder.  */
static GString *
confined_text (const Source *source, const Outline *outline)
{
  return blanked (g_string_new_len (source->text, source->length), outline->file_directives);
}

/* Writes TEXT, and frees it.  */
static gboolean
write_in (const char *folder, const char *name, GString *text, GError **error)
{
  char *path = g_build_filename (folder, name, NULL);
  gboolean is_written = file_write (path, text, NULL, error);
  g_free (path);
  g_string_free (text, TRUE);
  return is_written;
}

static void
remove_folder (const char *folder)
{
  GDir *entries = g_dir_open (folder, 0, NULL);
  for (const char *name; entries && (name = g_dir_read_name (entries));) {
    char *path = g_build_filename (folder, name, NULL);
    g_unlink (path);
    g_free (path);
  }
  g_clear_pointer (&entries, g_dir_close);
  g_rmdir (folder);
}

/* An LR automaton can be exponential in its grammar.  */
static void
limit_time (void *unused)
{
  (void) unused;
  setrlimit (RLIMIT_CPU, &(struct rlimit){ SECONDS_FOR_BISON, SECONDS_FOR_BISON });
}

static char *
find_bison (const Source *source, GError **error)
{
  const char *name = g_getenv ("BISON");
  if (!name || !*name)
    name = "bison";
  char *found = g_find_program_in_path (name);
  char *absolute = found ? g_canonicalize_filename (found, NULL) : NULL;
  if (!found)
    g_set_error (error, G_SPAWN_ERROR, G_SPAWN_ERROR_NOENT,
                 "reading '%s' needs bison, but '%s' was not found; install GNU Bison 3.6 or "
                 "later, or set BISON to its path",
                 source->name, name);
  g_free (found);
  return absolute;
}

/* Returns whether bison succeeded. SAID gets its messages, which name the user's file.  */
static gboolean
run (char *bison, const char *folder, const Source *source, GString *said, GError **error)
{
  char *argv[] = { bison, "--skeleton=./none.m4", "--xml=report.xml", INPUT, NULL };
  char *messages;
  int status;
  if (!g_spawn_sync (folder, argv, NULL, G_SPAWN_STDOUT_TO_DEV_NULL, limit_time, NULL, NULL,
                     &messages, &status, error))
    return FALSE;
  g_string_assign (said, g_strchomp (messages));
  g_string_replace (said, INPUT, source->name, 0);
  g_free (messages);
  if (WIFSIGNALED (status))
    g_set_error (error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED,
                 "bison was stopped before it had read '%s'; it gets %d seconds", source->name,
                 SECONDS_FOR_BISON);
  else if (status != 0)
    g_set_error (error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED, "bison refuses '%s':\n%s",
                 source->name, said->str);
  return status == 0;
}

/* A wrong %expect is an error, but changes nothing in the parser. If the file is sound without it,
   the complaint is passed on and the work goes on: those conflicts may be just what is being
   sought.  */
static gboolean
run_leniently (char *bison, const char *folder, const Source *source, const Outline *outline,
               GString *said, GError **error)
{
  GError *refusal = NULL;
  if (write_in (folder, INPUT, confined_text (source, outline), &refusal)
      && run (bison, folder, source, said, &refusal))
    return TRUE;
  GString *unheard = g_string_new (NULL);
  gboolean is_read =
      outline->expectations->len > 0 && said->len > 0
      && write_in (folder, INPUT, blanked (confined_text (source, outline), outline->expectations),
                   NULL)
      && run (bison, folder, source, unheard, NULL);
  g_string_free (unheard, TRUE);
  g_propagate_error (is_read ? NULL : error, refusal);
  return is_read;
}

char *
bison_report (const Source *source, const Outline *outline, char **warnings, GError **error)
{
  char *bison = find_bison (source, error);
  char *folder = bison ? g_dir_make_tmp ("quintet-XXXXXX", error) : NULL;
  GString *said = g_string_new (NULL), *xml = NULL;

  /* With a skeleton that stops at once no parser is written, whatever its language would be.  */
  if (folder && write_in (folder, "none.m4", g_string_new ("m4_exit(0)\n"), error)
      && run_leniently (bison, folder, source, outline, said, error)) {
    char *path = g_build_filename (folder, "report.xml", NULL);
    xml = file_read (path, error);
    g_free (path);
  }
  if (folder)
    remove_folder (folder);
  g_free (folder);
  g_free (bison);
  *warnings = g_string_free (said, !xml || said->len == 0);
  return xml ? g_string_free (xml, FALSE) : NULL;
}

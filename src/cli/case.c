#include "config.h"

#include "cli/case.h"

#include "base/file.h"
#include "language/language.h"

#include <errno.h>
#include <sys/stat.h>

/* The folders from the one being listed up to the operand, so that a link to one is no loop.  */
typedef struct Ancestor {
  const struct stat *status;
  const struct Ancestor *parent;
} Ancestor;

static const char *
extension_of (const char *path)
{
  const char *dot = strrchr (path, '.');
  return dot && !strchr (dot, '/') ? dot : path + strlen (path);
}

/* The path of the file beside PATH that has EXTENSION, or null if there is none.  */
static char *
companion (const char *path, const char *extension)
{
  char *other = g_strdup_printf ("%.*s%s", (int) (extension_of (path) - path), path, extension);
  if (!g_file_test (other, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
    g_clear_pointer (&other, g_free);
  return other;
}

static gboolean
has_companion (const char *path, const char *extension)
{
  char *other = companion (path, extension);
  gboolean exists = other != NULL;
  g_free (other);
  return exists;
}

/* A plain text file counts only if something is expected of it, and no program has its name.  */
static gboolean
is_program (const char *path)
{
  if (language_of_path (path))
    return TRUE;
  const char *extension = extension_of (path);
  if ((*extension && g_ascii_strcasecmp (extension, ".txt") != 0)
      || !(has_companion (path, ".out") || has_companion (path, ".err")))
    return FALSE;
  for (const Language *const *language = languages; *language; language++)
    if (has_companion (path, (*language)->extensions[0]))
      return FALSE;
  return TRUE;
}

static int
compare_paths (const void *a, const void *b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static gboolean find_in_folder (const char *path, const Ancestor *self, GPtrArray *paths,
                                GError **error);

static gboolean
find_in_entry (const char *path, const Ancestor *parent, GPtrArray *paths, GError **error)
{
  struct stat status;
  if (stat (path, &status) != 0 || !S_ISDIR (status.st_mode)) {
    if (is_program (path))
      g_ptr_array_add (paths, g_strdup (path));
    return TRUE;
  }
  for (const Ancestor *above = parent; above; above = above->parent)
    if (above->status->st_dev == status.st_dev && above->status->st_ino == status.st_ino)
      return TRUE;
  return find_in_folder (path, &(Ancestor){ &status, parent }, paths, error);
}

static gboolean
find_in_folder (const char *path, const Ancestor *self, GPtrArray *paths, GError **error)
{
  GDir *folder = g_dir_open (path, 0, error);
  if (!folder)
    return FALSE;
  GPtrArray *entries = g_ptr_array_new_with_free_func (g_free);
  for (const char *name; (name = g_dir_read_name (folder));)
    if (name[0] != '.')
      g_ptr_array_add (entries, g_build_filename (path, name, NULL));
  g_dir_close (folder);
  g_ptr_array_sort (entries, compare_paths);
  gboolean is_read = TRUE;
  for (guint i = 0; is_read && i < entries->len; i++)
    is_read = find_in_entry (entries->pdata[i], self, paths, error);
  g_ptr_array_unref (entries);
  return is_read;
}

gboolean
case_find_all (const char *path, GPtrArray *paths, GError **error)
{
  struct stat status;
  guint before = paths->len;
  if (stat (path, &status) != 0) {
    g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_NOENT, "cannot read '%s': %s", path,
                 g_strerror (errno));
    return FALSE;
  }
  if (!find_in_entry (path, NULL, paths, error))
    return FALSE;
  if (paths->len == before)
    g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_NOENT, "there is no case in '%s'", path);
  return paths->len > before;
}

static gboolean
read_companion (const char *path, const char *extension, GString **contents, GError **error)
{
  char *other = companion (path, extension);
  gboolean is_read = !other || (*contents = file_read (other, error));
  g_free (other);
  return is_read;
}

static gboolean
parse_error_line (char *text, GArray *errors)
{
  char *rest;
  guint64 line = g_ascii_strtoull (text, &rest, 10);
  g_strstrip (rest);
  for (DiagnosticKind kind = KIND_LEXICAL; kind <= KIND_RUNTIME; kind++)
    if (0 < line && line <= G_MAXUINT && g_str_equal (rest, diagnostic_kind_name (kind))) {
      g_array_append_vals (errors, &(CaseError){ (guint) line, kind }, 1);
      return TRUE;
    }
  return *text == '\0'; /* A blank line is fine.  */
}

static gboolean
parse_errors (const Source *source, GArray *errors, GError **error)
{
  for (guint line = 1; line <= source_line_count (source); line++) {
    char *text = g_strstrip (source_excerpt (source, source_line (source, line)));
    gboolean is_understood = !source->refusal && parse_error_line (text, errors);
    g_free (text);
    if (!is_understood) {
      g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_INVAL,
                   "%s:%u: expected a line number, and then lexical, syntax, semantic or runtime",
                   source->name, line);
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
read_errors (const char *path, GArray **errors, GError **error)
{
  char *other = companion (path, ".err");
  if (!other)
    return TRUE;
  Source *source = source_read (other, error);
  *errors = g_array_new (FALSE, FALSE, sizeof (CaseError));
  gboolean is_read = source && parse_errors (source, *errors, error);
  g_clear_pointer (&source, source_free);
  g_free (other);
  return is_read;
}

gboolean
case_read (const char *path, Case *expected, GError **error)
{
  *expected = (Case){ companion (path, ".in") };
  return read_companion (path, ".in", &expected->input, error)
         && read_companion (path, ".out", &expected->output, error)
         && read_companion (path, ".code", &expected->listing, error)
         && read_errors (path, &expected->errors, error);
}

static void
clear_text (GString **text)
{
  if (*text)
    g_string_free (g_steal_pointer (text), TRUE);
}

void
case_keep_syntax (Case *expected)
{
  clear_text (&expected->output);
  clear_text (&expected->listing);
  GArray *errors = expected->errors;
  if (errors && (errors->len == 0 || g_array_index (errors, CaseError, 0).kind > KIND_SYNTAX))
    g_clear_pointer (&expected->errors, g_array_unref);
}

void
case_clear (Case *expected)
{
  g_free (expected->input_path);
  clear_text (&expected->input);
  clear_text (&expected->output);
  clear_text (&expected->listing);
  g_clear_pointer (&expected->errors, g_array_unref);
}

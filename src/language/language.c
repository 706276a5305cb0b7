#include "language/language.h"

#include "base/file.h"
#include "base/text.h"
#include "syntax/parse.h"

#define LANGUAGE(name) extern const Language name##_language;
#include "grammars/languages.def"
#undef LANGUAGE

const Language *const languages[] = {
#define LANGUAGE(name) &name##_language,
#include "grammars/languages.def"
#undef LANGUAGE
  NULL,
};

const Language *
language_named (const char *name)
{
  const Language *const *language = languages;
  while (*language && g_ascii_strcasecmp ((*language)->name, name) != 0)
    language++;
  return *language;
}

const Language *
language_of_path (const char *path)
{
  for (const Language *const *language = languages; *language; language++)
    for (const char *const *extension = (*language)->extensions; *extension; extension++)
      if (file_has_extension (path, *extension))
        return *language;
  return NULL;
}

GPtrArray *
language_candidates (const Source *source)
{
  GPtrArray *candidates = g_ptr_array_new ();
  for (const Language *const *language = languages; *language; language++)
    if (parse_accepts ((*language)->syntax, source))
      g_ptr_array_add (candidates, (Language *) *language);
  return candidates;
}

char *
language_names (const GPtrArray *choices, const char *conjunction)
{
  GPtrArray *names = g_ptr_array_new ();
  for (const Language *const *language = languages; *language; language++)
    if (!choices || g_ptr_array_find ((GPtrArray *) choices, *language, NULL))
      g_ptr_array_add (names, (char *) (*language)->name);
  char *text = text_join (names, conjunction);
  g_ptr_array_unref (names);
  return text;
}

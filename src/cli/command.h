/* What a command is, and what it gets: its operands and options, already validated.  */
#pragma once

#include "base/output.h"

typedef enum {
  STATUS_OK = 0,
  STATUS_REJECTED = 1, /* Also a failed case, and grammars that differ.  */
  STATUS_TROUBLE = 2,  /* Wrong usage, or a file that cannot be read, written or understood.  */
  STATUS_RUNTIME_ERROR = 3,
  STATUS_UNPROVED = 4,
} Status;

typedef enum {
  OPTION_FLAG,
  OPTION_TEXT,
  OPTION_CHOICE, /* One of the words in its placeholder, such as "text|json".  */
  OPTION_COUNT,
  OPTION_SIZE, /* A count of bytes, such as 64M.  */
} OptionKind;

/* Commands may each have their own option of one name, if all are flags or none is.  */
typedef struct {
  const char *name;
  OptionKind kind;
  const char *placeholder;
  const char *help;
  char letter;
} Option;

#define OPTIONS(...) ((const Option *const[]){ __VA_ARGS__, NULL })

typedef struct Invocation Invocation;

enum {
  ANY_NUMBER = G_MAXINT
};

typedef struct {
  const char *name; /* One word, or two such as "minila vm".  */
  const char *operands;
  guint fewest_operands, most_operands;
  const char *summary;
  const char *details;          /* For its own --help; may be null.  */
  const Option *const *options; /* Null-terminated. Every command also has global_options.  */
  Status (*run) (const Invocation *invocation);
} Command;

struct Invocation {
  const Command *command;
  char **operands;    /* Null-terminated.  */
  GHashTable *values; /* From the name of each option given to the list of its values.  */
  Output *out;        /* Standard output. The caller flushes it, and reports a failure.  */
};

/* Every command, in the order of --help. Null-terminated.  */
extern const Command *const commands[];

/* The options that several commands share.  */
extern const Option option_color, option_help, option_version, option_lang, option_text_or_json,
    option_max_errors, option_max_steps, option_max_memory, option_syntax_only;

gboolean option_given (const Invocation *invocation, const Option *option);

/* All values of a repeatable option, null-terminated.  */
char *const *option_values (const Invocation *invocation, const Option *option);

/* The last value given, or FALLBACK.  */
const char *option_text (const Invocation *invocation, const Option *option, const char *fallback);
guint64 option_number (const Invocation *invocation, const Option *option, guint64 fallback);
gboolean option_is (const Invocation *invocation, const Option *option, const char *value);

/* Null if VALUE suits OPTION, or else words for what it takes.  */
const char *option_complaint (const Option *option, const char *value);

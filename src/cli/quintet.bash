# Bash completion for quintet.                                              -*- shell-script -*-
# It asks the program for its commands, options and languages, so it is never out of date.
# shellcheck shell=bash

# Usage: _quintet_offer WORD...
_quintet_offer() {
  local word
  for word; do
    [[ $word != "$current"* ]] || COMPREPLY+=("$word")
  done
}

# Usage: _quintet_offer_paths -f|-d
_quintet_offer_paths() {
  local path
  compopt -o filenames 2>/dev/null
  while IFS= read -r path; do
    [[ ! $path ]] || COMPREPLY+=("$path")
  done <<<"$(compgen "$1" -- "$current")"
}

# Usage: _quintet_offer_kind PLACEHOLDER, as --help writes it.
# shellcheck disable=SC2046,SC2086 # lists of words
_quintet_offer_kind() {
  case $1 in
    *[a-z]\|[a-z]*) _quintet_offer ${1//|/ } ;;
    *DIR*) _quintet_offer_paths -d ;;
    *FILE* | *PAGE*) _quintet_offer_paths -f ;;
    *LANGUAGE*) _quintet_offer $("$program" languages | cut -d ' ' -f 1) ;;
    *GRAMMAR* | [AB])
      _quintet_offer_kind LANGUAGE
      _quintet_offer_paths -f
      ;;
  esac
}

# Usage: _quintet_terms Commands|Options [COMMAND]...
# The first column of that table in the command's help.
_quintet_terms() {
  "$program" "${@:2}" --help 2>/dev/null \
    | sed -n "/^$1:/,/^\$/s/^  \([^ ]\)/\1/p" | sed 's/  .*//'
}

# Usage: _quintet_placeholder OPTION [COMMAND]...
# What follows the option in the help; nothing for a flag.
_quintet_placeholder() {
  local term
  while read -r term; do
    [[ " ${term//,/} " != *" $1 "* || ${term##* } == -* ]] || echo "${term##* }"
  done <<<"$(_quintet_terms Options "${@:2}")"
}

# Usage: _quintet_offer_operand INDEX PLACEHOLDER...
_quintet_offer_operand() {
  local placeholders=("${@:2}") last=${*: -1}
  if (($1 < ${#placeholders[@]})); then
    _quintet_offer_kind "${placeholders[$1]}"
  elif [[ $last == *...* ]]; then
    _quintet_offer_kind "$last"
  fi
}

# Offers the next word of a command's name, or else its next operand.
_quintet_offer_word() {
  local usage
  if ((${#command[@]})); then
    usage=$("$program" "${command[@]}" --help | sed -n '1s/ \[OPTION\].*//p')
    # shellcheck disable=SC2086 # a list of words
    _quintet_offer_operand $((${#words[@]} - ${#command[@]})) ${usage#*" ${command[*]}"}
    return
  fi
  # shellcheck disable=SC2046 # a list of words
  _quintet_offer $(sed -n "s/^${words[*]//[^a-z-]/_}${words[*]:+ }\([a-z-]*\).*/\1/p" <<<"$commands" | uniq)
  ((${#words[@]} || ${#COMPREPLY[@]})) || _quintet_offer_paths -f
}

# Sorts what precedes the cursor into command, words and the pending option's placeholder.
_quintet_read_line() {
  local word
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $word == = ]]; then
      placeholder=${placeholder:-TEXT} # The value goes on, as in --token NAME=TEXT.
    elif [[ $placeholder ]]; then
      placeholder=
    elif [[ $word == -?* ]]; then
      # Before a command is named, the options are those of "quintet FILE".
      placeholder=$(_quintet_placeholder "$word" "${command[@]:-run}")
    else
      words+=("$word")
      ! grep -qE "^${words[*]//[^a-z -]/_}(\$| [^a-z])" <<<"$commands" || command=("${words[@]}")
    fi
  done
}

_quintet() {
  local program=${1/#\~/$HOME} current=${COMP_WORDS[COMP_CWORD]#=}
  local commands command=() words=() placeholder=
  COMPREPLY=()
  commands=$(_quintet_terms Commands)
  _quintet_read_line
  if [[ $placeholder ]]; then
    _quintet_offer_kind "$placeholder"
  elif [[ $current == -* ]]; then
    # shellcheck disable=SC2046 # a list of words
    _quintet_offer $(_quintet_terms Options "${words[@]}" | grep -Eo -- '--[a-z-]+')
  else
    _quintet_offer_word
  fi
}

complete -F _quintet quintet

# shellcheck shell=bash
# Bash completion for both programs. It asks them for their words, so it cannot fall behind.

_stringscope() {
  local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} command=() words=
  [[ $program == *-cli ]] && ((COMP_CWORD > 1)) && command=("${COMP_WORDS[1]}")
  if [[ ${COMP_WORDS[COMP_CWORD - 1]} == --kind ]]; then
    words=$("${program%-cli}-cli" kinds 2>/dev/null | grep -oE '^[a-z][a-z-]*')
  elif [[ $word == -* ]]; then
    words=$("$program" "${command[@]}" --help 2>/dev/null | grep -oE '^  -[^ ]+' | tr , ' ')
  elif [[ $program == *-cli ]] && ((COMP_CWORD == 1)); then
    words=$("$program" --help | sed -nE '/^Example/q; s/^  ([a-z-]+) .*/\1/p')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

# With no word to offer, Bash completes the names of files.
complete -o default -F _stringscope stringscope stringscope-cli

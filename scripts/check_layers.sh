#!/usr/bin/env bash
# Fails if a module includes one that it may not use, or a public header includes a private one.
set -euo pipefail
cd "$(dirname "$0")/.."

# In each line, a module may use those before it.
words="core algebra word text structure catalogue input"
measuring="index rlbwt formula palindrome abelian plan measure"
proving="automata numeration logic script guess proof paper"
lines=("$words formula" "$words palindrome" "$words abelian" "$words $measuring" "$words $proving" "$words $measuring $proving crosscheck output registry report experiment cli")

declare -A may_use
for line in "${lines[@]}"; do
  below=""
  for module in $line; do
    below+=" $module"
    may_use[$module]=${may_use[$module]:-$below}
  done
done

status=0
while IFS=: read -r file used; do
  module=$(basename "$(dirname "$file")")
  # A MorphicWord's constructor looks for its period.
  [ "$file" != src/word/morphic_word.cpp ] || module=structure
  if [[ "${may_use[$module]} " != *" $used "* ]]; then
    echo "$file: $module may not use $used" >&2
    status=1
  fi
done < <(grep -r '^#include "' src include | sed -E -e 's|morphic/measure/subject|plan/|' -e 's|#include "(morphic/)?([a-z]+)/.*|\2|')
if grep -r '^#include "' include | grep -v '"morphic/' >&2; then status=1; fi
exit $status

#!/usr/bin/env bash
# Fails if a folder of the source includes one that it may not use, or a public header includes a private one.
set -euo pipefail
cd "$(dirname "$0")/.."

# The folders of each wing, from the lowest up. A folder may use those before it, and the lower wings.
order=(
  1_base/{core,algebra}
  2_words/{morphisms,finite_words,morphic_words,catalogue,readers,built_words}
  3_engines/{maximal_repeats,cdawg,suffix_array,run_length_bwt,derived_words,bispecial_factors,palindromes,abelian_complexity,discrepancy,plan,avoidance}
  4_prover/{automata,numeration,first_order_logic,walnut_scripts,recursive_definitions,guessing,automatic_words}
  5_results/{measures,paper,crosschecks,output,certificates}
  6_front/{commands,report,experiments,command_line}
)
# The methods that check each other share no measuring code. Each pattern is a user and a folder that it must not use.
independent=(
  '4_prover/* 3_engines/*'
  '*/suffix_array */cdawg' '*/run_length_bwt */cdawg'
  '*/derived_words */cdawg' '*/derived_words */suffix_array' '*/derived_words */run_length_bwt'
  '*/bispecial_factors */cdawg' '*/bispecial_factors */suffix_array' '*/bispecial_factors */run_length_bwt'
)
# The public headers keep their released paths. Each belongs to the first folder here whose pattern it matches.
public=(
  'core/* core' 'word/equality.hpp derived_words' 'word/building.hpp built_words' 'word/* morphisms' 'index/* maximal_repeats' 'formula/* bispecial_factors'
  'measure/subject.hpp plan' 'measure/avoidance.hpp avoidance' 'measure/* measures' 'logic/* first_order_logic' 'guess/* guessing' 'crosscheck/certificate.hpp certificates' 'crosscheck/* crosschecks'
)

declare -A rank path
for i in "${!order[@]}"; do
  rank[${order[i]#*/}]=$i
  path[${order[i]#*/}]=${order[i]}
done
diff <(printf 'src/%s\n' "${order[@]}" | sort) <(find src -mindepth 2 -type d | sort)

# folder_of HEADER sets `folder`.
folder_of() {
  local entry
  folder=$(basename "$(dirname "$1")")
  [[ $1 == *morphic/*/* ]] || return 0
  for entry in "${public[@]}"; do
    # shellcheck disable=SC2053
    if [[ $1 == *morphic/${entry% *} ]]; then folder=${entry#* } && return 0; fi
  done
}

status=0
while IFS='"' read -r file header _; do
  folder_of "${file%%:*}" && user=$folder
  folder_of "$header"
  allowed=$((rank[$folder] <= rank[$user]))
  for pair in "${independent[@]}"; do
    # shellcheck disable=SC2053
    if [[ "${path[$user]} ${path[$folder]}" == $pair ]]; then allowed=0; fi
  done
  if [ "$allowed" = 0 ]; then
    echo "${file%%:*}: $user may not use $folder" >&2
    status=1
  fi
done < <(grep -r '^#include "' src include)
if grep -r '^#include "' include | grep -v '"morphic/' >&2; then status=1; fi
exit $status

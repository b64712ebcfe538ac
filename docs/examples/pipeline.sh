#!/bin/bash
# How does the set grow as people get harder to sway? Usage: pipeline.sh GRAPH [SECONDS]
# It prints a CSV, and leaves each set in the current folder as targets-SHARE.txt.
set -euo pipefail
graph=${1:?usage: pipeline.sh GRAPH [SECONDS]}

echo share,targets,rounds
for share in 0.3 0.5 0.7; do
  options=(--threshold "fraction:$share" --quiet)
  rounds=$(tss solve "$graph" "${options[@]}" --time "${2:-1}" |
    tee "targets-$share.txt" |
    tss verify "$graph" - "${options[@]}" --json |
    sed -n 's/.*"rounds": \([0-9]*\).*/\1/p')
  echo "$share,$(wc -l <"targets-$share.txt"),$rounds"
done

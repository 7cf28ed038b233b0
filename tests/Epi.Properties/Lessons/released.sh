#!/bin/sh
# Writes released.txt from Epi 0.1.0, with jq:  ./released.sh PATH/TO/epi > released.txt
# Each line is a lesson, a seed and its answers. Teachers may hold these keys, so they must never change.
seeds="$(seq -s , 1 30),2041,Μαρία"
for lesson in $(seq 1 14); do
  "$1" learn "$lesson" --key --json --seed "$seeds" | jq -r "\"$lesson \\(.seed) \\([.exercises[].answer | tostring] | join(\" \"))\""
done

#!/usr/bin/env bash
# Runs, in a scratch folder, every `morphic` command that the README, the docs and --help print. Compares the
# output that the README shows, and compiles the LaTeX that the program writes.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp -r "$root/experiments" "$scratch"
cd "$scratch"
export PATH="$root/build:$PATH"

commands=$(morphic --man | sed -n 's/^\.SS //p' | grep .)
{
  sed -n -e 's|^    \./run |    morphic |' -e 's/^    \(\(parallel \)\?morphic .*\)/\1/p' "$root/README.md" "$root"/docs/*.md
  for command in $commands; do
    morphic "$command" --help | sed -n '/^Examples:/,$s/^  //p' | grep .
  done
} | awk '!seen[$0]++' >documented

while read -r line; do
  bash -o pipefail -c "$line" </dev/null >output 2>&1 || { say "this fails: $line" && cat output && exit 1; }
done <documented
say "$(wc -l <documented) documented commands ran"

# Each block of output in the README is what the last command above it prints.
awk '/^    \.\/run / { command = $0; sub(/^    \.\/run/, "morphic", command) }
     /^```$/ { block = 0 }
     block { print > ("shown." count) }
     /^```text/ { block = 1; print command > ("command." ++count) }' "$root/README.md"
for shown in shown.*; do
  bash "command.${shown#shown.}" 2>/dev/null | diff - "$shown" || { say "the README shows other output" && exit 1; }
done
# So is whatever the comment on a command puts in quotes.
sed -n 's|^    \./run \(.*\)  # \(.*".*\)|morphic \1\n\2|p' "$root/README.md" | grep . >promised
while read -r line && read -r comment; do
  bash -c "$line" </dev/null >output 2>/dev/null
  grep -o '"[^"]*"' <<<"$comment" | tr -d '"' | while read -r cell; do
    tr ',' '\n' <output | grep -x -F -e "$cell" >/dev/null || { say "this does not print '$cell': $line" && exit 1; }
  done
done <promised

# The LaTeX that we write compiles, and loses no character.
compile() {
  if ! pdflatex -halt-on-error -interaction=nonstopmode "$1.tex" </dev/null >output ||
    grep -e 'Missing character' -e 'Overfull' -e 'Warning' "$1.log"; then
    say "this $1.tex is faulty: $2" && tail output && exit 1
  fi
}
for measure in right-special bispecial palindromes recurrence periods; do
  morphic formula tribonacci --of "$measure" --format latex >theorem.tex
  compile theorem "$measure"
done
for word in kimberling thue-morse; do
  morphic certify "$word" --out . >/dev/null
  compile proof "$word"
  grep -q 'proof.pdf ([1-4] page' proof.log || { say "the proof for $word has over four pages" && exit 1; }
done
while read -r line; do
  bash -c "morphic formula $line --format latex" >theorem.tex
  compile theorem "$line"
  bash -c "morphic certify $line --out ." >/dev/null 2>&1
  compile proof "$line"
done <<'WORDS'
kimberling
chacon
'paperfolding | runs'
'0->0121,1->2300,2->13,3->0221'
'α->αΩβ,β->Ω,Ω->α^9'
'a->a\bar{a}^5 b_1^7,\bar{a}->a\hat{a},\hat{a}->b_1,b_1->a'
"a->aa'^6,a'->a"
'é->éяÞ,я->é,Þ->ß,ß->é₁,é₁->é'
'&->&^~,^->&,~->^'
'-1->-1,10,long_name; 10->-1; long_name->10' --coding '-1->{x};10->{};long_name->{y,y}'
'0->(01)^{60}0^{40}1,1->0'
WORDS

# zsh completes a name, an option and a value, at a terminal of its own.
zsh -f -c 'zmodload zsh/zpty
  zpty shell zsh -f
  zpty -w shell "autoload compinit; compinit -u -D; source <(morphic --completion zsh); morphic() { echo \"=\$*\"; exit }"
  zpty -w shell $'"'morphic spe\\ttribo\\t--si\\tb\\t'"'
  zpty -r shell' | grep '=special tribonacci --side both' >/dev/null || { say "zsh does not complete" && exit 1; }
# The man page typesets without warnings.
diff /dev/null <(MANWIDTH=100 man --warnings --local-file "$root/build/morphic.1" 2>&1 >/dev/null)

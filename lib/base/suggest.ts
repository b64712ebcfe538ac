/** Edits between two words, where swapping two adjacent letters counts as one. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  for (let j = 1; j <= b.length; j++) {
    table[0][j] = j;
    for (let i = 1; i <= a.length; i++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

/** The choice that `word` most likely misspells or abbreviates, if there is one. */
export function nearMatch(word: string, choices: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const [closest] = choices
    .map((choice) => ({ choice, distance: editDistance(typed, choice) }))
    .sort((a, b) => a.distance - b.distance);
  if (closest?.distance <= Math.max(1, Math.floor(typed.length / 3))) return closest.choice;
  return choices.find((choice) => typed.length > 1 && choice.startsWith(typed));
}

/** The end of a message about an unknown word: the near match, or else all the choices. */
export function suggest(word: string, choices: readonly string[]): string {
  const match = nearMatch(word, choices);
  return match === undefined ? `choose from ${choices.join(", ")}` : `did you mean ${match}?`;
}

/** The name that is `word`, or else differs from it only in letter case. */
export function findName<T extends string>(word: string, names: readonly T[]): T | undefined {
  return names.find((name) => name === word) ??
    names.find((name) => name.toLowerCase() === word.toLowerCase());
}

type Target = readonly ["at least" | "at most", number];

export function startTable(): void {
  console.log("| Measure | This | Against | Ratio | Target |\n|---|--:|--:|--:|---|");
}

export function compare(measure: string, ours: number, theirs: number, target?: Target): void {
  const ratio = ours / theirs;
  const isMet = target?.[0] === "at least" ? ratio >= target[1] : ratio <= (target?.[1] ?? 0);
  const verdict = target ? `${target.join(" ")}: ${isMet ? "met" : "**missed**"}` : "";
  console.log(
    `| ${measure} | ${figure(ours)} | ${figure(theirs)} | ${ratio.toFixed(2)} | ${verdict} |`,
  );
}

function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

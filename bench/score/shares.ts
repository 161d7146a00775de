export function printHead(): void {
  console.log("| Measure | Right | Of | Share |\n|---|--:|--:|--:|");
}

export function printShare(measure: string, right: number, all: number): void {
  console.log(
    `| ${measure} | ${right} | ${all} | ${all > 0 ? `${((100 * right) / all).toFixed(1)}%` : ""} |`,
  );
}

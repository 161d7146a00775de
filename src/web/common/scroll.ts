// A page's content comes after the browser has tried to scroll to where the reader was, so the
// position is kept in the history's entry and restored here.

const SAVING_PAUSE = 350;
const RESTORING_MILLISECONDS = 15_000;
/** The frames in which a move has time to start its requests. */
const QUIET_FRAMES = 10;

let saving: number | undefined;
let restoring: number | undefined;

export function keepScrollPositions(): void {
  history.scrollRestoration = "manual";
  addEventListener("scroll", () => {
    clearTimeout(saving);
    saving = setTimeout(saveScrollPosition, SAVING_PAUSE);
  });
  addEventListener("click", saveScrollPosition, true);
  addEventListener("pagehide", saveScrollPosition);
  addEventListener("popstate", restore);
  for (const move of ["wheel", "touchstart", "keydown", "pointerdown"])
    addEventListener(move, stopRestoring, { passive: true });
  restore();
}

export function saveScrollPosition(): void {
  clearTimeout(saving);
  if (!isRestoringScroll()) history.replaceState({ top: scrollY }, "");
}

export function isRestoringScroll(): boolean {
  return restoring !== undefined;
}

export function stopRestoring(): void {
  if (restoring !== undefined) cancelAnimationFrame(restoring);
  restoring = undefined;
}

function restore(): void {
  clearTimeout(saving);
  stopRestoring();
  const top: unknown = history.state?.top;
  if (typeof top !== "number") return;
  const end = performance.now() + RESTORING_MILLISECONDS;
  const step = (quiet: number): void => {
    scrollTo(0, top);
    const next = document.querySelector('[aria-busy="true"]') ? 0 : quiet + 1;
    const goesOn = next < QUIET_FRAMES && performance.now() < end;
    restoring = goesOn ? requestAnimationFrame(() => step(next)) : undefined;
  };
  step(0);
}

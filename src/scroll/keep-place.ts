/**
 * Steps are sized by the screen, so turning a phone moves the text by many screens.
 * This keeps whatever the reader was on at the same place in the window.
 */
export function keepPlaceOnResize(blocks: Element[]): void {
  let width = innerWidth;
  let place: { block: Element; fraction: number } | undefined;

  const line = (): number => innerHeight / 2;
  const remember = (): void => {
    if (innerWidth !== width) return;
    const block = blocks.find((candidate) => candidate.getBoundingClientRect().bottom > line());
    if (!block || scrollY === 0) return void (place = undefined);
    const { top, height } = block.getBoundingClientRect();
    place = { block, fraction: Math.max(0, (line() - top) / height) };
  };

  addEventListener('scroll', remember, { passive: true });
  addEventListener('resize', () => {
    // A change of height alone is a phone's address bar sliding away.
    if (innerWidth === width) return;
    width = innerWidth;
    if (!place) return;
    const { top, height } = place.block.getBoundingClientRect();
    scrollBy(0, top + place.fraction * height - line());
  });
}

/** Returns a function that writes a figure's readings into the prose that mentions them. */
export function liveCounts(figure: string): (readings: Map<string, string>) => void {
  const slots = [...document.querySelectorAll<HTMLElement>(`[data-live^="${figure}/"]`)].map(
    (slot) => ({
      slot,
      name: slot.dataset.live?.slice(figure.length + 1) ?? '',
      step: slot.closest('[data-step]'),
      recorded: slot.textContent,
    }),
  );

  return (readings) => {
    for (const { slot, name, step, recorded } of slots) {
      // A step that the figure has left keeps the count that makes its own sentence true.
      const text = step && !step.ariaCurrent ? recorded : (readings.get(name) ?? recorded);
      if (slot.textContent !== text) slot.textContent = text;
    }
  };
}

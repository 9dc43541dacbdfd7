/** A link to a step that has gone lands on its figure, or on the `<Moved>` that stands for it. */
export function landOnFigureOfMissingStep(): void {
  const [, id, name] = /^#(([\w-]+)-step-\d+)$/.exec(location.hash) ?? [];
  if (!id || document.getElementById(id)) return;
  const target =
    document.getElementById(`${name}-step-1`) ??
    document.querySelector(`plant-figure[data-figure$="/${name}"]`) ??
    document.getElementById(name);
  target?.scrollIntoView();
}

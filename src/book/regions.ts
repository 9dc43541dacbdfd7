const marker = /^\s*\/\/ #(region|endregion)\b\s*(\S*)/;

/** The lines between `// #region name` and its `// #endregion`, without their shared indent. */
export function cutRegion(source: string, name: string): string | undefined {
  const lines: string[] = [];
  let depth = 0;
  for (const line of source.split(/\r?\n/)) {
    const [, kind, label] = marker.exec(line) ?? [];
    if (depth === 0) {
      if (kind === 'region' && label === name) depth = 1;
    } else if (!kind) lines.push(line);
    else if (kind === 'region') depth++;
    else if (--depth === 0) return dedent(lines);
  }
  return undefined;
}

function dedent(lines: string[]): string {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

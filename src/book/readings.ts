const files = import.meta.glob<Record<string, string>>('/content/*/readings.json', {
  eager: true,
  import: 'default',
});

/** What a `<Live>` showed when the posters were made. It stands in until the figure runs. */
export function recordedReading(chapter: string, key: string): string | undefined {
  return files[`/content/${chapter}/readings.json`]?.[key];
}

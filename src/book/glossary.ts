import type { MdastPluginDefinition } from 'satteri';
import entries from '../../content/glossary.json' with { type: 'json' };

export interface GlossaryEntry {
  term: string;
  meaning: string;
  /** Where the book shows it at work, from the site's root. */
  see: string;
  /** The words that are linked to it, if not the term itself. A plural in -s is understood. */
  words?: string[];
}

export const glossary: GlossaryEntry[] = entries;

export const slugOf = (term: string): string => term.toLowerCase().replace(/[^\p{L}]+/gu, '-');

const patterns = glossary.map((entry) => {
  const words = (entry.words ?? [entry.term]).map((word) => word.replaceAll(' ', '\\s+'));
  return { entry, pattern: new RegExp(`(?<![\\w-])(?:${words.join('|')})s?(?![\\w-])`, 'i') };
});

/** Links the first mention of each glossary term in a chapter's plain prose. */
export const linkGlossary = (base: string): MdastPluginDefinition => ({
  name: 'link-glossary',
  text(node, context) {
    const parent = context.parent(node);
    const holder = parent.type === 'emphasis' ? context.parent(parent) : parent;
    if (holder.type !== 'paragraph') return;

    const linked = (context.data.linkedTerms ??= new Set()) as Set<GlossaryEntry>;
    const mentions = patterns
      .flatMap(({ entry, pattern }) => {
        const match = linked.has(entry) ? null : pattern.exec(node.value);
        return match ? [{ entry, from: match.index, to: match.index + match[0].length }] : [];
      })
      .sort((a, b) => a.from - b.from || b.to - a.to);
    if (mentions.length === 0) return;

    const text = (from: number, to?: number): { type: 'text'; value: string } => {
      return { type: 'text', value: node.value.slice(from, to) };
    };
    let done = 0;
    const parts = mentions.flatMap(({ entry, from, to }) => {
      if (from < done) return [];
      const url = `${base}glossary/#${slugOf(entry.term)}`;
      const link = { type: 'link' as const, url, title: entry.meaning, children: [text(from, to)] };
      const before = text(done, from);
      linked.add(entry);
      done = to;
      return [before, link];
    });
    context.replaceNode(node, [...parts, text(done)]);
  },
});

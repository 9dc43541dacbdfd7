import { codeToTokens, type ThemedToken, type ThemeRegistration } from 'shiki';

// Syntax is set in greys and weights, which leaves colour to the quantities in the figures.
const theme: ThemeRegistration = {
  name: 'plate',
  fg: 'plain',
  settings: [
    { scope: ['comment', 'punctuation.definition.comment'], settings: { foreground: 'comment' } },
    {
      scope: ['keyword.control', 'storage', 'keyword.operator.new'],
      settings: { foreground: 'keyword' },
    },
  ],
};

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const span = (className: string, text: string): string =>
  `<span class="${className}">${escape(text)}</span>`;

/** Code as HTML. `roles` gives the role of each identifier that has one. */
export async function highlight(
  code: string,
  file: string,
  roles: Map<string, string>,
): Promise<string> {
  const word = (text: string): string =>
    roles.has(text) ? span(`term role-${roles.get(text)}`, text) : escape(text);
  const token = ({ content, color }: ThemedToken): string =>
    color === 'comment' || color === 'keyword'
      ? span(color, content)
      : content.split(/(\w+)/).map(word).join('');

  const lang = file.endsWith('.glsl') ? 'glsl' : 'typescript';
  const { tokens } = await codeToTokens(code, { lang, theme });
  return tokens.map((line) => line.map(token).join('')).join('\n');
}

import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { FormatError, quote } from '../errors.ts';
import { budget, checkLimit, decodeWithinLimit, LIMITS } from '../limits.ts';

/** An element in the SVG namespace. Those that editors add in their own are dropped. */
export interface SvgElement {
  tag: string;
  attributes: Record<string, string | undefined>;
  parent?: SvgElement;
  children: SvgElement[];
  line: number;
}

export interface SvgDocument {
  root: SvgElement;
  byId: Map<string, SvgElement>;
  /** The text of all its `<style>` elements. */
  css: string;
}

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export function parseSvg(bytes: Uint8Array): SvgDocument {
  const text = decodeWithinLimit(bytes)
    // Strict XML allows nothing before its declaration, not even the blank line a paste leaves.
    .replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ''));
  const byId = new Map<string, SvgElement>();
  const lineAt = lineCounter(text);
  let css = '';

  function adopt(xml: XmlElement, depth: number, parent?: SvgElement): SvgElement {
    const { attributes } = xml;
    const tag = xml.name.slice(xml.name.indexOf(':') + 1);
    const element: SvgElement = { tag, attributes, parent, children: [], line: lineAt(xml.start) };
    checkLimit(depth, LIMITS.nesting, 'levels of nesting', element.line);
    if (attributes.id && !byId.has(attributes.id)) byId.set(attributes.id, element);
    if (tag === 'style') css += `${xml.text}\n`;
    for (const child of xml.children) {
      if (isSvg(child)) element.children.push(adopt(child, depth + 1, element));
    }
    return element;
  }

  const xml = parseRoot(text);
  if (!isSvg(xml) || !/(^|:)svg$/.test(xml.name)) {
    throw new FormatError('This is not an SVG file: its outermost element is not <svg>.');
  }
  const root = adopt(xml, 1);
  return { root, byId, css };
}

function parseRoot(text: string): unknown {
  const spendElements = budget(LIMITS.elements, 'elements');
  for (const tags = /<\w/g; tags.test(text);) spendElements();
  try {
    return parseXml(text, { includeOffsets: true, resolveUndefinedEntity: entities(text) }).root;
  } catch (error) {
    // The parser recurses, so nesting far past the limit overflows the stack before it is counted.
    if (error instanceof RangeError || (error as Error).name === 'InternalError') {
      checkLimit(Infinity, LIMITS.nesting, 'levels of nesting');
    }
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(' (line ')[0].slice(0, 100);
    throw new FormatError(`The SVG file is not well-formed XML. ${cause}.`, error.line);
  }
}

/** Illustrator declares its namespaces and styles as entities in the DOCTYPE. */
function entities(text: string): (reference: string) => string | undefined {
  const declared = new Map([['&nbsp;', ' ']]);
  for (const match of text.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')/g)) {
    declared.set(`&${match[1]};`, match[2] ?? match[3]);
  }
  const spendUses = budget(LIMITS.points, 'uses of entities');
  const spendText = budget(LIMITS.textBytes, 'characters in its entities');

  function expand(reference: string, depth: number): string | undefined {
    const value = declared.get(reference);
    if (value === undefined) return undefined;
    if (value.includes('<')) {
      throw new FormatError(`The entity ${quote(reference)} holds elements, which are not read.`);
    }
    checkLimit(depth, LIMITS.nesting, 'levels of entities');
    spendUses();
    spendText(value.length);
    return value.replace(/&[\w.:-]+;/g, (inner) => expand(inner, depth + 1) ?? inner);
  }
  return (reference) => expand(reference, 1);
}

/** A file typed by hand often declares no namespace; it is taken to mean SVG's. */
function isSvg(node: unknown): node is XmlElement {
  if (!(node instanceof XmlElement)) return false;
  const prefix = node.name.includes(':') ? node.name.split(':')[0] : '';
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  for (let scope: unknown = node; scope instanceof XmlElement; scope = scope.parent) {
    const namespace = scope.attributes[declaration];
    if (namespace) return namespace.replace('https:', 'http:') === SVG_NAMESPACE;
  }
  return prefix === '' || prefix === 'svg';
}

/** The line of each offset, for offsets asked in rising order. */
function lineCounter(text: string): (offset: number) => number {
  let [line, nextBreak] = [1, text.indexOf('\n')];
  return (offset) => {
    for (; nextBreak >= 0 && nextBreak < offset; line++) {
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return line;
  };
}

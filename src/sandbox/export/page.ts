import { compile } from '../compile/program.ts';
import { messageOf } from '../errors.ts';
import { type Fork, isProgram } from '../fork/fork.ts';
import { toBase64 } from '../fork/link.ts';
import { frameHtml, loadFonts, loadRuntime } from '../frame/document.ts';
import { type Library, loadPackage } from '../library.ts';
import ownPageCss from '../program/own-page.css?raw';

const FONT_CREDIT =
  'The fonts, Source Serif 4 and Source Code Pro, are under the SIL Open Font License 1.1.\n';

/** One HTML file that holds the fork and three, and for a figure the stage and the fonts. */
export async function writePage(
  fork: Fork,
  library: Library,
  css: string,
  licence: string,
): Promise<string> {
  const program = await compile(fork, { ...library, loadPackage }, false).catch((error) => {
    throw new Error(`The page needs code that compiles. ${messageOf(error)}`);
  });
  const plain = isProgram(fork);
  const kind = plain ? 'program' : 'frame';
  const faces = (plain ? [] : await loadFonts()).map(({ family, descriptors, data }) => {
    const { style, weight, unicodeRange } = descriptors;
    const source = `url(data:font/woff2;base64,${toBase64(new Uint8Array(data))})`;
    return `@font-face{font-family:"${family}";font-style:${style};font-weight:${weight};unicode-range:${unicodeRange};src:${source}}`;
  });

  // With every < escaped, no text in the fork can end the script early.
  const inputs = JSON.stringify([program, { values: fork.values, view: fork.view }]);
  const runtime = (await loadRuntime(kind)).replace(/<(?=\/script|!--)/gi, '\\x3c');
  const credit = `/*\n${licence}\n${plain ? '' : FONT_CREDIT}*/`;
  const script = `${credit}\n${runtime}.play(...${inputs.replaceAll('<', '\\u003c')})`;
  const styles = plain ? ownPageCss : `${css}body{background:var(--paper)}${faces.join('')}`;
  return frameHtml(kind, fork.name, styles, script);
}

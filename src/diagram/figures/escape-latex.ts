import { visible } from './visible.ts';

/**
 * Must come before escaped text. pdfLaTeX stops at a character that it has no font for, so there such a character
 * is shown by its number. XeLaTeX and LuaLaTeX set the character itself, if the font has it.
 */
export const LATEX_DEFINITIONS = String.raw`\providecommand\atncode[1]{{\ttfamily[U+#1]}}
\providecommand\atnchar[2]{\ifdefined\Umathchar\iffontchar\font"#1 #2\else\atncode{#1}\fi\else\atncode{#1}\fi}`;

const command = (name: string) => `\\${name}{}`;
/** Of LaTeX's standard fonts, only the typewriter has these as they are typed. */
const typed = (sign: string) => `\\texttt{\\char${sign.charCodeAt(0)}}`;

const SIGNS = new Map<string, string>([
  ...['#', '$', '%', '&'].map((sign) => [sign, `\\${sign}`] as const),
  ...['\\', '{', '}', '_', '^', '~', '"', '`', '<', '>', '|'].map((sign) => [sign, typed(sign)] as const),
  // Braces keep these from forest's brackets and keys.
  ...['[', ']', ',', '=', "'", '-'].map((sign) => [sign, `{${sign}}`] as const),
  ...Object.entries({
    '…': 'dots',
    '–': 'textendash',
    '—': 'textemdash',
    '‘': 'textquoteleft',
    '’': 'textquoteright',
    '“': 'textquotedblleft',
    '”': 'textquotedblright',
    '¡': 'textexclamdown',
    '¿': 'textquestiondown',
    ß: 'ss',
    æ: 'ae',
    Æ: 'AE',
    œ: 'oe',
    Œ: 'OE',
    ø: 'o',
    Ø: 'O',
    ł: 'l',
    Ł: 'L',
    ı: 'i',
  }).map(([sign, name]) => [sign, command(name)] as const),
  ['→', '\\ensuremath{\\rightarrow}'],
  ['·', '\\ensuremath{\\cdot}'],
  ['\u00a0', '~'],
]);

/** The combining accents that every LaTeX font can set, and their commands. */
const ACCENTS = new Map(
  Object.entries({
    '\u0300': '`',
    '\u0301': "'",
    '\u0302': '^',
    '\u0303': '~',
    '\u0304': '=',
    '\u0306': 'u',
    '\u0307': '.',
    '\u0308': '"',
    '\u030a': 'r',
    '\u030b': 'H',
    '\u030c': 'v',
    '\u0327': 'c',
  }),
);

function escapeCharacter(character: string): string {
  const sign = SIGNS.get(character);
  if (sign !== undefined) return sign;
  if (character <= '~') return character;
  const [, letter, mark = ''] = /^([a-z])(.)$/i.exec(character.normalize('NFD')) ?? [];
  const accent = ACCENTS.get(mark);
  if (accent) return `{\\${accent}{${letter === 'i' ? '\\i' : letter}}}`;
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `\\atnchar{${code}}{${character}}`;
}

/** Text for a TikZ or forest node, on one line. It needs `LATEX_DEFINITIONS`, and no package. */
export const escapeLatex = (text: string): string =>
  Array.from(visible(text).normalize('NFC'), escapeCharacter)
    .join('')
    .replace(/(\{[-',]\})(?=\1)/g, '$1\\kern0pt')
    .replace(/(?<= ) /g, '\\ ');

import { visible } from './visible.ts';

/**
 * Must come before escaped text. pdfLaTeX stops at a character that it has no font for, so there such a character
 * is shown by its number, in a box. XeLaTeX and LuaLaTeX set the character itself, if the font has it.
 */
export const LATEX_DEFINITIONS = String.raw`\def\atndigits#1#2#3\relax{\vbox{\offinterlineskip\hbox{#1#2}\kern1.5pt\hbox{#3}}}%
\providecommand\atncode[1]{\scalebox{0.5}{\fboxsep=1pt\fbox{\ttfamily\atndigits#1\relax}}}%
\providecommand\atnchar[2]{\ifdefined\Umathchar\iffontchar\font\string"#1 #2\else\atncode{#1}\fi\else\atncode{#1}\fi}%`;

/** Narrowest repertoire first, since the last that is installed is used. */
const WIDE_FONTS = ['Arial', 'DejaVu Sans', 'Noto Sans CJK SC', 'Arial Unicode MS'];

/** The lines of preamble that give XeLaTeX and LuaLaTeX a font for this escaped text. None if it needs none. */
export function latexFonts(escaped: string): string[] {
  if (!escaped.includes('\\atnchar{')) return [];
  return [
    '% Some letters here need lualatex or xelatex, and a font that has them. pdflatex shows their Unicode numbers.',
    '\\ifdefined\\Umathchar',
    '  \\usepackage{fontspec}',
    ...WIDE_FONTS.map((font) => `  \\IfFontExistsTF{${font}}{\\setsansfont{${font}}}{}`),
    '\\fi',
  ];
}

const command = (name: string) => `\\${name}{}`;
/** Of LaTeX's standard fonts, only the typewriter has these as they are typed. */
const typed = (sign: string) => `\\texttt{\\char${sign.charCodeAt(0)}}`;

const SIGNS = new Map<string, string>([
  ...['#', '%', '&'].map((sign) => [sign, `\\${sign}`] as const),
  ...['\\', '$', '{', '}', '_', '^', '~', '"', '`', '<', '>', '|'].map(
    (sign) => [sign, typed(sign)] as const,
  ),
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
  // LuaTeX takes this one for a fault in the file.
  ['\ufffd', '\\atncode{FFFD}'],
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

/** Text for a TikZ or forest node, on one line. It needs `LATEX_DEFINITIONS`, and no package but TikZ. */
export const escapeLatex = (text: string): string =>
  Array.from(visible(text).normalize('NFC'), escapeCharacter)
    .join('')
    .replace(/(\{[-',]\})(?=\1)/g, '$1\\kern0pt')
    .replace(/(?<= ) /g, '\\ ');

const NOT_ASCII = /[^ -~]/;

/** Joiners are part of the spelling in Persian and in emoji, so they go only beside Latin letters. */
const TYPESET = /[ﬀ-ﬆ‘’ʼ\u00AD\u200B\u200E\u200F\u2060\uFEFF]|(?<=[!-~])[\u200C\u200D]+/g;

function plainCharacter(character: string): string {
  if (character >= 'ﬀ' && character <= 'ﬆ') return character.normalize('NFKC');
  return '‘’ʼ'.includes(character) ? "'" : '';
}

/** A word as it would be typed: no ligatures, curly apostrophes or invisible characters, and accents composed. */
export const plainText = (word: string): string =>
  NOT_ASCII.test(word) ? word.replace(TYPESET, plainCharacter).normalize('NFC') : word;

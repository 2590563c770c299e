// Controls, the marks that reorder text, and the code points that XML forbids.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Gives each character that cannot be printed a sign of its own, so that the text is one line in any format. */
export const visible = (text: string): string =>
  text.replace(UNPRINTABLE, (each) => (each < ' ' ? String.fromCharCode(0x2400 + each.charCodeAt(0)) : '�'));

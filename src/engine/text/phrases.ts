/** The first use of `Intl` takes tens of milliseconds, which a start with small numbers is spared. */
export const withCommas = (count: number | bigint): string =>
  /^\d{1,3}$/.test(String(count)) ? String(count) : count.toLocaleString('en');

export const counted = (count: number | bigint, noun: string): string =>
  `${withCommas(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;

export const quoted = (name: string): string => `"${name}"`;

/** "a, b or c". A long list ends in how many more there are. */
export function listed(items: readonly string[], conjunction: 'and' | 'or', most = 12): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

// Short names are read letter by letter: "an N", "an NP".
export const withArticle = (name: string): string =>
  `${/^([aeio]|[fhlmnrsx][^aeiouy]{0,2}$)/i.test(name) ? 'an' : 'a'} ${name}`;

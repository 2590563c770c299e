// A format takes up to tens of milliseconds to make, so each waits for its first use.

function lazily(make: () => { format(value: number): string }): (value: number) => string {
  let made: ReturnType<typeof make> | undefined;
  return (value) => (made ??= make()).format(value);
}

export const compactNumber = lazily(() => new Intl.NumberFormat('en', { notation: 'compact' }));

export const timeToMinute = lazily(
  () => new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' }),
);

export const timeToSecond = lazily(
  () => new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'medium' }),
);

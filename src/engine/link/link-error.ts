import { LIMITS } from '../limits.ts';

const limit = `${LIMITS.documentBytes / 1_000_000} MB`;

const messages = () => ({
  foreign: 'this is not a link to a grammar. Make one with Share, or with "atn link"',
  cutOff: 'this link is cut off. Copy the whole of it, or ask for the grammar as a file',
  damaged: 'this link is damaged. Copy it again, or ask for the grammar as a file',
  newer: 'this link was made by a newer version of ATN Workbench. Update the workbench to open it',
  newerPage: 'this page was made by a newer version of ATN Workbench. Open it in a browser',
  oversized: `this grammar is too large for a link: the limit is ${limit}. Send it as a file`,
  tooLong: `this grammar is too large for a link that browsers will open: the limit is ${LIMITS.linkCharacters.toLocaleString('en')} characters. Send it as a file`,
});

type Reason = keyof ReturnType<typeof messages>;

export class LinkError extends Error {
  override readonly name = 'LinkError';
  readonly reason: Reason;

  constructor(reason: Reason) {
    super(messages()[reason]);
    this.reason = reason;
  }
}

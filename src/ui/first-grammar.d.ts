// Made by the build, in scripts/first-visit.js.
declare module 'virtual:first-grammar' {
  const firstGrammar: import('./session/client/layout.ts').DrawnAhead;
  export default firstGrammar;
}

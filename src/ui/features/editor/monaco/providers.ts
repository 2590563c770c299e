import { languages, Range, type IMarkdownString } from 'monaco-editor/editor';
import type { Completion } from '../../../../engine/language/completion.ts';
import type { Heading } from '../../../../engine/language/navigation.ts';
import type { Span } from '../../../../engine/text/span.ts';
import { notify } from '../../../kit/notices.ts';
import { refuseToRewrite } from '../../../session/stores/analysis.ts';
import { minimalEdit } from '../../../../engine/text/minimal-edit.ts';
import { askNow, askWhenFree } from './ask.ts';
import { LANGUAGE } from './language.ts';
import { operationOf, rangeOf, workspaceEditOf, type Model } from './ranges.ts';

const { CompletionItemKind, SymbolKind, DocumentHighlightKind } = languages;

const completionKinds: Record<Completion['kind'], languages.CompletionItemKind> = {
  state: CompletionItemKind.Class,
  register: CompletionItemKind.Field,
  category: CompletionItemKind.Enum,
  feature: CompletionItemKind.Property,
  function: CompletionItemKind.Function,
  variable: CompletionItemKind.Variable,
  word: CompletionItemKind.Text,
  template: CompletionItemKind.Snippet,
};

const symbolKinds: Record<Heading['kind'], languages.SymbolKind> = {
  state: SymbolKind.Class,
  function: SymbolKind.Function,
  variable: SymbolKind.Variable,
  word: SymbolKind.Key,
  example: SymbolKind.String,
};

/** A grammar's text must not be read as Markdown. */
export const plain = (text: string): IMarkdownString => ({ value: text.replace(/[!-/:-@[-`{-~]/g, '\\$&') });

/** No line can close the fence, since Markdown wants that near the start of a line. */
const code = (lines: readonly string[]): IMarkdownString => ({
  value: [
    `~~~${LANGUAGE}`,
    ...lines.map((line) => line.replace(/[\r\n]+/g, ' ').replace(/^\s*~/, '\u200b~')),
    '~~~',
  ].join('\n'),
});

const locationOf = (model: Model, span: Span) => ({ uri: model.uri, range: rangeOf(model, span) });

function registerWriting(): void {
  languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['('],
    async provideCompletionItems(model, position, _, token) {
      const [text, offset] = [model.getValue(), model.getOffsetAt(position)];
      const found = await askWhenFree(token, (ask) => ask.completions(text, offset));
      if (!found) return null;
      // By columns, since more may have been typed while the worker answered.
      const [from, to] = [
        position.delta(0, found.span.start - offset),
        position.delta(0, found.span.end - offset),
      ];
      const range = { insert: Range.fromPositions(from, position), replace: Range.fromPositions(from, to) };
      const suggestions = found.items.map(({ label, kind, detail, help, snippet }, i) => ({
        label: { label, description: detail },
        kind: completionKinds[kind],
        detail,
        range,
        sortText: String(i).padStart(6, '0'),
        insertText: snippet ?? label,
        ...(snippet && { insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet }),
        ...(help && { documentation: help }),
      }));
      return { suggestions, incomplete: found.partial };
    },
  });

  languages.registerRenameProvider(LANGUAGE, {
    async resolveRenameLocation(model, position) {
      const target = await askNow(async (ask) =>
        ask.renameTarget(model.getValue(), model.getOffsetAt(position)),
      );
      if (!target) return null;
      if ('refusal' in target)
        return { range: Range.fromPositions(position), text: '', rejectReason: target.refusal };
      return { range: rangeOf(model, target.span), text: target.name };
    },
    async provideRenameEdits(model, position, name) {
      const version = model.getVersionId();
      const result = await askNow(async (ask) =>
        ask.rename(model.getValue(), model.getOffsetAt(position), name),
      );
      if (!result || version !== model.getVersionId()) return null;
      if ('edits' in result) return workspaceEditOf(model, result.edits);
      // Monaco would show the reason only in the console.
      notify(`Not renamed. ${result.refusal}`, { tone: 'error' });
      return { edits: [] };
    },
  });

  languages.registerDocumentFormattingEditProvider(LANGUAGE, {
    async provideDocumentFormattingEdits(model) {
      if (refuseToRewrite()) return [];
      const text = model.getValue();
      const formatted = await askNow((ask) => ask.format(text));
      if (formatted === null) notify('Balance the parentheses before you format the grammar.');
      if (formatted === text) notify('The grammar is already formatted.');
      if (!formatted || formatted === text || text !== model.getValue()) return [];
      return [operationOf(model, minimalEdit(text, formatted))];
    },
  });
}

function registerReading(): void {
  languages.registerHoverProvider(LANGUAGE, {
    async provideHover(model, position, token) {
      const help = await askWhenFree(token, (ask) => ask.help(model.getValue(), model.getOffsetAt(position)));
      if (!help) return null;
      const contents = [plain(help.text), ...(help.code.length > 0 ? [code(help.code)] : [])];
      return { range: rangeOf(model, help.span), contents };
    },
  });

  languages.registerDefinitionProvider(LANGUAGE, {
    async provideDefinition(model, position) {
      const spans = await askNow((ask) => ask.definitions(model.getValue(), model.getOffsetAt(position)));
      return spans?.map((span) => locationOf(model, span));
    },
  });

  languages.registerReferenceProvider(LANGUAGE, {
    async provideReferences(model, position) {
      const uses = await askNow((ask) => ask.references(model.getValue(), model.getOffsetAt(position)));
      return uses?.map(({ span }) => locationOf(model, span));
    },
  });

  languages.registerDocumentHighlightProvider(LANGUAGE, {
    async provideDocumentHighlights(model, position, token) {
      const uses = await askWhenFree(token, (ask) =>
        ask.references(model.getValue(), model.getOffsetAt(position)),
      );
      return (uses ?? []).map(({ span, defines }) => ({
        range: rangeOf(model, span),
        kind: defines ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      }));
    },
  });

  languages.registerDocumentSymbolProvider(LANGUAGE, {
    async provideDocumentSymbols(model, token) {
      return (await askWhenFree(token, (ask) => ask.headings(model.getValue())))?.map(
        ({ kind, name, span, nameSpan }) => ({
          name,
          detail: '',
          kind: symbolKinds[kind],
          tags: [],
          range: rangeOf(model, span),
          selectionRange: rangeOf(model, nameSpan),
        }),
      );
    },
  });

  languages.registerFoldingRangeProvider(LANGUAGE, {
    // Given no answer, Monaco would go through the whole text to fold it by indentation.
    provideFoldingRanges: async (model, _, token) =>
      (await askWhenFree(token, (ask) => ask.folds(model.getValue()))) ?? [],
  });
}

/** Passes Monaco's questions about the language on to the worker. */
export function registerProviders(): void {
  registerWriting();
  registerReading();
}

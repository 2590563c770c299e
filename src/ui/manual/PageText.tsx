import { createElement, type ComponentProps, memo } from 'react';
import Markdown, { type Components, type ExtraProps } from 'react-markdown';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { CodeBlock } from './CodeBlock.tsx';
import { ManualLink } from './ManualLink.tsx';
import type { Page } from './pages.ts';
import { followLink } from './places.ts';
import './PageText.css';

/** Keeps the headings' ids apart from those of the workbench's panes. */
export const ANCHOR_PREFIX = 'manual-';

/** An element that knows its line of the Markdown, so that a search can lead to it. */
const placed =
  (tag: string) =>
  ({ node, id, children }: Pick<ComponentProps<'p'>, 'id' | 'children'> & ExtraProps) =>
    createElement(tag, { id, 'data-line': node?.position?.start.line }, children);

const componentsFor = (page: Page): Components => ({
  // The dialog's title is the h2.
  h1: placed('h3'),
  h2: placed('h4'),
  h3: placed('h5'),
  h4: placed('h6'),
  p: placed('p'),
  li: placed('li'),
  tr: placed('tr'),
  th: ({ children, style }) => (children ? <th style={style}>{children}</th> : <td />),
  table: ({ children }) => (
    <div className="manual-table" tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
  pre({ node }) {
    const [code] = node?.children ?? [];
    if (code?.type !== 'element') return null;
    return (
      <CodeBlock
        text={code.children.map((child) => (child.type === 'text' ? child.value : '')).join('')}
        language={String(code.properties['className']).replace('language-', '')}
        name={page.title}
        line={node?.position?.start.line}
      />
    );
  },
  a({ href = '', children }) {
    const place = followLink(page, href);
    if (place) return <ManualLink to={place}>{children}</ManualLink>;
    // Of the repository's other files, the site has only those in public/.
    const address = /^https?:/.test(href) ? href : /^(?:\.\.\/)+public\/(.+\.\w+)$/.exec(href)?.[1];
    if (!address) return children;
    return (
      <a href={address} target="_blank" rel="noreferrer">
        {children}
      </a>
    );
  },
});

export const PageText = memo(function PageText({ page }: { readonly page: Page }) {
  return (
    <Markdown
      remarkPlugins={[remarkGfm]}
      rehypePlugins={[[rehypeSlug, { prefix: ANCHOR_PREFIX }]]}
      components={componentsFor(page)}
      skipHtml
    >
      {page.text}
    </Markdown>
  );
});

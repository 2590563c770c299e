import { visible } from './visible.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** For the content of an element, or the value of an attribute. */
export const escapeXml = (text: string): string =>
  visible(text).replace(/[&<>"']/g, (each) => ENTITIES[each]!);

import { ASSIGNMENT_FORMS } from './assignment.ts';
import { BINDING_FORMS } from './binding.ts';
import { CONTROL_FORMS } from './control.ts';
import type { Form } from './form.ts';
import { LOOP_FORMS } from './loops.ts';
import { QUOTATION_FORMS } from './quotation.ts';

export const FORMS: ReadonlyMap<string, Form> = new Map(
  [...QUOTATION_FORMS, ...CONTROL_FORMS, ...BINDING_FORMS, ...LOOP_FORMS, ...ASSIGNMENT_FORMS].map((form) => [
    form.name.toUpperCase(),
    form,
  ]),
);

import type { StepKind } from '../trace/step-view.ts';
import { ACCEPTED, takeArc } from './take-arc.ts';
import { Walk } from './walk.ts';

/** The book's search: depth first, arcs in order, on a stack of its own. */
export class Backtrack extends Walk {
  step(): StepKind {
    const { machine, configuration: from } = this;
    const { arcs } = from.state;
    if (this.arcIndex >= arcs.length) {
      if (this.choices === null) return 'end';
      this.resume(this.choices);
      return 'backtrack';
    }

    const arc = arcs[this.arcIndex]!;
    this.arc = arc;
    if (++machine.steps > this.watchFrom) this.watch(arc);
    const next = takeArc(machine, from, arc, this.senseIndex);
    if (machine.hasAnother) this.senseIndex++;
    else {
      this.arcIndex++;
      this.senseIndex = 0;
    }
    if (next === ACCEPTED) {
      this.value = machine.popped;
      return 'parse';
    }
    if (next === null) {
      if (from.position === this.furthest) this.noteExpectation(arc);
      return 'fail';
    }

    if (next.idle > 0) this.checkProgress(next);
    else if (next.position > this.furthest) {
      this.furthest = next.position;
      if (this.expecting.length > 0) this.expecting = [];
    }
    if (this.arcIndex < arcs.length) {
      this.choices = {
        configuration: from,
        arcIndex: this.arcIndex,
        senseIndex: this.senseIndex,
        below: this.choices,
      };
    }
    this.configuration = next;
    this.arcIndex = 0;
    this.senseIndex = 0;
    return arc.type === 'push' || arc.type === 'pop' ? arc.type : 'take';
  }
}

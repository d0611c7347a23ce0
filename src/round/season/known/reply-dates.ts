// The reply-by date of every offer that each applicant has had. Ids and programmes go by their keys.

/** An offer from the step that made it or gave it back, until another such step. */
interface Term {
  programme?: string;
  step: number;
  /** The date that it keeps if its step gives none. */
  kept?: string;
  /** Typed for this offer alone, the latest last. */
  typed: string[];
}

export class ReplyDates {
  private readonly ofSteps = new Map<number, string>();
  /** Only of those to whom something has happened since the first offers. */
  private readonly terms = new Map<string, Term[]>();

  constructor(
    private readonly firstStep: number,
    private readonly firstOfferOf: (id: string) => string | undefined,
  ) {}

  setForStep(step: number, date: string): void {
    this.ofSteps.set(step, date);
  }

  offer(id: string, programme: string, step: number): void {
    this.terms.set(id, [...this.termsOf(id), { programme, step, typed: [] }]);
  }

  giveBack(id: string, step: number): void {
    const terms = this.termsOf(id);
    this.terms.set(id, [...terms, { programme: terms.at(-1)!.programme, step, kept: this.latestOf(id), typed: [] }]);
  }

  change(id: string, date: string): void {
    const terms = this.termsOf(id);
    terms.at(-1)!.typed.push(date);
    this.terms.set(id, terms);
  }

  hasAny(): boolean {
    return this.ofSteps.size > 0 || [...this.terms.values()].flat().some(({ typed }) => typed.length > 0);
  }

  latestOf(id: string): string | undefined {
    return this.datesIn(this.termsOf(id).at(-1)!).at(-1);
  }

  /** All that a row of this offer may rightly have shown. */
  everyOf(id: string, programme: string): string[] {
    return this.datesFor(programme, this.termsOf(id));
  }

  /** Those from before this offer was last made, which stay on a row that no step could write. */
  outdatedOf(id: string, programme: string): string[] {
    return this.datesFor(programme, this.termsOf(id).slice(0, -1));
  }

  private termsOf(id: string): Term[] {
    return this.terms.get(id) ?? [{ programme: this.firstOfferOf(id), step: this.firstStep, typed: [] }];
  }

  private datesFor(programme: string, terms: Term[]): string[] {
    return terms.flatMap((term) => (term.programme === programme ? this.datesIn(term) : []));
  }

  private datesIn({ step, kept, typed }: Term): string[] {
    const first = this.ofSteps.get(step) ?? kept;
    return first === undefined ? typed : [first, ...typed];
  }
}

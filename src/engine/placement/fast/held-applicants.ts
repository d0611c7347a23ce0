/** The applicants whom a programme holds, as a heap with the least wanted on top. A lower turn is more wanted. */
export class HeldApplicants {
  readonly applicants: number[] = [];
  private readonly turns: number[] = [];

  get count(): number {
    return this.applicants.length;
  }

  get worstTurn(): number {
    return this.turns[0];
  }

  add(applicant: number, turn: number): void {
    let at = this.count;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (this.turns[parent] >= turn) break;
      this.put(at, this.applicants[parent], this.turns[parent]);
      at = parent;
    }
    this.put(at, applicant, turn);
  }

  /** Returns the applicant who is let go. */
  replaceWorst(applicant: number, turn: number): number {
    const { applicants, turns } = this;
    const worst = applicants[0];
    let at = 0;
    while (2 * at + 1 < turns.length) {
      const left = 2 * at + 1;
      const right = left + 1;
      const worseChild = right < turns.length && turns[right] > turns[left] ? right : left;
      if (turns[worseChild] < turn) break;
      this.put(at, applicants[worseChild], turns[worseChild]);
      at = worseChild;
    }
    this.put(at, applicant, turn);
    return worst;
  }

  private put(at: number, applicant: number, turn: number): void {
    this.applicants[at] = applicant;
    this.turns[at] = turn;
  }
}

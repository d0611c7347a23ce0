// A season's queues, worked out slowly from its first offers and its events. Nothing here comes from `Season`.

const above = (programme, list) => (list.includes(programme) ? list.slice(0, list.indexOf(programme)) : list);

export class Queues {
  /** `first` is in the frozen order, each with the choices that she is eligible for. Each event has its `step`. */
  constructor(first, rankingOf, events) {
    const late = events.filter(({ kind }) => kind === "late").map(({ id }) => ({ id, choices: [] }));
    this.rankingOf = rankingOf;
    const latest = new Map(events.filter(({ id }) => id === undefined).map(({ programme, kind }) => [programme, kind]));
    this.isRemoved = (programme) => latest.get(programme) === "removed";
    this.people = new Map([...first, ...late].map((person) => [person.id, afterEvents(person, events)]));
  }

  offerOf(id) {
    return this.people.get(id).offer;
  }

  waitsFor(id) {
    const { choices, offer, isDone } = this.people.get(id);
    return isDone ? [] : above(offer, choices).filter((programme) => !this.isRemoved(programme));
  }

  /** By when they asked, then by the programme's own ranking or the frozen order. */
  at(programme) {
    const everyone = [...this.people.keys()];
    const order = this.rankingOf(programme) ?? everyone;
    const askedIn = (id) => this.people.get(id).askedIn[programme] ?? 0;
    const waiting = everyone.filter((id) => this.waitsFor(id).includes(programme));
    return waiting.sort((a, b) => askedIn(a) - askedIn(b) || order.indexOf(a) - order.indexOf(b));
  }
}

function afterEvents({ id, choices, offer }, events) {
  const askedIn = {};
  let isDone = false;
  let before;
  for (const { kind, programme, step, choices: asked } of events.filter((event) => event.id === id)) {
    if (["accepted", "declined", "lapsed", "stillWaiting"].includes(kind)) before = { choices, isDone };
    if (kind === "corrected") offer ??= programme;
    if (kind === "corrected" || kind === "rejoined") {
      const givenUp = before.choices.slice(above(programme, before.choices).length);
      choices = [...new Set([...choices, ...givenUp])];
      isDone = offer === programme && before.isDone;
    }
    if (kind === "takenBack") choices = choices.filter((name) => name !== programme);
    if (["offered", "decision"].includes(kind)) offer = programme;
    if (["gaveUp", "declined", "lapsed", "withdrawn", "stillWaiting", "takenBack"].includes(kind)) offer = undefined;
    if (["accepted", "decision", "declined", "lapsed", "withdrawn"].includes(kind)) isDone = true;
    if (["stillWaiting", "takenBack"].includes(kind)) isDone = false;
    if (kind === "stillWaiting") choices = above(programme, choices);
    if (kind !== "choices") continue;
    for (const name of asked) if (!choices.includes(name)) askedIn[name] = step;
    choices = asked;
  }
  return { choices, offer, isDone, askedIn };
}

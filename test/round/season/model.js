// "After offers" in the plainest terms, for one office's sheets. It shares no code with the product.
// People and programmes are objects, so a corrected id or name changes nothing here.

const above = (held, list) => (list.includes(held) ? list.slice(0, list.indexOf(held)) : list);

export class Model {
  /** `people` are in the frozen order. */
  constructor(people, programmes, firstOfferOf) {
    this.step = 0;
    this.terms = new Map();
    this.files = new Map();
    for (const programme of programmes) this.freezeTerms(programme);
    for (const person of people) {
      this.takeIn(person);
      this.relist(person);
      this.files.get(person).offer = firstOfferOf(person);
    }
  }

  freezeTerms(programme) {
    if (!this.terms.has(programme))
      this.terms.set(programme, { minimum: programme.minimum, ranking: programme.ranking });
  }

  takeIn(person) {
    if (this.files.has(person)) return;
    this.files.set(person, { marks: { ...person.marks }, listed: [], list: [], askedIn: new Map(), isDone: false });
  }

  admits(programme, person) {
    const { minimum, ranking } = this.terms.get(programme);
    const { marks } = this.files.get(person);
    return (!minimum || marks[minimum.column] >= minimum.value) && (!ranking || ranking.includes(person));
  }

  relist(person) {
    const file = this.files.get(person);
    if (file.offer || file.isDone) return;
    const added = person.choices.filter(
      (one) => !file.list.includes(one) && !file.listed.includes(one) && this.admits(one, person),
    );
    for (const programme of added) file.askedIn.set(programme, this.step);
    file.list = person.choices.filter((one) => file.list.includes(one) || added.includes(one));
    file.listed = person.choices;
  }

  reply(person, reply) {
    const file = this.files.get(person);
    file.before = { offer: file.offer, list: file.list };
    if (reply === "Declined but still waiting") file.list = above(file.offer, file.list);
    else file.isDone = true;
    if (reply !== "Accepted") file.offer = undefined;
  }

  undoReply(person) {
    const file = this.files.get(person);
    const { offer, list } = file.before;
    const givenUp = list.slice(above(offer, list).length);
    Object.assign(file, {
      offer: file.offer ?? offer,
      list: [...new Set([...file.list, ...givenUp])],
      isDone: false,
      before: undefined,
    });
  }

  takeBack(person) {
    const file = this.files.get(person);
    Object.assign(file, {
      list: file.list.filter((one) => one !== file.offer),
      offer: undefined,
      isDone: false,
      before: undefined,
    });
  }

  queueAt(programme) {
    const everyone = [...this.files.keys()];
    const order = this.terms.get(programme).ranking ?? everyone;
    const askedIn = (person) => this.files.get(person).askedIn.get(programme);
    const waits = ({ isDone, offer, list }) => !isDone && above(offer, list).includes(programme);
    return everyone
      .filter((person) => waits(this.files.get(person)))
      .sort((a, b) => askedIn(a) - askedIn(b) || order.indexOf(a) - order.indexOf(b));
  }

  /** Takes in the sheets as they stand, and fills the vacancies from the last programme to the first. */
  settle(people, programmes) {
    this.step++;
    for (const programme of programmes) this.freezeTerms(programme);
    for (const person of people) this.takeIn(person);
    for (const person of people) this.relist(person);
    const holders = (programme) => [...this.files.values()].filter(({ offer }) => offer === programme).length;
    const canOffer = (programme) => holders(programme) < programme.places && this.queueAt(programme).length > 0;
    while (programmes.some(canOffer)) {
      const programme = programmes.findLast(canOffer);
      this.files.get(this.queueAt(programme)[0]).offer = programme;
    }
  }

  offers() {
    const holding = [...this.files].filter(([, { offer }]) => offer);
    return Object.fromEntries(holding.map(([{ id }, { offer }]) => [id, offer.name]));
  }

  waitingLists(programmes) {
    return programmes
      .flatMap((programme) => this.queueAt(programme).map(({ id }, turn) => `${programme.name} ${turn + 1} ${id}`))
      .sort();
  }
}

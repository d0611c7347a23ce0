// The audit's own record of a season: who holds what and who queues for what, from the first offers and the events.

import { IdIndex } from "../../common/id-index.ts";
import type { SeasonEvent } from "../offers/season.ts";
import type { Market } from "../placement/market.ts";

interface Account {
  id: string;
  /** Best first. She queues for those above her offer. */
  list: readonly string[];
  offer: string | undefined;
  /** She has accepted, left or been placed by a committee, and queues for nothing. */
  isDone: boolean;
}

interface Host {
  places: number;
  /** Each applicant's turn in its own ranking, if it has one. */
  turns?: Map<string, number>;
  /** The step of each request that came after the first offers. */
  askedIn: Map<string, number>;
}

export type MayAsk = (id: string, programme: string) => boolean;

const NO_CHOICES: readonly string[] = [];

export class Ledger {
  private readonly accounts: Account[];
  private readonly numbers: IdIndex;
  private readonly hosts = new Map<string, Host>();

  /** The applicants must list only programmes for which they are eligible. */
  constructor({ applicants, programmes }: Market, firstOffer: (id: string) => string | undefined) {
    this.accounts = applicants.map(({ id, choices }) => ({ id, list: choices, offer: firstOffer(id), isDone: false }));
    this.numbers = new IdIndex(applicants.length);
    this.numbers.addAll(applicants.map(({ id }) => id));
    for (const { id, places, ranking } of programmes) {
      const turns = ranking && new Map(ranking.map((applicant, turn) => [applicant, turn]));
      this.hosts.set(id, { places, turns, askedIn: new Map() });
    }
  }

  offerOf(id: string): string | undefined {
    return this.account(id)?.offer;
  }

  queuesFor(id: string, programme: string): boolean {
    const account = this.account(id);
    return account !== undefined && !account.isDone && above(account.offer, account.list).includes(programme);
  }

  /** A new request counts only if `mayAsk` allows it. */
  record(event: SeasonEvent, step: number, mayAsk: MayAsk = () => true): void {
    if (event.kind === "places") {
      this.hosts.set(event.programme, { askedIn: new Map(), ...this.hosts.get(event.programme), places: event.places });
      return;
    }
    if (event.kind === "late") {
      const [number] = this.numbers.addAll([event.id]);
      this.accounts[number] = { id: event.id, list: NO_CHOICES, offer: undefined, isDone: false };
      return;
    }
    const account = this.account(event.id);
    if (!account) return;
    if (event.kind === "choices") this.request(account, event.choices, step, mayAsk);
    else Object.assign(account, changesBy(event, account));
  }

  /** Everyone in the frozen order, then the late. A programme's `ranking` is the order of its queue where that differs. */
  market(): Market {
    const applicants = this.accounts.map(({ id, list, isDone }) => ({ id, choices: isDone ? NO_CHOICES : list }));
    const reordered = [...this.hosts].filter(([, { turns, askedIn }]) => turns || askedIn.size > 0);
    const listedBy = new Map(reordered.map(([programme]): [string, string[]] => [programme, []]));
    if (listedBy.size > 0) {
      for (const { id, choices } of applicants) {
        for (const programme of choices) listedBy.get(programme)?.push(id);
      }
    }
    const programmes = Array.from(this.hosts, ([id, host]) => {
      const listers = listedBy.get(id);
      return { id, places: host.places, ranking: listers && inQueueOrder(listers, host) };
    });
    return { applicants, programmes };
  }

  private account(id: string): Account | undefined {
    const number = this.numbers.get(id);
    return number === undefined ? undefined : this.accounts[number];
  }

  private request(account: Account, choices: string[], step: number, mayAsk: MayAsk): void {
    const { id, list } = account;
    account.list = choices.filter((programme) => list.includes(programme) || mayAsk(id, programme));
    for (const programme of account.list) {
      if (!list.includes(programme)) this.hosts.get(programme)?.askedIn.set(id, step);
    }
  }
}

/** The whole list, if the programme is not on it. */
function above(programme: string | undefined, list: readonly string[]): readonly string[] {
  return programme !== undefined && list.includes(programme) ? list.slice(0, list.indexOf(programme)) : list;
}

function changesBy(
  event: Exclude<SeasonEvent, { kind: "places" | "late" | "choices" }>,
  { list }: Account,
): Partial<Account> {
  switch (event.kind) {
    case "offered":
      return { offer: event.programme };
    case "gaveUp":
      return { offer: undefined };
    case "accepted":
      return { isDone: true };
    case "decision":
      return { offer: event.programme, isDone: true };
    case "declined":
    case "withdrawn":
      return { offer: undefined, isDone: true };
    case "stillWaiting":
      return { offer: undefined, isDone: false, list: above(event.programme, list) };
    case "takenBack":
      return { offer: undefined, isDone: false };
  }
}

/** Earlier requests first. Those of one step go by the programme's own ranking, or else keep their order. */
function inQueueOrder(ids: string[], { turns, askedIn }: Host): string[] {
  const requests = ids.map((id, index) => ({ id, step: askedIn.get(id) ?? 0, turn: turns?.get(id) ?? index }));
  return requests.sort((a, b) => a.step - b.step || a.turn - b.turn).map(({ id }) => id);
}

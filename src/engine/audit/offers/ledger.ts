// The audit's own record of a season: who holds what and who queues for what, from the first offers and the events.

import { IdIndex } from "../../../common/id-index.ts";
import type { SeasonEvent } from "../../offers/season.ts";
import type { Market } from "../../placement/market.ts";
import { rankingOf } from "../eligibility.ts";

interface Account {
  id: string;
  /** Best first. She queues for those above her offer. */
  list: readonly string[];
  offer: string | undefined;
  /** She has accepted, left or been placed by a committee, and queues for nothing. */
  isDone: boolean;
  /** Her list as she last gave it, if she has changed it, and the step in which she did. */
  given?: { choices: readonly string[]; step: number };
  /** How she stood before her latest reply. */
  before?: Pick<Account, "list" | "offer" | "isDone">;
}

interface Host {
  places: number;
  /** Each applicant's turn in its own ranking, if it has one. */
  turns?: Map<string, number>;
  /** The step of each request that came after the first offers. */
  askedIn: Map<string, number>;
}

/** With which the ledger judges a step's requests by itself. */
export interface Judge {
  mayAsk(id: string, programme: string): boolean;
  firstList(id: string): readonly string[];
}

type ProgrammeEvent = Exclude<SeasonEvent, { id: string }>;

const NO_CHOICES: readonly string[] = [];

export class Ledger {
  private readonly accounts: Account[];
  private readonly numbers: IdIndex;
  private readonly hosts = new Map<string, Host>();
  private readonly removed = new Set<string>();

  /** The applicants must list only programmes for which they are eligible. */
  constructor({ applicants, programmes }: Market, firstOffer: (id: string) => string | undefined) {
    this.accounts = applicants.map(({ id, choices }) => ({ id, list: choices, offer: firstOffer(id), isDone: false }));
    this.numbers = new IdIndex(applicants.length);
    this.numbers.addAll(applicants.map(({ id }) => id));
    for (const { id, places, ranking } of programmes) {
      this.hosts.set(id, { places, turns: turnsIn(ranking), askedIn: new Map() });
    }
  }

  offerOf(id: string): string | undefined {
    return this.account(id)?.offer;
  }

  queuesFor(id: string, programme: string): boolean {
    const account = this.account(id);
    return account !== undefined && above(account.offer, this.choicesOf(account)).includes(programme);
  }

  /** Without a judge, the step's requests stand as they were logged. */
  record(event: SeasonEvent, step: number, judge?: Judge): void {
    if (!("id" in event)) {
      this.changeHost(event);
      return;
    }
    if (event.kind === "late") {
      const [number] = this.numbers.addAll([event.id]);
      this.accounts[number] = { id: event.id, list: NO_CHOICES, offer: undefined, isDone: false };
      return;
    }
    const account = this.account(event.id);
    if (!account) return;
    if (event.kind === "listed") this.relist(account, event.choices, step, judge);
    else if (event.kind === "choices") this.request(account, event.choices, step, judge);
    else Object.assign(account, changesBy(event, account));
  }

  /** Everyone in the frozen order, then the late. A programme's `ranking` is the order of its queue where that differs. */
  market(): Market {
    const applicants = this.accounts.map((account) => ({ id: account.id, choices: this.choicesOf(account) }));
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

  private choicesOf({ list, offer, isDone }: Account): readonly string[] {
    if (isDone) return NO_CHOICES;
    return this.removed.size === 0
      ? list
      : list.filter((programme) => programme === offer || !this.removed.has(programme));
  }

  private changeHost(event: ProgrammeEvent): void {
    if (event.kind === "budget") return;
    const host = this.hosts.get(event.programme) ?? { places: 0, askedIn: new Map<string, number>() };
    this.hosts.set(event.programme, host);
    if (event.kind === "terms") {
      host.turns = turnsIn(rankingOf(event));
      return;
    }
    host.places = event.kind === "places" ? event.places : 0;
    if (event.kind === "removed") this.removed.add(event.programme);
    else this.removed.delete(event.programme);
  }

  /** She keeps what she still lists, and asks only for what was not on her list before. */
  private relist(account: Account, choices: string[], step: number, judge: Judge | undefined): void {
    const { id, list, given } = account;
    account.given = { choices, step };
    if (!judge) return;
    const wasListed = (programme: string): boolean =>
      given
        ? given.choices.includes(programme)
        : judge.firstList(id).includes(programme) || this.hosts.get(programme)?.askedIn.has(id) === true;
    const counts = (programme: string): boolean =>
      list.includes(programme) || (!wasListed(programme) && judge.mayAsk(id, programme));
    this.queue(account, choices.filter(counts), step);
  }

  private request(account: Account, choices: string[], step: number, judge: Judge | undefined): void {
    const { id, list, given } = account;
    const isWorkedOut = judge && given?.step === step;
    const counts = (programme: string): boolean => !judge || list.includes(programme) || judge.mayAsk(id, programme);
    if (!isWorkedOut) this.queue(account, choices.filter(counts), step);
  }

  private queue(account: Account, list: string[], step: number): void {
    for (const programme of list) {
      if (!account.list.includes(programme)) this.hosts.get(programme)?.askedIn.set(account.id, step);
    }
    account.list = list;
  }
}

function turnsIn(ranking: readonly string[] | undefined): Map<string, number> | undefined {
  return ranking && new Map(ranking.map((id, turn) => [id, turn]));
}

/** The whole list, if the programme is not on it. */
export function above(programme: string | undefined, list: readonly string[]): readonly string[] {
  return programme !== undefined && list.includes(programme) ? list.slice(0, list.indexOf(programme)) : list;
}

function changesBy(
  event: Exclude<SeasonEvent, ProgrammeEvent | { kind: "late" | "listed" | "choices" }>,
  account: Account,
): Partial<Account> {
  const { list, offer, isDone } = account;
  const before = offer === undefined && event.kind !== "withdrawn" ? account.before : { list, offer, isDone };
  switch (event.kind) {
    case "offered":
      return { offer: event.programme };
    case "gaveUp":
      return { offer: undefined };
    case "accepted":
      return { isDone: true, before };
    case "decision":
      return { offer: event.programme, isDone: true };
    case "declined":
    case "lapsed":
    case "withdrawn":
      return { offer: undefined, isDone: true, before };
    case "stillWaiting":
      return { offer: undefined, isDone: false, list: above(event.programme, list), before };
    case "takenBack":
      return {
        offer: undefined,
        isDone: false,
        list: list.filter((one) => event.staysInQueue || one !== event.programme),
      };
    case "corrected":
    case "rejoined":
      return asBeforeReply(account, event.kind === "corrected");
  }
}

function asBeforeReply({ list, offer, before }: Account, givesOfferBack: boolean): Partial<Account> {
  if (!before) return {};
  const givenUp = before.list.slice(above(before.offer, before.list).length);
  const held = givesOfferBack ? (offer ?? before.offer) : offer;
  return {
    list: [...list, ...givenUp.filter((programme) => !list.includes(programme))],
    offer: held,
    isDone: held === before.offer && before.isDone,
  };
}

/** Earlier requests first. Those of one step go by the programme's own ranking, or else keep their order. */
function inQueueOrder(ids: string[], { turns, askedIn }: Host): string[] {
  const requests = ids.map((id, index) => ({ id, step: askedIn.get(id) ?? 0, turn: turns?.get(id) ?? index }));
  return requests.sort((a, b) => a.step - b.step || a.turn - b.turn).map(({ id }) => id);
}

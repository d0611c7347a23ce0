import type { Grid } from "../../../common/grid.ts";
import type { Participant } from "../../../engine/offers/season.ts";
import type { ReplyContext } from "../../../intake/replies/reply-tables.ts";
import type { Setup } from "../../../intake/setup.ts";
import type { Words } from "../../../messages/index.ts";
import type { Book } from "../../saved/book.ts";
import type { InputGrid } from "../../workbook/workbook.ts";
import type { OpenSeason } from "../open-season.ts";

// The sheet on which the user enters replies. It is her own, so later steps only enter single cells.

/** The drop-down reaches this far beneath the first offers, for the replies to later ones. */
const SPARE_ROWS = 1000;

export const OUR_COLUMNS = ["id", "name", "offer", "reply", "replyBy"] as const;
export type OurColumn = (typeof OUR_COLUMNS)[number];

type Standing = Pick<OpenSeason, "season" | "register">;

export function standingSheet({ grids, repliesSheet }: Book): Grid | undefined {
  return grids.find(({ sheet }) => sheet === repliesSheet);
}

export function replyContextOf({ register }: Standing, setup: Setup): ReplyContext {
  return { setup, applicantOf: (text) => register.findReplier(text), offerOf: (text) => register.findOffer(text) };
}

/** A group goes by its name, if that can be read back as this group. */
export function offerLabel({ register }: Standing, programme: string): string {
  const { placement, groupNames } = register.frozen;
  const name = placement ? undefined : groupNames[Number(programme) - 1];
  return name && register.findOffer(name) === programme ? name : register.programmeName(programme);
}

export function unanswered({ season }: Standing): Participant[] {
  return [...season.participants.values()].filter(
    ({ offer, settled }) => offer !== undefined && settled !== "accepted",
  );
}

/** Once a reply of hers has been corrected, the same reply counts again only under our own headers. */
export function mayReplyOn({ season }: Standing, id: string, { isOurs }: { isOurs: boolean }): boolean {
  return isOurs || season.participants.get(id)?.correction === undefined;
}

export function rowFor(standing: Standing, id: string, programme: string): Record<OurColumn, string> {
  const { register } = standing;
  return {
    id: register.idOf(id),
    name: register.labelOf(id),
    offer: offerLabel(standing, programme),
    reply: "",
    replyBy: register.replyByOf(id) ?? "",
  };
}

export function repliesSheet(standing: Standing, { season, replies }: Words): InputGrid {
  const rows = unanswered(standing).map(({ id, offer }) => rowFor(standing, id, offer!));
  const dropDown = {
    column: OUR_COLUMNS.indexOf("reply"),
    rows: rows.length + SPARE_ROWS,
    options: Object.values(replies.kinds),
  };
  const cells = [season.headers, ...rows].map((row) => OUR_COLUMNS.map((column) => row[column]));
  return { sheet: replies.tab, top: 0, left: 0, cells, dropDown };
}

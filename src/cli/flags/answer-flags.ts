import { rangeName, type Area } from "../../common/address.ts";
import type { Decision, ReplySlot, Slot } from "../../intake/decisions.ts";
import type { Role } from "../../intake/setup.ts";

// How to give each answer on the command line. flag-setup.ts reads them back.

const SLOT_FLAGS: Record<Slot | ReplySlot, string> = {
  id: "--id",
  category: "--category",
  speed: "--speed",
  tier: "--tier",
  cost: "--cost",
  programme: "--programme-column",
  places: "--places",
  choiceId: "--choice-id",
  choiceOrder: "--choice-order",
  rankingProgramme: "--ranking-programme",
  rankingRank: "--ranking-rank",
  rankingId: "--ranking-id",
  replyId: "--reply-id",
  reply: "--reply-column",
};

export function rangeFlag(role: Role): string {
  return role === "statisticWeights" ? "--statistic-weights" : `--${role}`;
}

/** The value comes from a cell and may be pasted into a shell, so it must not be able to run anything there. */
function flag(name: string, value: string): string {
  if (/^[\p{L}\d_.:=,-]+$/u.test(value)) return `${name} ${value}`;
  return /["$`\\!]/.test(value) ? `${name} '${value.replaceAll("'", "'\\''")}'` : `${name} "${value}"`;
}

function each(name: string, values: string[]): string {
  return values.map((value) => flag(name, value)).join(" ");
}

function reference(area: Area): string {
  const sheet = /['!]/.test(area.sheet) ? `'${area.sheet.replaceAll("'", "''")}'` : area.sheet;
  return `${sheet}!${rangeName(area)}`;
}

export function flagsFor(decision: Decision): string {
  switch (decision.kind) {
    case "column":
      return flag(SLOT_FLAGS[decision.slot], decision.header);
    case "order":
      return flag(decision.best === "lowest" ? "--rank" : "--score", decision.header);
    case "noRanks":
      return "--unranked";
    case "categoryFrom":
      return flag("--category-from", decision.source);
    case "soleCategory":
      return "--one-category";
    case "sameColumn":
      return flag("--same-column", `${decision.header}=${decision.as}`);
    case "addRoster":
      return flag("--add-roster", reference(decision.area));
    case "sameProgrammeColumn":
      return flag("--same-programme-column", `${decision.header}=${decision.as}`);
    case "addProgrammes":
      return flag("--add-programmes", reference(decision.area));
    case "range":
      return flag(rangeFlag(decision.role), reference(decision.area));
    case "meaning":
      return flag(decision.withdrawn ? "--withdrawn" : "--taking-part", `${decision.header}=${decision.text}`);
    case "leaveOut":
      return flag("--leave-out", `${decision.header}=${decision.text}`);
    case "statistic":
      return flag("--statistic", decision.statistic);
    case "protocol":
      return flag("--protocol", decision.protocol);
    case "bounds": {
      const { bounds, area } = decision;
      const flags = Object.entries(bounds).map(([bound, header]) =>
        flag(`--${bound}s`, area ? reference(area) : header),
      );
      return flags.join(" ");
    }
    case "means":
      return "--meanings TABLE";
    case "block":
      return flag("--block", `${decision.title}=${decision.as}`);
    case "leavePart":
      return flag("--block", `${decision.title}=not-eligible`);
    case "closePart":
      return flag("--block", `${decision.title}=closed`);
    case "struckRows":
      return flag("--struck-rows", decision.as);
    case "struckProgrammes":
      return flag("--struck-programmes", decision.as);
    case "groupCount":
      return flag("--groups", String(decision.groups));
    case "meant":
      return flag("--as-meant", decision.result);
    case "latest": {
      const by = decision.time === undefined ? [] : [flag("--latest-by", decision.time)];
      return [flag("--keep-latest", decision.person), ...by].join(" ");
    }
    case "choices":
      return `${flag("--choice-shape", decision.shape)} ${each("--choice-column", decision.headers)}`;
    case "choiceBest":
      return flag("--choice-best", decision.best);
    case "criterion": {
      const detail = decision.mark ?? decision.of?.join(" or ");
      return flag("--criterion", `${decision.header}=${decision.use}${detail === undefined ? "" : `:${detail}`}`);
    }
    case "either":
      return each("--either", decision.headers);
    case "bothNeeded":
      return "--both-needed";
    case "groupsOnly":
      return "--no-placement";
    case "seatEveryone":
      return "--seat-everyone";
    case "keepCut":
      return "--keep-cut";
    case "confirm":
      return each("--confirm", decision.headers);
    case "twoPeople":
      return flag("--two-people", decision.id);
    case "renamed":
      return flag("--renamed", `${decision.from}=${decision.to}`);
    case "notRenamed":
      return flag("--not-renamed", decision.name);
    case "ignore":
      return flag("--ignore", decision.name);
  }
}

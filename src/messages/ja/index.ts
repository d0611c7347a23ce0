import { beacon, beaconFindings } from "./beacon.ts";
import type { en } from "../en/index.ts";
import { explain, explainFindings, reasons } from "./explain.ts";
import { findings } from "./findings.ts";
import { guide } from "./guide.ts";
import { meaningFindings, meanings } from "./meanings.ts";
import { pane } from "./pane.ts";
import { paperFindings } from "./papers.ts";
import { readingFindings } from "./reading.ts";
import { replies, replyFindings } from "./replies.ts";
import { answers, doubts } from "./review.ts";
import { ruleFindings } from "./rule-findings.ts";
import { sample } from "./sample.ts";
import { season, seasonFindings, seasonPane } from "./season.ts";
import { audit, headers, record, sheets, tabs, titles } from "./sheets.ts";
import { takingPart, takingPartFindings } from "./taking-part.ts";
import { terms } from "./terms.ts";

export const ja: typeof en = {
  ...terms,
  answers,
  audit,
  explain,
  findings: {
    ...findings,
    ...doubts,
    ...readingFindings,
    ...seasonFindings,
    ...beaconFindings,
    ...replyFindings,
    ...paperFindings,
    ...explainFindings,
    ...meaningFindings,
    ...takingPartFindings,
    ...ruleFindings,
  },
  guide,
  headers,
  meanings,
  pane,
  reasons,
  record,
  replies,
  sample,
  season,
  seasonPane,
  beacon,
  sheets,
  tabs,
  takingPart,
  titles,
};

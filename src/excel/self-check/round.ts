// Probes of a whole run.

import { sentenceOf } from "../../intake/wording.ts";
import { wordsFor } from "../../messages/index.ts";
import { addSample } from "../../round/session/add-sample.ts";
import { hasWorker } from "../../round/session/compute.ts";
import { FixedLanguage } from "../../round/session/language.ts";
import { Session } from "../../round/session/session.ts";
import { BACKUP_SHEET } from "../../round/workbook/backup/backup-cells.ts";
import { currentSurvey } from "../../round/workbook/workbook.ts";
import { expectSame, Mismatch, type Bench } from "./probe.ts";

export const SEED = "007";

/** Of the exchange sample in English with that seed. A test holds them to what the same round gives in a file. */
export const KNOWN_FINGERPRINTS = {
  inputs: "9a813bed5f74257f73902970382169d5eff574c7ccc7cdd65e1835a9ecd96c04",
  result: "d4a036a1bf187ff91dc57e960e315ce9a83ef3a5d0a8a8e2d065e1b02e22bab0",
};

export async function worker(): Promise<void> {
  expectSame({ workerStarted: await hasWorker() }, { workerStarted: true });
}

/** The second run finds the first one's sheets, and must take nothing on them for an edit. */
export async function round({ workbook }: Bench): Promise<void> {
  // The sample's names are part of its fingerprints.
  const session = new Session(workbook, new FixedLanguage("en"));
  const plan = await addSample(session, "exchange", wordsFor("en"));
  const finished = (await session.run(plan, { seed: SEED, reason: "" })) && (await session.run());
  const { findings, finished: last } = session.current();
  if (!finished) {
    const [first] = findings[0].items;
    throw new Mismatch(`${sentenceOf(first, wordsFor("en"))} ${first.report ?? ""}`);
  }
  const { confirmed } = await session.ask("verify", {});
  const { backup, found } = await currentSurvey(workbook);
  expectSame(
    { backupReadsBack: backup !== undefined, backupIsHidden: found.sheets.get(BACKUP_SHEET)?.isHidden },
    { backupReadsBack: true, backupIsHidden: true },
  );
  expectSame(
    { inputs: confirmed?.inputs, result: confirmed?.result, seed: confirmed?.seed, copies: last?.copies },
    { ...KNOWN_FINGERPRINTS, seed: SEED, copies: [] },
  );
}

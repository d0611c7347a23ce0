import { Findings } from "../../intake/findings.ts";
import { wordsFor } from "../../messages/index.ts";
import { papersToKeep } from "../papers/kept-papers.ts";
import { keepingCopies, publicationOf } from "../pipeline/publication.ts";
import type { RunOutput } from "../pipeline/run-output.ts";
import { emptiedSheets } from "../pipeline/sheets/result-sheets.ts";
import { standingAnnouncement } from "../saved/beacon.ts";
import type { Request } from "../saved/book.ts";
import { stageFor } from "../saved/stage.ts";
import { afterNewRound, whileStartingNewRound } from "../saved/transitions.ts";
import { withSetAside } from "../season/replies/old-sheets.ts";
import { standingSheet } from "../season/replies/replies-sheet.ts";

/** Keeps the setup and the choice of papers. Every result sheet is kept as a plain sheet with the date in its name, and ours are emptied. */
export function startNewRound({ book, plan, language }: Request): RunOutput {
  const findings = new Findings();
  const stage = stageFor("startNewRound", book.saved, findings);
  if (!stage) return { findings: findings.list() };
  const announced = standingAnnouncement(stage.saved.history);
  if (announced) findings.warning("announcementEnded", { round: announced.round });
  const sheets = emptiedSheets(book, [], wordsFor(language));
  const { retired, imported } = stage.saved;
  const next = withSetAside({ ...afterNewRound(stage.saved, plan, papersToKeep({ book })), retired, imported }, [
    standingSheet(book),
  ]);
  const publication = keepingCopies(publicationOf(book, sheets, next), book, stage.last.time);
  return {
    findings: findings.list(),
    publication: { ...publication, savedWhileWriting: whileStartingNewRound(stage.saved) },
  };
}

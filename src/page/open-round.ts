import type { FindingGroup } from "../intake/findings.ts";
import type { Plan } from "../intake/setup.ts";
import { wordsFor } from "../messages/index.ts";
import { savedUnlessDisputed } from "../round/saved/in-workbook.ts";
import type { SampleName } from "../round/pipeline/samples/samples.ts";
import type { LanguageChoice } from "../round/session/language.ts";
import { Session } from "../round/session/session.ts";
import { describeFailure } from "../round/workbook/refusals.ts";
import { during } from "../round/workbook/unexpected.ts";
import { Connection } from "./file/connection.ts";
import { OpenWorkbook } from "./file/open-workbook.ts";

export interface OpenRound {
  workbook: OpenWorkbook;
  session: Session;
  /** It has a result, which is verified before anything else. */
  isPublished: boolean;
  /** The setup to start from. */
  plan?: Plan;
}

export interface Opening {
  /** Missing if the files could not be opened. */
  round?: OpenRound;
  findings: FindingGroup[];
}

async function openIn(
  connection: Connection,
  files: File[],
  language: LanguageChoice,
  sample?: SampleName,
): Promise<Opening> {
  const { isOpen, name, findings, replies } = await during("reading", () =>
    connection.call("open", files, language.current()),
  );
  if (!isOpen) return { findings };
  const workbook = new OpenWorkbook(connection, name);
  const session = new Session(workbook, language);
  const survey = await workbook.lookAgain();
  const saved = savedUnlessDisputed(survey);
  // The first screen asks which of two copies to keep.
  if (!survey.copiesDiffer) await session.refresh();
  // With replies she has come to go on with the round, and not to check it.
  const isPublished = saved?.last !== undefined && !saved.last.isTrial && !replies;
  if (replies) await session.takeReplies(replies);
  if (!sample) return { round: { workbook, session, isPublished }, findings };

  const { addSample } = await import("../round/session/add-sample.ts");
  const plan = await addSample(session, sample, wordsFor(language.current()));
  return { round: { workbook, session, isPublished, plan }, findings };
}

/** A sample is opened with no files. */
export async function openRound(files: File[], language: LanguageChoice, sample?: SampleName): Promise<Opening> {
  const connection = new Connection();
  const failed = (error: unknown): Opening => ({ findings: describeFailure(error) });
  const opening = await openIn(connection, files, language, sample).catch(failed);
  if (!opening.round) connection.close();
  return opening;
}

import type { Findings } from "../../intake/findings.ts";
import { fieldsIn } from "../../report/letters/own-texts.ts";
import type { PaperSource } from "../../report/paper-source.ts";
import { personalId } from "../../report/papers/public-list.ts";
import type { PaperKind } from "../../report/sheet.ts";

type Source = Pick<PaperSource, "round" | "wording" | "nameOf">;

function warnOfIds({ round }: Source, findings: Findings): void {
  const id = personalId(round.ids);
  if (id === undefined) findings.note("idsIdentify");
  else findings.warning("idsArePersonal", { id });
}

function warnOfFields({ round, wording = {}, nameOf }: Source, findings: Findings): void {
  const fields = fieldsIn(wording);
  for (const { typed, field } of fields) if (!field) findings.warning("unknownField", { typed });
  const id = fields.some(({ field }) => field === "name") ? round.ids.find((one) => nameOf(one) === "") : undefined;
  if (id !== undefined) findings.warning("lettersLackNames", { id });
}

/** Said when she asks for a paper, and not at every run that keeps it current. */
export function warnOfPapers(asked: PaperKind[] | undefined, source: Source, findings: Findings): void {
  if (asked?.includes("public")) warnOfIds(source, findings);
  if (asked?.includes("letters")) warnOfFields(source, findings);
}

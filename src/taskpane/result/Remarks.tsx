import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { accepting, mayBeAccepted, withoutAccepted } from "../../intake/accepted.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import type { Setup } from "../../intake/setup.ts";
import { storeSetup } from "../../round/session/store-setup.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { type Answerable, FindingList } from "../parts/FindingList.tsx";
import { countOf, ToneIcon } from "../parts/tones.tsx";

// Findings that can wait stand beneath the result, so that they never hide it or the next step.

const REMARKS_ID = "remarks";

interface SortedFindings {
  /** What the latest action has to say. */
  urgent: FindingGroup[];
  /** Faults in the inputs, which she must fix first. */
  problems: FindingGroup[];
  /** What belongs on Check the reading. */
  unchecked: FindingGroup[];
  remarks: FindingGroup[];
}

export function sortFindings(groups: FindingGroup[], setup: Setup): SortedFindings {
  const sorted: SortedFindings = { urgent: [], problems: [], unchecked: [], remarks: [] };
  for (const group of withoutAccepted(groups, setup)) {
    if (group.awaitsCheck) sorted.unchecked.push(group);
    else if (!group.ofInputs && !mayBeAccepted(group)) sorted.urgent.push(group);
    else if (group.severity === "problem") sorted.problems.push(group);
    else sorted.remarks.push(group);
  }
  return sorted;
}

/** One line at the top, which leads to them. */
export function RemarksLink({ remarks }: { remarks: FindingGroup[] }): ReactElement | null {
  const { guide } = useWords();
  const counts = (["question", "warning"] as const).flatMap((tone) => {
    const count = countOf(remarks, tone);
    return count > 0 ? guide.count[tone](count) : [];
  });
  if (counts.length === 0) return null;
  return (
    <p className="row">
      <ToneIcon tone="warning" />
      <Link as="button" onClick={() => document.getElementById(REMARKS_ID)?.scrollIntoView({ block: "start" })}>
        {guide.toCheck(counts)}
      </Link>
    </p>
  );
}

export function Remarks({ groups, onAnswer, givenTo }: Answerable): ReactElement {
  const session = useSession();
  const idle = !useSessionState().busy;
  const accept = async (warning: FindingGroup): Promise<void> => {
    await storeSetup(session.workbook, (setup) => accepting(setup, warning));
    await session.refresh();
  };
  const actions = { onAnswer, onAccept: (warning: FindingGroup) => void session.attempt(() => accept(warning)) };
  return (
    <div id={REMARKS_ID} className="stack">
      <FindingList groups={groups} givenTo={givenTo} {...(idle && actions)} />
    </div>
  );
}

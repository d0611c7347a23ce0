import type { ReactElement } from "react";
import { cellLabel } from "../common/address.ts";
import type { Finding, FindingGroup } from "../intake/findings.ts";
import { sentenceOf } from "../intake/wording.ts";
import { pageWords } from "../messages/page.ts";
import { useWords } from "../taskpane/hooks.ts";
import { Details } from "../taskpane/parts/Details.tsx";
import { Notice } from "../taskpane/parts/Notice.tsx";

const MOST_SHOWN = 5;

/** About opening or saving a file. Their cells are only named, since the file may not be open. */
export function FileFindings({ groups }: { groups: FindingGroup[] }): ReactElement[] {
  const words = useWords();
  const { severities } = words;
  const lineOf = (finding: Finding): string => {
    const text = sentenceOf(finding, words, { more: pageWords(words).findings });
    return finding.cell ? `${cellLabel(finding.cell)}: ${text}` : text;
  };
  return groups.map(({ code, severity, items }) => (
    <Notice key={code} tone={severity} title={severities[severity]}>
      {items.slice(0, MOST_SHOWN).map((finding, index) => (
        <div key={index} className="stack tight">
          <p>{lineOf(finding)}</p>
          {finding.report !== undefined && <Details report={finding.report} platform={navigator.userAgent} />}
        </div>
      ))}
    </Notice>
  ));
}

import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { goTo } from "../../excel/picking.ts";
import { session } from "../../excel/session.ts";
import { cellLabel } from "../../intake/address.ts";
import type { FindingGroup } from "../../intake/findings.ts";
import { useWords } from "../hooks.ts";
import { Notice } from "./Notice.tsx";
import { ShowMore } from "./ShowMore.tsx";

/** What an action reported, with anything about the inputs replaced by what they say now. */
export function stillStanding(reported: FindingGroup[], current: FindingGroup[]): FindingGroup[] {
  return [
    ...reported.filter(({ code, ofInputs }) => !ofInputs && current.every((group) => group.code !== code)),
    ...current,
  ];
}

export function FindingList({ groups }: { groups: FindingGroup[] }): ReactElement {
  const { severities, pane } = useWords();
  return (
    <>
      {groups.map(({ severity, code, items, total }) => (
        <Notice
          key={code}
          tone={severity}
          title={total > 1 ? pane.counted(severities[severity], total) : severities[severity]}
        >
          <ShowMore items={items} first={3} total={total}>
            {(shown) => (
              <ul className="stack tight">
                {shown.map(({ cell, text }, index) => (
                  <li key={index}>
                    {cell && (
                      <Link as="button" inline onClick={() => void session.attempt(() => goTo(cell))}>
                        {cellLabel(cell)}
                      </Link>
                    )}{" "}
                    {text}
                  </li>
                ))}
              </ul>
            )}
          </ShowMore>
        </Notice>
      ))}
    </>
  );
}

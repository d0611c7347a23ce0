import { type ReactElement, type ReactNode } from "react";
import type { FindingGroup } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import { useSessionState, useWords } from "../hooks.ts";
import { ProposedActions, ProposedMoves, wordingOf } from "../offers/Proposed.tsx";
import { useReplyBy } from "../offers/reply-by.tsx";
import { Letters } from "../papers/Letters.tsx";
import { Papers } from "../papers/Papers.tsx";
import { CheckLink } from "../parts/CheckLink.tsx";
import { FindingList } from "../parts/FindingList.tsx";
import { Screen } from "../parts/Screen.tsx";
import { milestoneOf } from "../parts/stages.ts";
import { CheckButton, Unchecked } from "../reading/Unchecked.tsx";
import { RoundTabs, type TabName } from "./RoundTabs.tsx";
import { Standing } from "./Standing.tsx";

/** Something that she must read and answer before she goes on. It takes the whole pane. */
export interface Confirmation {
  title: string;
  body: ReactNode;
  actions: ReactNode;
}

/** The ways from a round's screens to its setup, and to the check of Excel. */
export interface RoundProps {
  onPlan: (plan: Plan | undefined) => void;
  onCheck: () => void;
  onCheckExcel: () => void;
}

interface Props extends Pick<RoundProps, "onCheck" | "onCheckExcel"> {
  stale: boolean;
  tab: TabName;
  onTab: (tab: TabName) => void;
  /** Takes the place of letters and papers while they could be wrong. */
  insteadOfPapers?: ReactNode;
  /** Shown on every tab. The overview shows the other findings itself. */
  urgent: FindingGroup[];
  unchecked: FindingGroup[];
  overview: ReactNode;
  tools: ReactNode;
  actions: ReactNode;
  confirmation?: Confirmation;
  /** The warnings that she should see before she agrees to anything. */
  remarks: FindingGroup[];
}

function useProposal(): Confirmation | undefined {
  const { seasonPane } = useWords();
  const { proposed } = useSessionState();
  const replyBy = useReplyBy();
  if (!proposed) return undefined;
  return {
    title: wordingOf(proposed, seasonPane).title,
    body: <ProposedMoves proposed={proposed} replyBy={replyBy} />,
    actions: <ProposedActions proposed={proposed} replyBy={replyBy} />,
  };
}

/** What a round's screens share, before offers and after. */
export function RoundScreen(props: Props): ReactElement {
  const { stale, urgent, unchecked, remarks, overview, tools, actions, confirmation, onCheck } = props;
  const { guide } = useWords();
  const { workbook, busy } = useSessionState();
  const { saved } = workbook!;
  const { tab, onTab, insteadOfPapers, onCheckExcel } = props;
  const asked = useProposal() ?? confirmation;
  const stage = milestoneOf(saved);
  const title = stale || saved?.writing ? guide.notCurrent : guide.stageTitles[stage];
  // What a button at the foot does is told on the overview.
  const leadingToOverview = (
    <div className="contents" onClick={() => onTab("overview")}>
      {actions}
    </div>
  );
  // An open letter or verdict must not outlive the result that it speaks of.
  const version = `${saved?.last?.source} ${saved?.last?.result} ${saved?.log?.length}`;
  return (
    <Screen
      title={asked?.title ?? title}
      stage={stage}
      help={tab === "overview" ? stage : tab}
      tabs={!asked && <RoundTabs tab={tab} onSelect={onTab} />}
      actions={asked?.actions ?? leadingToOverview}
    >
      <Standing stale={stale} />
      <FindingList groups={urgent} />
      {unchecked.length > 0 && (asked ?? tab === "overview") && <Unchecked groups={unchecked} onCheck={onCheck} />}
      {asked?.body}
      {asked && <FindingList groups={remarks} />}
      {/* Only hidden, so that a form keeps what she typed if she turns a proposal down. */}
      <div role="tabpanel" aria-label={guide.tabs[tab]} hidden={asked !== undefined}>
        <div className="stack" hidden={tab !== "overview"}>
          {!asked && overview}
          {!asked && unchecked.length === 0 && <CheckButton onCheck={onCheck} />}
        </div>
        {tab === "letters" && (insteadOfPapers || <Letters key={version} />)}
        {tab === "papers" && (insteadOfPapers || <Papers key={version} />)}
        {tab === "tools" && (
          <div className="stack">
            <div className="folds">{tools}</div>
            <CheckLink disabled={busy !== undefined} onCheck={onCheckExcel} />
          </div>
        )}
      </div>
    </Screen>
  );
}

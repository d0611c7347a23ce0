import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { offersWords } from "../../messages/offers.ts";
import { useSession, useSessionState, useWords } from "../hooks.ts";
import { MoveList } from "../parts/MoveList.tsx";
import { Notice } from "../parts/Notice.tsx";
import type { SeasonView } from "./season-look.ts";

export function Overdue({ view }: { view: SeasonView }): ReactElement | null {
  const text = offersWords(useWords());
  const session = useSession();
  const { busy } = useSessionState();
  const { look } = view;
  const pastDate = useMemo(() => look?.people.filter(({ isOverdue, told }) => isOverdue && !told) ?? [], [look]);
  const overdue = pastDate.filter((person) => !view.replyOf(person));
  if (overdue.length === 0) return null;
  const moves = overdue.map(({ id, name, offer, replyBy }) => ({
    id,
    name,
    what: view.offerNamed(offer!),
    remark: text.replyBy(replyBy!),
  }));
  const propose = (): void => {
    session.draftStep({ lapse: true });
    void session.followUp({});
  };
  return (
    <Notice tone="warning" title={text.overdue(overdue.length)}>
      <MoveList label={text.overdue(overdue.length)} moves={moves} first={3} />
      <div className="row">
        <Button size="small" disabledFocusable={busy !== undefined} onClick={propose}>
          {text.letLapse}
        </Button>
      </div>
    </Notice>
  );
}

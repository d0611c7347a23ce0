import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Finding } from "../../intake/findings.ts";
import { recoveryWords } from "../../messages/recovery.ts";
import type { Keepable } from "../../round/session/store-setup.ts";
import { useSession, useWords } from "../hooks.ts";

function choicesFor({ code, facts }: Finding): Keepable[] {
  if (code === "rangeMoved") return ["ranges"];
  if (code !== "copiesDisagree") return [];
  // A damaged copy has no outline, and cannot be kept.
  return (["stored", "backup"] as const).filter((copy) => (facts as Record<string, unknown>)[copy]);
}

/** The answers to a problem with what the workbook remembers. Any other finding has none. */
export function KeepButtons({ finding }: { finding: Finding }): ReactElement | null {
  const session = useSession();
  const { keep } = recoveryWords(useWords());
  const choices = choicesFor(finding);
  if (choices.length === 0) return null;
  return (
    <div className="row">
      {choices.map((what) => (
        <Button key={what} size="small" onClick={() => void session.keep(what)}>
          {keep[what]}
        </Button>
      ))}
    </div>
  );
}

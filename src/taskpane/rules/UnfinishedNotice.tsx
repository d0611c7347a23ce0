import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import { useWords } from "../hooks.ts";
import { Notice } from "../parts/Notice.tsx";
import type { Unfinished } from "./entering.ts";

export function UnfinishedNotice({ entry }: { entry: Unfinished }): ReactElement {
  const text = ruleScreenWords(useWords());
  const { unfinished } = text;
  const isRule = "rule" in entry;
  const title = isRule ? unfinished.rule(text[entry.rule]) : unfinished.numbers(text.type[entry.role]);
  return (
    <Notice tone="question" title={title}>
      <div className="row answers">
        <Button size="small" onClick={entry.drop}>
          {isRule ? unfinished.untick : unfinished.discard}
        </Button>
      </div>
    </Notice>
  );
}

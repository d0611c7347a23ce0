import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { thresholdColumn, thresholdDirection, thresholdIn } from "../../intake/rules/threshold.ts";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import { useWords } from "../hooks.ts";
import { Fold } from "../parts/Fold.tsx";
import { withAreaReplaced } from "../replanning.ts";
import { RangePicker } from "../setup/RangePicker.tsx";
import type { Draft } from "../setup/draft.ts";
import { ColumnChoice } from "../setup/fields.tsx";
import { Quotas } from "./Quotas.tsx";
import { Rule, switchOf, type RuleSwitch } from "./Rule.tsx";

function Budget({ draft }: { draft: Draft }): ReactElement {
  const words = useWords();
  const text = ruleScreenWords(words);
  const { plan, headers, change, decide, edit } = draft;
  const rule = switchOf(draft, "budget", () => {
    edit((before) => withAreaReplaced(before, "budget", undefined));
    change({ cost: undefined });
  });
  const chooseCost = (header: string | undefined): void => {
    if (header === undefined) return change({ cost: undefined });
    decide({ kind: "column", slot: "cost", header });
    change({ capacityRule: undefined });
  };
  return (
    <Rule label={text.budget} rule={rule}>
      <ColumnChoice label={text.costColumn} headers={headers} value={plan.setup.cost} onChange={chooseCost} />
      <RangePicker
        draft={draft}
        role="budget"
        hint={text.budgetHint}
        typing={{ onWritten: () => change({ capacityRule: undefined }) }}
      />
    </Rule>
  );
}

function Tiers({ draft }: { draft: Draft }): ReactElement {
  const { plan, headers, change, decide } = draft;
  const text = ruleScreenWords(useWords());
  const { tier } = plan.setup;
  const drop = (): void => change({ tier: undefined });
  const rule = switchOf(draft, "tiers", drop);
  return (
    <Rule label={text.tiers} rule={rule}>
      <ColumnChoice
        label={text.tierColumn}
        hint={text.tiersHint}
        headers={headers}
        value={tier}
        onChange={(header) => (header === undefined ? drop() : decide({ kind: "column", slot: "tier", header }))}
      />
    </Rule>
  );
}

function ThresholdField({ draft: { plan, change } }: { draft: Draft }): ReactElement {
  const words = useWords();
  const text = ruleScreenWords(words);
  const { setup } = plan;
  const [typed, setTyped] = useState(String(setup.threshold ?? ""));
  const isMistyped = typed.trim() !== "" && thresholdIn(typed, setup) === undefined;
  // An answer elsewhere may have set it since.
  const shown = thresholdIn(typed, setup) === setup.threshold ? typed : String(setup.threshold ?? "");
  const column = thresholdColumn(setup)?.header;
  return (
    <Field
      label={text.thresholdField(column ?? words.headers.rank, thresholdDirection(setup))}
      hint={text.thresholdHint}
      validationMessage={isMistyped && shown === typed ? text.thresholdMistyped : undefined}
    >
      <Input
        value={shown}
        onChange={(_, { value }) => {
          setTyped(value);
          change({ threshold: thresholdIn(value, setup) });
        }}
      />
    </Field>
  );
}

function Threshold({ draft }: { draft: Draft }): ReactElement {
  const rule = switchOf(draft, "threshold", () => draft.change({ threshold: undefined }));
  return (
    <Rule label={ruleScreenWords(useWords()).threshold} rule={rule}>
      <ThresholdField draft={draft} />
    </Rule>
  );
}

interface Props {
  draft: Draft;
  /** These two also change what the step shows outside the fold. */
  quotas: RuleSwitch;
  protocols: RuleSwitch;
}

/** The rules beyond the paper. A round that has none sees one closed fold. */
export function FurtherRules({ draft, quotas, protocols }: Props): ReactElement {
  const text = ruleScreenWords(useWords());
  return (
    <Fold title={text.title} startOpen={draft.entering.ticked.length > 0}>
      <Budget draft={draft} />
      <Tiers draft={draft} />
      <Threshold draft={draft} />
      <Rule label={text.quotas} rule={quotas}>
        <Quotas draft={draft} />
      </Rule>
      <Rule label={text.protocols} rule={protocols}>
        <p className="quiet">{text.protocolsHint}</p>
      </Rule>
    </Fold>
  );
}

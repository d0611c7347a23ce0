import { Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { capacitiesFor, CAPACITY_RULES } from "../../engine/groups/capacities.ts";
import { usesSpeeds, type Protocol } from "../../engine/problem.ts";
import { hasBudget } from "../../intake/setup.ts";
import { useSessionState, useWords } from "../hooks.ts";
import { Answers } from "../parts/Answers.tsx";
import { Choice } from "../parts/Choice.tsx";
import { FurtherRules } from "../rules/FurtherRules.tsx";
import { dropQuotas } from "../rules/Quotas.tsx";
import { switchOf, useRule } from "../rules/Rule.tsx";
import type { Draft } from "./draft.ts";
import { GroupOptions } from "./GroupOptions.tsx";
import { RangePicker } from "./RangePicker.tsx";

/** Enough to show how the cells work; she will type her own. */
const TEMPLATE_GROUPS = 3;
const QUESTION = "groupSizes";

function GroupSizes({ draft }: { draft: Draft }): ReactElement {
  const { pane, guide, capacityRules, headers } = useWords();
  const { plan, preview, change } = draft;
  const { capacityRule } = plan.setup;
  const suggested = capacitiesFor([preview?.applicants || 30], "equal", TEMPLATE_GROUPS);
  const given = draft.log.givenTo(QUESTION);
  const isFrozen = useSessionState().workbook?.saved?.season !== undefined;
  // Seats that she has typed are meant, so the last group no longer grows.
  const keepAsTyped = (): void => {
    if (!isFrozen) draft.decide({ kind: "keepCut" });
  };
  const rules = CAPACITY_RULES.map((rule) => ({
    id: rule,
    label: capacityRules[rule],
    choose: () => draft.answer(QUESTION, rule, { capacityRule: { rule } }),
  }));
  const byRule = (
    <>
      <p>{guide.sizesHint}</p>
      <Answers options={rules} given={given} />
    </>
  );
  return (
    <>
      {!given && (capacityRule ?? plan.areas.capacities) && (
        <Choice
          label={pane.groupSizes}
          value={capacityRule?.rule ?? "cells"}
          options={[["cells", pane.fromCells], ...CAPACITY_RULES.map((rule) => [rule, capacityRules[rule]] as const)]}
          onChange={(rule) => change({ capacityRule: rule === "cells" ? undefined : { ...capacityRule, rule } })}
        />
      )}
      {(given ?? !capacityRule) && (
        <RangePicker
          draft={draft}
          role="capacities"
          hint={pane.capacitiesHint}
          template={[[headers.group, headers.capacity], ...suggested.map((seats, k) => [k + 1, seats])]}
          onCreate={() => change({ seatsMadeFor: preview?.applicants })}
          typing={{ onWritten: keepAsTyped }}
          otherAnswers={byRule}
          isAnsweredOtherwise={given !== undefined}
        />
      )}
      {capacityRule && capacityRule.rule !== "unit" && (
        <Field label={pane.groupCount} hint={pane.groupCountHint}>
          <Input
            type="number"
            min={1}
            value={String(capacityRule.groups ?? "")}
            onChange={(_, { value }) =>
              change({ capacityRule: { ...capacityRule, groups: value === "" ? undefined : Number(value) } })
            }
          />
        </Field>
      )}
    </>
  );
}

const PAPERS_PROTOCOLS: Protocol[] = ["proportional", "uniform"];
const FURTHER_PROTOCOLS: Protocol[] = ["percent-rank", "midpoint"];
const SPEED_PROTOCOLS: Protocol[] = ["speeds", "parallel-speeds"];

export function GroupsSection({ draft }: { draft: Draft }): ReactElement {
  const words = useWords();
  const { pane, protocols } = words;
  const { protocol, speed, capacityRule } = draft.plan.setup;
  const usesFurther = FURTHER_PROTOCOLS.includes(protocol);
  const further = useRule(usesFurther, () => {
    if (usesFurther) draft.change({ protocol: "proportional" });
  });
  const quotas = switchOf(draft, "quotas", () => dropQuotas(draft));
  const offered = [
    ...PAPERS_PROTOCOLS,
    ...(further.isOn ? FURTHER_PROTOCOLS : []),
    ...(speed !== undefined || usesSpeeds(protocol) ? SPEED_PROTOCOLS : []),
  ];
  return (
    <>
      {(!hasBudget(draft.plan) || capacityRule) && <GroupSizes draft={draft} />}
      <FurtherRules draft={draft} quotas={quotas} protocols={further} />
      <Field label={pane.protocol} hint={`${protocols[protocol]}: ${pane.protocolHints[protocol]}`}>
        <RadioGroup value={protocol} onChange={(_, { value }) => draft.change({ protocol: value as Protocol })}>
          {offered.map((one) => (
            <Radio key={one} value={one} label={protocols[one]} />
          ))}
        </RadioGroup>
      </Field>
      <GroupOptions draft={draft} hasQuotas={quotas.isOn} />
    </>
  );
}

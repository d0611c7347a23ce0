import { Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { capacitiesFor, CAPACITY_RULES } from "../../engine/groups/capacities.ts";
import { usesSpeeds, type Protocol } from "../../engine/problem.ts";
import { useWords } from "../hooks.ts";
import { Answers } from "../parts/Answers.tsx";
import { Choice } from "../parts/Choice.tsx";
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

export function GroupsSection({ draft }: { draft: Draft }): ReactElement {
  const { pane, protocols } = useWords();
  const { protocol, speed } = draft.plan.setup;
  return (
    <>
      <GroupSizes draft={draft} />
      <Field label={pane.protocol} hint={`${protocols[protocol]}: ${pane.protocolHints[protocol]}`}>
        <RadioGroup value={protocol} onChange={(_, { value }) => draft.change({ protocol: value as Protocol })}>
          <Radio value="proportional" label={protocols.proportional} />
          <Radio value="uniform" label={protocols.uniform} />
          {(speed !== undefined || usesSpeeds(protocol)) && (
            <>
              <Radio value="speeds" label={protocols.speeds} />
              <Radio value="parallel-speeds" label={protocols["parallel-speeds"]} />
            </>
          )}
        </RadioGroup>
      </Field>
      <GroupOptions draft={draft} />
    </>
  );
}

import { Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { capacitiesFor, CAPACITY_RULES } from "../../engine/groups/capacities.ts";
import { usesSpeeds, type Protocol } from "../../engine/problem.ts";
import { useWords } from "../hooks.ts";
import { Choice } from "../parts/Choice.tsx";
import type { Draft } from "./draft.ts";
import { RangePicker } from "./fields.tsx";

/** Enough to show how the cells work; she will type her own. */
const TEMPLATE_GROUPS = 3;

export function GroupsSection({ draft }: { draft: Draft }): ReactElement {
  const { pane, capacityRules, protocols, headers } = useWords();
  const { plan, preview, change } = draft;
  const { capacityRule, protocol } = plan.setup;
  const suggested = capacitiesFor([preview?.applicants || 30], "equal", TEMPLATE_GROUPS);
  const capacities = preview?.capacities ?? [];
  return (
    <section className="stack">
      <h2>{pane.groupsHeading}</h2>
      <Choice
        label={pane.groupSizes}
        value={capacityRule?.rule ?? "cells"}
        options={[["cells", pane.fromCells], ...CAPACITY_RULES.map((rule) => [rule, capacityRules[rule]] as const)]}
        onChange={(rule) => change({ capacityRule: rule === "cells" ? undefined : { ...capacityRule, rule } })}
      />
      {!capacityRule && (
        <RangePicker
          draft={draft}
          role="capacities"
          hint={pane.capacitiesHint}
          template={[[headers.group, headers.capacity], ...suggested.map((seats, k) => [k + 1, seats])]}
          onCreate={() => change({ seatsMadeFor: preview?.applicants })}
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
      {capacities.length > 0 && <p>{pane.seats(capacities, preview?.applicants ?? 0)}</p>}
      <Field label={pane.protocol} hint={pane.protocolHints[protocol]}>
        <RadioGroup value={protocol} onChange={(_, { value }) => change({ protocol: value as Protocol })}>
          <Radio value="proportional" label={protocols.proportional} />
          <Radio value="uniform" label={protocols.uniform} />
          {(plan.setup.speed !== undefined || usesSpeeds(protocol)) && (
            <>
              <Radio value="speeds" label={protocols.speeds} />
              <Radio value="parallel-speeds" label={protocols["parallel-speeds"]} />
            </>
          )}
        </RadioGroup>
      </Field>
    </section>
  );
}

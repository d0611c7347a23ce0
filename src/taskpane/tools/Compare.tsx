import { Fragment, useCallback, type ReactElement } from "react";
import { problemsIn } from "../../intake/findings.ts";
import type { Plan } from "../../intake/setup.ts";
import type { ComparedOption } from "../../round/jobs/compare.ts";
import { useAnswer, useSession, useWords } from "../hooks.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { FindingList } from "../parts/FindingList.tsx";
import { Fold } from "../parts/Fold.tsx";
import { ShowMore } from "../parts/ShowMore.tsx";

/** More than this cannot be told apart in a pane. */
const MOST_GROUPS_SHOWN = 60;
/** The share of the longest line that one digit of a group's number needs. */
const DIGIT_WIDTH = 0.03;

interface OptionProps {
  option: ComparedOption;
  groups: number;
}

/** Each category's line of applicants, best on the left, cut into groups. */
function Lines({ option: { seats, label }, groups }: OptionProps): ReactElement {
  const { pane } = useWords();
  const longest = seats.reduce((most, { size }) => Math.max(most, size), 0);
  return (
    <ShowMore items={seats} first={12}>
      {(shown) => (
        <div className="lines" role="img" aria-label={pane.picture(label)}>
          {shown.map(({ category, size, groups: shares }) => {
            const rest = shares.slice(MOST_GROUPS_SHOWN).reduce((sum, share) => sum + share.seats, 0);
            return (
              <Fragment key={category}>
                <span title={category}>{category}</span>
                <div className="line" style={{ width: `${(100 * size) / longest}%` }}>
                  {shares.slice(0, MOST_GROUPS_SHOWN).map(({ group, seats: count }) => (
                    <span
                      key={group}
                      className={group > groups ? "missed" : group % 2 ? undefined : "even"}
                      style={{ flexGrow: count }}
                    >
                      {count / longest >= DIGIT_WIDTH * (String(group).length + 0.8) && (group > groups ? "×" : group)}
                    </span>
                  ))}
                  {rest > 0 && (
                    <span className="even" style={{ flexGrow: rest }}>
                      …
                    </span>
                  )}
                </div>
              </Fragment>
            );
          })}
        </div>
      )}
    </ShowMore>
  );
}

function Option({ option, groups }: OptionProps): ReactElement {
  const { pane, headers, sheets } = useWords();
  const columns = Array.from({ length: Math.min(groups + 1, MOST_GROUPS_SHOWN) }, (_, index) => index + 1);
  return (
    <div className="card stack">
      <strong>{option.label}</strong>
      <Lines option={option} groups={groups} />
      <Fold title={pane.seatsByGroup}>
        <DataTable
          wide
          label={`${option.label}: ${pane.seatsByGroup}`}
          headers={[headers.category, ...columns.map((group) => (group > groups ? sheets.missed : String(group)))]}
          items={option.seats}
          cells={({ category, groups: shares }) => [
            category,
            ...columns.map((group) => Number((shares.find((share) => share.group === group)?.seats ?? 0).toFixed(2))),
          ]}
        />
        <p className="quiet">{pane.seatsHint}</p>
      </Fold>
      {option.moved.length > 0 && (
        <Fold title={pane.whoMoves}>
          <DataTable
            label={pane.whoMoves}
            headers={[headers.id, headers.before, headers.after]}
            items={option.moved}
            cells={({ id, before, after }) => [id, before, before === after ? pane.otherChances(after) : after]}
          />
        </Fold>
      )}
    </div>
  );
}

export function Compare({ plan, revision }: { plan?: Plan; revision: number }): ReactElement {
  const session = useSession();
  const { pane, steps, record } = useWords();
  const question = useCallback((signal: AbortSignal) => session.ask("compare", {}, plan, signal), [session, plan]);
  const { value, failure } = useAnswer(question, revision);
  if (!value) return failure.length > 0 ? <FindingList groups={failure} /> : <p>{steps.computing}</p>;
  if (value.options.length === 0) return <FindingList groups={problemsIn(value.findings)} />;
  return (
    <>
      <DataTable
        label={pane.compare}
        headers={[record.protocol, pane.inLottery, pane.wouldMove]}
        items={value.options}
        cells={({ label, facingLottery, moved, current }) => [
          label,
          facingLottery,
          current ? pane.chosen : moved.length,
        ]}
      />
      <p className="quiet">{pane.pictureHint}</p>
      {value.options.map((option) => (
        <Option key={option.label} option={option} groups={value.groups} />
      ))}
    </>
  );
}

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
/** In digits. */
const LABEL_MARGIN = 0.8;

interface OptionProps {
  option: ComparedOption;
  groups: number;
}

function shadeOf(group: number, groups: number): string | undefined {
  if (group > groups) return "missed";
  return group % 2 === 0 ? "even" : undefined;
}

/** One category's applicants, best on the left, cut into groups. `longest` is the size of the largest category. */
function Line({
  seats,
  groups,
  longest,
}: {
  seats: ComparedOption["seats"][number];
  groups: number;
  longest: number;
}): ReactElement {
  const shown = seats.groups.slice(0, MOST_GROUPS_SHOWN);
  const rest = seats.groups.slice(MOST_GROUPS_SHOWN).reduce((sum, share) => sum + share.seats, 0);
  const labelOf = (group: number, count: number): string => {
    const fits = count / longest >= DIGIT_WIDTH * (String(group).length + LABEL_MARGIN);
    if (!fits) return "";
    return group > groups ? "×" : String(group);
  };
  return (
    <div className="line" style={{ width: `${(100 * seats.size) / longest}%` }}>
      {shown.map(({ group, seats: count }) => (
        <span key={group} className={shadeOf(group, groups)} style={{ flexGrow: count }}>
          {labelOf(group, count)}
        </span>
      ))}
      {rest > 0 && (
        <span className="even" style={{ flexGrow: rest }}>
          …
        </span>
      )}
    </div>
  );
}

function Lines({ option: { seats, label }, groups }: OptionProps): ReactElement {
  const { pane } = useWords();
  const longest = seats.reduce((most, { size }) => Math.max(most, size), 0);
  return (
    <ShowMore items={seats} first={12}>
      {(shown) => (
        <div className="lines" role="img" aria-label={pane.picture(label)}>
          {shown.map((own) => (
            <Fragment key={own.category}>
              <span title={own.category}>{own.category}</span>
              <Line seats={own} groups={groups} longest={longest} />
            </Fragment>
          ))}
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

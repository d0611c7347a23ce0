import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ruleScreenWords } from "../../messages/rule-screens.ts";
import { useWords } from "../hooks.ts";
import { ShowMore } from "../parts/ShowMore.tsx";
import { isComplete, labelOfColumn, type TypedField, type TypedRow } from "./typed-numbers.ts";

const FIRST_ROWS = 12;

interface Props {
  rows: TypedRow[];
  /** A field that is only blank is no slip until she tries to write it. */
  wasTried: boolean;
  onType: (field: TypedField, text: string) => void;
}

function Row({ name, fields, wasTried, onType }: TypedRow & Omit<Props, "rows">): ReactElement {
  const words = useWords();
  const { needs } = ruleScreenWords(words);
  const isWrong = ({ value, text }: TypedField): boolean => value === undefined && (wasTried || text.trim() !== "");
  const slip = fields.find(isWrong);
  const isSole = fields.length === 1;
  return (
    <div role="group" aria-label={name} className="stack tight">
      {!isSole && <strong>{name}</strong>}
      <div className="numbers">
        {fields.map((field) => (
          <Field
            key={field.key}
            size="small"
            className={isSole ? "sole" : undefined}
            label={isSole ? name : labelOfColumn(field.column, words)}
            validationState={isWrong(field) ? "error" : undefined}
          >
            <Input inputMode="decimal" value={field.text} onChange={(_, { value }) => onType(field, value)} />
          </Field>
        ))}
      </div>
      {slip && wasTried && <p role="alert">{needs[slip.column]}</p>}
    </div>
  );
}

export function NumberFields({ rows, ...shared }: Props): ReactElement {
  const words = useWords();
  // A slip is never folded away.
  const lastSlip = shared.wasTried ? rows.findLastIndex((row) => !isComplete([row])) : -1;
  const nameOf = ({ name, fields: [{ column }] }: TypedRow, index: number): string =>
    name || (column === "capacity" ? words.sheets.groupLabel(index + 1, "") : labelOfColumn(column, words));
  return (
    <ShowMore items={rows} first={Math.max(FIRST_ROWS, lastSlip + 1)}>
      {(shown) =>
        shown.map((row, index) => <Row key={index} name={nameOf(row, index)} fields={row.fields} {...shared} />)
      }
    </ShowMore>
  );
}

import type { ReactElement } from "react";
import { figure } from "../../messages/shapes.ts";
import type { Chart, Count } from "../figures/count.ts";

/** The few numbers that she came for. */
export function Figures({ counts }: { counts: Count[] }): ReactElement {
  return (
    <ul className="figures">
      {counts.map(({ label, count, text = figure(count) }) => (
        <li key={label}>
          <strong>{text}</strong> {label}
        </li>
      ))}
    </ul>
  );
}

/** A small chart. It is a table, so that a screen reader gives its numbers. */
export function Bars({ title, counts }: Chart): ReactElement | null {
  if (counts.length === 0) return null;
  const most = Math.max(1, ...counts.map(({ count }) => count));
  return (
    <table className="bars">
      <caption>{title}</caption>
      <tbody>
        {counts.map(({ label, count, text = figure(count), isLack }) => (
          <tr key={label}>
            <th scope="row">
              <div>{label}</div>
            </th>
            <td>
              <div>
                <span className={isLack ? "lack" : undefined} style={{ width: `${(80 * count) / most}%` }} />
                {text}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

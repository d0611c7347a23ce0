import type { ReactElement, ReactNode } from "react";
import { ShowMore } from "./ShowMore.tsx";

interface Props<Item> {
  label: string;
  headers: string[];
  items: readonly Item[];
  /** The first cell names its row. */
  cells: (item: Item) => ReactNode[];
  /** Scrolls sideways instead of wrapping. */
  wide?: boolean;
}

export function DataTable<Item>({ label, headers, items, cells, wide }: Props<Item>): ReactElement {
  return (
    <ShowMore items={items} first={12}>
      {(shown) => (
        <div {...(wide && { className: "wide", tabIndex: 0, role: "region", "aria-label": label })}>
          <table aria-label={label}>
            <thead>
              <tr>
                {headers.map((header, column) => (
                  <th key={column} scope="col">
                    {header}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((item, row) => (
                <tr key={row}>
                  {cells(item).map((cell, column) =>
                    column === 0 ? (
                      <th key={column} scope="row">
                        {cell}
                      </th>
                    ) : (
                      <td key={column}>{cell}</td>
                    ),
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </ShowMore>
  );
}

import { Link } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { useWords } from "../hooks.ts";

const STEP = 100;

interface Props<Item> {
  items: readonly Item[];
  first: number;
  /** How many there are in all, if not every one was kept. */
  total?: number;
  children: (shown: Item[]) => ReactNode;
}

/** The head of a list that may be very long. */
export function ShowMore<Item>({ items, first, total = items.length, children }: Props<Item>): ReactElement {
  const { pane, sheets } = useWords();
  const [more, setMore] = useState(0);
  const count = first + more;
  const hidden = total - Math.min(count, items.length);
  return (
    <>
      {children(items.slice(0, count))}
      {count < items.length ? (
        <Link as="button" inline onClick={() => setMore(more + STEP)}>
          {pane.showMore(hidden)}
        </Link>
      ) : (
        hidden > 0 && <p>{sheets.andMore(hidden)}</p>
      )}
    </>
  );
}

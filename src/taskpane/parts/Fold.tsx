import { useState, type ReactElement, type ReactNode } from "react";

/** Its content exists only while it is open, so a closed tool costs nothing. */
export function Fold({
  title,
  startOpen = false,
  children,
}: {
  title: string;
  startOpen?: boolean;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(startOpen);
  return (
    <details className="fold" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}

import type { ReactElement, ReactNode } from "react";

interface Props {
  tone: "problem" | "question" | "warning" | "note" | "success";
  /** Says in words what the colour says. */
  title: string;
  children?: ReactNode;
}

export function Notice({ tone, title, children }: Props): ReactElement {
  return (
    <div className={`notice stack tight ${tone}`} role={tone === "problem" ? "alert" : undefined}>
      <strong>{title}</strong>
      {children}
    </div>
  );
}

import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useSession, useWords } from "../hooks.ts";

/** Nothing where the workbook is not open in Excel. */
export function CheckLink({
  disabled,
  onCheck,
}: {
  disabled?: boolean;
  onCheck: () => void;
}): ReactElement | undefined {
  const { pane } = useWords();
  if (!useSession().workbook.selfCheck) return undefined;
  return (
    <Link as="button" disabled={disabled} onClick={onCheck}>
      {pane.checkExcel}
    </Link>
  );
}

import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { cellLabel } from "../../common/address.ts";
import type { UnreadText } from "../../intake/meanings/unread.ts";
import { meaningsFormWords } from "../../messages/meanings-form.ts";
import { useSession, useWords } from "../hooks.ts";

/** How many cells hold a text, and a link to the first. */
export function WhereItStands({ unread }: { unread: UnreadText }): ReactElement {
  const session = useSession();
  const text = meaningsFormWords(useWords());
  const [first] = unread.cells;
  return (
    <span className="quiet">
      {text.where(unread.count)}{" "}
      <Link as="button" inline onClick={() => void session.attempt(() => session.workbook.goTo(first))}>
        {cellLabel(first)}
      </Link>
    </span>
  );
}

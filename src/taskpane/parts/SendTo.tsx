import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { contactLabel } from "../../common/contact.ts";
import { useWords } from "../hooks.ts";

/** Whom to send a report to. The command's `site` writes the address into the page, if it is given one. */
export function SendTo(): ReactElement {
  const { pane } = useWords();
  const link = document.querySelector<HTMLMetaElement>('meta[name="contact"]')?.content;
  if (!link) return <p>{pane.sendToDeployer}</p>;
  return (
    <p>
      {pane.sendTo}{" "}
      <Link inline href={link} target="_blank" rel="noopener">
        {contactLabel(link)}
      </Link>
    </p>
  );
}

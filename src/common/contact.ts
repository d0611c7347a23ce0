// Where the users of a deployed site send their reports.

const MAIL = "mailto:";
/** No character that would mean something else in a mailto: link. */
const EMAIL_ADDRESS = /^[\w.+'-]+@[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u;

/** Undefined unless it is an email address or an https address. */
export function contactLink(address: string): string | undefined {
  if (EMAIL_ADDRESS.test(address)) return MAIL + address;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  return url?.protocol === "https:" && !url.username && !url.password ? url.href : undefined;
}

export function contactLabel(link: string): string {
  return link.startsWith(MAIL) ? link.slice(MAIL.length) : link;
}

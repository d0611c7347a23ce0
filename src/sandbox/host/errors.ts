/** A failure as Excel would report it. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

/** The add-in used something that this stand-in does not model. Tests fail on these even if the add-in copes. */
export class UnknownMember extends HostError {
  constructor(member: string) {
    super("NotImplemented", `The stand-in Excel does not know ${member}.`);
  }
}

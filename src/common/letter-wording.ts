/** What an office puts into its letters. The three texts may hold fields, such as {name}. */
export interface LetterWording {
  /** What the round gives, as a sentence would name it: "a grant". */
  gift?: string;
  opening?: string;
  closing?: string;
  signature?: string;
  withoutWorking?: boolean;
}

export const OWN_TEXTS = ["opening", "closing", "signature"] as const;

/** Without what is blank, and undefined if all is. */
export function tidied({
  gift,
  opening,
  closing,
  signature,
  withoutWorking,
}: LetterWording): LetterWording | undefined {
  const wording: LetterWording = {
    gift: gift?.trim() || undefined,
    opening: opening?.trim() || undefined,
    closing: closing?.trim() || undefined,
    signature: signature?.trim() || undefined,
    withoutWorking: withoutWorking || undefined,
  };
  return Object.values(wording).some(Boolean) ? wording : undefined;
}

import { sentenceOf } from "../../src/intake/wording.ts";
import { commandWords } from "../../src/messages/documents.ts";
import { wordsFor } from "../../src/messages/index.ts";
import { liveWords } from "../../src/messages/live.ts";
import { pageWords } from "../../src/messages/page.ts";
import { recoveryWords } from "../../src/messages/recovery.ts";
import { verifyWords } from "../../src/messages/verify.ts";

/** A finding as a user reads it, whichever catalogue has its message. */
export function told(finding, language = "en") {
  const words = wordsFor(language);
  const catalogues = [commandWords, liveWords, pageWords, recoveryWords, verifyWords].map(
    (apart) => apart(words).findings,
  );
  const more = Object.assign({}, ...catalogues);
  return sentenceOf(finding, words, { more });
}

export function allTold(groups, language) {
  return groups.flatMap(({ items }) => items.map((finding) => told(finding, language)));
}

// drand's quicknet, which signs a round's number every 3 seconds. Nobody can foresee a signature, and anyone can check one.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";

const CHAIN = "52db9ba70e0cc0f6eaf7803dd07447a1f5477735fd3f661792ba94600c84e971";
const PUBLIC_KEY =
  "83cf0f2896adee7eb8b5f01fcad3912212c437e0073e911fb90022d3e760183c8c4b450b6a0a6c3ac6a5776a2d1064510d1fec758c921cc22b0e17e63aaf4bcb5ed66304de9cf809bd274ca73bab4af5a6e9c76a4bc09e76eae8991ef5ece45a";
const HASH_TAG = "BLS_SIG_BLS12381G1_XMD:SHA-256_SSWU_RO_NUL_";
/** In Unix seconds. */
const FIRST_ROUND_DUE = 1692803367;
const SECONDS_PER_ROUND = 3;
/** Some centuries off, and well within what a date can hold. */
const LAST_ROUND = 9_999_999_999;

export const SIGNATURE_DIGITS = 96;

export interface Signed {
  round: number;
  /** In lower-case hexadecimal. */
  signature: string;
}

export function isRound(round: number): boolean {
  return Number.isInteger(round) && round >= 1 && round <= LAST_ROUND;
}

/** In UTC, to the second. */
export function dueTimeOf(round: number): string {
  const seconds = FIRST_ROUND_DUE + SECONDS_PER_ROUND * (round - 1);
  return new Date(seconds * 1000).toISOString().replace(".000", "");
}

/** A round that was due when it was announced proves nothing. */
export function wasAlreadyDue({ round, time }: { round: number; time: string }): boolean {
  return dueTimeOf(round) <= time;
}

export function firstRoundFrom(time: Date): number {
  return Math.max(1, Math.ceil((time.getTime() / 1000 - FIRST_ROUND_DUE) / SECONDS_PER_ROUND) + 1);
}

/** For the user's own browser. We never request it. */
export function addressOf(round: number): string {
  return `https://api.drand.sh/${CHAIN}/public/${round}`;
}

export function seedFrom(signature: string): string {
  return bytesToHex(sha256(hexToBytes(signature)));
}

export async function isGenuine({ round, signature }: Signed): Promise<boolean> {
  // The same point has a longer spelling too, which would give another seed.
  if (signature.length !== SIGNATURE_DIGITS) return false;
  // It is large, and most rounds never need it.
  const { bls12_381 } = await import(/* webpackChunkName: "curve" */ "@noble/curves/bls12-381.js");
  const { shortSignatures } = bls12_381;
  const message = sha256(hexToBytes(round.toString(16).padStart(16, "0")));
  try {
    return shortSignatures.verify(
      hexToBytes(signature),
      shortSignatures.hash(message, HASH_TAG),
      hexToBytes(PUBLIC_KEY),
    );
  } catch {
    // It is no point of the curve.
    return false;
  }
}

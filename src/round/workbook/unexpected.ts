// A failure that nothing foresaw: what was being done, and what of it may be shown.

import type { Words } from "../../messages/index.ts";
import { VERSION } from "./version.ts";

export type Activity = keyof Words["activities"];

const MOST_FRAMES = 6;

/** Kept beside the error, so that whoever catches it still finds the kind that was thrown. */
const activities = new WeakMap<object, Activity>();

/** Notes what was being done on any failure of `work`. The innermost activity counts. */
export async function during<Result>(activity: Activity, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (typeof error === "object" && error !== null && !activities.has(error)) activities.set(error, activity);
    throw error;
  }
}

export function activityOf(error: unknown): Activity {
  return activities.get(error as object) ?? "other";
}

/** What Office's errors add to an Error. */
interface Described extends Partial<Error> {
  code?: unknown;
  debugInfo?: { errorLocation?: unknown };
}

function identifiers(...values: unknown[]): string[] {
  return values.filter((value) => typeof value === "string").filter((text) => /^[\w.]+$/.test(text));
}

/** Scripts and positions, without the addresses of their server. */
function framesOf({ stack = "", message = "" }: Described): string[] {
  const frames = stack.replace(message, "").match(/[\w.-]+\.(js|tsx?)(\?\w*)?:\d+:\d+/g) ?? [];
  return frames.slice(0, MOST_FRAMES);
}

/** For a bug report. It leaves out the error's message, which may quote a cell or name a sheet. */
export function detailsOf(error: unknown): string {
  const described = (error ?? {}) as Described;
  const kind = identifiers(described.name, described.code, described.debugInfo?.errorLocation);
  return [`Priority Groups ${VERSION}, ${activityOf(error)}`, kind.join(" "), ...framesOf(described)].join("\n");
}

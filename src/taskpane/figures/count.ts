// This folder works out what the Overview shows, as plain data, so that every number can be tested without a browser.

export interface Count {
  label: string;
  count: number;
  /** The number as it is shown, if it is no plain count. */
  text?: string;
  /** Of those who got nothing, or nothing yet. */
  isLack?: boolean;
}

export interface Chart {
  title: string;
  counts: Count[];
}

/** A bar that is drawn only if it has somebody in it. */
export function ifAny(bar: Count): Count[] {
  return bar.count > 0 ? [bar] : [];
}

import type { Market } from "../placement/match.ts";

export interface MatchingViolation {
  rule: "capacity" | "eligibility" | "blocking-pair";
  programme: string;
  id?: string;
}

/** Checks a placement from the definition of stability, without running deferred acceptance. */
export function auditMatching(
  { applicants, programmes }: Market,
  programmeOf: (id: string) => string | undefined,
): MatchingViolation[] {
  const commonOrder = new Map(applicants.map(({ id }, index) => [id, index]));
  const hosts = new Map(
    programmes.map(({ id, places, ranking, eligible }) => {
      // Reversed, so that the first mention of an applicant is the one kept.
      const order = ranking ? new Map(ranking.map((name, index) => [name, index] as const).reverse()) : commonOrder;
      const accepts = (name: string): boolean => order.has(name) && (eligible?.(name) ?? true);
      return [id, { places, order, accepts, filled: 0, worst: -1 }];
    }),
  );
  const violations: MatchingViolation[] = [];
  for (const { id, choices } of applicants) {
    const programme = programmeOf(id);
    if (programme === undefined) continue;
    const host = hosts.get(programme);
    if (!host?.accepts(id) || !choices.includes(programme)) violations.push({ rule: "eligibility", programme, id });
    if (!host) continue;
    if (++host.filled === host.places + 1) violations.push({ rule: "capacity", programme });
    host.worst = Math.max(host.worst, host.order.get(id) ?? Infinity);
  }
  for (const { id, choices } of applicants) {
    const own = programmeOf(id);
    for (const programme of choices) {
      if (programme === own) break;
      const host = hosts.get(programme);
      const hasRoom = host && (host.filled < host.places || (host.order.get(id) ?? Infinity) < host.worst);
      if (hasRoom && host.accepts(id)) violations.push({ rule: "blocking-pair", programme, id });
    }
  }
  return violations;
}

/** The rooms of `round`, lowest first. docs/architecture.md says what each is for. */
const ROOMS = ["workbook", "saved", "pipeline", "season", "papers", "live", "verify", "jobs", "session"];

const roomOrder = ROOMS.map((room, index) => ({
  name: `${room}-imports-only-lower-rooms`,
  from: { path: `^src/round/${room}/` },
  to: { path: "^src/round/", pathNot: `^src/round/(${ROOMS.slice(0, index + 1).join("|")})/` },
}));

const rules = [
  { name: "no-cycles", from: {}, to: { circular: true } },
  ...roomOrder,
  { name: "all-of-round-is-in-a-room", from: {}, to: { path: `^src/round/(?!(${ROOMS.join("|")})/)` } },
  {
    name: "jobs-are-asked-through-the-session",
    // The command must guess a plan before it has a workbook to open a session on.
    from: { pathNot: "^src/round/" },
    to: { path: "^src/round/jobs/", pathNot: "/propose\\.ts$", dependencyTypesNot: ["type-only"] },
  },
  {
    name: "audit-stands-apart",
    comment:
      "The audit takes only types from the solver. It shares the ticket, the reading of a number and the error class.",
    from: { path: "^src/engine/audit/" },
    to: {
      path: "^src/engine/",
      pathNot: "^src/engine/(audit/|(ticket|quantity|problem)\\.ts$)",
      dependencyTypesNot: ["type-only"],
    },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: { includeOnly: "^src", tsPreCompilationDeps: true },
};

import { useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { withCriteria } from "../support/offices.js";

const command = useCommand();
const FLAGS = ["--capacities", "12", "--order-by", "GPA", "--seed", "x"];

test.each([
  ["x", ""],
  ["Yes", "No"],
])("a grid of %j and %j is read by the flag that is offered, and the workbook keeps it", (yes, no) => {
  command.write("grid.xlsx", bookOf(withCriteria({ Law: [no, yes, yes, yes] })));
  command.write("list.xlsx", bookOf(withCriteria({ "Not open to": ["Law"] })));
  const answer = `Law=closed-if:${no}`;
  expect(command("run", "grid.xlsx", ...FLAGS).stderr).toContain(`--criterion ${answer} (`);
  const out = `round-${yes}.xlsx`;
  expect(command("run", "grid.xlsx", ...FLAGS, "--criterion", answer, "--out", out).status).toBe(0);
  expect(command("run", out).rows).toEqual(command("run", "list.xlsx", ...FLAGS).rows);
});

import { ROUND_1000, SEED_1000, TIED } from "../support/beacon.js";
import { useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";
import { useWebPage } from "../support/web-page.js";

const command = useCommand();
const web = useWebPage(command);

const curveLoads = () => web.requests.filter((request) => request.includes("curve")).length;

test("the page announces a round, refuses a bad paste, draws offline, and drops a verdict whose field changes", async () => {
  // Round 1000 is the first from 15:59:24 UTC, which is a whole minute in no zone, so the command announces it.
  command("run", command.write("round.xlsx", bookOf(TIED)), "--beacon", "1000", "--out", "announced.xlsx");

  const first = await web.open({ timezoneId: "Asia/Tokyo" });
  await first.choose({ "round.xlsx": bookOf(TIED) });
  await first.press("Use my sheet");
  await first.makeGroups();
  await first.press("Draw from a public beacon");
  await first.press("Make the announcement");
  await first.sees("Pick a time that leaves you enough");
  await first.page.getByLabel("Time of the draw").fill("2100-01-01T09:00");
  await first.runs(() => first.press("Make the announcement"));
  await first.sees(
    "round 803213812 of the public random beacon drand (quicknet), which is due at 2100-01-01T00:00:00Z",
  );
  expect([await first.violations(), curveLoads(), await first.close()]).toEqual([[], 0, []]);

  const user = await web.open();
  await user.choose({ "announced.xlsx": command.read("announced.xlsx") });
  await user.press("Go on with this round");
  const pasted = user.page.getByLabel("Paste all that it shows");
  await pasted.fill(ROUND_1000.slice(0, -20));
  await user.press("Draw");
  await user.sees("The signature is cut off");
  await pasted.fill(ROUND_1000);
  await user.press("Draw");
  await user.page.getByRole("button", { name: "Send offers", disabled: false }).waitFor();
  await user.sees(SEED_1000);

  await user.tab("Tools");
  await user.press("Verify the results");
  const round = user.page.getByLabel("The announced round of the beacon");
  await round.fill("1000");
  await user.press("Verify");
  await user.sees("The beacon's round is the announced one.");
  await round.fill("1001");
  expect(await user.page.getByText("Confirmed").count()).toBe(0);

  const { bytes } = await user.download();
  const { status, stdout } = command(
    "verify",
    command.write("drawn.xlsx", bytes),
    "--beacon",
    "1000",
    "--seed",
    SEED_1000,
  );
  expect([status, stdout.includes("its signature is genuine"), curveLoads(), await user.close()]).toEqual([
    0,
    true,
    1,
    [],
  ]);
});

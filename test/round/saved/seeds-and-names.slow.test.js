import { readFileSync } from "node:fs";
import { wordsFor } from "../../../src/messages/index.ts";
import { inExcel, inFile } from "../../support/adapters.js";
import { edited, ROSTER, SEATS, withColumn } from "../../support/rounds.js";
import { told } from "../../support/told.js";

const NAMED = withColumn(ROSTER, "Name", "Jade Newt", "Teal Ibis", "Rose Vole");
const NAMED_SEATS = edited(SEATS, { A2: "Gold", A3: "Silver", A4: "Bronze" });
const textsOf = (groups) => groups.flatMap(({ severity, items }) => items.map((one) => `${severity}: ${told(one)}`));

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("in %s", (_, start) => {
  const user = start();
  const verify = () => user.session.ask("verify", {});
  const said = () => textsOf(user.session.current().findings).join("\n");
  async function draw(seed) {
    user.open({ Roster: NAMED, Seats: NAMED_SEATS });
    return user.session.run(await user.session.propose(), seed && { seed, reason: "" });
  }
  function swapNames() {
    user.type("Roster", "D2", "Teal Ibis");
    user.type("Roster", "D3", "Jade Newt");
  }
  const changesOfNames = () => user.sheets().Record.filter(([item]) => String(item).startsWith("Change of names"));

  test.each([
    ["4 2\u200B", "200B"],
    ["4\u00AD2", "00AD"],
    ["42\uFE0F", "FE0F"],
    ["42\u3164", "1160"],
    ["4\t2", "0009"],
    ["4\u16802", "1680"],
    ["42\u2800", "2800"],
    ["42\u{E0041}", "E0041"],
    ["4 \u00A02", "0020"],
  ])("the seed %j is refused", async (seed, code) => {
    expect([await draw(seed), said()]).toEqual([false, expect.stringContaining(`[U+${code}]`)]);
  });

  test("what normalising removes is no reason to refuse, but a redraw is held to the same rule", async () => {
    expect(await draw("\uFEFF春\u3000４２ é ")).toBe(true);
    expect(await user.session.run(undefined, { seed: "42\u2060", reason: "Again" })).toBe(false);
  });

  test("an old seed of that kind recomputes and verifies, with a warning", async () => {
    await draw("spring");
    user.changeSaved((xml) => xml.replace('"spring"', '"spring\\u200b"'));
    expect([await user.session.run(), said()]).toEqual([true, expect.stringMatching(/warning: .*U\+200B/)]);
    const { confirmed, findings } = await verify();
    expect(confirmed).toMatchObject({ seed: "spring\u200B", hasWarnings: true });
    expect(textsOf(findings)).toContainEqual(expect.stringContaining('"spring[U+200B]"'));
  });

  test("swapped names are recorded once and counted, and leave the fingerprints alone", async () => {
    await draw("spring");
    const { inputs, result } = (await verify()).confirmed;
    swapNames();
    expect(textsOf((await verify()).findings)).toContainEqual(expect.stringMatching(/warning: .*applicants' names/));
    await user.session.run();
    await user.session.run();
    const { confirmed } = await verify();
    expect(confirmed).toMatchObject({ inputs, result, edits: 0, renamings: 1, hasWarnings: false });
    expect(wordsFor("en").verification.confirmed(confirmed)).toContain("It also lists 1 change of names after a draw.");
    expect(changesOfNames()).toHaveLength(1);
  });

  test("so are swapped group names", async () => {
    await draw("spring");
    user.type("Seats", "A2", "Silver");
    user.type("Seats", "A3", "Gold");
    await user.session.run();
    expect(changesOfNames().map((row) => row[2])).toEqual([expect.stringContaining("group names changed")]);
  });

  test("a newcomer is no change of names, and hides none", async () => {
    await draw("spring");
    user.type("Roster", "A10", "M9");
    await user.session.run();
    expect((await verify()).confirmed).toMatchObject({ edits: 1, renamings: 0 });
    user.type("Roster", "A10", "M8");
    swapNames();
    await user.session.run();
    expect((await verify()).confirmed).toMatchObject({ edits: 2, renamings: 1 });
  });

  test("names may change freely before the draw", async () => {
    await draw(undefined);
    swapNames();
    await user.session.run(undefined, { seed: "spring", reason: "" });
    expect((await verify()).confirmed.renamings).toBe(0);
  });

  test("names that are swapped after offers are warned of", async () => {
    await draw("spring");
    expect(await user.session.sendOffers()).toBe(true);
    swapNames();
    expect(textsOf((await verify()).findings)).toEqual(
      ["L1", "L2"].map((id) => expect.stringMatching(`^warning: .*"${id}": Name or email corrected`)),
    );
  });
});

test("a workbook from before names had digests records a change of them too", async () => {
  const user = inFile();
  user.openBytes(readFileSync("test/round/fixtures/format-1.xlsx"));
  const [[sheet, rows]] = Object.entries(user.sheets());
  user.type(sheet, `${String.fromCharCode(65 + rows[0].indexOf("Name"))}2`, "Someone Else");
  await user.session.run();
  expect((await user.session.ask("verify", {})).confirmed.renamings).toBe(1);
});

test("a seed for late applicants is held to the same rule", async () => {
  const user = inFile();
  user.open({ Roster: ROSTER.slice(0, 5), Seats: SEATS });
  await user.session.run(await user.session.propose());
  expect(await user.session.sendOffers()).toBe(true);
  expect(await user.session.followUp({ seed: { seed: "late\u200D", reason: "" } })).toBe(false);
  expect(textsOf(user.session.current().findings)).toEqual([expect.stringContaining("[U+200D]")]);
});

import { inFile } from "../support/adapters.js";
import { TIED } from "../support/beacon.js";
import { codesOf } from "../support/rounds.js";
import { OFFICE } from "../support/seasons.js";

const user = inFile();
async function verdict(announced) {
  const { findings, confirmed } = await user.session.ask("verify", { announced });
  const facts = findings.flatMap(({ items }) => items.map((item) => item.facts));
  return { confirmed, facts, said: [...codesOf(findings, "problem"), ...codesOf(findings, "warning")] };
}

describe("an announced fingerprint", () => {
  let last;
  beforeEach(async () => {
    user.open(TIED);
    await user.session.run(await user.session.propose(), { seed: "spring", reason: "" });
    ({ last } = user.session.current().workbook.saved);
  });

  test("may be pasted with its label, in groups, or beside the result's", async () => {
    const { inputs, result } = last;
    const pastes = [
      `Input fingerprint: ${inputs}.`,
      inputs.toUpperCase().match(/.{8}/g).join("-"),
      `入力：${inputs.match(/.{4}/g).join(" ")}。`,
      `Result fingerprint: ${result}\nInput fingerprint: ${inputs}`,
    ];
    for (const fingerprint of pastes)
      expect(await verdict({ fingerprint })).toMatchObject({ said: [], confirmed: { hasAnnouncedFingerprint: true } });
  });

  test("is told apart from the result's, from a part of one and from another", async () => {
    const saidOf = async (fingerprint) => (await verdict({ fingerprint })).said;
    expect([await saidOf(last.result), await saidOf(last.inputs.slice(1)), await saidOf("0".repeat(64))]).toEqual([
      ["fingerprintOfResult"],
      ["notFingerprint"],
      ["otherFingerprint"],
    ]);
  });

  test("that was the draw's is said to be, with the changes since", async () => {
    user.type("Seats", "A2", 3);
    await user.session.run();
    expect(await verdict({ fingerprint: last.inputs })).toMatchObject({
      said: ["fingerprintOfDraw"],
      facts: [{ changes: [user.session.current().workbook.saved.last.time] }],
      confirmed: { hasWarnings: true, hasAnnouncedFingerprint: false },
    });
  });
});

test("an announced seed with no draw, and a table with none of its columns, get real sentences", async () => {
  user.open(TIED);
  await user.session.run(await user.session.propose());
  expect((await verdict({ seed: "spring" })).said).toEqual(["notDrawn"]);
  for (const column of "ABC") user.type("Record", `${column}4`, `Other ${column}`);
  const { said, facts } = await verdict();
  expect([
    said.some((code) => code.startsWith("resultColumnMissing")),
    JSON.stringify(facts).includes("undefined"),
  ]).toEqual([true, false]);
});

test("a workbook whose first fill is solid gets no warning", async () => {
  user.open(TIED);
  user.changePart("xl/styles.xml", (xml) =>
    xml.replace(
      '<patternFill patternType="none"/>',
      '<patternFill patternType="solid"><fgColor rgb="FF000000"/></patternFill>',
    ),
  );
  await user.session.run(await user.session.propose());
  expect((await verdict()).said).toEqual([]);
});

describe("after offers", () => {
  let sent;
  beforeAll(async () => {
    user.open(OFFICE);
    await user.session.run(await user.session.propose());
    await user.session.sendOffers();
    user.type("Replies", "D2", "Declined");
    await user.session.run();
    await user.session.current().proposed.agree();
    sent = user.bytes();
  });

  test.each([
    ["changed places", "Partners", "B2", 0, /^placesNotTakenIn/, "Thule"],
    ["an edited grade", "Roster", "D8", 2.5, /^editedAfterOffers/, "0075"],
    ["a withdrawal", "Roster", "G8", "Withdrawn", /^notTakenIn/, "0075"],
    ["a corrected name", "Roster", "B8", "Edda Example", /^notTakenIn/, "0075"],
    ["a corrected id", "Roster", "A8", "0099", /^mayBeCorrection/, "0099"],
    ["a mark in a column that is not read", "Roster", "H8", "Withdrawn", /^mayMatter/, "Withdrawn"],
    ["a new reply", "Replies", "D5", "Accepted", /^notTakenIn/, "0072"],
    ["a reply changed after its step", "Replies", "D2", "Accepted", /^reply/, "0071"],
  ])("%s that no step has taken in is named, with a warning", async (_, sheet, address, value, code, name) => {
    user.openBytes(sent);
    expect((await verdict()).confirmed.hasWarnings).toBe(false);
    user.type(sheet, address, value);
    const { confirmed, said, facts } = await verdict();
    expect([confirmed.hasWarnings, said]).toEqual([true, expect.arrayContaining([expect.stringMatching(code)])]);
    expect(JSON.stringify(facts)).toContain(name);
  });
});

test("a corrected name that a step has taken in is listed, and is no warning", async () => {
  user.open(OFFICE);
  await user.session.run(await user.session.propose(), { seed: "spring", reason: "" });
  await user.session.sendOffers();
  user.type("Roster", "B8", "Edda Example");
  await user.session.run();
  await user.session.current().proposed.agree();
  expect(await verdict()).toMatchObject({ said: [], facts: [{ id: "0075" }] });
});

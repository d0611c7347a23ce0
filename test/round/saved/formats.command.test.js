import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { FORMAT, savedFromXml, savedToXml } from "../../../src/round/saved/saved.ts";
import { useCommand } from "../../support/command.js";
import { sheetsIn } from "../../support/files.js";

// Workbooks as released versions wrote them. They are never edited or made again.
const FIXTURES = resolve("test/round/fixtures");
const FORMAT_1 = `${FIXTURES}/format-1.xlsx`;
const command = useCommand();

const xmlIn = (file) => strFromU8(unzipSync(readFileSync(file))["customXml/item1.xml"]);
const storedIn = (xml) => JSON.parse(/>(\{.*\})</.exec(xml)[1]);

/** All that was stored, in today's format. Merged cells go on being read as earlier releases read them. */
function keepingMerges(stored) {
  const kept = (holder) => ({ ...holder, setup: { ...holder.setup, mergesInFirstRow: true } });
  return { ...kept(stored), season: stored.season && kept(stored.season), format: FORMAT };
}

/** So does a status column. */
function keepingStatuses(stored) {
  return keepingMerges({ ...stored, setup: { ...stored.setup, ineligibleIsWithdrawn: true } });
}

test("every format has a saved example", () => {
  const examples = readdirSync(FIXTURES).filter((name) => /^format-\d+\.xlsx$/.test(name));
  expect(examples).toEqual(Array.from({ length: FORMAT }, (_, index) => `format-${index + 1}.xlsx`));
});

test("format 1 opens whole", () => {
  const xml = xmlIn(FORMAT_1);
  const saved = savedFromXml([xml]);
  expect(saved).toEqual(keepingStatuses(storedIn(xml)));
  expect([saved.history.map(({ event }) => event), savedFromXml([savedToXml(saved)])]).toEqual([
    ["draw", "edit", "draw"],
    saved,
  ]);
});

test("format 1 verifies, and recomputes to the same result", () => {
  command("run", FORMAT_1, "--out", "again.xlsx");
  for (const file of [FORMAT_1, "again.xlsx"]) {
    const { stdout } = command(
      "verify",
      file,
      "--seed",
      "spring round",
      "--fingerprint",
      "c4d4385c64850dd011416530670a1cb134910ef926e78f51af6e29f191060208",
    );
    expect(stdout).toContain("Result fingerprint: 580399055c219e9d7643805b2a59419cde7b70fa3258a4cfd25f21258ac99bf7");
  }
});

test("format 1 is read as it was, even where more would now be recognised, and gets warnings", () => {
  // Release 1 read one faculty's sheet of three, dropped "First choice", took Year for a minimum and left out GPA要件.
  const misread = `${FIXTURES}/format-1-misread.xlsx`;
  const { stderr } = command("run", misread, "--out", "again.xlsx");
  for (const file of [misread, "again.xlsx"]) {
    expect(command("verify", file).stdout).toContain(
      "Input fingerprint: 19f86efd37422d6e66cf0b29911b52bfc743490b2ace239be01653a66276b624\n" +
        "Result fingerprint: 84d805ba61b7905645a4df5bdb901279b3ad2986472c459edc4519792f536fba",
    );
  }
  const warned = stderr.match(/(?<=^Warning | \| )\S+(?=:)/gm);
  expect(warned).toEqual(expect.arrayContaining(["Science!A1", "Music!A1", "Law!D1", "Partners!C1", "Partners!D1"]));
});

test("format 2 opens whole, verifies, and recomputes with its answers in force", () => {
  const file = `${FIXTURES}/format-2.xlsx`;
  const xml = xmlIn(file);
  expect(savedFromXml([xml])).toEqual(keepingMerges(storedIn(xml)));
  // No question comes back. What format 2 never showed is still to be confirmed.
  const alarms = command("run", file, "--out", "again-2.xlsx").stderr.match(/^(Warning|Problem).*/gm);
  const asked = alarms.flatMap((line) => line.split(" | "));
  expect([
    alarms.length,
    asked.filter((one) => !/Is that right\?|is not used\. It|Not used:|^If one of these/.test(one)),
  ]).toEqual([2, []]);
  for (const book of [file, "again-2.xlsx"]) {
    expect(command("verify", book).stdout).toContain(
      "Input fingerprint: e92a9ce639570258ab7146b6f737cbff0ada0f494b9af297e7f71b58d167b4a0\n" +
        "Result fingerprint: 26e9009c5a41b548226ad3f11ee5005258bac7fb7158efc73d5185f9d161312d",
    );
  }
});

test("format 2 with a season opens whole, verifies, and takes a further step", () => {
  const file = `${FIXTURES}/format-2-season.xlsx`;
  const xml = xmlIn(file);
  const stored = storedIn(xml);
  const log = stored.log.map((step) => ({ ...step, isOfRelease2: true }));
  expect(savedFromXml([xml])).toEqual(keepingMerges({ ...stored, log }));
  expect(command("verify", file)).toMatchObject({ status: 0, stderr: expect.stringContaining("Appeal upheld") });
  const { rows } = command("run", file, "--replies", command.write("replies.csv", "ID,Reply\nK7146,Declined\n"));
  const offerOf = (id) => rows.find(({ ID }) => ID === id).Offer;
  expect(["K7101", "K7146", "K7189", "K7152"].map(offerOf)).toEqual(["", "", "Thule College", "Oz"]);
});

test("format 2 with papers and a column of the user's opens whole, and keeps both", () => {
  const file = `${FIXTURES}/format-2-papers.xlsx`;
  const xml = xmlIn(file);
  expect(savedFromXml([xml])).toEqual(keepingStatuses(storedIn(xml)));
  command("run", file, "--out", "again-papers.xlsx");
  for (const book of [file, "again-papers.xlsx"]) {
    const { stdout } = command("verify", book);
    expect(stdout).toContain("Committee report, Letters, Programme lists, Public list");
    expect(stdout).toContain(
      "Record lists 1 draw, and 0 changes of inputs after a draw.\n" +
        "Input fingerprint: c40df19fda8b2ce05e67aecc7f48d49b89d0da1163b7ad694d57d9654922fdaf\n" +
        "Result fingerprint: 8b72457f6fb4b0a98e329daefdf88de45b420d61cab5956d40e5a92f0e4de1a5",
    );
  }
  const { Placement } = sheetsIn(command.read("again-papers.xlsx"));
  expect(Placement.find(([id]) => id === "0072")).toContain("Passport seen");
});

test("format 3 opens whole, verifies, and recomputes with its meanings, its rule and its maximum in force", () => {
  const file = `${FIXTURES}/format-3.xlsx`;
  const xml = xmlIn(file);
  expect(savedFromXml([xml])).toEqual({ ...storedIn(xml), format: FORMAT });
  expect(command("run", file, "--strict", "--out", "again-3.xlsx").stderr).toContain("1 not eligible and left out");
  for (const book of [file, "again-3.xlsx"]) {
    expect(command("verify", book, "--seed", "autumn round").stdout).toContain(
      'In "Max age", "No limit" is read as a blank.\n' +
        "Input fingerprint: 7e2ebaf0e87b44d9ce27f7df5c79464f207f303c3cc64eacb434efc5fe1b936b\n" +
        "Result fingerprint: e96d6dde602aff0216afdfdcc6a82d9d70e6c7b73d773946fbf05aa8c3f14815",
    );
  }
  const { Placement } = sheetsIn(command.read("again-3.xlsx"));
  expect(Placement.find(([id]) => id === "K7217")).toContain("Lemuria needs Age at most 27 (has 30)");
});

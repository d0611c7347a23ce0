import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { renamedByScript, withOnlyItsSheets, without } from "../../support/backup.js";
import { csvOf, useCommand } from "../../support/command.js";
import { bookOf, pathOfSheet, sheetsIn, withCell, withPart } from "../../support/files.js";
import { onPath } from "../../support/find-chromium.js";
import { ROSTER, SEATS } from "../../support/rounds.js";
import { OFFICE } from "../../support/seasons.js";

const command = useCommand();
const soffice = onPath(["soffice"]);
const tabsOf = (file) => Object.keys(sheetsIn(command.read(file)));
const recordOf = (file) => sheetsIn(command.read(file)).Record.map(([item, value]) => `${item}: ${value}`);
const fixture = (name) => readFileSync(`test/round/fixtures/${name}.xlsx`);

beforeAll(() => {
  command.write("book.xlsx", bookOf({ Roster: ROSTER, Seats: SEATS }));
  command("run", "book.xlsx", "--seed", "spring", "--out", "drawn.xlsx");
});

(soffice ? test : test.skip)(
  "a season that has gone through LibreOffice to .ods and back verifies, and takes its next step",
  () => {
    const profile = `-env:UserInstallation=${pathToFileURL(join(command.folder, "profile"))}`;
    const convert = (...args) =>
      execFileSync(soffice, [profile, "--headless", "--convert-to", ...args], { cwd: command.folder, stdio: "ignore" });
    command.write("office.xlsx", bookOf(OFFICE));
    command("run", "office.xlsx", "--seed", "oak", "--papers", "letters,lists,report", "--out", "final.xlsx");
    expect(command("offer", "final.xlsx", "--reply-by", "2099-05-01", "--out", "sent.xlsx").status).toBe(0);
    convert("ods", "sent.xlsx");
    expect(command("verify", "sent.ods").stderr).toContain("restored from its hidden backup sheet");
    convert("xlsx", "--outdir", "back", "sent.ods");

    const verified = command("verify", "back/sent.xlsx");
    expect([verified.status, verified.stdout]).toEqual([0, command("verify", "sent.xlsx").stdout]);
    expect(verified.stderr).toContain("has been restored");
    const step = [
      "--replies",
      command.write(
        "replies.csv",
        csvOf([
          ["ID", "Reply"],
          ["0071", "Declined"],
        ]),
      ),
    ];
    expect(command("run", "back/sent.xlsx", ...step, "--out", "next.xlsx").status).toBe(0);
    command("run", "sent.xlsx", ...step, "--out", "direct.xlsx");
    expect(tabsOf("next.xlsx")).toEqual(tabsOf("direct.xlsx"));
    expect(command("run", "next.xlsx").stdout).toBe(command("run", "direct.xlsx").stdout);
    expect(command("verify", "next.xlsx")).toMatchObject({ status: 0, stderr: "" });
    // Reopening writes every other sheet again.
    for (const file of ["next.xlsx", "direct.xlsx"])
      command("run", file, "--reopen", "--reason", "Wrong grades", "--out", `reopened-${file}`);
    expect(tabsOf("reopened-next.xlsx")).toEqual(tabsOf("reopened-direct.xlsx"));
  },
  240_000,
);

test("a formula typed over a result is noticed without the names, too", () => {
  const path = pathOfSheet(command.read("drawn.xlsx"), "Assignment");
  const typed = withPart(command.read("drawn.xlsx"), path, (xml) =>
    xml.replace(/(<c r="C5"[^>]*>)<v>/, "$1<f>0+1</f><v>"),
  );
  const lost = without(typed, "part", "names");
  for (const bytes of [lost, renamedByScript(lost, "Priority Groups backup", "Old stuff")])
    expect(command("verify", command.write("typed.xlsx", bytes)).status).toBe(3);
});

test("copies that disagree are named, and --keep settles them", () => {
  const changed = withPart(command.read("drawn.xlsx"), "customXml/item1.xml", (xml) => xml.replace("spring", "autumn"));
  command.write("two.xlsx", changed);
  expect(command("run", "two.xlsx")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/autumn.*spring.*--keep backup/),
  });
  expect(command("verify", "two.xlsx")).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("two copies disagree"),
  });
  expect(["stored", "backup", "both"].map((copy) => command("verify", "two.xlsx", "--keep", copy).status)).toEqual([
    3, 0, 2,
  ]);
  command("run", "two.xlsx", "--keep", "backup", "--out", "settled.xlsx");
  expect(command("verify", "settled.xlsx").status).toBe(0);
});

test("a restored range that may have moved waits for --keep ranges", () => {
  command.write("moved.xlsx", without(withCell(command.read("drawn.xlsx"), "Seats", "A1", "Tier"), "part", "names"));
  expect(command("run", "moved.xlsx")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/Seats!A1.*--keep ranges/),
  });
  expect(command("run", "moved.xlsx", "--keep", "ranges").groups).toEqual(command("run", "drawn.xlsx").groups);
});

describe("a range whose name stayed where it was", () => {
  const withSeats = (change) => {
    const bytes = command.read("drawn.xlsx");
    return withPart(bytes, pathOfSheet(bytes, "Seats"), change);
  };
  const down = (xml) => xml.replace(/ r="([A-Z]*)(\d+)"/g, (_, column, row) => ` r="${column}${Number(row) + 1}"`);
  const right = (xml) => xml.replaceAll(' r="B', ' r="C').replaceAll(' r="A', ' r="B');

  test.each([
    ["a row", down],
    ["a column", right],
  ])("is not read after a script has inserted %s", (_, shift) => {
    expect(command("run", command.write("shifted.xlsx", withSeats(shift)))).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/Seats!A1.*may have been inserted.*--keep ranges/),
    });
  });

  test("is read once it is confirmed, or if its header was only edited", () => {
    expect(command("run", command.write("shifted.xlsx", withSeats(down)), "--keep", "ranges").status).toBe(0);
    command.write("edited.xlsx", withCell(command.read("drawn.xlsx"), "Seats", "A1", "Tier"));
    expect(command("run", "edited.xlsx").groups).toEqual(command("run", "drawn.xlsx").groups);
  });
});

describe("a sheet that a script has renamed", () => {
  beforeAll(() => {
    command.write("office.xlsx", bookOf(OFFICE));
    command("run", "office.xlsx", "--seed", "oak", "--out", "final.xlsx");
    command("offer", "final.xlsx", "--out", "offered.xlsx");
  });

  test.each(["drawn.xlsx", "offered.xlsx"])("is named, if it held the roster of %s", (file) => {
    command.write("renamed.xlsx", renamedByScript(command.read(file), "Roster", "Applicants"));
    expect(command("run", "renamed.xlsx")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no longer a sheet "Roster". If it was renamed'),
    });
  });

  test.each([[[]], [["part", "names"]]])("stops a step, if it held the replies, without %j", (lost) => {
    const declined = withCell(command.read("offered.xlsx"), "Replies", "D2", "Declined");
    command.write("answers.xlsx", renamedByScript(without(declined, ...lost), "Replies", "Answers"));
    expect(command("run", "answers.xlsx")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/"Replies".*renamed "Answers".*--replies/),
    });
    expect(command("run", "answers.xlsx", "--replies", "Answers")).toMatchObject({
      status: 0,
      stdout: command("run", command.write("declined.xlsx", declined)).stdout,
    });
  });
});

describe("a round with no backup that has lost its part", () => {
  test("names its seed to every command, and is not drawn", () => {
    command.write("old.xlsx", without(fixture("format-1"), "part", "names"));
    const out = ["--out", "never.xlsx"];
    for (const [name, ...flags] of [
      ["run"],
      ["run", "--seed", "x", ...out],
      ["run", "--trial"],
      ["verify"],
      ["offer", ...out],
    ]) {
      const { status, stdout, stderr } = command(name, "old.xlsx", ...flags);
      expect([name, status, stdout, stderr]).toEqual([name, 1, "", expect.stringContaining('"spring round"')]);
    }
  });

  test.each(["Audit trail", "Record 2027", "Record 2027-03-01"])(
    "is known by a Record that a script renamed %s",
    (name) => {
      command.write("renamed.xlsx", renamedByScript(without(fixture("format-1"), "part"), "Record", name));
      expect(command("run", "renamed.xlsx", "--seed", "999", "--out", "never.xlsx")).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('already drawn with the seed "spring round"'),
      });
    },
  );

  test("keeps its draw and its history when it is set up as it was", () => {
    command.write("papers.xlsx", without(fixture("format-2-papers"), "part", "names"));
    const isDraw = ([item]) => /^(Seed|Draw|Input fingerprint|Result fingerprint)/.test(item);
    const drawn = sheetsIn(fixture("format-2-papers")).Record.filter(isDraw);
    const kept = command("run", "papers.xlsx", "--seed", drawn[0][1], "--out", "papers-kept.xlsx");
    expect(kept).toMatchObject({ status: 0 });
    expect(sheetsIn(command.read("papers-kept.xlsx")).Record.filter(isDraw)).toEqual(drawn);
    expect(tabsOf("papers-kept.xlsx").filter((tab) => tab.includes("("))).toEqual([]);
    expect(command("verify", "papers-kept.xlsx").status).toBe(0);
  });

  test("says that its offers cannot be restored, and keeps their sheets when it is drawn again", () => {
    command.write("season.xlsx", without(fixture("format-2-season"), "part"));
    const flags = ["--seed", "elm", "--reason", "Lost", "--out", "again.xlsx"];
    expect(command("run", "season.xlsx", ...flags)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("cannot be restored"),
    });
    expect(recordOf("again.xlsx")).toEqual(
      expect.arrayContaining(["Draw 1: oak", "Round reopened: The saved setup was lost", "Draw 2: elm"]),
    );
    const [before, after] = [sheetsIn(fixture("format-2-season")), sheetsIn(command.read("again.xlsx"))];
    for (const tab of ["Offers", "Log", "Frozen inputs", "Record"])
      expect(after[`${tab} 2026-12-21`]).toEqual(before[tab]);
    expect(command("offer", "again.xlsx", "--out", "resent.xlsx").status).toBe(0);
    expect([command("verify", "resent.xlsx").status, tabsOf("resent.xlsx").join()]).toEqual([
      0,
      expect.not.stringContaining("your edits"),
    ]);
  });

  test("keeps a beacon that Record shows as announced", () => {
    command("run", "drawn.xlsx", "--beacon", "900000000", "--reason", "In public", "--out", "announced.xlsx");
    command.write("announced-lost.xlsx", withOnlyItsSheets(command.read("announced.xlsx")));
    command("run", "announced-lost.xlsx", "--seed", "spring", "--out", "announced-kept.xlsx");
    const announced = (file) => sheetsIn(command.read(file)).Record.filter(([item]) => item.startsWith("Beacon"));
    expect([announced("announced-kept.xlsx").length, announced("announced-kept.xlsx")]).toEqual([
      1,
      announced("announced.xlsx"),
    ]);
  });

  test.each([
    ["drawn", ["--seed", "spring"], "give that seed with --seed"],
    ["only announced", ["--beacon", "900000000"], "Use run with --out and no beacon flag"],
  ])("and was %s tells once of its loss, and of the way on, when given a signature", (_, flags, wayOn) => {
    command("run", "book.xlsx", ...flags, "--out", "before.xlsx");
    command.write("before-lost.xlsx", withOnlyItsSheets(command.read("before.xlsx")));
    const { status, stderr } = command("run", "before-lost.xlsx", "--beacon-signature", "ab", "--out", "never.xlsx");
    expect([status, stderr.match(/its setup is lost/g).length, stderr]).toEqual([1, 1, expect.stringContaining(wayOn)]);
  });

  test("is known by a Record in Japanese, and goes on in that language", () => {
    command("run", "drawn.xlsx", "--language", "ja", "--seed", "桜", "--reason", "立会人なし", "--out", "ja.xlsx");
    command.write("ja-lost.xlsx", withOnlyItsSheets(command.read("ja.xlsx")));
    expect(command("run", "ja-lost.xlsx", "--seed", "桜", "--out", "kept.xlsx")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("「桜」"),
    });
    const draws = (file) => sheetsIn(command.read(file)).Record.filter(([item]) => /^抽選\d/.test(item));
    expect([draws("kept.xlsx").length, draws("kept.xlsx")]).toEqual([2, draws("ja.xlsx")]);
  });
});

import { Range } from "../../src/sandbox/host/api/range.ts";
import { boxAt } from "../../src/sandbox/host/box.ts";
import { HostError } from "../../src/sandbox/host/errors.ts";
import { withNotes } from "../support/office.js";
import { useExcel } from "../support/workbooks.js";

// What Excel does to the cells of her own columns, and what it keeps apart from them.

const excel = useExcel();
beforeEach(() => excel.started());
afterEach(() => jest.restoreAllMocks());

const FIRST_ROW = 4;
const COPY = "Assignment (your edits)";
const rowOf = (id, name = "Assignment") => FIRST_ROW + excel.table(name).findIndex(({ ID }) => ID === id);
const lastColumn = (name = "Assignment") => excel.sheet(name).tables[0].box.right;
const addressOf = (id, name) => `${String.fromCharCode(65 + lastColumn(name))}${rowOf(id, name) + 1}`;
const finished = () => excel.session.current().finished;
const sheetNames = () => excel.visibleSheets().map(({ name }) => name);

/** `cellOf` gives what she types beside an ID, or a cell as the stand-in holds it. */
function addColumn(cellOf) {
  const sheet = excel.sheet("Assignment");
  const [table] = sheet.tables;
  const cells = excel.table("Assignment").map(({ ID }) => cellOf(ID) ?? "");
  table.box = { ...table.box, right: table.box.right + 1 };
  table.columnIds.push(excel.book.nextId());
  for (const [index, cell] of ["Hers", ...cells].entries()) {
    if (typeof cell === "object") sheet.put(FIRST_ROW - 1 + index, table.box.right, cell);
    else sheet.type(FIRST_ROW - 1 + index, table.box.right, [[cell]]);
  }
}

/** By ID, without the blanks. */
function herCells(name = "Assignment") {
  const sheet = excel.sheet(name);
  const enteredIn = (row) => sheet.formula(row, lastColumn(name)) ?? sheet.value(row, lastColumn(name));
  const all = excel.table(name).map(({ ID }, index) => [ID, enteredIn(FIRST_ROW + index)]);
  return Object.fromEntries(all.filter(([, cell]) => cell !== ""));
}

const reverseLaw = () => excel.sheet("Roster").type(1, 2, [[4], [3], [2], [1]]);

async function recomputeInAnotherOrder() {
  const before = rowOf("L1");
  reverseLaw();
  expect([await excel.session.run(), rowOf("L1") === before]).toEqual([true, false]);
}

function refuseFormulas(times = Infinity) {
  const { set } = Object.getOwnPropertyDescriptor(Range.prototype, "Formulas");
  let refused = 0;
  jest.spyOn(Range.prototype, "Formulas", "set").mockImplementation(function (rows) {
    if (refused++ < times) throw new HostError("InvalidArgument");
    set.call(this, rows);
  });
}

describe("formulas that differ", () => {
  const GRANTS = { L1: "=100*12", L2: "=80*6", M1: "=90*3" };
  const MIXED = { ...GRANTS, A1: 500, A2: true, M2: "ask" };

  test.each([
    ["withoutValues", GRANTS],
    ["withoutValues", MIXED],
    ["never", GRANTS],
    ["always", { L1: "=100*12", A1: 500, A2: true }],
  ])("stay beside their applicants and leave no copy, where a table fills down %s: %j", async (when, cells) => {
    excel.book.quirks.tableFillsDown = when;
    addColumn((id) => cells[id]);
    await recomputeInAnotherOrder();
    expect([herCells(), finished()]).toEqual([cells, { copies: [], uncarried: [] }]);
    expect(sheetNames()).not.toContain(COPY);
  });

  test("are never given to someone else: a copy has them, and she is told which cells are empty", async () => {
    excel.book.quirks.tableFillsDown = "always";
    addColumn((id) => MIXED[id]);
    await recomputeInAnotherOrder();
    const [first, second, lowest] = Object.keys(GRANTS).sort((a, b) => rowOf(a) - rowOf(b));
    expect([herCells(), herCells(COPY)]).toEqual([{ [lowest]: GRANTS[lowest], A1: 500, A2: true, M2: "ask" }, MIXED]);
    const cells = [addressOf(first), addressOf(second)];
    expect(finished()).toEqual({
      copies: [COPY],
      uncarried: [{ what: "formula", sheet: "Assignment", cells, formula: GRANTS[first] }],
    });
  });

  test("that Excel refuses do not become text", async () => {
    addColumn((id) => MIXED[id]);
    refuseFormulas();
    await recomputeInAnotherOrder();
    expect([herCells(), herCells(COPY)]).toEqual([{ A1: 500, A2: true, M2: "ask" }, MIXED]);
    expect(finished()).toMatchObject({ copies: [COPY], uncarried: [{ what: "formula", cells: { length: 3 } }] });
  });

  test("are read back only when all are written, since a late one may fill the rows above", async () => {
    const rows = Array.from({ length: 400 }, (_, index) => [`S${index}`, "Law", index + 1]);
    await excel.started({ Roster: [["ID", "Faculty", "Rank"], ...rows] });
    excel.book.quirks.tableFillsDown = "always";
    // So long that they take several round trips.
    const formulaOf = (id) => `=LEN("${"x".repeat(4000)}")+${rowOf(id) < 300 ? 1 : 2}`;
    addColumn(formulaOf);
    expect(await excel.session.run()).toBe(true);
    const cells = herCells();
    expect(Object.keys(cells).filter((id) => cells[id] !== formulaOf(id))).toEqual([]);
    expect(finished().uncarried).toMatchObject([{ cells: { length: 300 - FIRST_ROW } }]);
  });
});

describe("one formula in every row", () => {
  const FORMULA = "=[@Group]*2";
  beforeEach(() => addColumn(() => FORMULA));

  test("outlasts a failure that passes", async () => {
    refuseFormulas(1);
    await recomputeInAnotherOrder();
    expect(finished()).toEqual({ copies: [], uncarried: [] });
    expect(Object.keys(herCells()).map((id) => excel.sheet("Assignment").formula(rowOf(id), lastColumn()))).toEqual(
      new Array(9).fill(FORMULA),
    );
  });

  test("is quoted if Excel refuses it", async () => {
    refuseFormulas();
    await recomputeInAnotherOrder();
    expect(herCells()).toEqual({});
    expect(finished().uncarried).toMatchObject([{ what: "formula", formula: FORMULA, cells: { length: 9 } }]);
  });
});

test.each(["Error", "RichValue"])("a picture or linked data, of the type %s, stays on a copy", async (type) => {
  addColumn((id) => ({ L1: { value: "#VALUE!", type }, L2: "'#VALUE!" })[id]);
  await recomputeInAnotherOrder();
  expect([herCells(), excel.sheet(COPY).valueType(rowOf("L1", COPY), lastColumn())]).toEqual([{ L2: "#VALUE!" }, type]);
  expect(finished()).toEqual({
    copies: [COPY],
    uncarried: [{ what: "picture", sheet: "Assignment", cells: [addressOf("L1", COPY)] }],
  });
});

test("a link stays on a copy, and never leads from someone else's row", async () => {
  addColumn((id) => `file of ${id}`);
  const link = { box: boxAt(rowOf("L1"), lastColumn()), address: "https://files.example/L1" };
  excel.sheet("Assignment").links.push(link);
  await recomputeInAnotherOrder();
  expect([excel.sheet("Assignment").links, excel.sheet(COPY).links, herCells().L1]).toEqual([[], [link], "file of L1"]);
  expect(finished().uncarried).toEqual([{ what: "link", sheet: "Assignment", cells: [addressOf("L1", COPY)] }]);
  await excel.session.run();
  expect(finished()).toEqual({ copies: [], uncarried: [] });
});

describe.each(["comments", "notes"])("%s on a result sheet", (kind) => {
  const remark = (row) => excel.sheet("Assignment")[kind].push({ box: boxAt(row, 0), content: "call her" });
  beforeEach(() => kind === "notes" && withNotes());

  test("are named, with a copy, when someone else comes to stand in their row", async () => {
    const row = rowOf("L1");
    remark(row);
    await recomputeInAnotherOrder();
    expect([rowOf("L1", COPY), excel.sheet(COPY)[kind].length]).toEqual([row, 1]);
    expect(finished()).toEqual({
      copies: [COPY],
      uncarried: [{ what: "comment", sheet: "Assignment", cells: [`A${row + 1}`] }],
    });
  });

  test("need no copy on a header, or while their row stays", async () => {
    remark(FIRST_ROW - 1);
    remark(rowOf("L1"));
    await excel.session.run();
    expect(finished()).toEqual({ copies: [], uncarried: [] });
  });
});

test("checking her cells costs no round trip beyond one to read them and one to enter them", async () => {
  const tripsOfRun = async () => {
    excel.host.syncs = [];
    await excel.session.run();
    return excel.host.syncs.length;
  };
  const plain = await tripsOfRun();
  addColumn((id) => ({ L1: "=100*12", L2: "=80*6" })[id]);
  excel.sheet("Assignment").comments.push({ box: boxAt(FIRST_ROW, 0), content: "call her" });
  expect(await tripsOfRun()).toBe(plain + 2);
});

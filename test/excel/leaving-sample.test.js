import { wordsFor } from "../../src/messages/index.ts";
import { sampleOf } from "../../src/round/pipeline/samples/samples.ts";
import { seedOf } from "../../src/round/saved/saved.ts";
import { ROSTER, run } from "../support/rounds.js";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();
const SAMPLE = "Sample applicants";
const drawWith = (seed) => ({ seed, reason: "" });
const sheetsOf = ({ areas }) => Object.values(areas).map(({ sheet }) => sheet);

async function addSample(name, language = "en") {
  const { setup, sheets } = sampleOf(name, wordsFor(language));
  const areas = await excel.session.addInputSheets(sheets);
  return { setup, areas: Object.fromEntries(sheets.map(({ role }, i) => [role, areas[i]])), lost: [] };
}

async function drawnSample() {
  excel.open();
  expect(await excel.session.run(await addSample("grants"), drawWith("trial"))).toBe(true);
}

function pasteRealPeople(count) {
  const rows = Array.from({ length: count }, (_, i) => [`G${String(i + 1).padStart(3, "0")}`, `Applicant ${i}`]);
  excel.sheet(SAMPLE).type(1, 0, rows);
}

test.each([
  ["exchange", "en"],
  ["grants", "ja"],
  ["waiting", "en"],
  ["vaccines", "en"],
])("none of the tables of the %s sample (%s) is taken for hers", async (name, language) => {
  excel.open();
  await addSample(name, language);
  await addSample(name, language);
  expect(sheetsOf(await excel.session.propose()).sort()).toEqual(["Roster", "Seats"]);
});

test("the sample's sheets are used when there are no others, or when she has filled them in", async () => {
  const expected = [SAMPLE, "Sample capacities"];
  excel.open({ Roster: [], Seats: [] });
  await addSample("waiting");
  expect(sheetsOf(await excel.session.propose()).sort()).toEqual(expected);
  excel.sheet("Roster").type(0, 0, [["A note to self"]]);
  pasteRealPeople(40);
  expect(sheetsOf(await excel.session.propose()).sort()).toEqual(expected);
});

test("her own round keeps nothing of the sample's, and its first draw needs no reason", async () => {
  await drawnSample();
  excel.sheet(SAMPLE).type(41, 0, [["Extra", "Extra", excel.sheet(SAMPLE).value(1, 2), 5, 30_000]]);
  await excel.session.run();
  expect([seedOf(excel.saved()), excel.table("Changes").length > 0]).toEqual(["trial", true]);

  expect([await excel.setUp(null), excel.said("note")]).toEqual([true, ["sampleDrawDropped"]]);
  expect([excel.saved().history, excel.table("Changes"), excel.groups()]).toEqual([
    [],
    [],
    run({ ROSTER }, { seed: "" }).groups,
  ]);
  expect([await excel.session.run(undefined, drawWith("spring")), excel.groups()]).toEqual([
    true,
    run({ ROSTER }).groups,
  ]);
  expect((await excel.session.ask("verify", {})).confirmed).toMatchObject({ seed: "spring", draws: 1, edits: 0 });
});

test("a roster pasted over the sample's starts afresh, though its ids are the same", async () => {
  await drawnSample();
  pasteRealPeople(40);
  await excel.session.run();
  expect([seedOf(excel.saved()), excel.saved().sample]).toEqual([undefined, undefined]);
});

test("a real draw outlasts a visit to the sample", async () => {
  await excel.started();
  expect([await excel.session.run(await addSample("grants")), await excel.setUp(null)]).toEqual([true, true]);
  expect([seedOf(excel.saved()), excel.groups()]).toEqual(["spring", run({ ROSTER }).groups]);
});

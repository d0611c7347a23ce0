import * as fc from "fast-check";
import { inExcel } from "../../support/adapters.js";
import { Model } from "./model.js";
import { officeOf } from "./office.js";

const user = inExcel();
const office = officeOf(user);

const NAMES = ["Thule", "Lemuria", "Avalon", "Brigadoon", "Erewhon", "Shangri-La", "Hy-Brasil", "Ruritania", "Utopia"];
const REPLIES = ["Accepted", "Declined", "Lapsed", "Declined but still waiting"];
const CRITERIA = [
  { kind: "criterion", header: "Requirements", use: "requirements" },
  { kind: "criterion", header: "Ranking", use: "ranking" },
];

const pick = (items, number) => items[number % items.length];
const picks = (items, numbers) => [...new Set(numbers.map((number) => pick(items, number)))];

function personAt(index, numbers, programmes) {
  const id = `K${101 + index}`;
  const marks = { TOEFL: 70 + 10 * (numbers[0] % 4), Oral: 11 + (numbers[1] % 4) };
  return {
    id,
    ids: [id],
    name: `Invented ${String.fromCharCode(65 + index)}`,
    rank: index + 1,
    marks,
    choices: picks(programmes, numbers.slice(1)),
  };
}

function sheetsOf({ people, programmes }) {
  const choicesOf = ({ choices }) => [0, 1, 2].map((turn) => choices[turn]?.name ?? "");
  return {
    Roster: [
      ["ID", "Name", "Faculty", "Rank", "TOEFL", "Oral", "Choice 1", "Choice 2", "Choice 3"],
      ...people.map((one) => [one.id, one.name, "Law", one.rank, one.marks.TOEFL, one.marks.Oral, ...choicesOf(one)]),
    ],
    Partners: [
      ["Programme", "Places", "Requirements", "Ranking"],
      ...programmes.map(({ name, places, minimum, ranking }) => [
        name,
        places,
        minimum ? `${minimum.column} >= ${minimum.value}` : "",
        ranking?.map(({ id }) => id).join("; ") ?? "",
      ]),
    ],
  };
}

/** Each changes the sheets or the step's request. One that cannot happen returns false. */
const HAPPENINGS = {
  reply({ model, touched }, person, [number]) {
    const { offer, isDone } = model.files.get(person) ?? {};
    if (!offer || isDone || touched.has(person)) return false;
    office.reply(person.ids, pick(REPLIES, number));
    model.reply(person, pick(REPLIES, number));
    touched.add(person);
  },
  takeBack({ model, touched, exceptions }, person) {
    if (!model.files.get(person)?.offer || touched.has(person)) return false;
    exceptions.push({ kind: "takenBack", id: person.name, reason: "Visa" });
    model.takeBack(person);
    touched.add(person);
  },
  correctReply({ model, touched, exceptions, people }, _, [number]) {
    const person = pick(
      people.filter((one) => model.files.get(one)?.before && !touched.has(one)),
      number,
    );
    if (!person) return false;
    exceptions.push({ kind: "corrected", id: person.id, reason: "Wrong row" });
    model.undoReply(person);
    touched.add(person);
  },
  newProgramme({ programmes, people, unused, decisions }, _, numbers) {
    if (unused.length === 0) return false;
    const minimum = numbers[0] % 2 === 0 ? { column: "Oral", value: 13 } : undefined;
    const ranking =
      numbers[1] % 2 === 0 ? picks(people, [...numbers, ...numbers.map((one) => one * 7 + 3)]) : undefined;
    const programme = { name: unused.shift(), places: 1, minimum, ranking };
    programmes.push(programme);
    decisions.push({ kind: "notRenamed", name: programme.name });
    for (const person of people) person.choices = [programme, ...person.choices].slice(0, 3);
  },
  newList({ programmes }, person, numbers) {
    person.choices = picks(programmes, numbers.slice(1));
  },
  late({ people, programmes, model }, _, numbers) {
    // One a step, so that no lottery orders them.
    if (!model.files.has(people.at(-1))) return false;
    people.push(personAt(people.length, numbers, programmes));
  },
  places({ programmes }, _, [which, places]) {
    pick(programmes, which).places = places % 4;
  },
  remove({ programmes, model }, _, [which]) {
    if (programmes.length < 3 || !model.terms.has(pick(programmes, which)) || pick(programmes, which).isNewlyNamed)
      return false;
    programmes.splice(which % programmes.length, 1);
  },
  editMarks(_, person, [number]) {
    person.marks = { TOEFL: 70 + 10 * (number % 4), Oral: 14 - (number % 4) };
  },
  correctId({ model, decisions }, person) {
    if (!model.files.has(person) || decisions.some(({ to }) => to === person.id)) return false;
    decisions.push({ kind: "renamed", from: person.id, to: `${person.id}9` });
    person.id += "9";
    person.ids.push(person.id);
  },
  correctProgramme({ model, programmes, decisions }, _, [which]) {
    const programme = pick(programmes, which);
    if (!model.terms.has(programme) || programme.isNewlyNamed) return false;
    decisions.push({ kind: "renamed", from: programme.name, to: `${programme.name} U` });
    Object.assign(programme, { name: `${programme.name} U`, isNewlyNamed: true });
  },
};

const numbers = fc.array(fc.nat(999), { minLength: 4, maxLength: 4 });
const kinds = fc.constantFrom(...Object.keys(HAPPENINGS), "reply", "reply", "newList");
const happening = fc.tuple(kinds, fc.nat(999), numbers);
const plays = fc.tuple(
  fc.array(numbers, { minLength: 8, maxLength: 8 }),
  fc.array(fc.array(happening, { minLength: 2, maxLength: 5 }), { minLength: 5, maxLength: 5 }),
);

const happened = new Set();

async function play([firstRows, steps]) {
  const programmes = NAMES.slice(0, 3).map((name) => ({ name, places: 1 }));
  programmes[0].minimum = { column: "TOEFL", value: 80 };
  const people = firstRows.map((own, index) => personAt(index, own, programmes));
  const sheets = { people, programmes, unused: NAMES.slice(3) };
  const seats = [["Capacity"], ...people.map(() => [1])];
  await office.send(
    { ...sheetsOf(sheets), Seats: seats },
    { decisions: CRITERIA, papers: ["letters", "report", "lists", "public"] },
  );
  const first = office.offers();
  const model = new Model(people, programmes, ({ id }) => programmes.find(({ name }) => name === first[id]));

  for (const happenings of steps) {
    const step = { ...sheets, model, touched: new Set(), exceptions: [], decisions: [] };
    for (const [kind, who, own] of happenings) {
      if (HAPPENINGS[kind](step, pick(people, who), own) !== false) happened.add(kind);
    }
    for (const [sheet, rows] of Object.entries(sheetsOf(sheets))) office.retype(sheet, rows);
    await office.step({ exceptions: step.exceptions }, ...step.decisions);
    model.settle(people, programmes);
    for (const programme of programmes) programme.isNewlyNamed = false;

    const waiting = office
      .table("Waiting lists")
      .filter(({ ID }) => ID)
      .map((row) => `${row.Programme} ${row.Turn} ${row.ID}`);
    expect([office.offers(), waiting.sort()]).toEqual([model.offers(), model.waitingLists(programmes)]);
  }
  expect(await office.step()).toBeUndefined();
  await office.expectVerified();
}

test("random seasons, played on the sheets, agree with a separate model and verify", async () => {
  for (const one of await fc.sample(plays, { seed: 2024, numRuns: Number(process.env.SEASONS ?? 20) })) await play(one);
  expect([...happened].sort()).toEqual(Object.keys(HAPPENINGS).sort());
}, 600_000);

import { Findings } from "../../../src/intake/findings.ts";
import { contactsIn } from "../../../src/round/pipeline/contacts.ts";
import { readPlan } from "../../../src/round/pipeline/read-plan.ts";
import { requestFor } from "../../support/rounds.js";

function contactsOf(Roster, options) {
  const { book, plan } = requestFor({ Roster }, options);
  return contactsIn(readPlan(book, plan, new Findings()).inputs);
}

/** A roster with these further columns for S1. */
const withColumns = (columns, setup) =>
  contactsOf(
    [
      ["ID", "Faculty", "Rank", ...Object.keys(columns)],
      ["S1", "Law", 1, ...Object.values(columns)],
      ["S2", "Law", 2],
    ],
    { setup },
  );

test.each([
  [{ "Student's name": "Jade  Newt" }, "Jade Newt"],
  [{ Surname: "Newt", "First name": "Jade", "Middle name": "Q" }, "Jade Q Newt"],
  [{ "Name (Last)": "Newt", "Name (First)": "Jade" }, "Jade Newt"],
  [{ Surname: "Blue Jade", "First name": "Jade" }, "Jade Blue Jade"],
  [{ Name: "Molch", Vorname: "Jade" }, "Jade Molch"],
  [{ Name: "Jade Newt", "First name": "Jade" }, "Jade Newt"],
  [{ Nom: "Triton", Prénom: "Jade" }, "Jade Triton"],
  [{ 姓: "見本", 名: "花子" }, "見本 花子"],
  [{ "氏名（フリガナ）": "ミホン ハナコ", 氏名: "見本 花子" }, "見本 花子"],
  [{ "Full name": "", "Given name": "Jade", "Family name": "Newt" }, "Jade Newt"],
  [{ "Supervisor's name": "Teal Ibis", "Name (guardian)": "Amber Newt", "Course name": "Torts" }, ""],
])("the name in %j is %j", (columns, name) => {
  expect(withColumns(columns).nameOf("S1")).toBe(name);
});

test("a name is found whatever is carried, and other carried columns are no part of it", () => {
  expect(withColumns({ Name: "Jade Newt", Town: "Thule" }, { carry: ["Town"] }).nameOf("S1")).toBe("Jade Newt");
});

test.each([
  [{ "Alternative e-mail": "b@example.org", "E-mail": "a@example.org" }, "a@example.org"],
  [{ Email: "anonymous", "Your email address": "a@example.org" }, "a@example.org"],
  [{ メールアドレス: "a@example.org" }, "a@example.org"],
  [{ Contact: "a@example.org" }, "a@example.org"],
  [{ "Parent's email": "p@example.org", "Emergency contact": "q@example.org", Notes: "r@example.org" }, ""],
])("the address in %j is %j", (columns, address) => {
  expect(withColumns(columns).emailOf("S1")).toBe(address);
});

test("an id that is an address is her address, in ranked lists too", () => {
  const rows = [
    ["Student", "Faculty", "Rank"],
    ["a@example.org", "Law", 1],
  ];
  const lists = [
    ["Law", "Arts"],
    ["a@example.org", "S2"],
  ];
  for (const { emailOf, nameOf } of [contactsOf(rows), contactsOf(lists, { layout: "columns" })])
    expect([emailOf("a@example.org"), nameOf("a@example.org")]).toEqual(["a@example.org", ""]);
});

test("someone who withdrew keeps her name and address", () => {
  const { nameOf, emailOf } = withColumns({ Name: "Jade Newt", Email: "a@example.org", Status: "Withdrawn" });
  expect([nameOf("S1"), emailOf("S1"), nameOf("S2"), nameOf("S3")]).toEqual(["Jade Newt", "a@example.org", "", ""]);
});

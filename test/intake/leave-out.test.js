import {
  BASICS,
  basics,
  CHOICES,
  partnersWith,
  PEOPLE,
  PLACING,
  rosterWith,
  sheetOf,
  useMySheet,
} from "../support/offices.js";
import { edited } from "../support/rounds.js";

const leaveOut = (header, text) => ({ kind: "leaveOut", header, text });
const settled = ({ alarms, result }) => [alarms, result];
const isOut = ({ index }) => index === 1 || index === 4;
const withoutThem = useMySheet({
  Applicants: sheetOf(
    BASICS,
    basics,
    PEOPLE.filter((one) => !isOut(one)),
  ),
});

test.each([
  ["a word", "Fine", "not  OK", "Not ok"],
  ["a number", 1, 0, "0.0"],
  ["a tick box", true, false, "false"],
  ["a blank", "x", "", ""],
])("%s leaves applicants out, as if they had no rows", (_, yes, no, text) => {
  const Applicants = rosterWith(["Zork"], (one) => [isOut(one) ? no : yes]);
  expect(settled(useMySheet({ Applicants }, [leaveOut("Zork", text)]))).toEqual([[], withoutThem.result]);
});

test("the other cells of someone who is left out need not be readable", () => {
  const rows = rosterWith(["Zork"], (one) => [isOut(one) ? "No" : "Yes"]);
  const Applicants = edited(rows, { A3: "", B6: "#N/A", C6: "pending" });
  expect(settled(useMySheet({ Applicants }, [leaveOut("Zork", "No")]))).toEqual([[], withoutThem.result]);
});

test("a closed programme has no places, whatever its cell says", () => {
  const Partners = partnersWith(["Zork"], (i) => [i === 0 ? 0 : 1]);
  const closed = useMySheet({ ...PLACING, Partners: edited(Partners, { B2: "tbc" }) }, [leaveOut("Zork", "0")]);
  const emptied = useMySheet({ ...PLACING, Partners: edited(PLACING.Partners, { B2: 0 }) });
  expect(settled(closed)).toEqual([[], emptied.result]);
  expect(closed.result).not.toEqual(useMySheet(PLACING).result);
});

test("a rule for a roster column does not close programmes by the criterion of the same name", () => {
  const Applicants = rosterWith([...CHOICES, "TOEFL"], (one) => [...one.choices, isOut(one) ? "" : 90]);
  const Partners = partnersWith(["TOEFL"], (i) => [i === 0 ? 80 : ""]);
  const { account } = useMySheet({ Applicants, Partners }, [leaveOut("TOEFL", "")]);
  expect(account.criteria.map(({ places }) => places)).toEqual(Partners.slice(1).map(([, places]) => places));
});

test("a header that no table has is a problem, and dropping the rule answers it", () => {
  const asked = useMySheet(PLACING, [leaveOut("Zork", "No")]);
  expect(asked.alarms).toEqual(["leaveOutColumnMissing A1"]);
  expect(settled(asked.answer("leaveOutColumnMissing", 0))).toEqual([[], useMySheet(PLACING).result]);
});

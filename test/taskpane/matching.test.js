import { searchable } from "../../src/intake/values/searchable.ts";
import { matching } from "../../src/taskpane/parts/matching.ts";

const PEOPLE = [
  ["S10", "Di Example Di Example"],
  ["S1", "Ed Example"],
  ["S2", "Zoë Sample"],
  ["S3", "見本 花子"],
].map(([id, name]) => ({ id, searchText: searchable(`${id} ${name}`) }));

test.each([
  ["", ["S10", "S1", "S2", "S3"]],
  ["ｓ1", ["S1", "S10"]],
  ["example, ed", ["S1"]],
  ["ZOE ", ["S2"]],
  ["見本花子", ["S3"]],
  ["花子\u3000見本", ["S3"]],
  ["nobody", []],
])("searching for %j finds %j", (text, ids) => {
  expect(matching(PEOPLE, text).map(({ id }) => id)).toEqual(ids);
});

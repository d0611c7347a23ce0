import { csvOf, useCommand } from "../support/command.js";
import { bookOf } from "../support/files.js";

const command = useCommand();

const SHEETS = {
  "Page 1": [
    ["F101", "Law", 1.2, "B2", "Master", "Oz", "Ys"],
    ["F102", "Arts", 1.5, "C1", "Master", "Oz", "Ys"],
    ["F103", "Law", 2.1, "B1", "Bachelor", "Oz", "Ys"],
  ],
  "Page 2": [["F104", "Arts", 2.4, "B2", "Bachelor", "Oz", "Ys"]],
  Europe: [
    ["Programme", "Places", "English", "Closed to"],
    ["Oz", 1, "B2", ""],
  ],
  Asia: [["Ys", 3, "", "Master"]],
};
const FLAGS = [
  ["--roster", "Page 1", "--add-roster", "Page 2", "--header-rows", "0"],
  ["--id", "[A]", "--category", "[B]", "--rank", "[C]", "--order-by", "[C]=1:lowest"],
  ["--programmes", "Europe", "--add-programmes", "Asia", "--choice-column", "[F]", "--choice-column", "[G]"],
  ["--criterion", "English=minimum:[D]", "--criterion", "Closed to=none-of:[E]", "--capacities", "4", "--seed", "1"],
].flat();

test.each([
  ["en", "Offer"],
  ["ja", "内定先"],
])("parts with no header and criteria in words last through offers, in %s", (language, offer) => {
  const book = command.write("book.xlsx", bookOf(SHEETS));
  const [round, sent, later] = ["round", "sent", "later"].map((name) => `${name}-${language}.xlsx`);
  expect(command("run", book, ...FLAGS, "--language", language, "--out", round)).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("Problem"),
  });
  expect(command("offer", round, "--out", sent).status).toBe(0);
  const offersOf = (file) => {
    const { rows } = command("run", file, "--print", "offers");
    return Object.fromEntries(rows.filter((row) => row[offer]).map((row) => [row.ID, row[offer]]));
  };
  expect(offersOf(sent)).toEqual({ F101: "Oz", F103: "Ys", F104: "Ys" });

  const replies = command.write(
    "replies.csv",
    csvOf([
      ["ID", "Reply"],
      ["F101", "Declined"],
    ]),
  );
  expect(command("run", sent, "--replies", replies, "--out", later).status).toBe(0);
  expect(offersOf(later)).toEqual({ F102: "Oz", F103: "Ys", F104: "Ys" });
  expect(command("verify", later).status).toBe(0);
});

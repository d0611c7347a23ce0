// An office that plays a season in a workbook, for the tests of this folder.
import { columnName } from "../../../src/common/address.ts";
import { decide } from "../../../src/intake/decide.ts";
import { codesOf } from "../../support/rounds.js";
import { offersIn } from "../../support/seasons.js";

export function officeOf(user) {
  const state = () => user.session.current();
  const office = {
    state,
    said: (severity) => codesOf(state().findings, severity),
    plan: (...decisions) => decisions.reduce(decide, state().workbook.plan),
    table(name) {
      const [headers, ...rows] = user.sheets()[name].slice(name === "Letters" ? 0 : 3);
      return rows.map((row) => Object.fromEntries(headers.map((header, column) => [header, row[column]])));
    },
    offers: () => offersIn(office.table("Offers")),
    letterTo: (id) => office.table("Letters").find(({ ID }) => ID === id).Letter,
    /** Types only what differs. */
    retype(sheet, rows) {
      const now = user.sheets()[sheet];
      for (let row = 0; row < Math.max(rows.length, now.length); row++) {
        for (let column = 0; column < Math.max(rows[row]?.length ?? 0, now[row]?.length ?? 0); column++) {
          const value = rows[row]?.[column] ?? "";
          if (value !== (now[row]?.[column] ?? "")) user.type(sheet, `${columnName(column)}${row + 1}`, value);
        }
      }
    },
    /** On her last row of Replies. Any of these ids is hers. */
    reply(ids, reply) {
      const row = user.sheets().Replies.findLastIndex(([id]) => [ids].flat().includes(id));
      user.type("Replies", `D${row + 1}`, reply);
    },
    async send(sheets, { decisions = [], terms, papers = [] } = {}) {
      user.open(sheets);
      await user.session.run(decisions.reduce(decide, await user.session.propose()), { seed: "spring", reason: "" });
      if (papers.length > 0) await user.session.makePapers(papers);
      await user.session.sendOffers(terms);
      expect(office.said("problem")).toEqual([]);
    },
    /** Agrees to what is proposed, and returns it. */
    async step(details = {}, ...decisions) {
      // Typing in a file opens it anew.
      if (!state().workbook) await user.session.refresh();
      await user.session.followUp(details, office.plan(...decisions));
      expect(office.said("problem")).toEqual([]);
      const { proposed } = state();
      if (proposed) expect(await proposed.agree(details.replyBy)).toBe(true);
      return proposed?.proposal;
    },
    async expectVerified() {
      const { findings, confirmed } = await user.session.ask("verify", {});
      expect([codesOf(findings, "problem"), confirmed !== undefined]).toEqual([[], true]);
    },
  };
  return office;
}

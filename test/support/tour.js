import { wordsFor } from "../../src/messages/index.ts";
import { letterFormWords } from "../../src/messages/letter-form.ts";
import { liveWords } from "../../src/messages/live.ts";
import { offersWords } from "../../src/messages/offers.ts";
import { readBackWords } from "../../src/messages/read-back.ts";
import { ruleScreenWords } from "../../src/messages/rule-screens.ts";
import { pick } from "./browser.js";

/** Shows a fold open, and closes it again. */
async function inFold({ user, at }, name, title, action) {
  await user.unfold(title);
  await action?.();
  await at(name, user.fold(title));
  await user.fold(title).click();
}

/** Turns every further rule on, and off again. */
async function inRules({ user, at, words }) {
  const text = ruleScreenWords(words);
  const ticks = [text.budget, text.tiers, text.threshold, text.quotas, text.protocols].map((name) =>
    user.pane.getByRole("checkbox", { name, exact: true }),
  );
  await user.unfold(words.guide.steps.groups);
  await user.unfold(text.title);
  for (const tick of ticks) await tick.check();
  await user.press(text.type.weights);
  await user.pane.getByRole("form", { name: text.type.weights }).waitFor();
  await user.pane.getByRole("form", { name: text.type.budget }).getByRole("button").press("Enter");
  await user.sees(text.needs.budget);
  await at("rules", user.fold(text.title));
  for (const tick of ticks) await tick.uncheck();
  await user.fold(words.guide.steps.groups).click();
}

async function setUp(visit) {
  const { user, at, words } = visit;
  const { pane: text, guide, sample, answers, findings } = words;
  const reading = readBackWords(words);
  const roster = sample.tabs.roster;
  await at("welcome");
  await user.press(text.useMySheet);
  await user.sees(guide.where("roster"));
  await at("nothing found");
  await user.press(text.back);
  await user.press(text.trySample);
  await user.sees(text.understood(300, 10, 0));
  await at("setup");
  await inFold(visit, "applicants", guide.steps.applicants);
  await user.unfold(guide.steps.applicants);
  await inFold(visit, "options", text.moreOptions);
  await user.fold(guide.steps.applicants).click();
  await inFold(visit, "groups", guide.steps.groups, () => user.unfold(guide.groupOptions));
  await inRules(visit);
  await inFold(visit, "programmes", guide.steps.programmes);
  await inFold(visit, "order", guide.steps.order);
  await inFold(visit, "compare", text.compare, async () => {
    await user.unfold(text.seatsByGroup);
    await user.unfold(text.whoMoves);
  });
  await inFold(visit, "account", text.account(0));

  await user.type(roster, 0, 13, [["Remarks"], ["withdrew by phone"]]);
  await user.type(roster, 0, 12, [["Room"], ["West wing"]]);
  await user.press(guide.resolve(false, 1));
  await user.sees(
    findings.mayMatter({ sign: { kind: "withdrawal", column: "Remarks", text: "withdrew by phone", count: 1 } }),
  );
  await at("questions");
  await user.press(answers.takingPart);
  await user.sees(guide.answered);
  await at("answered");
  await user.press(text.makeGroups);
  await user.sees(reading.checklistHint);
  await at("checklist", user.pane.getByRole("heading", { name: reading.notUsed }));
  await user.press(text.back);
  await user.press(text.undo);
  await user.type(roster, 0, 12, [
    ["", ""],
    ["", ""],
  ]);

  await user.type(roster, 1, 2, [
    ["ECONOMICS", "B+"],
    ["Econ", "#N/A"],
  ]);
  await user.sees("B+");
  await at("problems");
  await user.type(roster, 1, 2, [
    [sample.faculties[0], 2.52],
    [sample.faculties[0], 2.65],
  ]);
  await user.press(text.makeGroups);
  await user.sees(reading.nobodyLeftOut);
  await at("reading");
  await user.page.evaluate(() => {
    // Holds every round trip, not only the next, which may belong to a preview. The run's progress can then be seen.
    const [original, held] = [window.setTimeout, []];
    window.setTimeout = (...details) => held.push(details);
    window.release = () => {
      window.setTimeout = original;
      for (const details of held) setTimeout(...details);
    };
  });
  await user.press(reading.confirm);
  await user.pane.getByRole("progressbar").waitFor();
  await at("running");
  await user.page.evaluate(() => window.release());
}

async function drawAndTell({ user, at, words }) {
  const { pane: text, guide, tabs } = words;
  const { pane } = user;
  await user.sees(text.lotteryNeeded);
  await at("lottery");
  await user.press(text.draw);
  await user.sees(guide.seedNeeded);
  await at("no seed");
  await pane.getByLabel(text.seed).fill("4 1 6 6 2 3 5 1");
  await user.runs(() => user.press(text.draw));
  await user.sees(guide.placed.chart);
  await at("result");
  await user.unfold(text.resultSheets);
  await at("sheets", user.fold(text.resultSheets));
  await user.fold(text.resultSheets).click();

  await user.tab(guide.tabs.letters);
  await pane.getByLabel(text.search).fill("S013");
  await user.press(text.find);
  await user.sees("S013, ");
  await at("letter");
  const form = letterFormWords(words);
  await user.unfold(form.yourWords);
  await at("your-words", user.fold(form.yourWords));
  await user.unfold(form.whom);
  await pane.getByLabel(form.email).locator("option").nth(1).waitFor({ state: "attached" });
  await at("whom-to-write-to", user.fold(form.whom));
  await user.tab(guide.tabs.papers);
  await user.runs(() => pane.getByRole("group", { name: tabs.report }).getByRole("button").click());
  await user.sees(guide.openSheet);
  await user.unfold(guide.copyOneList);
  await pane.getByRole("combobox").selectOption("Avalon College");
  await pane.getByRole("button", { name: guide.copy, exact: true }).waitFor();
  await at("papers");
}

async function checkAndChange(visit) {
  const { user, at, words } = visit;
  const { pane: text, guide, sample, verification, sheets, tabs } = words;
  const { pane } = user;
  const roster = sample.tabs.roster;
  await user.tab(guide.tabs.tools);
  await at("tools");
  await inFold(visit, "redraw", text.drawAgain);
  await inFold(visit, "verified", text.verify, async () => {
    await user.press(text.verifyNow);
    await pane.locator(".success").waitFor();
  });
  const live = liveWords(words);
  await inFold(visit, "formulas", live.insert, async () => {
    await user.press(live.insertNow);
    await user.sees(live.inserted(live.tab));
    await user.pane.getByRole("button", { name: live.insertNow, disabled: false }).waitFor();
  });
  await user.type(tabs.assignment, 4, 5, [[7]]);
  await inFold(visit, "not verified", text.verify, async () => {
    await user.press(text.verifyNow);
    await user.sees(verification.differs);
  });

  await user.tab(guide.tabs.overview);
  await user.type(roster, 14, 11, [["withdrawn"]]);
  await user.type(roster, 2, 3, [[26.5]]);
  await user.sees(text.stale);
  await at("stale");
  await user.runs(() => user.press(text.recompute));
  await user.sees(sheets.editsTab(tabs.assignment));
  await at("warning", pane.locator("#remarks"));
  await at("changes", user.fold(text.whatChanged));
  const accept = pane.getByRole("button", { name: guide.accept(1) });
  await accept.first().click();
  await user.sees(guide.toCheck([guide.count.warning(1)]));
  await accept.click();
  await pane.getByText(guide.toCheck([guide.count.warning(1)])).waitFor({ state: "detached" });

  await user.type(roster, 0, 12, [["By hand"], ...Array.from({ length: 300 }, (_, i) => [1 + (i % 12)])]);
  await user.tab(guide.tabs.tools);
  await inFold(visit, "audit", text.audit, async () => {
    await pane.getByLabel(text.groupColumn).selectOption("By hand");
    await user.runs(() => user.press(text.auditNow));
    await pane.getByRole("alert").waitFor();
  });

  await user.inHost(
    (host) =>
      void (host.interfere = () =>
        host.book.sheets.some((sheet) => /UNFINISHED|未完了/.test(sheet.value(1, 0)))
          ? ((host.interfere = undefined), "GeneralException")
          : undefined),
  );
  await user.runs(() => user.press(text.recompute));
  await user.sees(text.unfinished);
  await at("unfinished");
  await user.runs(() => user.press(text.recompute));
}

async function followUp(visit) {
  const { user, at, words } = visit;
  const { pane: text, guide, replies, seasonPane } = words;
  const offers = offersWords(words);
  const { pane } = user;
  await user.press(seasonPane.send);
  await pane.getByLabel(offers.replyByField).fill("2020-03-31");
  await at("send offers");
  await user.runs(() => user.press(seasonPane.confirmSend));
  await user.sees(offers.letLapse);
  await at("overdue");
  const waiting = pane.getByRole("list", { name: offers.unanswered }).getByRole("listitem");
  await waiting.nth(0).getByRole("button", { name: replies.kinds.declined, exact: true }).click();
  await waiting.nth(1).getByRole("button", { name: replies.kinds.accepted, exact: true }).click();
  await at("replies", pane.getByRole("heading", { name: offers.replies, exact: true }));
  await user.runs(() => user.press(text.recompute));
  await at("step");
  await user.runs(() => user.press(seasonPane.agree));
  await user.sees(offers.letLapse);
  await at("offers");
  await user.tab(guide.tabs.tools);
  await user.unfold(seasonPane.exceptions);
  await pane.getByRole("combobox", { name: seasonPane.who }).pressSequentially("S01");
  await pane.getByRole("listbox").waitFor();
  await at("decision");
  await user.page.keyboard.press("Escape");
  await user.fold(seasonPane.exceptions).click();
  await inFold(visit, "correction", offers.correctReply, async () => {
    const [, [decliner]] = await user.values(replies.tab);
    await pick(pane, seasonPane.who, decliner);
    await user.sees(offers.remedies.rejoined);
  });
  const numbers = ruleScreenWords(words);
  await inFold(visit, "places", numbers.afterOffers.programmes, () => user.sees(numbers.changesCells));
  await user.unfold(seasonPane.reopen);
  await user.pane.getByLabel(seasonPane.reason).fill("Wrong list");
  await user.runs(() => user.press(seasonPane.show));
  await at("reopen");

  await user.inHost((host) => void (host.book.xmlParts[0].xml = host.book.xmlParts[0].xml.replace("setup", "")));
  await user.reload();
  await user.pane.getByRole("alert").waitFor();
  await at("damaged");
}

/** Takes the pane through each of its states, and calls `at` with the state's name and what to look at. */
export async function tour(user, language, at) {
  const visit = { user, at, words: wordsFor(language) };
  for (const part of [setUp, drawAndTell, checkAndChange, followUp]) await part(visit);
}

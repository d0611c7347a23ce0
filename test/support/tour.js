import { wordsFor } from "../../src/messages/index.ts";

/** Takes the pane through each of its states, and calls `at` with the state's name. */
export async function tour(user, language, at) {
  const { pane: text, sample, findings, verification, season, seasonPane, sheets, tabs } = wordsFor(language);
  const { pane } = user;
  const roster = sample.tabs.roster;
  const inFold = async (name, title, action) => {
    await user.unfold(title);
    await action?.();
    await at(name, pane.locator("summary", { hasText: title }).first());
    await user.unfold(title);
  };

  await at("welcome");
  await user.press(text.useMySheet);
  await user.sees(findings.rangeNotChosen({ what: wordsFor(language).roles.roster }));
  await at("nothing found");
  await user.press(text.back);
  await user.press(text.trySample);
  await user.sees(text.understood(300, 10, 0));
  await at("setup");
  await at("groups", pane.getByRole("heading", { name: text.groupsHeading, exact: true }));
  await inFold("placement", text.placement(12));
  await inFold("options", text.moreOptions);
  await inFold("compare", text.compare, async () => {
    await user.unfold(text.seatsByGroup);
    await user.unfold(text.whoMoves);
  });

  await inFold("account", text.account(0));

  await user.type(roster, 0, 13, [["Remarks"], ["withdrew by phone"]]);
  await user.type(roster, 0, 12, [["Went to"], ["Thule College"]]);
  await user.sees(findings.choicesUnused({ column: "Went to" }));
  await at("questions");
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
  await user.page.evaluate(() => {
    // Holds every round trip, not only the next, which may belong to a preview. The run's progress can then be seen.
    const [original, held] = [window.setTimeout, []];
    window.setTimeout = (...details) => held.push(details);
    window.release = () => {
      window.setTimeout = original;
      for (const details of held) setTimeout(...details);
    };
  });
  await user.press(text.makeGroups);
  await pane.getByRole("progressbar").waitFor();
  await at("running");
  await user.page.evaluate(() => window.release());
  await user.sees(text.lotteryNeeded);
  await user.unfold(text.fingerprint);
  await at("lottery");

  await pane.getByLabel(text.seed).fill("4 1 6 6 2 3 5 1");
  await user.runs(() => user.press(text.draw));
  await user.sees(text.drawAgain);
  await at("drawn");
  await user.press(text.drawAgain);
  await at("redraw");
  await user.press(text.keepDraw);
  await inFold("explain", text.explain, async () => {
    await pane.getByLabel(text.search).fill("S013");
    await user.press(text.find);
    await user.sees("S013, ");
  });
  await inFold("verified", text.verify, async () => {
    await user.press(text.verifyNow);
    await pane.locator(".success").waitFor();
  });
  await user.type(tabs.assignment, 4, 5, [[7]]);
  await inFold("not verified", text.verify, async () => {
    await user.press(text.verifyNow);
    await user.sees(verification.differs);
  });

  await user.type(roster, 14, 11, [["withdrawn"]]);
  await user.sees(text.stale);
  await at("stale");
  await user.runs(() => user.press(text.recompute));
  await user.sees(sheets.editsTab(tabs.assignment));
  await at("changes");

  await user.type(roster, 0, 12, [["By hand"], ...Array.from({ length: 300 }, (_, i) => [1 + (i % 12)])]);
  await inFold("audit", text.audit, async () => {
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
  await user.unfold(seasonPane.send);
  await at("send offers");
  await user.runs(() => user.press(seasonPane.confirmSend));
  await user.sees(seasonPane.sent);
  await at("offers");
  await user.type(season.repliesTab, 1, 3, [[season.replies.declined], [season.replies.accepted]]);
  await user.runs(() => user.press(text.recompute));
  await at("step");
  await user.runs(() => user.press(seasonPane.agree));
  await inFold("decision", seasonPane.exceptions, () => pane.getByLabel(seasonPane.applicantId).waitFor());
  await inFold("reopen", seasonPane.reopen, async () => {
    await pane.getByLabel(seasonPane.reason).fill("Wrong list");
    await user.runs(() => user.press(seasonPane.show));
  });

  await user.inHost((host) => void (host.book.xmlParts[0].xml = host.book.xmlParts[0].xml.replace("setup", "")));
  await user.reload();
  await user.sees(text.tryAgain);
  await at("damaged");
}

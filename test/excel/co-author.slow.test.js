import { savedToXml, seedOf, timestamp } from "../../src/round/saved/saved.ts";
import { changeBothCopies } from "../support/backup.js";
import { useExcel } from "../support/workbooks.js";

const excel = useExcel();

function theirDraw() {
  const saved = excel.saved();
  const history = [
    ...saved.history,
    { event: "draw", time: "now", inputs: saved.last.inputs, seed: "theirs", reason: "asked" },
  ];
  changeBothCopies(excel.book, () =>
    savedToXml({
      ...saved,
      history,
      writing: { by: "other", since: timestamp(new Date()) },
    }),
  );
}

test("a co-author's run that is under way is mentioned once; then the run goes on from their draw", async () => {
  await excel.started();
  theirDraw();
  expect([await excel.session.run(), excel.said()]).toEqual([false, ["coAuthorRunning"]]);
  expect([await excel.session.run(), seedOf(excel.saved())]).toEqual([true, "theirs"]);
});

test("a co-author's draw is kept, after whichever of our round trips it arrives", async () => {
  const said = new Set();
  for (let sync = 0, finished = false; !finished; sync++) {
    await excel.started();
    excel.host.syncs = [];
    excel.host.afterBatch = () => excel.host.syncs.length === sync && theirDraw();
    finished = await excel.session.run();
    expect([sync, seedOf(excel.saved()), excel.saved().writing?.by]).toEqual([sync, "theirs", "other"]);
    said.add(excel.said().join());
  }
  expect([...said]).toEqual(["coAuthorRunning", "coAuthorChanged", ""]);
});

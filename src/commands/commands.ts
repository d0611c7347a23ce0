import { withoutAccepted } from "../intake/accepted.ts";

/** The ribbon's Recompute button. It opens the pane only if there is something to read there. */
async function recompute(event: Office.AddinCommands.Event): Promise<void> {
  try {
    const { excelSession: session } = await import(/* webpackChunkName: "session" */ "../excel/session.ts");
    const done = await session.run();
    const { findings, finished, workbook } = session.current();
    const needsUser =
      withoutAccepted(findings, workbook?.saved?.setup).some(({ severity }) => severity === "warning") ||
      finished?.copies.length ||
      finished?.uncarried.length ||
      workbook?.saved?.last?.tally.needsDraw;
    if (!done || needsUser) await Office.addin.showAsTaskpane();
  } catch {
    // The run tells of its own failures, so its script did not arrive. The pane says what to do about that.
    await Office.addin.showAsTaskpane();
  } finally {
    // Without this, later clicks queue up behind this one.
    event.completed();
  }
}

Office.actions.associate("recompute", (event: Office.AddinCommands.Event) => void recompute(event));
// Excel starts the runtime only once some code has asked for it.
void Office.onReady();

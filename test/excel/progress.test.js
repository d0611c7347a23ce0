import { useExcel } from "../support/workbooks.js";

const excel = useExcel();

test("a run tells how far it has come, and changes the screens' state only from step to step", async () => {
  await excel.started();
  const { session } = excel;
  const states = new Set();
  const fractions = [];
  const stopListening = session.subscribe(() => {
    const state = session.current();
    if (state.busy && !state.finished) states.add(state.busy);
    if (state.busy?.step === "reading") fractions.push(session.currentFraction());
  });
  await session.run();
  stopListening();
  expect([...states].map(({ step }) => step)).toEqual(["reading", "computing", "writing"]);
  expect(fractions.slice(0, 2)).toEqual([undefined, 0]);
});

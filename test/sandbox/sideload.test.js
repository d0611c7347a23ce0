import { sideload } from "../../src/sandbox/sideload.ts";

/** Nothing is installed here: the certificates are a fake. */
function started({ isTrusted, install = () => Promise.resolve() }) {
  const steps = [];
  const certificates = {
    verifyCertificates: () => isTrusted,
    async ensureCertificatesAreInstalled() {
      await install();
      steps.push("installed");
    },
  };
  const done = sideload({ certificates, say: (text) => steps.push(text), npmRun: (script) => steps.push(script) });
  return { steps, done };
}

const ANNOUNCEMENT = expect.stringMatching(/certificate authority[^]*office-addin-dev-certs uninstall/);

test("the first start says what it installs, and sideloads only once that is done", async () => {
  const prompt = Promise.withResolvers();
  const { steps, done } = started({ isTrusted: false, install: () => prompt.promise });
  await new Promise((resolve) => setTimeout(resolve));
  expect(steps).toEqual([ANNOUNCEMENT]);
  prompt.resolve();
  expect([await done, steps]).toEqual([true, [ANNOUNCEMENT, "installed", "sideload"]]);
});

test("if it is declined, nothing is sideloaded and the sandbox is offered", async () => {
  const { steps, done } = started({ isTrusted: false, install: () => Promise.reject(new Error("Cancelled.")) });
  expect([await done, steps]).toEqual([false, [ANNOUNCEMENT, expect.stringMatching(/Cancelled[^]*npm run sandbox/)]]);
});

test("a later start installs nothing", async () => {
  const { steps, done } = started({ isTrusted: true });
  expect([await done, steps]).toEqual([true, ["sideload"]]);
});

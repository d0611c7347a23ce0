const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/**
 * If the command is ended during `work`, `cleanUp` runs first. A signal is heard only while `work` awaits, so
 * synchronous steps are never cut in two. Outside `work` nothing listens, and a long computation stops at once.
 */
export async function withCleanUp(work: () => Promise<void>, cleanUp: () => void): Promise<void> {
  function stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    process.off("exit", cleanUp);
  }
  function interrupt(signal: NodeJS.Signals): void {
    cleanUp();
    stopListening();
    // Dying of the signal, and not by an exit code, is what stops a shell's loop too.
    process.kill(process.pid, signal);
  }

  for (const signal of SIGNALS) process.on(signal, interrupt);
  process.on("exit", cleanUp);
  try {
    await work();
  } finally {
    cleanUp();
    stopListening();
  }
}

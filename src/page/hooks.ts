import { useEffect, useSyncExternalStore } from "react";
import type { Session } from "../round/session/session.ts";
import type { OpenWorkbook, Shown } from "./file/open-workbook.ts";

const noChanges = () => (): void => undefined;

export function useShown(workbook: OpenWorkbook): Shown;
export function useShown(workbook: OpenWorkbook | undefined): Shown | undefined;
export function useShown(workbook: OpenWorkbook | undefined): Shown | undefined {
  return useSyncExternalStore(workbook?.subscribe ?? noChanges, () => workbook?.current());
}

export function useIsBusy(session: Session | undefined): boolean {
  return useSyncExternalStore(session?.subscribe ?? noChanges, () => session?.current().busy !== undefined);
}

/** The browser then asks before the page is closed or left. */
export function useWarningOnLeaving(isNeeded: boolean): void {
  useEffect(() => {
    if (!isNeeded) return undefined;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isNeeded]);
}

/** Anywhere on the page, or the browser would leave it to show the file. */
export function useDroppedFiles(onFiles: (files: File[]) => void): void {
  useEffect(() => {
    const allow = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    };
    const take = (event: DragEvent): void => {
      allow(event);
      const files = Array.from(event.dataTransfer?.files ?? []);
      if (files.length > 0) onFiles(files);
    };
    addEventListener("dragover", allow);
    addEventListener("drop", take);
    return () => {
      removeEventListener("dragover", allow);
      removeEventListener("drop", take);
    };
  }, [onFiles]);
}

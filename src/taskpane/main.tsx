import { createRoot } from "react-dom/client";
import { excelSession } from "../excel/session.ts";
import { excelIsDark } from "../excel/theme.ts";
import { App } from "./App.tsx";

// The only file of the pane that knows it is in Excel.

void Office.onReady(() => {
  createRoot(document.getElementById("pane")!).render(<App session={excelSession} hostIsDark={excelIsDark} />);
});

import { createRoot } from "react-dom/client";
import { LanguageChoice } from "../round/session/language.ts";
import { Surround } from "../taskpane/Surround.tsx";
import { Page } from "./Page.tsx";

const language = new LanguageChoice(() => navigator.language);

createRoot(document.getElementById("pane")!).render(
  <Surround language={language}>
    <Page language={language} />
  </Surround>,
);

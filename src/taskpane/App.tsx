import { FluentProvider, Spinner } from "@fluentui/react-components";
import { lazy, Suspense, useEffect, useState, type ReactElement } from "react";
import { chooseLanguage, currentLanguage } from "../round/language.ts";
import { session } from "../round/session.ts";
import { wordsFor, type Language } from "../messages/index.ts";
import type { Plan } from "../intake/setup.ts";
import { useSession, WordsContext } from "./hooks.ts";
import { LanguageContext } from "./parts/Screen.tsx";
import { useTheme } from "./theme.ts";
import { Unopened, Welcome } from "./welcome/Welcome.tsx";

const SetupView = lazy(() => import(/* webpackChunkName: "setup" */ "./setup/SetupView.tsx"));
const ResultView = lazy(() => import(/* webpackChunkName: "result" */ "./result/ResultView.tsx"));

function Views(): ReactElement {
  const { workbook } = useSession();
  const [draft, setDraft] = useState<Plan>();
  const open = (plan: Plan | undefined): void => {
    session.tell([]);
    setDraft(plan);
  };
  if (!workbook) return <Unopened />;
  if (draft) return <SetupView initial={draft} onCancel={() => open(undefined)} onDone={() => setDraft(undefined)} />;
  return workbook.saved ? <ResultView onPlan={open} /> : <Welcome onPlan={open} />;
}

export function App(): ReactElement {
  const [language, setLanguage] = useState(currentLanguage);
  const words = wordsFor(language);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  const choose = (chosen: Language): void => {
    chooseLanguage(chosen);
    setLanguage(chosen);
  };
  return (
    <FluentProvider theme={useTheme()}>
      <WordsContext value={words}>
        <LanguageContext value={choose}>
          <Suspense fallback={<Spinner label={words.steps.reading} />}>
            <Views />
          </Suspense>
        </LanguageContext>
      </WordsContext>
    </FluentProvider>
  );
}

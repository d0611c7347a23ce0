import { FluentProvider } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { wordsFor, type Language } from "../messages/index.ts";
import type { LanguageChoice } from "../round/session/language.ts";
import { WordsContext } from "./hooks.ts";
import { LastResort } from "./parts/LastResort.tsx";
import { LanguageContext } from "./parts/Screen.tsx";
import { useTheme } from "./theme.ts";

interface Props {
  language: LanguageChoice;
  hostIsDark?: () => boolean | undefined;
  children: ReactNode;
}

/** The theme and the language of all that it holds. */
export function Surround({ language: choice, hostIsDark, children }: Props): ReactElement {
  const [language, setLanguage] = useState(() => choice.current());
  const words = wordsFor(language);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  const choose = (chosen: Language): void => {
    choice.choose(chosen);
    setLanguage(chosen);
  };
  return (
    <FluentProvider theme={useTheme(hostIsDark)}>
      <WordsContext value={words}>
        <LanguageContext value={choose}>
          <LastResort words={words}>{children}</LastResort>
        </LanguageContext>
      </WordsContext>
    </FluentProvider>
  );
}

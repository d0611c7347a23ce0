import { teamsHighContrastTheme, webDarkTheme, webLightTheme, type Theme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

const CONTRAST = "(prefers-contrast: more) and (prefers-color-scheme: dark)";
const DARK = "(prefers-color-scheme: dark)";

/** Documented for every platform, but missing on the web. Asking calls into Excel, which may throw. */
function officeTheme(): Partial<Office.OfficeTheme> | undefined {
  try {
    return Office.context.officeTheme;
  } catch {
    return undefined;
  }
}

function currentTheme(): Theme {
  if (matchMedia(CONTRAST).matches) return teamsHighContrastTheme;
  const office = officeTheme();
  const background = office?.bodyBackgroundColor;
  const dark =
    office?.isDarkTheme ?? (background ? parseInt(background.slice(3, 5), 16) < 128 : matchMedia(DARK).matches);
  return dark ? webDarkTheme : webLightTheme;
}

function subscribe(onChange: () => void): () => void {
  const queries = [CONTRAST, DARK].map((query) => matchMedia(query));
  for (const query of queries) query.addEventListener("change", onChange);
  return () => queries.forEach((query) => query.removeEventListener("change", onChange));
}

export function useTheme(): Theme {
  return useSyncExternalStore(subscribe, currentTheme);
}
